package org.glucoscope.homeostasis;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.glucoscope.homeostasis.method.Episode;
import org.glucoscope.homeostasis.method.EpisodeFit;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.homeostasis.method.GaussianInput;
import org.glucoscope.trace.Trace;

/**
 * One peak or trough with the paper's fit, in mmol/L and minutes. Its a1, a2 and lambda mostly repeat the prior.
 *
 * @param kind Above or below the set point.
 * @param start The time of its first reading, where t = 0.
 * @param end The time of its last.
 * @param readings How many it has.
 * @param setPointMmolL Its lowest reading, or the highest of a trough.
 * @param a1 The proportional gain, in litre/(min mmol).
 * @param a2 The integral gain, in litre/(min mmol).
 * @param lambda The inverse of the delay, in 1/min.
 * @param input The fitted input.
 * @param error The paper's E: squared residuals over squared excesses.
 * @param posteriorOverPriorSd What is left of the prior's uncertainty.
 * @param flags Reasons to distrust the fit: two tops, readings at the sensor's limit, an error above 0.1, or an input near its bound of 2 mmol/(litre min).
 */
public record FittedEpisode(
        EpisodeKind kind,
        Instant start,
        Instant end,
        int readings,
        double setPointMmolL,
        double a1,
        double a2,
        double lambda,
        GaussianInput input,
        double error,
        Shrinkage posteriorOverPriorSd,
        List<Flag> flags) {
    private static final double POOR_FIT = 0.1;

    /** A reason to distrust an episode's fit. */
    public enum Flag {
        MULTIMODAL,
        CLIPPED,
        POOR_FIT,
        IMPLAUSIBLE_INPUT
    }

    /**
     * Posterior over prior SD, in logarithms: 1 means that the data said nothing, 0 that they said everything.
     *
     * @param a1 For the proportional gain.
     * @param a2 For the integral gain.
     * @param lambda For the inverse delay.
     */
    public record Shrinkage(double a1, double a2, double lambda) {}

    static FittedEpisode of(Trace trace, Episode episode, EpisodeFit fit) {
        List<Flag> flags = new ArrayList<>();
        if (episode.multimodal()) {
            flags.add(Flag.MULTIMODAL);
        }
        if (episode.clipped()) {
            flags.add(Flag.CLIPPED);
        }
        if (fit.error() > POOR_FIT) {
            flags.add(Flag.POOR_FIT);
        }
        if (Math.abs(fit.input().amplitude()) > 0.9 * GaussianInput.LARGEST_AMPLITUDE) {
            flags.add(Flag.IMPLAUSIBLE_INPUT);
        }
        double[] left = fit.posteriorOverPriorSd();
        return new FittedEpisode(
                episode.kind(),
                trace.instant(episode.span().from()),
                trace.instant(episode.span().last()),
                episode.span().size(),
                episode.setPoint(),
                fit.control().a1(),
                fit.control().a2(),
                fit.control().lambda(),
                fit.input(),
                fit.error(),
                new Shrinkage(left[0], left[1], left[2]),
                flags);
    }

    static List<Object> csvHeader() {
        return List.of(
                "kind",
                "start",
                "end",
                "readings",
                "setPointMmolL",
                "a1",
                "a2",
                "lambda",
                "amplitude",
                "centreMinutes",
                "widthMinutes",
                "error",
                "flags");
    }

    List<Object> csvCells() {
        return List.of(
                kind,
                start,
                end,
                readings,
                setPointMmolL,
                a1,
                a2,
                lambda,
                input.amplitude(),
                input.centreMinutes(),
                input.widthMinutes(),
                error,
                flags.stream().map(Flag::name).collect(Collectors.joining(" ")));
    }
}
