package org.glucoscope.meals;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Period;

/** Loads the meals of a study's members, and refuses the study once they are more than it can hold. */
public final class MealBudget {
    public static final int USUAL = 200_000;

    private final MealRepository meals;
    private final int most;
    private final AtomicInteger loaded = new AtomicInteger();

    public MealBudget(MealRepository meals, int most) {
        this.meals = meals;
        this.most = most;
    }

    public List<Meal> mealsOf(SelectedTrace selected) {
        return mealsOf(requireNonNull(selected.subject()), selected.period());
    }

    public List<Meal> mealsOf(Subject subject, Period period) {
        List<Meal> own = meals.within(subject, period);
        if (loaded.addAndGet(own.size()) > most) {
            throw Refusal.invalid("This study takes at most " + most + " meals. Use a smaller cohort or period.");
        }
        return own;
    }
}
