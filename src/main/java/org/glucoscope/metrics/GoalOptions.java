package org.glucoscope.metrics;

import static java.util.Objects.requireNonNullElse;

import org.glucoscope.metrics.method.Cut;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/**
 * Which ranges to judge by.
 *
 * @param targets STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY, or OLDER_OR_HIGH_RISK.
 * @param veryLow Your own cut for very low glucose, in the unit of the response.
 * @param low Your own lower end of the target range.
 * @param high Your own upper end.
 * @param veryHigh Your own cut for very high glucose.
 */
public record GoalOptions(
        Goals.@Nullable Population targets,
        @Between(min = 2, max = 500) @Nullable Double veryLow,
        @Between(min = 2, max = 500) @Nullable Double low,
        @Between(min = 2, max = 500) @Nullable Double high,
        @Between(min = 2, max = 500) @Nullable Double veryHigh) {
    public Goals goals(GlucoseUnit unit) {
        Goals base = switch (requireNonNullElse(targets, Goals.Population.STANDARD)) {
            case STANDARD, CUSTOM -> Goals.STANDARD;
            case PREGNANCY -> Goals.PREGNANCY;
            case OLDER_OR_HIGH_RISK -> Goals.OLDER_OR_HIGH_RISK;
        };
        if (veryLow == null && low == null && high == null && veryHigh == null) {
            return base;
        }
        Goals own = new Goals(
                Goals.Population.CUSTOM,
                cut("veryLow", veryLow, base.veryLow(), unit),
                cut("low", low, base.low(), unit),
                cut("high", high, base.high(), unit),
                veryHigh == null ? base.veryHigh() : cut("veryHigh", veryHigh, Cut.VERY_HIGH, unit),
                base.limits());
        if (own.veryLow().mgDl() > own.low().mgDl()
                || own.low().mgDl() >= own.high().mgDl()
                || (own.veryHigh() != null && own.veryHigh().mgDl() < own.high().mgDl())) {
            throw Refusal.invalid(
                    "veryLow, low, high and veryHigh must rise in that order, with the defaults for those left out.");
        }
        return own;
    }

    private static Cut cut(String name, @Nullable Double value, Cut fallback, GlucoseUnit unit) {
        boolean mmol = unit == GlucoseUnit.MMOL_L;
        return value == null
                ? fallback
                : Cut.of(Check.between(name + " in " + unit, value, 0, mmol ? 2 : 36, mmol ? 28 : 500), unit);
    }
}
