package org.glucoscope.meals.ccr.method;

import java.util.List;
import org.glucoscope.trace.Meal;

/** How meals become features. None is made from macronutrients, a photo's name or the date. */
interface FeatureSet {
    /** The moments of the curves of a subject's meals: of all of them, and of those of one type. */
    record Peers(Moments own, Moments ofSameType) {}

    /** When the response to a meal is taken to begin. */
    long start(Diary diary, long logged);

    boolean learnsFromFlatResponses();

    /** How much a meal counts in training. */
    double weight(FusedResponse response);

    /** What is known of a meal beside its glucose. */
    Features setting(Diary diary, Meal meal, long start);

    /** The features that are compared with those of the subject's other meals. */
    Features curve(FusedResponse response, View view);

    Features ofMeal(MealCase meal, Features curve, Peers peers);

    Microbiome microbiome(List<Person> training);

    Features ofSubject(SubjectContext context, Microbiome microbiome);
}
