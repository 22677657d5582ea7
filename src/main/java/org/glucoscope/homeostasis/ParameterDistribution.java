package org.glucoscope.homeostasis;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.numerics.RankTests;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.ShapiroWilk;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.studies.Remaining;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;

/**
 * One parameter across a cohort.
 *
 * @param kind Of the peaks or of the troughs.
 * @param parameter Which: from the joint fit, or as episodeMeans the paper's mean of single episodes.
 * @param n How many subjects have it.
 * @param mean Its mean.
 * @param sd Its standard deviation.
 * @param cv The SD as a percentage of the mean; null for a logarithm.
 * @param median Its median.
 * @param normality The Shapiro-Wilk test; null with fewer than three subjects.
 * @param qqNormal The x of the Q-Q plot: the normal scores of the ranks.
 * @param qqSample Its y: the standardised values, in rising order.
 * @param comparisons How it relates to each variable that was asked for.
 */
record ParameterDistribution(
        EpisodeKind kind,
        String parameter,
        int n,
        double mean,
        @Nullable Double sd,
        @Nullable Double cv,
        double median,
        @Nullable ShapiroWilk normality,
        double[] qqNormal,
        double[] qqSample,
        List<VariableComparison> comparisons) {
    private static final int MOST_NUMERIC_GROUPS = 5;

    /**
     * A parameter against a variable. The p-values are not corrected for how many there are.
     *
     * @param variable The variable.
     * @param n How many subjects have both.
     * @param groups For a category, or a number with up to five values, the parameter in each group.
     * @param spearman For another number, the rank correlation.
     * @param spearmanGivenMeanGlucose The same after adjusting both for mean glucose.
     * @param spearmanGivenMeanAndSd The same after adjusting for its mean and SD: what the parameter adds to the two simplest metrics.
     * @param pValue Of the Kruskal-Wallis test across groups, or of the unadjusted correlation.
     */
    record VariableComparison(
            String variable,
            int n,
            List<ParameterGroup> groups,
            @Nullable Double spearman,
            @Nullable Double spearmanGivenMeanGlucose,
            @Nullable Double spearmanGivenMeanAndSd,
            @Nullable Double pValue) {}

    /**
     * A parameter in one group.
     *
     * @param name The group.
     * @param n Its size.
     * @param mean The parameter's mean.
     * @param median Its median.
     */
    record ParameterGroup(String name, int n, double mean, double median) {}

    /** One subject's value of the parameter. */
    record Value(Variables variables, double meanGlucose, double sdGlucose, double value) {}

    static ParameterDistribution of(EpisodeKind kind, String parameter, List<Value> subjects, List<String> variables) {
        double[] values = Stats.sorted(Vectors.of(subjects, Value::value));
        double mean = Stats.mean(values);
        double sd = Stats.sd(values);
        double[] standardised = Stats.finite(Vectors.of(values.length, i -> (values[i] - mean) / sd));
        return new ParameterDistribution(
                kind,
                parameter,
                values.length,
                mean,
                Stats.orNull(sd),
                values[0] > 0 ? Stats.orNull(100 * sd / mean) : null,
                Stats.median(values),
                ShapiroWilk.of(values),
                ShapiroWilk.normalScores(standardised.length),
                standardised,
                variables.stream().map(name -> compare(name, subjects)).toList());
    }

    /** The same among the subjects who remain after an erasure, by their variables as they are now. Nothing if they are too few. */
    Optional<ParameterDistribution> among(List<Value> remaining) {
        if (remaining.size() == n) {
            return Optional.of(this);
        }
        return Remaining.tooFew(n, remaining.size())
                ? Optional.empty()
                : Optional.of(of(
                        kind,
                        parameter,
                        remaining,
                        comparisons.stream().map(VariableComparison::variable).toList()));
    }

    private static VariableComparison compare(String name, List<Value> all) {
        List<Value> subjects = all.stream()
                .filter(subject -> subject.variables().get(name) != null)
                .toList();
        List<Object> labels = subjects.stream()
                .map(subject -> requireNonNull(subject.variables().get(name)))
                .toList();
        double[] values = Vectors.of(subjects, Value::value);
        if (labels.stream().allMatch(Double.class::isInstance)
                && labels.stream().distinct().count() > MOST_NUMERIC_GROUPS) {
            double[] numbers = Vectors.of(labels, Double.class::cast);
            double r = Stats.spearman(values, numbers);
            double[] sds = Vectors.of(subjects, Value::sdGlucose);
            return new VariableComparison(
                    name,
                    values.length,
                    List.of(),
                    Stats.orNull(r),
                    Stats.orNull(RankTests.partialSpearman(values, numbers, Vectors.of(subjects, Value::meanGlucose))),
                    Double.isNaN(Stats.sum(sds))
                            ? null
                            : Stats.orNull(RankTests.partialSpearman(
                                    values, numbers, Vectors.of(subjects, Value::meanGlucose), sds)),
                    Stats.orNull(RankTests.correlationPValue(r, values.length)));
        }
        List<ParameterGroup> groups = labels.stream()
                .distinct()
                .map(label -> {
                    double[] own = Vectors.pick(
                            values,
                            Resampling.where(values.length, i -> labels.get(i).equals(label)));
                    return new ParameterGroup(
                            Variables.category(label), own.length, Stats.mean(own), Stats.median(own));
                })
                .sorted(Comparator.comparing(ParameterGroup::name))
                .toList();
        return new VariableComparison(
                name,
                values.length,
                groups,
                null,
                null,
                null,
                Stats.orNull(RankTests.kruskalWallis(values, Resampling.groups(labels))));
    }
}
