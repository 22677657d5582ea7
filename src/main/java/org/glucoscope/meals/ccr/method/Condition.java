package org.glucoscope.meals.ccr.method;

import java.util.ArrayList;
import java.util.List;

/** What may be lacking when a model is used. Each is scored on the held-out subjects, and has its own interval. */
public enum Condition {
    /** The subject's data as they are. */
    AS_RECORDED,
    /** Only the sensor with the fewest readings. */
    ONE_SENSOR,
    /** No variables and no activity. */
    NO_CONTEXT,
    /** Both of those, and no other meals to compare with. */
    LONE_MEAL;

    /** The conditions that a meal to be predicted is in. */
    public static List<Condition> of(Person person, MealCase meal) {
        List<Condition> conditions = new ArrayList<>(List.of(AS_RECORDED));
        if (meal.response().bySensor().size() < 2) {
            conditions.add(ONE_SENSOR);
        }
        if (Double.isNaN(person.context().get("hba1c") + person.context().get("bmi"))) {
            conditions.add(NO_CONTEXT);
        }
        if (person.cases().stream().filter(other -> other.type() == meal.type()).count() < Moments.ENOUGH_MEALS) {
            conditions.add(LONE_MEAL);
        }
        return conditions;
    }

    Diary degrade(Diary diary) {
        return switch (this) {
            case AS_RECORDED -> diary;
            case ONE_SENSOR -> diary.withOneSensor();
            case NO_CONTEXT -> diary.withoutContext();
            case LONE_MEAL -> diary.withOneSensor().withoutContext();
        };
    }
}
