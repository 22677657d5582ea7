package org.glucoscope.meals.ccr.method;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.meals.ccr.method.Features.Role.CONTEXT;
import static org.glucoscope.meals.ccr.method.Features.Role.CONTRAST;
import static org.glucoscope.meals.ccr.method.Features.Role.FALLING;
import static org.glucoscope.meals.ccr.method.Features.Role.MEAL_TYPE;
import static org.glucoscope.meals.ccr.method.Features.Role.PLAIN;
import static org.glucoscope.meals.ccr.method.Features.Role.RISING;

import java.util.List;
import org.glucoscope.meals.method.Course;
import org.glucoscope.meals.method.ResponseShape;
import org.glucoscope.numerics.Stats;
import org.glucoscope.trace.LocalClock;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** The paper's features: 13 bins from the aligned onset, their shape, activity, the time of day and the subject. */
final class PaperFeatures implements FeatureSet {
    private static final int ACTIVITY_SECONDS = 90 * 60;
    private static final List<Stratum> STRATA = List.of(Stratum.BELOW_5_7, Stratum.FROM_5_7, Stratum.FROM_6_5);

    @Override
    public long start(Diary diary, long logged) {
        return FusedResponse.onset(diary.sensors(), logged);
    }

    @Override
    public boolean learnsFromFlatResponses() {
        return false;
    }

    /** The paper mixes the first hour's response with the sensors' agreement, in shares that it does not give. */
    @Override
    public double weight(FusedResponse response) {
        double strength = Math.min(
                1,
                Course.atSteps(15, FusedResponse.quarterHours(response.rise())).areaAboveZero(0, 60) / 2000);
        double agreement = Double.isNaN(response.disagreement()) ? 0.5 : 1 / (1 + response.disagreement() / 12);
        return Stats.clamp((strength + agreement) / 2, 0.15, 1);
    }

    @Override
    public Features setting(Diary diary, Meal meal, long start) {
        Features setting = new Features();
        for (Quantity quantity : List.of(Quantity.STEPS, Quantity.HEART_RATE, Quantity.METS, Quantity.INTENSITY)) {
            Trace series = diary.activity().getOrDefault(quantity, Trace.EMPTY);
            setting.add("before." + quantity, meanFrom(series, start - ACTIVITY_SECONDS))
                    .add("after." + quantity, meanFrom(series, start));
        }
        double angle = 2 * Math.PI * new LocalClock(diary.zones()).hourOfDay(start) / 24;
        return setting.add("sinOfHour", Math.sin(angle)).add("cosOfHour", Math.cos(angle));
    }

    @Override
    public Features curve(FusedResponse response, View view) {
        return new Features().add(bin -> "rise" + 15 * bin, FusedResponse.quarterHours(response.in(view)), PLAIN);
    }

    /** The paper does not use the meal's type, so that column is constant. */
    @Override
    public Features ofMeal(MealCase meal, Features curve, Peers peers) {
        ResponseShape shape = ResponseShape.of(Course.atSteps(15, curve.values()));
        return new Features()
                .addScores("own.", curve, peers.own(), CONTRAST)
                .add("mealType", 0, MEAL_TYPE)
                .add("peak", shape.peak())
                .add("minutesToPeak", shape.minutesToPeak(), FALLING)
                .add("auc", shape.auc())
                .add("iauc0To60", shape.iauc0To60(), RISING)
                .add("iauc60To120", shape.iauc60To120(), RISING)
                .add("iauc120To180", shape.iauc120To180(), RISING)
                .add("rise60", shape.rise60())
                .add("rise120", shape.rise120())
                .add("rise180", shape.rise180())
                .add("slope0To30", shape.slope0To30())
                .add("slope30To60", shape.slope30To60())
                .add("lateSlope", shape.lateSlope())
                .add("lateRatio", shape.lateRatio())
                .add("halfWidthMinutes", shape.halfWidthMinutes())
                .add(
                        "halfLifeMinutes",
                        requireNonNullElse(shape.halfLifeMinutes(), ResponseShape.MINUTES - shape.minutesToPeak()))
                .add(meal.setting());
    }

    @Override
    public Microbiome microbiome(List<Person> training) {
        return Microbiome.fit(
                training.stream().map(person -> person.context().microbes()).toList());
    }

    @Override
    public Features ofSubject(SubjectContext context, Microbiome microbiome) {
        Features features = new Features().add(SubjectContext.NAMES::get, context.values(), CONTEXT);
        Stratum own = context.stratum();
        STRATA.forEach(stratum -> features.add(
                "hba1c." + stratum, own == Stratum.UNKNOWN ? Double.NaN : own == stratum ? 1 : 0, CONTEXT));
        return features.add(axis -> "microbiome" + (axis + 1), microbiome.scores(context.microbes()), CONTEXT);
    }

    private static double meanFrom(Trace series, long from) {
        return Stats.mean(series.slice(new Span(series.indexFrom(from), series.indexFrom(from + ACTIVITY_SECONDS)))
                .values());
    }
}
