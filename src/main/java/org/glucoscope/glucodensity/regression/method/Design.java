package org.glucoscope.glucodensity.regression.method;

import java.util.Arrays;
import java.util.List;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** The rows of a model's design. Only those of the first subjects are kept; the others are made again whenever they are needed. */
final class Design {
    /** 8 MB. */
    private static final int MOST_KEPT_VALUES = 1 << 20;

    /** The SD of the prior that tames separation, in logits per SD of a column. */
    private static final double WEAK_PRIOR_SD = 2.5;

    private final List<Predictors> subjects;
    private final List<TensorBasis> bases;
    private final int unpenalised;
    private final int width;
    private final double[][] kept;

    Design(List<Predictors> subjects) {
        this.subjects = subjects;
        bases = Lists.of(
                subjects.get(0).quantiles().size(),
                signal -> TensorBasis.spanning(subjects.stream()
                        .map(subject -> subject.quantiles().get(signal))
                        .toList()));
        unpenalised = RegressionTrainer.unpenalisedColumns(subjects.get(0).covariates().length, bases.size());
        width = unpenalised + bases.size() * PenalisedProblem.BLOCK;
        kept = Vectors.rows(
                Math.min(subjects.size(), MOST_KEPT_VALUES / width), i -> Regression.row(bases, subjects.get(i)));
    }

    List<TensorBasis> bases() {
        return bases;
    }

    /** Each subject's linear predictor. */
    double[] times(double[] coefficients) {
        return Vectors.of(subjects.size(), i -> Vectors.dot(row(i), coefficients));
    }

    /** A prior on an unpenalised coefficient is one more row, whose outcome is 0. */
    PenalisedProblem problem(double[] outcomes, double[] weights, boolean withPrior) {
        CrossProducts sums = new CrossProducts(width + 1);
        double[][] linear = new double[withPrior ? unpenalised : 0][outcomes.length];
        for (int i = 0; i < outcomes.length; i++) {
            double[] row = row(i);
            sums.add(row, outcomes[i], Math.sqrt(weights[i]));
            for (int j = 0; j < linear.length; j++) {
                linear[j][i] = row[j];
            }
        }
        for (int j = 0; j < linear.length; j++) {
            double[] prior = new double[width];
            prior[j] = j == 0 ? 1e-3 : Stats.sd(linear[j]) / WEAK_PRIOR_SD;
            sums.add(prior, 0, 1);
        }
        double[][] columns = sums.columns();
        return new PenalisedProblem(
                Arrays.copyOf(columns, unpenalised),
                Arrays.copyOfRange(columns, unpenalised, width),
                columns[width],
                outcomes.length);
    }

    private double[] row(int subject) {
        return subject < kept.length ? kept[subject] : Regression.row(bases, subjects.get(subject));
    }
}
