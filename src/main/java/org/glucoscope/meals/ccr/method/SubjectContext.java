package org.glucoscope.meals.ccr.method;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.glucoscope.numerics.Vectors;

/**
 * What is known of a subject beside their traces.
 *
 * @param values One for each of {@link #NAMES}, with NaN for those that are unknown.
 */
public record SubjectContext(double[] values, Map<String, Double> microbes) {
    /** The variables that a model looks for. HbA1c is in percent, and sex is 1 for male. */
    static final List<String> NAMES =
            List.of("hba1c", "bmi", "age", "sex", "fpg", "insulin", "triglycerides", "cholesterol", "hdl", "ldl");

    static final SubjectContext UNKNOWN = of(name -> Double.NaN, Map.of());

    public static SubjectContext of(ToDoubleFunction<String> variables, Map<String, Double> microbes) {
        return new SubjectContext(Vectors.of(NAMES, variables), microbes);
    }

    double get(String name) {
        return values[NAMES.indexOf(name)];
    }

    Stratum stratum() {
        return Stratum.of(get("hba1c"));
    }
}
