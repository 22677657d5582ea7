package org.glucoscope.meals.trial;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glucoscope.meals.method.Increment;
import org.glucoscope.meals.method.Treatments;
import org.glucoscope.meals.trial.method.Visit;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/** Sorts a cohort's meals into the visits of a trial and those that are left out. */
final class TrialMeals {
    private static final int MOST_TREATMENTS = 12;

    private final TrialJob.Request request;
    private final Treatments treatments;
    private final List<String> asked;
    private final List<String> others;
    private final List<Visit> visits = new ArrayList<>();
    private final Map<Subject, List<Trial.TrialMeal>> rows = new LinkedHashMap<>();
    private int clipped;

    TrialMeals(Map<Subject, List<MeasuredMeal>> meals, TrialJob.Request request) {
        this.request = request;
        treatments = new Treatments(
                meals.values().stream()
                        .map(own -> own.stream().map(MeasuredMeal::meal).toList())
                        .toList(),
                request.control());
        asked = request.treatments().stream().map(treatments::named).toList();
        List<String> enough = meals.values().stream()
                .flatMap(own -> own.stream()
                        .filter(meal -> fault(meal, own).isEmpty())
                        .flatMap(meal -> treatment(meal).stream())
                        .distinct())
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(eaters -> eaters.getValue() >= Remaining.FEWEST)
                .map(Map.Entry::getKey)
                .toList();
        others = enough.stream().filter(name -> !name.equals(control())).toList();
        if (others.isEmpty() || !enough.contains(control())) {
            throw Refusal.insufficient("A trial needs the control and another treatment, each with usable meals of "
                    + Remaining.FEWEST + " subjects. Those that have them are " + enough + ".");
        }
        if (enough.size() > MOST_TREATMENTS) {
            throw Refusal.invalid("There are " + enough.size() + " treatments, and a trial takes " + MOST_TREATMENTS
                    + ". Choose some with treatments or mealTypes.");
        }
        meals.forEach((subject, own) -> rows.put(subject, sort(subject, own)));
    }

    String control() {
        return treatments.control();
    }

    boolean areDishes() {
        return treatments.areDishes();
    }

    /** The treatments beside the control. */
    List<String> others() {
        return others;
    }

    List<Visit> visits() {
        return visits;
    }

    Map<Subject, List<Trial.TrialMeal>> rows() {
        return rows;
    }

    List<Warning> warnings() {
        List<Trial.TrialMeal> all = rows.values().stream().flatMap(List::stream).toList();
        long lost = all.stream()
                .filter(meal -> meal.period() != null && meal.reason() != null)
                .count();
        long overlapped = all.stream()
                .filter(meal -> meal.reason() == null && meal.overlapped())
                .count();
        List<Warning> warnings = new ArrayList<>();
        if (lost > 0) {
            warnings.add(new Warning(
                    WarningCode.MEALS_LEFT_OUT,
                    lost + " meals with a treatment could not be used. Each has its reason."));
        }
        if (overlapped > 0) {
            warnings.add(new Warning(
                    WarningCode.MEALS_OVERLAP,
                    overlapped
                            + " meals have another within two hours, and are kept. dropOverlapped leaves them out."));
        }
        if (clipped > 0) {
            warnings.add(new Warning(
                    WarningCode.CLIPPED_READINGS,
                    "After " + clipped
                            + " meals glucose was beyond the sensor's range, so their responses are understated."));
        }
        return warnings;
    }

    private List<Trial.TrialMeal> sort(Subject subject, List<MeasuredMeal> meals) {
        List<Trial.TrialMeal> sorted = new ArrayList<>();
        int period = 0;
        for (MeasuredMeal meal : meals) {
            String treatment = treatment(meal).orElse(null);
            if (treatment == null) {
                sorted.add(new Trial.TrialMeal(
                        subject.id(),
                        meal.meal().time(),
                        treatments.of(meal.meal()).orElse(null),
                        null,
                        null,
                        meal.overlapped(),
                        "It has no treatment of the trial."));
                continue;
            }
            period++;
            String reason = fault(meal, meals)
                    .orElse(
                            treatment.equals(control()) || others.contains(treatment)
                                    ? null
                                    : "Too few subjects had its treatment.");
            sorted.add(new Trial.TrialMeal(
                    subject.id(),
                    meal.meal().time(),
                    treatment,
                    period,
                    reason == null ? meal.response() : null,
                    meal.overlapped(),
                    reason));
            if (reason == null) {
                visits.add(new Visit(rows.size(), treatment, period, meal.response(), meal.curve()));
                clipped += meal.clipped() ? 1 : 0;
            }
        }
        return sorted;
    }

    private Optional<String> treatment(MeasuredMeal meal) {
        return treatments
                .of(meal.meal())
                .filter(name -> asked.isEmpty() || asked.contains(name) || name.equals(control()));
    }

    /** A meal that is logged twice would count its response twice, and shrink the residual SD. */
    private Optional<String> fault(MeasuredMeal meal, List<MeasuredMeal> own) {
        if (Double.isNaN(meal.response())) {
            return Optional.of("The readings do not give its baseline and the two hours after it.");
        }
        if (!meal.overlapped()) {
            return Optional.empty();
        }
        Optional<String> name = treatments.of(meal.meal());
        for (MeasuredMeal other : own) {
            Optional<String> otherName = treatments.of(other.meal());
            if (!other.equals(meal)
                    && otherName.isPresent()
                    && Duration.between(other.meal().time(), meal.meal().time())
                                    .abs()
                                    .toSeconds()
                            < Increment.SECONDS) {
                if (!otherName.equals(name)) {
                    return Optional.of("Another treatment was logged within two hours of it.");
                }
                if (own.indexOf(other) < own.indexOf(meal)) {
                    return Optional.of("The same treatment was logged just before, and counts once.");
                }
            }
        }
        return request.dropOverlapped()
                ? Optional.of("Another meal was logged within two hours of it.")
                : Optional.empty();
    }
}
