package org.glucoscope.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.numerics.Stats;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/**
 * Finds the numbers of a mg/dL series that are no glucose, or not in that unit. They are told from a true dip by their neighbours in time:
 * glucose gets to 38 through 45, and an uploader's error state from anywhere.
 */
final class ValueCodes {
    /** xDrip+ and its relatives write it for a reading that failed. */
    private static final double ERROR = 38;

    /** Dexcom's Share, and what copies from it, write these for Low and High. */
    private static final double LOW = 39;

    private static final double HIGH = 401;
    private static final double LOWEST_MMOL = 1;
    private static final double HIGHEST_MMOL = 35;

    /** The most that glucose falls from one reading to the next on its way into a severe low. */
    private static final double LARGEST_STEP = 25;

    private static final double CONTINUOUS_SHARE = 0.25;
    private static final int SHORTEST_RUN = 3;
    private static final int SHORTEST_SERIES = 12;

    /** Some rows in a row, what they were found to be, and whether they are left out for it. */
    record Stretch(int[] rows, RowKind kind, boolean leftOut) {}

    private final RawSeries series;
    private final boolean fromUploader;
    private final long[] times;
    private final int[] rows;
    private final boolean allSmall;
    private final List<Stretch> found = new ArrayList<>();

    private ValueCodes(RawSeries series, DateOrder order, boolean fromUploader) {
        this.series = series;
        this.fromUploader = fromUploader;
        times = new long[series.size()];
        Arrays.setAll(times, i -> Stamp.clockSeconds(series.stamp(i), order));
        rows = IntStream.range(0, times.length)
                .filter(i -> times[i] != Stamp.INVALID && !(series.value(i) < LOWEST_MMOL))
                .boxed()
                .sorted(Comparator.comparingLong(i -> times[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        allSmall = Arrays.stream(rows).noneMatch(row -> series.value(row) >= HIGHEST_MMOL);
    }

    /** Corrects the values that stand for others. {@code fromUploader} says that the format is one in which these codes are known. */
    static List<Stretch> resolve(RawSeries series, DateOrder order, boolean fromUploader) {
        if (IntStream.range(0, series.size()).noneMatch(i -> series.value(i) <= LOW || series.value(i) == HIGH)) {
            return List.of();
        }
        ValueCodes codes = new ValueCodes(series, order, fromUploader);
        codes.runs(value -> value == ERROR).forEach(codes::judgeErrors);
        codes.runs(value -> value < HIGHEST_MMOL).forEach(codes::judgeUnit);
        if (!series.column().range().clamps()) {
            codes.runs(value -> value == LOW)
                    .forEach(run -> codes.judgeLimit(
                            run, Flags.LOW, series.column().range().low()));
            codes.runs(value -> value == HIGH)
                    .forEach(run -> codes.judgeLimit(
                            run, Flags.HIGH, series.column().range().high()));
        }
        return codes.found;
    }

    private void judgeErrors(Span run) {
        double[] beside = neighbours(run);
        boolean jumps = Arrays.stream(beside).anyMatch(value -> value - ERROR > LARGEST_STEP);
        boolean longEnough = run.size() >= SHORTEST_RUN;
        if (fromUploader ? jumps || (beside.length == 0 && longEnough) : jumps && longEnough) {
            found.add(new Stretch(rowsOf(run), RowKind.STATUS_CODE, true));
        }
    }

    /** Such a run is converted only if it then joins up with its neighbours, or is a whole series that looks like mmol/L. */
    private void judgeUnit(Span run) {
        double[] values = Arrays.stream(rowsOf(run)).mapToDouble(series::value).toArray();
        double before = neighbour(run.from() - 1, run.from());
        double after = neighbour(run.to(), run.last());
        double first = values[0];
        double last = values[values.length - 1];
        boolean tenths = Arrays.stream(values).anyMatch(value -> value != Math.rint(value));
        boolean dips = Units.isPlausible(Stats.median(values))
                && (before - first <= LARGEST_STEP || after - last <= LARGEST_STEP);
        if (dips || (values.length < SHORTEST_RUN && !tenths)) {
            return;
        }
        boolean joinsUp = neighbours(run).length > 0 && !breaks(before, first) && !breaks(after, last);
        boolean converted = joinsUp || (tenths && rows.length >= SHORTEST_SERIES && allSmall);
        if (converted) {
            convert(run, WholeMgDl.factor(Arrays.stream(values)));
        }
        found.add(new Stretch(rowsOf(run), RowKind.OTHER_UNIT, !converted));
    }

    private void convert(Span run, OptionalDouble wholeFactor) {
        for (int row : rowsOf(run)) {
            double mmolL = series.value(row);
            double whole = WholeMgDl.of(mmolL, wholeFactor);
            if (Double.isNaN(whole)) {
                series.correct(row, GlucoseUnit.MMOL_L.toMgDl(mmolL), Flags.MMOL);
            } else {
                series.correct(row, whole, 0);
            }
        }
    }

    /** A sensor that goes on beyond the code has measured it. Other files are only flagged, and only where the value piles up. */
    private void judgeLimit(Span run, int side, double limit) {
        double code = series.value(rows[run.from()]);
        boolean passedThrough =
                Arrays.stream(neighbours(run)).anyMatch(value -> side == Flags.LOW ? value < code : value > code);
        if (!passedThrough && (fromUploader || run.size() > 1)) {
            Arrays.stream(rowsOf(run)).forEach(row -> series.correct(row, fromUploader ? limit : code, side));
        }
    }

    private static boolean breaks(double neighbourMgDl, double mmolL) {
        return Math.abs(GlucoseUnit.MMOL_L.toMgDl(mmolL) - neighbourMgDl) > CONTINUOUS_SHARE * neighbourMgDl;
    }

    private List<Span> runs(DoublePredicate test) {
        List<Span> runs = new ArrayList<>();
        for (int from = 0; from < rows.length; from++) {
            if (test.test(series.value(rows[from]))) {
                int to = from + 1;
                while (test.test(neighbour(to, to - 1))) {
                    to++;
                }
                runs.add(new Span(from, to));
                from = to - 1;
            }
        }
        return runs;
    }

    private double[] neighbours(Span run) {
        return Stats.finite(new double[] {neighbour(run.from() - 1, run.from()), neighbour(run.to(), run.last())});
    }

    /** The value at a place in time order, or NaN if there is none or a gap lies between it and another place. */
    private double neighbour(int place, int of) {
        return place < 0 || place >= rows.length || Math.abs(times[rows[place]] - times[rows[of]]) > Trace.GAP_SECONDS
                ? Double.NaN
                : series.value(rows[place]);
    }

    private int[] rowsOf(Span run) {
        return Arrays.copyOfRange(rows, run.from(), run.to());
    }
}
