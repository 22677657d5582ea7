package org.glucoscope.homeostasis;

import static java.util.Objects.requireNonNullElse;

import org.glucoscope.homeostasis.method.EpisodePrior;
import org.glucoscope.homeostasis.method.EpisodeRules;
import org.glucoscope.homeostasis.method.JointSettings;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.jspecify.annotations.Nullable;

/**
 * How episodes are found and fitted.
 *
 * @param smoothingMinutes The SD of the Gaussian that smooths the trace before episodes are looked for. Default 15.
 * @param peakMmolL How far a peak's top must stand above both its ends. Default 1.0.
 * @param troughMmolL How far a trough's bottom must lie below both. Default 0.5.
 * @param fewestReadings The fewest readings in an episode. Default 6.
 * @param ends Whether episodes end at the neighbouring extrema (default) or at the inflection points, as the paper words it.
 * @param priorLogSd The SD, in logarithms, of the prior on a single episode's A1, A2 and lambda. Default 0.5.
 * @param noiseMmolL The sensor's noise at 15-minute readings. Default 0.2.
 * @param jointPriorLogSd The SD, in logarithms, of the prior on the subject-level A1, A2 and lambda. Default 1.2.
 * @param typicalInputLogSd How much the typical meal is taken to vary between subjects, in logarithms. Default 0.5. A small value, as for
 *     a study with set meals, makes the gains repeat better, and makes them depend on the size that is assumed.
 * @param fewestEpisodes With fewer peaks, or troughs, there is no subject-level estimate. Default 5.
 * @param resamples The number of bootstrap samples, up to 10,000. Default 1000.
 * @param seed Fixes them. Default 1.
 */
public record HomeostasisOptions(
        @Between(min = 5, max = 60) @Nullable Double smoothingMinutes,
        @Between(min = 0.2, max = 10) @Nullable Double peakMmolL,
        @Between(min = 0.2, max = 10) @Nullable Double troughMmolL,
        @Between(min = 5, max = 100) @Nullable Integer fewestReadings,
        EpisodeRules.@Nullable Ends ends,
        @Between(min = 0.05, max = 3) @Nullable Double priorLogSd,
        @Between(min = 0.02, max = 2) @Nullable Double noiseMmolL,
        @Between(min = 0.05, max = 3) @Nullable Double jointPriorLogSd,
        @Between(min = 0.01, max = 3) @Nullable Double typicalInputLogSd,
        @Between(min = 3, max = 1000) @Nullable Integer fewestEpisodes,
        @Between(min = 100, max = 10_000) @Nullable Integer resamples,
        @Nullable Long seed) {
    public static final HomeostasisOptions DEFAULT =
            new HomeostasisOptions(null, null, null, null, null, null, null, null, null, null, null, null);

    /** The options with their defaults filled in. */
    record Parameters(EpisodeRules rules, EpisodePrior prior, JointSettings joint) {}

    Parameters parameters() {
        EpisodeRules rules = EpisodeRules.DEFAULT;
        EpisodePrior prior = EpisodePrior.DEFAULT;
        JointSettings joint = JointSettings.DEFAULT;
        return new Parameters(
                new EpisodeRules(
                        Check.between("smoothingMinutes", smoothingMinutes, rules.smoothingMinutes(), 5, 60),
                        Check.between("peakMmolL", peakMmolL, rules.peakMmolL(), 0.2, 10),
                        Check.between("troughMmolL", troughMmolL, rules.troughMmolL(), 0.2, 10),
                        Check.between("fewestReadings", fewestReadings, rules.fewestReadings(), 5, 100),
                        requireNonNullElse(ends, rules.ends())),
                new EpisodePrior(
                        prior.centre(),
                        Check.between("priorLogSd", priorLogSd, prior.logSd(), 0.05, 3),
                        Check.between("noiseMmolL", noiseMmolL, prior.noiseMmolL(), 0.02, 2)),
                joint.with(
                        Check.between("jointPriorLogSd", jointPriorLogSd, joint.priorLogSd(), 0.05, 3),
                        Check.between("typicalInputLogSd", typicalInputLogSd, joint.typicalInputLogSd(), 0.01, 3),
                        Check.between("fewestEpisodes", fewestEpisodes, joint.fewestEpisodes(), 3, 1000),
                        Check.between("resamples", resamples, joint.resamples(), 100, 10_000),
                        requireNonNullElse(seed, joint.seed())));
    }
}
