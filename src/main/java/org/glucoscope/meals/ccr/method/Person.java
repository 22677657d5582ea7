package org.glucoscope.meals.ccr.method;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.glucoscope.trace.Meal;

/**
 * One subject's meals as a model sees them.
 *
 * @param cases The covered meals of the recipe's types, labelled or not. They are what each meal is compared with.
 * @param excluded The reason for each meal that is not scored.
 */
public record Person(
        List<MealCase> cases, SubjectContext context, Map<Meal, Exclusion> excluded, int notFlatAtLoggedTime) {
    /** Why a meal is not scored, in the order of the filters. */
    public enum Exclusion {
        OTHER_TYPE,
        NOT_COVERED,
        DISCORDANT,
        FLAT,
        NO_LABEL
    }

    public static Person of(Diary diary, Recipe recipe) {
        List<MealCase> cases = new ArrayList<>();
        Map<Meal, Exclusion> excluded = new LinkedHashMap<>();
        int notFlat = 0;
        for (Meal meal : diary.meals()) {
            boolean wanted = recipe.mealTypes().contains(meal.typeOrOther());
            MealCase found = wanted ? MealCase.of(diary, meal, recipe).orElse(null) : null;
            if (found == null) {
                excluded.put(meal, wanted ? Exclusion.NOT_COVERED : Exclusion.OTHER_TYPE);
                continue;
            }
            notFlat += FusedResponse.of(diary.sensors(), meal.start().getEpochSecond(), recipe.fusion())
                            .filter(response -> !response.isFlat())
                            .isPresent()
                    ? 1
                    : 0;
            boolean dropped = recipe.dropDiscordant() && found.response().isDiscordant();
            if (dropped || found.isFlat() || Double.isNaN(Recipe.ratio(meal, 0))) {
                excluded.put(
                        meal, dropped ? Exclusion.DISCORDANT : found.isFlat() ? Exclusion.FLAT : Exclusion.NO_LABEL);
            }
            if (!dropped && (!found.isFlat() || recipe.preset().features().learnsFromFlatResponses())) {
                cases.add(found);
            }
        }
        return new Person(cases, diary.context(), excluded, notFlat);
    }

    public List<MealCase> scored() {
        return cases.stream()
                .filter(found -> !excluded.containsKey(found.meal()))
                .toList();
    }

    List<MealCase> labelled() {
        return cases.stream()
                .filter(found -> !Double.isNaN(Recipe.ratio(found.meal(), 0)))
                .toList();
    }

    /** The same person with no other meals to compare with. */
    Person withOnly(MealCase only) {
        return new Person(List.of(only), context, excluded, notFlatAtLoggedTime);
    }

    /** The same person, with some meals' macronutrients unknown. */
    Person withoutLabels(Predicate<Meal> hidden) {
        Map<Meal, Exclusion> reasons = new LinkedHashMap<>(excluded);
        List<MealCase> left = new ArrayList<>();
        for (MealCase found : cases) {
            Meal meal = hidden.test(found.meal())
                    ? Meal.of(found.meal().time(), found.meal().type())
                    : found.meal();
            if (!meal.equals(found.meal())) {
                reasons.put(meal, Exclusion.NO_LABEL);
            }
            left.add(new MealCase(meal, found.response(), found.setting()));
        }
        return new Person(left, context, reasons, notFlatAtLoggedTime);
    }
}
