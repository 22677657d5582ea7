package org.glucoscope.homeostasis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.homeostasis.method.EpisodeFit;
import org.glucoscope.homeostasis.method.JointFit;
import org.glucoscope.homeostasis.method.JointFit.Replicate;
import org.glucoscope.homeostasis.method.JointSettings;
import org.glucoscope.homeostasis.method.JointWindow;
import org.glucoscope.numerics.Estimate;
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
            Estimate estimate = Estimate.of(
                    value,
                    resampled.stream().map(Replicate::control).mapToDouble(of).toArray());
            return new ControlParameter(
                    value,
                    requireNonNull(estimate.low()),
                    requireNonNull(estimate.high()),
                    fit.shifts()[index],
                    fit.posteriorOverPriorSd()[index],
                    value >= of.applyAsDouble(Control.HEALTHY_LOW) && value <= of.applyAsDouble(Control.HEALTHY_HIGH));
        };
        List<Estimate> means = PARAMETERS.stream()
                .map(of -> mean(singles, single -> of.applyAsDouble(single.control()), value -> value, settings))
                .toList();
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
                mean(singles, single -> Math.log(single.gainPerInput()), Math::exp, settings),
                new EpisodeMeans(means.get(0), means.get(1), means.get(2)));
    }

    public Control control() {
        return new Control(a1.estimate(), a2.estimate(), lambda.estimate());
    }

    private static Estimate mean(
            List<EpisodeFit> singles,
            ToDoubleFunction<EpisodeFit> of,
            DoubleUnaryOperator back,
            JointSettings settings) {
        double[] values = Vectors.of(singles, of);
        Random random = Resampling.random(settings.seed(), 2);
        return Estimate.of(back.applyAsDouble(Stats.mean(values)), Vectors.of(settings.resamples(), resample -> {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += values[random.nextInt(values.length)];
            }
            return back.applyAsDouble(sum / values.length);
        }));
    }
}
