package org.glucoscope.meals.method;

import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The shape of the three hours after a meal, measured from the mean of the half hour before it. Areas are in glucose times
 * minutes, and slopes in glucose per minute.
 *
 * @param peak The highest rise.
 * @param minutesToPeak When it comes.
 * @param auc The area, with dips counted against it.
 * @param iauc0To60 The area above the baseline in the first hour.
 * @param iauc60To120 That in the second.
 * @param iauc120To180 That in the third.
 * @param rise60 The rise at one hour.
 * @param rise120 At two.
 * @param rise180 At three.
 * @param slope0To30 The slope over the first half hour.
 * @param slope30To60 Over the second.
 * @param lateSlope Over the third hour.
 * @param lateRatio The third hour's share of the area above the baseline.
 * @param halfWidthMinutes How long the peak stays above half its height, within the three hours.
 * @param halfLifeMinutes From the peak until it has halved; null if that takes beyond the three hours.
 */
public record ResponseShape(
        double peak,
        double minutesToPeak,
        double auc,
        double iauc0To60,
        double iauc60To120,
        double iauc120To180,
        double rise60,
        double rise120,
        double rise180,
        double slope0To30,
        double slope30To60,
        double lateSlope,
        double lateRatio,
        double halfWidthMinutes,
        @Nullable Double halfLifeMinutes) {
    public static final int MINUTES = 180;

    /** {@code rise} is glucose minus the baseline. */
    public static ResponseShape of(Course rise) {
        double whole = rise.areaAboveZero(0, MINUTES);
        double late = rise.areaAboveZero(120, MINUTES);
        double halved = rise.crossing(rise.peak() / 2, 1);
        double halfway = rise.crossing(rise.peak() / 2, -1);
        double below = new Course(rise.minutes(), Vectors.scaled(rise.values(), -1)).areaAboveZero(0, MINUTES);
        return new ResponseShape(
                rise.peak(),
                rise.minutesToPeak(),
                whole - below,
                rise.areaAboveZero(0, 60),
                rise.areaAboveZero(60, 120),
                late,
                rise.at(60),
                rise.at(120),
                rise.at(MINUTES),
                (rise.at(30) - rise.at(0)) / 30,
                (rise.at(60) - rise.at(30)) / 30,
                (rise.at(MINUTES) - rise.at(120)) / 60,
                whole > 0 ? late / whole : 0,
                rise.peak() <= 0
                        ? 0
                        : (Double.isNaN(halved) ? MINUTES : halved) - (Double.isNaN(halfway) ? 0 : halfway),
                Stats.orNull(halved - rise.minutesToPeak()));
    }
}
