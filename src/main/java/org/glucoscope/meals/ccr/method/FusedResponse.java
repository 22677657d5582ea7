package org.glucoscope.meals.ccr.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.glucoscope.meals.method.Course;
import org.glucoscope.meals.method.ResponseShape;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Trace;

/**
 * The response to a meal at five-minute steps from its start to four hours after, from one sensor or two fused.
 *
 * @param bySensor Each sensor's rise over its own baseline, in mg/dL.
 * @param rise The fused rise, in mg/dL.
 * @param baseline The fused mean of the half hour before the start.
 * @param disagreement The root mean squared difference between two sensors over three hours; NaN with one.
 */
public record FusedResponse(
        long start, Map<String, double[]> bySensor, double[] rise, double baseline, double disagreement) {
    public static final int STEP_MINUTES = 5;
    public static final int POINTS = 240 / STEP_MINUTES + 1;

    private static final int STEP_SECONDS = 60 * STEP_MINUTES;
    private static final int ONSET_REACH_SECONDS = 45 * 60;
    private static final double ONSET_RISE = 12;
    private static final double DISCORDANT = 18;
    private static final double FLAT_PEAK = 10;
    private static final double FLAT_FIRST_HOUR = 300;

    private record Single(String sensor, double baseline, double[] rise, double varianceBefore) {}

    /** Nothing unless a sensor covers from half an hour before the start to three hours after. */
    public static Optional<FusedResponse> of(Map<String, Trace> sensors, long start, Recipe.Fusion fusion) {
        List<Single> singles = sensors.entrySet().stream()
                .filter(sensor -> covers(sensor.getValue(), start))
                .limit(2)
                .map(sensor -> single(sensor.getKey(), sensor.getValue(), start))
                .toList();
        if (singles.isEmpty()) {
            return Optional.empty();
        }
        Single first = singles.get(0);
        Single second = singles.get(singles.size() - 1);
        double disagreement = singles.size() == 1
                ? Double.NaN
                : Stats.rootMeanSquareError(quarterHours(first.rise()), quarterHours(second.rise()));
        double weight = singles.size() == 1 ? 1 : weight(fusion, first, second, disagreement);
        Map<String, double[]> bySensor = new LinkedHashMap<>();
        singles.forEach(single -> bySensor.put(single.sensor(), single.rise()));
        return Optional.of(new FusedResponse(
                start,
                bySensor,
                Vectors.of(POINTS, i -> weight * first.rise()[i] + (1 - weight) * second.rise()[i]),
                weight * first.baseline() + (1 - weight) * second.baseline(),
                disagreement));
    }

    /** The earliest step within 45 minutes of a time from which two rises in a row add up to 12 mg/dL, or else that time. */
    static long onset(Map<String, Trace> sensors, long logged) {
        return sensors.values().stream()
                .filter(trace -> covers(trace, logged))
                .limit(1)
                .flatMapToLong(trace -> LongStream.iterate(
                                logged - ONSET_REACH_SECONDS,
                                time -> time <= logged + ONSET_REACH_SECONDS,
                                time -> time + STEP_SECONDS)
                        .filter(time -> {
                            double first = trace.valueAt(time + STEP_SECONDS) - trace.valueAt(time);
                            double second = trace.valueAt(time + 2 * STEP_SECONDS) - trace.valueAt(time + STEP_SECONDS);
                            return first > 0 && second > 0 && first + second >= ONSET_RISE - 1e-6;
                        }))
                .findFirst()
                .orElse(logged);
    }

    public boolean isDiscordant() {
        return disagreement > DISCORDANT;
    }

    boolean isFlat() {
        Course course = Course.atSteps(15, quarterHours(rise));
        return course.peak() < FLAT_PEAK || course.areaAboveZero(0, 60) < FLAT_FIRST_HOUR;
    }

    double[] in(View view) {
        return view == View.ABSOLUTE ? rise : Vectors.scaled(rise, 100 / baseline);
    }

    /** The paper's 13 bins. */
    static double[] quarterHours(double[] fine) {
        return Vectors.of(13, bin -> fine[3 * bin]);
    }

    private static boolean covers(Trace trace, long start) {
        return trace.covers(start - 1800, start + 60L * ResponseShape.MINUTES);
    }

    /** Where the fourth hour has no readings, the last value stands. */
    private static Single single(String sensor, Trace trace, long start) {
        double[] before = Vectors.of(6, i -> trace.valueAt(start - (i + 1L) * STEP_SECONDS));
        double baseline = Stats.mean(before);
        double[] rise = new double[POINTS];
        for (int i = 0; i < POINTS; i++) {
            double value = trace.valueAt(start + (long) i * STEP_SECONDS);
            rise[i] = Double.isNaN(value) ? rise[i - 1] : value - baseline;
        }
        return new Single(sensor, baseline, rise, Stats.variance(before) + 1e-6);
    }

    /** The weight of the first sensor. */
    private static double weight(Recipe.Fusion fusion, Single first, Single second, double disagreement) {
        if (fusion == Recipe.Fusion.EQUAL) {
            return 0.5;
        }
        if (disagreement > DISCORDANT) {
            return Stats.variance(quarterHours(first.rise())) <= Stats.variance(quarterHours(second.rise())) ? 1 : 0;
        }
        return fusion == Recipe.Fusion.RMSE
                ? Stats.clamp(1 / (1 + disagreement / 12), 0.2, 0.8)
                : second.varianceBefore() / (first.varianceBefore() + second.varianceBefore());
    }
}
