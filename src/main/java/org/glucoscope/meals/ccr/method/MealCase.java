package org.glucoscope.meals.ccr.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.glucoscope.meals.method.Course;
import org.glucoscope.meals.method.ResponseShape;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/**
 * A covered meal, with the features that come from that meal alone. None is made from macronutrients, a photo's name or the date.
 *
 * @param curves For each {@link View}, the features that are later compared with the subject's other meals.
 * @param plain For each view, the features that stand as they are.
 */
public record MealCase(Meal meal, FusedResponse response, List<double[]> curves, List<double[]> plain, double weight) {
    /** Where the plain features hold the meal's type and, under the paper's recipe, the shape. */
    static final int TYPE = 0;

    static final int SHAPE = 1;

    private static final int ACTIVITY_SECONDS = 90 * 60;

    /** Nothing if no sensor covers the meal. */
    public static Optional<MealCase> of(Diary diary, Meal meal, Recipe recipe) {
        long logged = meal.start().getEpochSecond();
        boolean paper = recipe.preset().followsPaper();
        return FusedResponse.of(
                        diary.sensors(), paper ? FusedResponse.onset(diary.sensors(), logged) : logged, recipe.fusion())
                .or(() -> FusedResponse.of(diary.sensors(), logged, recipe.fusion()))
                .map(response -> paper ? asInPaper(diary, meal, response) : withContrasts(diary, meal, response));
    }

    public boolean isFlat() {
        return response.isFlat();
    }

    MealType type() {
        return meal.typeOrOther();
    }

    /** The paper does not use the meal's type. Its weights mix the first hour's response with the sensors' agreement, in shares that it does not give. */
    private static MealCase asInPaper(Diary diary, Meal meal, FusedResponse response) {
        double angle = 2 * Math.PI * new LocalClock(diary.zones()).hourOfDay(response.start()) / 24;
        double[] activity = Stream.of(Quantity.STEPS, Quantity.HEART_RATE, Quantity.METS, Quantity.INTENSITY)
                .map(quantity -> diary.activity().getOrDefault(quantity, Trace.EMPTY))
                .flatMapToDouble(series -> DoubleStream.of(
                        meanFrom(series, response.start() - ACTIVITY_SECONDS), meanFrom(series, response.start())))
                .toArray();
        List<double[]> bins = Stream.of(View.values())
                .map(view -> FusedResponse.quarterHours(response.in(view)))
                .toList();
        double strength = Math.min(1, Course.atSteps(15, bins.get(0)).areaAboveZero(0, 60) / 2000);
        double agreement = Double.isNaN(response.disagreement()) ? 0.5 : 1 / (1 + response.disagreement() / 12);
        return new MealCase(
                meal,
                response,
                bins,
                bins.stream()
                        .map(curve -> Vectors.concat(
                                new double[] {0},
                                ResponseShape.of(Course.atSteps(15, curve)).features(),
                                activity,
                                new double[] {Math.sin(angle), Math.cos(angle)}))
                        .toList(),
                Stats.clamp((strength + agreement) / 2, 0.15, 1));
    }

    private static MealCase withContrasts(Diary diary, Meal meal, FusedResponse response) {
        double[] plain = {meal.typeOrOther().ordinal(), new LocalClock(diary.zones()).hourOfDay(response.start())};
        double[] levels = Vectors.of(10, i -> response.baseline() + (i == 0 ? 0 : response.rise()[6 * (i - 1)]));
        return new MealCase(
                meal,
                response,
                Stream.of(View.values())
                        .map(response::in)
                        .map(rise -> Vectors.concat(
                                Vectors.of(17, i -> rise[3 * i]),
                                Vectors.of(14, i -> rise[3 * i + 3] - rise[3 * i]),
                                levels,
                                outline(rise)))
                        .toList(),
                List.of(plain, plain),
                1);
    }

    /** Summaries of the five-minute curve that stay steady when its peak is ragged. */
    private static double[] outline(double[] rise) {
        double[] three = Arrays.copyOf(rise, 37);
        ResponseShape shape = ResponseShape.of(Course.atSteps(FusedResponse.STEP_MINUTES, three));
        double peak = shape.peak();
        double[] changes = Vectors.of(34, i -> three[i + 3] - three[i]);
        double[] positive = Vectors.of(37, i -> Math.max(0, three[i]));
        return new double[] {
            peak,
            shape.minutesToPeak(),
            shape.iauc0To60(),
            shape.iauc60To120(),
            shape.iauc120To180(),
            Stats.sum(positive),
            shape.lateRatio(),
            Stats.max(changes),
            Stats.min(changes),
            Stats.sd(three),
            peak - lowest(rise, 120, 180),
            peak - lowest(rise, 90, 240),
            peak - shape.rise180(),
            lowest(rise, 150, 240),
            Vectors.dot(positive, Vectors.of(37, i -> i)) / (Stats.sum(positive) + 1),
            Resampling.where(37, i -> three[i] > peak / 2).length,
            Stats.sum(Vectors.of(36, i -> Math.abs(three[i + 1] - three[i]))),
            Stats.max(Arrays.copyOf(three, 19)) - lowest(rise, 0, 30)
        };
    }

    private static double lowest(double[] rise, int fromMinute, int toMinute) {
        return Stats.min(Arrays.copyOfRange(
                rise, fromMinute / FusedResponse.STEP_MINUTES, toMinute / FusedResponse.STEP_MINUTES + 1));
    }

    private static double meanFrom(Trace series, long from) {
        return Stats.mean(series.slice(new Span(series.indexFrom(from), series.indexFrom(from + ACTIVITY_SECONDS)))
                .values());
    }
}
