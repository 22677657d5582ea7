package org.glucoscope.homeostasis.method;

/**
 * What the fit over all of a subject's peaks, or troughs, assumes. The values were chosen on the CGMacros cohort.
 *
 * @param priorLogSd The SD, in logarithms, of the prior on A1, A2 and lambda, which is centred a little below the middle of the paper's ranges.
 * @param minutesBefore How far before its top a window begins at most.
 * @param minutesAfter How far after its top it ends at most.
 * @param noiseMmolL The SD of the residuals, which are taken to be autocorrelated.
 * @param noiseMemoryMinutes The time constant of that correlation.
 * @param outlierMmolL The scale of the Cauchy loss, beyond which a residual counts for less.
 * @param setPointSdMmolL How far an episode's set point may lie from the 25th percentile of the trace, or for a trough the 40th.
 * @param inputLogSd How much the total inputs of one subject's episodes scatter around that subject's typical one.
 * @param typicalInputLogSd How much the typical input varies between subjects.
 * @param fewestEpisodes With fewer there is no estimate.
 * @param resamples The number of bootstrap samples.
 * @param seed Fixes them.
 */
public record JointSettings(
        double priorLogSd,
        double minutesBefore,
        double minutesAfter,
        double noiseMmolL,
        double noiseMemoryMinutes,
        double outlierMmolL,
        double setPointSdMmolL,
        double inputLogSd,
        double typicalInputLogSd,
        int fewestEpisodes,
        int resamples,
        long seed) {
    public static final JointSettings DEFAULT =
            new JointSettings(1.2, 100, 200, 0.4, 20, 0.5, 0.7, 0.5, 0.5, 5, 1000, 1);

    static final double WIDTH_MINUTES = 25;
    static final double WIDTH_LOG_SD = 0.5;
    static final double FIRST_V_SD = 0.002;

    public JointSettings with(
            double newPriorLogSd, double newTypicalInputLogSd, int newFewest, int newResamples, long newSeed) {
        return new JointSettings(
                newPriorLogSd,
                minutesBefore,
                minutesAfter,
                noiseMmolL,
                noiseMemoryMinutes,
                outlierMmolL,
                setPointSdMmolL,
                inputLogSd,
                newTypicalInputLogSd,
                newFewest,
                newResamples,
                newSeed);
    }

    /** The prior median of an episode's total input, in mmol/L. */
    static double typicalInput(EpisodeKind kind) {
        return kind == EpisodeKind.PEAK ? 20 : 4;
    }
}
