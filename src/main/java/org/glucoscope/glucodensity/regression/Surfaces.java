package org.glucoscope.glucodensity.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.regression.method.Regression;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.studies.Trained;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Warning;

/**
 * The fitted surfaces of an outcome model.
 *
 * @param outcome The variable that the model predicts.
 * @param surfaces One for each of its signals.
 * @param warnings What limits them. After an erasure, lowest, median and highest are means of three subjects, or for an older model its overall range.
 */
record Surfaces(String outcome, List<Surface> surfaces, List<Warning> warnings) implements Tabular {
    private static final int LEVELS = 48;
    private static final int[] AT = IntStream.range(0, 20).map(i -> 5 * i + 2).toArray();

    /**
     * What it adds to the outcome, or to its log odds, to have the quantile u at probability p; a subject's term is the mean of this
     * along their quantile function. F is defined only up to a function of p, so it is given as 0 for the cohort's median subject.
     *
     * @param signal The signal.
     * @param unit The unit of u.
     * @param probabilities The values of p.
     * @param levels The values of u.
     * @param values F, with a row for each probability and a column for each level.
     * @param lowest At each probability, the lowest u of any training subject. Below it the surface rests on no data.
     * @param median At each probability, the median u.
     * @param highest At each probability, the highest u. Above it the surface rests on no data.
     */
    record Surface(
            Signal signal,
            String unit,
            double[] probabilities,
            double[] levels,
            double[][] values,
            double[] lowest,
            double[] median,
            double[] highest) {
        boolean hasData(int row, int column) {
            double half = (levels[1] - levels[0]) / 2;
            return levels[column] + half >= lowest[row] && levels[column] - half <= highest[row];
        }
    }

    static Surfaces of(Trained<?, ?, FittedModel> study, GlucoseUnit unit) {
        FittedModel model = study.model();
        return new Surfaces(
                model.outcome(),
                Lists.of(model.terms().signals().size(), index -> surface(model, index, unit)),
                study.warnings());
    }

    private static Surface surface(FittedModel model, int index, GlucoseUnit unit) {
        Signal signal = model.terms().signals().get(index);
        Regression regression = model.regression();
        double[] p = Vectors.pick(Profile.probabilities(), AT);
        double[] u = Vectors.grid(
                regression.bases().get(index).low(),
                regression.bases().get(index).high(),
                LEVELS);
        double[][] support = Arrays.stream(model.support().get(index))
                .map(curve -> Vectors.pick(curve, AT))
                .toArray(double[][]::new);
        double[][] values = IntStream.range(0, p.length)
                .mapToObj(row -> Vectors.of(
                        LEVELS,
                        column -> regression.surface(index, u[column], p[row])
                                - regression.surface(index, support[1][row], p[row])))
                .toArray(double[][]::new);
        return new Surface(
                signal,
                signal.unit(unit),
                p,
                unit.fromMgDl(u),
                values,
                unit.fromMgDl(support[0]),
                unit.fromMgDl(support[1]),
                unit.fromMgDl(support[2]));
    }

    @Override
    public void writeTo(Csv csv) {
        csv.row("signal", "unit", "probability", "level", "value", "hasData");
        for (Surface surface : surfaces) {
            for (int row = 0; row < surface.probabilities().length; row++) {
                for (int column = 0; column < LEVELS; column++) {
                    csv.row(
                            surface.signal(),
                            surface.unit(),
                            surface.probabilities()[row],
                            surface.levels()[column],
                            surface.values()[row][column],
                            surface.hasData(row, column));
                }
            }
        }
    }
}
