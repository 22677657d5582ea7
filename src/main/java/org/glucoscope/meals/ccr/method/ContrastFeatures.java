package org.glucoscope.meals.ccr.method;

import static org.glucoscope.meals.ccr.method.Features.Role.CONTEXT;
import static org.glucoscope.meals.ccr.method.Features.Role.CONTRAST;
import static org.glucoscope.meals.ccr.method.Features.Role.MEAL_TYPE;
import static org.glucoscope.meals.ccr.method.Features.Role.PLAIN;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.glucoscope.meals.method.Course;
import org.glucoscope.meals.method.ResponseShape;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Meal;

/** Four hours from the logged time, each feature also as a contrast with the subject's other meals. */
final class ContrastFeatures implements FeatureSet {
    private static final int STEP = FusedResponse.STEP_MINUTES;

    @Override
    public long start(Diary diary, long logged) {
        return logged;
    }

    @Override
    public boolean learnsFromFlatResponses() {
        return true;
    }

    @Override
    public double weight(FusedResponse response) {
        return 1;
    }

    @Override
    public Features setting(Diary diary, Meal meal, long start) {
        return new Features()
                .add("mealType", meal.typeOrOther().ordinal(), MEAL_TYPE)
                .add("hourOfDay", new LocalClock(diary.zones()).hourOfDay(start));
    }

    @Override
    public Features curve(FusedResponse response, View view) {
        double[] rise = response.in(view);
        IntToDoubleFunction at = minute -> rise[minute / STEP];
        return new Features()
                .add(i -> "rise" + 15 * i, Vectors.of(17, i -> at.applyAsDouble(15 * i)), PLAIN)
                .add(
                        i -> "stepFrom" + 15 * i,
                        Vectors.of(14, i -> at.applyAsDouble(15 * i + 15) - at.applyAsDouble(15 * i)),
                        PLAIN)
                .add("baseline", response.baseline())
                .add(
                        i -> "level" + 30 * i,
                        Vectors.of(9, i -> response.baseline() + response.rise()[30 * i / STEP]),
                        PLAIN)
                .add(outline(rise));
    }

    @Override
    public Features ofMeal(MealCase meal, Features curve, Peers peers) {
        return new Features()
                .add(curve)
                .addScores("own.", curve, peers.own(), PLAIN)
                .addScores("ofSameType.", curve, peers.ofSameType(), CONTRAST)
                .add(meal.setting());
    }

    @Override
    public Microbiome microbiome(List<Person> training) {
        return Microbiome.fit(List.of());
    }

    @Override
    public Features ofSubject(SubjectContext context, Microbiome microbiome) {
        return new Features().add("hba1c", context.get("hba1c"), CONTEXT).add("bmi", context.get("bmi"), CONTEXT);
    }

    /** Summaries of the first three hours that stay steady when the peak is ragged. */
    private static Features outline(double[] rise) {
        double[] hours = between(rise, 0, 180);
        ResponseShape shape = ResponseShape.of(Course.atSteps(STEP, hours));
        double peak = shape.peak();
        double[] quarterHourChanges = Vectors.of(hours.length - 15 / STEP, i -> hours[i + 15 / STEP] - hours[i]);
        double[] positive = Vectors.of(hours.length, i -> Math.max(0, hours[i]));
        return new Features()
                .add("peak", peak)
                .add("minutesToPeak", shape.minutesToPeak())
                .add("iauc0To60", shape.iauc0To60())
                .add("iauc60To120", shape.iauc60To120())
                .add("iauc120To180", shape.iauc120To180())
                .add("sumAboveBaseline", Stats.sum(positive))
                .add("lateRatio", shape.lateRatio())
                .add("steepestRise", Stats.max(quarterHourChanges))
                .add("steepestFall", Stats.min(quarterHourChanges))
                .add("sd", Stats.sd(hours))
                .add("fallInThirdHour", peak - Stats.min(between(rise, 120, 180)))
                .add("fallAfter90", peak - Stats.min(between(rise, 90, 240)))
                .add("fallAt180", peak - shape.rise180())
                .add("lowestAfter150", Stats.min(between(rise, 150, 240)))
                .add("centreStep", Vectors.dot(positive, Vectors.of(hours.length, i -> i)) / (Stats.sum(positive) + 1))
                .add("stepsAboveHalfPeak", Resampling.where(hours.length, i -> hours[i] > peak / 2).length)
                .add("pathLength", Stats.sum(Vectors.of(hours.length - 1, i -> Math.abs(hours[i + 1] - hours[i]))))
                .add("earlySwing", Stats.max(between(rise, 0, 90)) - Stats.min(between(rise, 0, 30)));
    }

    private static double[] between(double[] rise, int fromMinute, int toMinute) {
        return Arrays.copyOfRange(rise, fromMinute / STEP, toMinute / STEP + 1);
    }
}
