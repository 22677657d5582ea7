package org.glucoscope.platform.charts;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** A linear range with labelled ticks. */
public record Axis(double low, double high, String label, SortedMap<Double, String> ticks) {
    private static final int ABOUT_SO_MANY_TICKS = 5;

    /** Round ticks within a range. */
    public static Axis between(double low, double high, String label) {
        double rough = (high - low) / ABOUT_SO_MANY_TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough / power > 7 ? 10 : rough / power > 3 ? 5 : rough / power > 1.4 ? 2 : 1);
        SortedMap<Double, String> ticks = new TreeMap<>();
        for (long i = (long) Math.ceil(low / step - 1e-9); (double) i <= high / step + 1e-9 && ticks.size() < 20; i++) {
            ticks.put((double) i * step, Drawing.number((double) i * step, 8));
        }
        return new Axis(low, high, label, ticks);
    }

    /** A range that holds all finite values, with a margin. */
    public static Axis covering(String label, double[]... values) {
        double[] all = Stats.finite(Vectors.concat(values));
        double low = all.length == 0 ? 0 : Stats.min(all);
        double high = all.length == 0 ? 1 : Stats.max(all);
        double margin = high - low > 1e-9 * (1 + Math.abs(high)) ? 0.05 * (high - low) : 0.1 * Math.abs(high) + 1e-3;
        return between(low - margin, high + margin, label);
    }

    /** One tick for each name, at 0, 1, 2 and so on. */
    public static Axis categories(String label, List<String> names) {
        SortedMap<Double, String> ticks = new TreeMap<>();
        names.forEach(name -> ticks.put((double) ticks.size(), name));
        return new Axis(-0.5, names.size() - 0.5, label, ticks);
    }

    public static Axis hoursOfDay() {
        return new Axis(
                0,
                24,
                "",
                IntStream.rangeClosed(0, 8)
                        .boxed()
                        .collect(Collectors.toMap(
                                i -> 3.0 * i,
                                i -> String.format(Locale.ROOT, "%02d:00", 3 * i),
                                (a, b) -> a,
                                TreeMap::new)));
    }

    /** Epoch seconds, with ticks at local midnights, or at hours if the range is short. */
    public static Axis time(long from, long to, ZoneId zone) {
        double hours = (double) (to - from) / 3600;
        boolean byDay = hours > 48;
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                byDay ? (hours > 24 * 300 ? "d MMM yy" : "d MMM") : "d MMM HH:mm", Locale.ENGLISH);
        long step = (long) Math.max(1, Math.ceil(hours / (byDay ? 24 * 8 : 7)));
        SortedMap<Double, String> ticks = new TreeMap<>();
        ZonedDateTime tick =
                Instant.ofEpochSecond(from).atZone(zone).truncatedTo(byDay ? ChronoUnit.DAYS : ChronoUnit.HOURS);
        for (; tick.toEpochSecond() <= to; tick = byDay ? tick.plusDays(step) : tick.plusHours(step)) {
            if (tick.toEpochSecond() >= from) {
                ticks.put((double) tick.toEpochSecond(), format.format(tick));
            }
        }
        return new Axis((double) from, (double) Math.max(to, from + 1), "", ticks);
    }

    /** From 0 to 1; values beyond the range are drawn at its edge. */
    double share(double value) {
        return Stats.clamp((value - low) / (high - low), 0, 1);
    }
}
