package org.glucoscope.glucodensity.regression.method;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;

/**
 * A linear term of a model.
 *
 * @param levels For a category, its values in order; the first is the reference. Empty for a number.
 * @param sizes How many subjects had each level, or each end of a number with two values. Empty for other numbers, and where it was not stored.
 * @param low For a number, its lowest value in training.
 * @param high Its highest.
 */
public record Covariate(String name, List<String> levels, List<Integer> sizes, double low, double high) {
    private static final int MOST_LEVELS = 30;

    /** From the training values, which must be all {@code Double} or all {@code String}. */
    public static Covariate of(String name, List<Object> values) {
        if (values.stream().allMatch(Double.class::isInstance)) {
            double[] numbers = Vectors.of(values, Double.class::cast);
            if (Stats.isConstant(numbers)) {
                throw constant(name);
            }
            List<Integer> ends = List.of(
                    Collections.frequency(values, Stats.min(numbers)),
                    Collections.frequency(values, Stats.max(numbers)));
            return new Covariate(
                    name,
                    List.of(),
                    ends.get(0) + ends.get(1) == numbers.length ? ends : List.of(),
                    Stats.min(numbers),
                    Stats.max(numbers));
        }
        if (values.stream().anyMatch(Double.class::isInstance)) {
            throw new Refusal(
                    ProblemCode.UNSUITABLE_VARIABLE, name + " is a number for some subjects and text for others.");
        }
        List<String> levels =
                values.stream().map(Object::toString).distinct().sorted().toList();
        if (levels.size() == 1) {
            throw constant(name);
        }
        if (levels.size() > MOST_LEVELS) {
            throw new Refusal(
                    ProblemCode.UNSUITABLE_VARIABLE,
                    name + " has " + levels.size() + " categories; a model takes at most " + MOST_LEVELS + ".");
        }
        return new Covariate(
                name,
                levels,
                levels.stream()
                        .map(level -> Collections.frequency(values, level))
                        .toList(),
                0,
                1);
    }

    public List<String> columnNames() {
        return levels.isEmpty()
                ? List.of(name)
                : levels.stream().skip(1).map(level -> name + "=" + level).toList();
    }

    public double[] columns(Object value) {
        if (levels.isEmpty() && value instanceof Double number) {
            return new double[] {number};
        }
        int level = levels.indexOf(value.toString());
        if (level < 0) {
            throw new Refusal(
                    ProblemCode.UNSUITABLE_VARIABLE,
                    "The model knows " + name
                            + (levels.isEmpty() ? " as a number." : " only as one of " + levels + "."));
        }
        return Vectors.of(levels.size() - 1, column -> column + 1 == level ? 1 : 0);
    }

    /** Without some of its levels. The last one always stays, as the intercept. */
    public Covariate without(IntPredicate dropped) {
        int[] kept = IntStream.range(0, levels.size()).filter(dropped.negate()).toArray();
        if (kept.length == levels.size()) {
            return this;
        }
        int[] staying = kept.length == 0 ? new int[] {0} : kept;
        return new Covariate(
                name, Lists.pick(levels, staying), sizes.isEmpty() ? sizes : Lists.pick(sizes, staying), low, high);
    }

    /** A number of which the model is left knowing one value. */
    public Covariate fixedAt(double value) {
        return new Covariate(name, List.of(String.valueOf(value)), List.of(), low, high);
    }

    /** A level of a covariate that was made from this one, as the value that this one takes. */
    public Object valueOf(String level) {
        return levels.isEmpty() ? (Object) Double.valueOf(level) : level;
    }

    /** Whether a level, or the lower or upper of two numbers, may have been fitted on fewer than so many subjects. */
    public boolean mayBeRare(int index, int fewest) {
        return sizes.isEmpty() || sizes.get(index) < fewest;
    }

    public boolean covers(Object value) {
        return !(value instanceof Double number) || (number >= low && number <= high);
    }

    private static Refusal constant(String name) {
        return new Refusal(
                ProblemCode.COLLINEAR_COVARIATES,
                name + " is the same for every subject, so it cannot be told from the intercept.");
    }
}
