package org.glucoscope.meals.method;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Meal;

/** Says which treatment a meal stands for: the one that was logged, in any letter case, or else its dish on the cohort's menu. */
public final class Treatments {
    private static final int MOST_SUGGESTED = 30;

    private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final boolean byDish;
    private final String control;

    /** The control decides: dishes are used only if it is one of them, and no logged treatment. */
    public Treatments(List<List<Meal>> bySubject, String control) {
        List<String> logged = bySubject.stream()
                .flatMap(List::stream)
                .map(Meal::treatment)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        List<String> dishes = Menu.of(bySubject).dishes();
        byDish = logged.stream().noneMatch(control::equalsIgnoreCase);
        if (byDish && !dishes.contains(control)) {
            throw new Refusal(
                    ProblemCode.UNKNOWN_VARIABLE,
                    "No meal has the treatment " + control + ". The logged treatments are " + some(logged)
                            + ". The dishes that repeat, by grams of carbohydrate/protein/fat/fibre, are "
                            + some(dishes) + ".");
        }
        (byDish ? dishes : logged).forEach(name -> spellings.putIfAbsent(name, name));
        this.control = named(control);
    }

    public String control() {
        return control;
    }

    public boolean areDishes() {
        return byDish;
    }

    /** A client's name for a treatment, as the meals spell it. */
    public String named(String name) {
        return Optional.ofNullable(spellings.get(name))
                .orElseThrow(() -> new Refusal(
                        ProblemCode.UNKNOWN_VARIABLE,
                        "No meal has the treatment " + name + ". They have " + some(spellings.keySet()) + "."));
    }

    public Optional<String> of(Meal meal) {
        return (byDish ? Menu.dish(meal) : Optional.ofNullable(meal.treatment())).map(spellings::get);
    }

    private static List<String> some(Collection<String> names) {
        return names.stream().limit(MOST_SUGGESTED).toList();
    }
}
