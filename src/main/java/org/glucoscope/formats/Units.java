package org.glucoscope.formats;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.numerics.OrderStatistics;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** Decides, once for a file, the unit of values that state none, and checks the units that are stated. */
public final class Units {
    /** No sensor reports glucose outside these bounds, in mg/dL. */
    private static final double LOWEST = 12.5;

    private static final double HIGHEST = 1000;

    private static final double LOWEST_MMOL_MEDIAN = 2;
    private static final double HIGHEST_MMOL_MEDIAN = 25;
    private static final double LOWEST_MG_DL_MEDIAN = 39;
    private static final int ENOUGH_TO_CONTRADICT = 5;
    private static final int LARGEST_SAMPLE = 10_000;

    private final Map<@Nullable GlucoseUnit, GlucoseUnit> byStated = new HashMap<>();

    private Units() {}

    public static boolean isPlausible(double mgDl) {
        return mgDl >= LOWEST && mgDl <= HIGHEST;
    }

    static Units decide(RowSink sink, @Nullable GlucoseUnit given) {
        Units units = new Units();
        for (GlucoseUnit stated : Arrays.asList(null, GlucoseUnit.MG_DL, GlucoseUnit.MMOL_L)) {
            List<RawSeries> group = sink.subjects().values().stream()
                    .flatMap(rows -> rows.series().stream())
                    .filter(series ->
                            series.channel().isGlucose() && series.column().unit() == stated)
                    .toList();
            if (!group.isEmpty()) {
                units.byStated.put(stated, choose(group, stated, given, sink));
            }
        }
        return units;
    }

    GlucoseUnit of(RawSeries series) {
        return requireNonNull(byStated.get(series.column().unit()));
    }

    private static GlucoseUnit choose(
            List<RawSeries> group, @Nullable GlucoseUnit stated, @Nullable GlucoseUnit given, RowSink sink) {
        int stride = 1 + group.stream().mapToInt(RawSeries::size).sum() / LARGEST_SAMPLE;
        DoubleStream.Builder positive = DoubleStream.builder();
        for (RawSeries series : group) {
            for (int i = 0; i < series.size(); i += stride) {
                if (series.value(i) > 0) {
                    positive.add(series.value(i));
                }
            }
        }
        double[] sample = positive.build().toArray();
        double median =
                sample.length == 0 ? LOWEST_MG_DL_MEDIAN : OrderStatistics.at(sample, new int[] {sample.length / 2})[0];
        GlucoseUnit shown = median >= LOWEST_MG_DL_MEDIAN
                ? GlucoseUnit.MG_DL
                : median >= LOWEST_MMOL_MEDIAN && median <= HIGHEST_MMOL_MEDIAN ? GlucoseUnit.MMOL_L : null;
        GlucoseUnit claimed = stated != null ? stated : given;
        int line = group.get(0).line(0);
        int column = group.get(0).column().index() + 1;
        if (claimed == null) {
            if (shown == null) {
                throw new Refusal(
                        ProblemCode.AMBIGUOUS_UNIT,
                        "The file states no unit and its values do not show one. Set sourceUnit to mg/dL or mmol/L.",
                        line,
                        column);
            }
            sink.warn(new Warning(
                    WarningCode.UNIT_INFERRED,
                    "The file states no unit. Its values were read as " + shown + ", by their size."));
            return shown;
        }
        if (shown == null || shown == claimed || sample.length < ENOUGH_TO_CONTRADICT) {
            return claimed;
        }
        if (shown != given) {
            throw new Refusal(
                    ProblemCode.UNIT_MISMATCH,
                    (stated != null ? "The file" : "sourceUnit") + " says " + claimed
                            + ", but the values have the size of " + shown
                            + ". If that is their unit, set sourceUnit to it.",
                    line,
                    column);
        }
        sink.warn(new Warning(
                WarningCode.UNIT_OVERRIDDEN,
                "The file says " + claimed + ". Its values were read as " + shown + ", as sourceUnit says."));
        return shown;
    }
}
