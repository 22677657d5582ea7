package org.glucoscope.meals.ccr.method;

import java.util.Optional;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;

/** A meal that a sensor covers, with its response and what else is known of it. */
public record MealCase(Meal meal, FusedResponse response, Features setting) {
    /** Nothing if no sensor covers the meal. */
    public static Optional<MealCase> of(Diary diary, Meal meal, Recipe recipe) {
        long logged = meal.start().getEpochSecond();
        FeatureSet features = recipe.preset().features();
        return FusedResponse.of(diary.sensors(), features.start(diary, logged), recipe.fusion())
                .or(() -> FusedResponse.of(diary.sensors(), logged, recipe.fusion()))
                .map(response -> new MealCase(meal, response, features.setting(diary, meal, response.start())));
    }

    public boolean isFlat() {
        return response.isFlat();
    }

    MealType type() {
        return meal.typeOrOther();
    }
}
