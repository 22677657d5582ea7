package org.glucoscope.meals.trial.method;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/**
 * One test meal.
 *
 * @param subject Subjects are numbered.
 * @param period Its place among the subject's test meals, from 1.
 * @param curve The rise over the baseline, every five minutes for two hours.
 */
public record Visit(int subject, String treatment, int period, double response, double[] curve) {
    public static final int STEP_MINUTES = 5;
    public static final int POINTS = 120 / STEP_MINUTES + 1;

    /** Each subject's mean of something over their visits with one treatment. */
    public static Map<Integer, Double> bySubject(List<Visit> visits, String treatment, ToDoubleFunction<Visit> value) {
        return visits.stream()
                .filter(visit -> visit.treatment.equals(treatment))
                .collect(Collectors.groupingBy(Visit::subject, TreeMap::new, Collectors.averagingDouble(value)));
    }

    public static double[] means(List<Visit> visits, String treatment, ToDoubleFunction<Visit> value) {
        return Vectors.of(bySubject(visits, treatment, value).values(), mean -> mean);
    }

    /** A treatment's mean less the control's, for each subject who had both. */
    static double[] differences(List<Visit> visits, String treatment, String control, ToDoubleFunction<Visit> value) {
        Map<Integer, Double> controls = bySubject(visits, control, value);
        return Stats.finite(Vectors.of(
                bySubject(visits, treatment, value).entrySet(),
                own -> own.getValue() - controls.getOrDefault(own.getKey(), Double.NaN)));
    }
}
