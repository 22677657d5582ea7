package org.glucoscope.meals.method;

import java.util.List;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.numerics.Stats;
import org.glucoscope.records.Inline;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The glucose response to one meal, from its logged time. A baseline that the readings before the meal do not give is null.
 *
 * @param meal The meal.
 * @param cgb Against the 24 h baseline.
 * @param atMeal Against the value at the meal.
 * @param twoPoint Against the mean of that and the value five minutes earlier.
 * @param halfHour Against the mean of the half hour before.
 * @param minutesToPeak When glucose is highest within two hours.
 * @param recoveryMinutes When it is first back at the half hour's mean after its peak; null if not within three hours.
 * @param shape The shape of the three hours.
 * @param minutesToNextMeal When the next logged meal began, if within three hours.
 * @param reason Why anything is missing.
 */
public record MealResponse(
        @Inline Meal meal,
        @Nullable Increment cgb,
        @Nullable Increment atMeal,
        @Nullable Increment twoPoint,
        @Nullable Increment halfHour,
        @Nullable Double minutesToPeak,
        @Nullable Double recoveryMinutes,
        @Nullable ResponseShape shape,
        @Nullable Double minutesToNextMeal,
        @Nullable String reason) {
    public static final int VERSION = 2;

    private static final int SHAPE_SECONDS = 60 * ResponseShape.MINUTES;

    /** {@code meals} is in time order. */
    public static MealResponse of(List<Meal> meals, int index, Trace trace, Baseline baseline, GlucoseUnit unit) {
        Meal meal = meals.get(index);
        long start = meal.time().getEpochSecond();
        long toNext = index + 1 < meals.size() ? meals.get(index + 1).time().getEpochSecond() - start : SHAPE_SECONDS;
        Double next = toNext < SHAPE_SECONDS ? (double) toNext / 60 : null;
        if (!trace.covers(start, start + Increment.SECONDS)) {
            return new MealResponse(
                    meal,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    next,
                    "The readings do not cover the two hours after the meal.");
        }
        double before = Course.meanBefore(trace, start);
        Increment cgb = Increment.of(trace, start, baseline.at(start), unit);
        Course rise = null;
        if (!Double.isNaN(before) && trace.covers(start, start + SHAPE_SECONDS)) {
            Course course = Course.of(trace, start, start + SHAPE_SECONDS).minus(before);
            rise = new Course(course.minutes(), unit.fromMgDl(course.values()));
        }
        String reason = ((cgb == null ? "There is no 24 h baseline at the meal. " : "")
                        + (rise == null
                                ? "The readings do not cover from half an hour before the meal to three hours after."
                                : ""))
                .strip();
        return new MealResponse(
                meal,
                cgb,
                Increment.of(trace, start, trace.valueAt(start), unit),
                Increment.of(trace, start, (trace.valueAt(start) + trace.valueAt(start - 300)) / 2, unit),
                Increment.of(trace, start, before, unit),
                Course.of(trace, start, start + Increment.SECONDS).minutesToPeak(),
                rise == null ? null : Stats.orNull(rise.crossing(0, 1)),
                rise == null ? null : ResponseShape.of(rise),
                next,
                reason.isEmpty() ? null : reason);
    }
}
