package org.glucoscope.formats;

import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.formats.clock.FileClock;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.Ledger;
import org.glucoscope.formats.rows.Markers;
import org.glucoscope.formats.rows.RawSeries;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.SensorRange;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.warnings.WarningCode;

/** A glucose series in mg/dL, with limits for Low and High, and without the values that are no glucose. */
final class SeriesValues {
    /** Glooko's code for Low, which survives in tables that were made from its exports. */
    private static final double LOW_CODE_MMOL_L = 0.1;

    private static final double LOW_CODE_MG_DL = 1.8;

    private final RawSeries series;
    private final GlucoseUnit unit;
    private final List<ValueCodes.Stretch> stretches;
    private final BitSet leftOut = new BitSet();
    private final OptionalDouble wholeFactor;

    SeriesValues(RawSeries series, GlucoseUnit unit, DateOrder order, Format format) {
        this.series = series;
        this.unit = unit;
        boolean inMmol = unit == GlucoseUnit.MMOL_L;
        for (int row = 0; row < series.size(); row++) {
            if (series.value(row) == (inMmol ? LOW_CODE_MMOL_L : LOW_CODE_MG_DL)) {
                series.correct(row, Double.NaN, Flags.LOW);
            }
        }
        stretches = inMmol
                ? List.of()
                : ValueCodes.resolve(series, order, format == Format.NIGHTSCOUT || format == Format.XDRIP);
        stretches.stream()
                .filter(ValueCodes.Stretch::leftOut)
                .flatMapToInt(stretch -> Arrays.stream(stretch.rows()))
                .forEach(leftOut::set);
        wholeFactor = inMmol
                ? WholeMgDl.factor(IntStream.range(0, series.size()).mapToDouble(series::value))
                : OptionalDouble.empty();
    }

    void recount(Ledger ledger) {
        stretches.stream()
                .filter(ValueCodes.Stretch::leftOut)
                .forEach(stretch -> Arrays.stream(stretch.rows()).forEach(row -> ledger.recount(stretch.kind())));
    }

    /** Whether a row is a reading or a known code, and not a number that no sensor writes. */
    boolean isUnderstood(int row) {
        double value = series.value(row);
        return Double.isNaN(value) || leftOut.get(row) || Units.isPlausible(unit.toMgDl(value));
    }

    void addTo(TraceBuilder builder, FileClock clock, Recording.Tally tally) {
        IntToLongFunction instants = clock.instants(series);
        IntToLongFunction shown = clock.asShown(series);
        SensorRange range = series.column().range();
        double mgDl = range.high();
        for (int row = 0; row < series.size(); row++) {
            long time = instants.applyAsLong(row);
            if (time == Stamp.INVALID || leftOut.get(row)) {
                continue;
            }
            int flags = series.flags(row);
            if ((flags & Markers.EITHER) == Markers.EITHER) {
                flags ^=
                        neighbour(row, instants, mgDl) > Math.sqrt(range.low() * range.high()) ? Flags.LOW : Flags.HIGH;
            }
            double value = series.value(row);
            double whole = WholeMgDl.of(value, wholeFactor);
            if (Double.isNaN(value)) {
                mgDl = (flags & Flags.LOW) != 0 ? range.low() : range.high();
            } else {
                mgDl = Double.isNaN(whole) ? unit.toMgDl(value) : whole;
            }
            builder.add(
                    time,
                    mgDl,
                    flags | range.flags(mgDl) | (unit == GlucoseUnit.MMOL_L && Double.isNaN(whole) ? Flags.MMOL : 0));
            tally.add(shown.applyAsLong(row), mgDl);
        }
    }

    Stream<Finding> findings(IntToLongFunction instants) {
        return stretches.stream().flatMap(stretch -> {
            LongSummaryStatistics times = Arrays.stream(stretch.rows())
                    .mapToLong(instants)
                    .filter(time -> time != Stamp.INVALID)
                    .summaryStatistics();
            String what = stretch.kind() == RowKind.STATUS_CODE
                    ? " are an uploader's error code, 38, and are left out."
                    : stretch.leftOut()
                            ? " have the size of mmol/L among mg/dL, and are left out."
                            : " were in mmol/L among mg/dL, and have been converted.";
            return times.getCount() == 0
                    ? Stream.empty()
                    : Stream.of(new Finding(
                            WarningCode.IMPLAUSIBLE_READINGS,
                            Instant.ofEpochSecond(times.getMin()),
                            Instant.ofEpochSecond(times.getMax()),
                            stretch.rows().length + " values from line " + series.line(stretch.rows()[0]) + " of a file"
                                    + what));
        });
    }

    /** The reading beside a marker that names no side: the one before it, unless a gap lies between them. */
    private double neighbour(int marker, IntToLongFunction instants, double previousMgDl) {
        if (marker > 0
                && instants.applyAsLong(marker - 1) != Stamp.INVALID
                && Math.abs(instants.applyAsLong(marker) - instants.applyAsLong(marker - 1)) <= Trace.GAP_SECONDS) {
            return previousMgDl;
        }
        return IntStream.range(marker, Math.min(series.size(), marker + 2000))
                .mapToDouble(series::value)
                .filter(Double::isFinite)
                .map(unit::toMgDl)
                .findFirst()
                .orElse(previousMgDl);
    }
}
