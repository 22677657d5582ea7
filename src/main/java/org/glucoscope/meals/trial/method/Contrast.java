package org.glucoscope.meals.trial.method;

import org.glucoscope.numerics.Estimate;

/**
 * A treatment less the control.
 *
 * @param treatment The treatment.
 * @param estimate The difference in the response.
 * @param standardError Its standard error.
 * @param low The lower end of its 95 % interval, which is not adjusted.
 * @param high The upper end.
 * @param degreesOfFreedom Those of its t distribution.
 * @param pValue Two-sided, for this contrast alone.
 * @param adjustedPValue By Holm's method, over all contrasts of the trial.
 * @param pairs How many subjects had both.
 * @param paired The mean of those subjects' own differences, with its t interval. It holds also where the effect differs between people, and ignores periods.
 */
public record Contrast(
        String treatment,
        double estimate,
        double standardError,
        double low,
        double high,
        int degreesOfFreedom,
        double pValue,
        double adjustedPValue,
        int pairs,
        Estimate paired) {}
