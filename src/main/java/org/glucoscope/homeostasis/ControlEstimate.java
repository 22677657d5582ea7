package org.glucoscope.homeostasis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.homeostasis.method.EpisodeFit;
import org.glucoscope.homeostasis.method.JointFit;
import org.glucoscope.homeostasis.method.JointFit.Replicate;
import org.glucoscope.homeostasis.method.JointSettings;
import org.glucoscope.homeostasis.method.JointWindow;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A subject's control, from all of their peaks or all of their troughs. Intervals are 95 %, from a bootstrap over episodes.
 *
 * @param episodes How many episodes the joint fit used.
 * @param setPointMmolL The median of their fitted set points.
 * @param typicalInputMmolL The geometric mean of their total inputs.
 * @param a1 The proportional gain, in litre/(min mmol).
 * @param a2 The integral gain, in litre/(min mmol).
 * @param lambda The inverse of the delay, in 1/min.
 * @param gain A1 + A2. Slow absorption looks like weak control, so it may be far too low, and its interval reaches far upwards.
 * @param gainIfGaussian The same with the interval that holds if meals are absorbed as the model says. Those of a1, a2 and lambda assume that too. Null in older studies.
 * @param gainPerInput The geometric mean over episodes of A1 + A2 over the total input, in litre²/(min mmol²). It is the most
 *     repeatable summary, but it is mostly one over the squared height of the peaks, and cannot tell weak control from large meals.
 * @param episodeMeans The paper's estimate, which mostly repeats the prior.
 */
public record ControlEstimate(
        int episodes,
        double setPointMmolL,
        double typicalInputMmolL,
        ControlParameter a1,
        ControlParameter a2,
        ControlParameter lambda,
        Estimate gain,
        @Nullable Estimate gainIfGaussian,
        Estimate gainPerInput,
        EpisodeMeans episodeMeans) {
    /**
     * One parameter of the joint fit.
     *
     * @param estimate The estimate.
     * @param low The lower end of its interval.
     * @param high The upper end.
     * @param shiftFromPrior How far the data moved it from the prior's centre, in prior SDs of its logarithm.
     * @param posteriorOverPriorSd What is left of the prior's uncertainty: 1 means that the data said nothing.
     * @param inHealthyRange Whether the estimate lies in the range of the paper's table 1. Those of A1 and A2 begin at 0, so weak control is inside them.
     */
    public record ControlParameter(
            double estimate,
            double low,
            double high,
            double shiftFromPrior,
            double posteriorOverPriorSd,
            boolean inHealthyRange) {}

    /**
     * The means of the single episodes' fits, with bootstrap intervals.
     *
     * @param a1 The proportional gain.
     * @param a2 The integral gain.
     * @param lambda The inverse of the delay.
     */
    public record EpisodeMeans(Estimate a1, Estimate a2, Estimate lambda) {}

    private static final List<ToDoubleFunction<Control>> PARAMETERS =
            List.of(Control::a1, Control::a2, Control::lambda);

    /** Null if there are too few windows. {@code singles} are the fits of the same kind of episode. */
    static @Nullable ControlEstimate of(List<JointWindow> windows, List<EpisodeFit> singles, JointSettings settings) {
        if (windows.size() < settings.fewestEpisodes()) {
            return null;
        }
        JointFit fit = new JointFit(windows, settings);
        List<Replicate> resampled = fit.bootstrap();
        IntFunction<ControlParameter> parameter = index -> {
            ToDoubleFunction<Control> of = PARAMETERS.get(index);
            double value = of.applyAsDouble(fit.control());
            Estimate estimate =
                    Estimate.of(value, Vectors.of(resampled, replicate -> of.applyAsDouble(replicate.control())));
            return new ControlParameter(
                    value,
                    requireNonNull(estimate.low()),
                    requireNonNull(estimate.high()),
                    fit.shifts()[index],
                    fit.posteriorOverPriorSd()[index],
                    value >= of.applyAsDouble(Control.HEALTHY_LOW) && value <= of.applyAsDouble(Control.HEALTHY_HIGH));
        };
        List<Estimate> means = means(singles, settings);
        Estimate gain = Estimate.of(fit.control().gain(), Vectors.of(resampled, Replicate::gain));
        return new ControlEstimate(
                windows.size(),
                fit.setPoint(),
                fit.typicalInput(),
                parameter.apply(0),
                parameter.apply(1),
                parameter.apply(2),
                new Estimate(
                        gain.estimate(),
                        gain.low(),
                        JointFit.despiteSlowAbsorption(requireNonNull(gain.high()), fit.setPoint())),
                gain,
                means.get(3),
                new EpisodeMeans(means.get(0), means.get(1), means.get(2)));
    }

    public Control control() {
        return new Control(a1.estimate(), a2.estimate(), lambda.estimate());
    }

    /** Of A1, A2 and lambda, and the geometric mean of the gain per input, all from the same resamples. */
    private static List<Estimate> means(List<EpisodeFit> singles, JointSettings settings) {
        double[][] values = Vectors.rows(singles.size(), i -> {
            Control control = singles.get(i).control();
            return new double[] {
                control.a1(),
                control.a2(),
                control.lambda(),
                Math.log(singles.get(i).gainPerInput())
            };
        });
        Random random = Resampling.random(settings.seed(), 2);
        double[][] means = new double[4][settings.resamples()];
        for (int resample = 0; resample < settings.resamples(); resample++) {
            double a1 = 0;
            double a2 = 0;
            double lambda = 0;
            double logGain = 0;
            for (int i = 0; i < values.length; i++) {
                double[] drawn = values[random.nextInt(values.length)];
                a1 += drawn[0];
                a2 += drawn[1];
                lambda += drawn[2];
                logGain += drawn[3];
            }
            means[0][resample] = a1 / values.length;
            means[1][resample] = a2 / values.length;
            means[2][resample] = lambda / values.length;
            means[3][resample] = Math.exp(logGain / values.length);
        }
        return Lists.of(4, k -> {
            double mean = Stats.mean(Vectors.column(values, k));
            return Estimate.of(k == 3 ? Math.exp(mean) : mean, means[k]);
        });
    }
}
