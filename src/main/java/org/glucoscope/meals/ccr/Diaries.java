package org.glucoscope.meals.ccr;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.formats.CgmacrosVariables;
import org.glucoscope.meals.ccr.method.Diary;
import org.glucoscope.meals.ccr.method.SubjectContext;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Traces;
import org.glucoscope.subjects.Variables;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.SensorChoice;
import org.glucoscope.trace.Trace;
import org.springframework.stereotype.Service;

/** Gathers what a ratio model uses of a stored subject. */
@Service
class Diaries {
    private final Traces traces;
    private final MealRepository meals;

    Diaries(Traces traces, MealRepository meals) {
        this.traces = traces;
        this.meals = meals;
    }

    Diary of(SelectedTrace selected) {
        return of(selected, meals.within(requireNonNull(selected.subject()), selected.period()));
    }

    Diary of(SelectedTrace selected, List<Meal> eaten) {
        Subject subject = requireNonNull(selected.subject());
        Selection selection = selected.selection().checked();
        SortedMap<String, Trace> bySensor = traces.everySensor(selected);
        Map<String, Trace> families = new LinkedHashMap<>();
        bySensor.keySet().stream()
                .filter(sensor -> SensorChoice.matches(sensor, selection.sensor()))
                .map(SensorChoice::family)
                .distinct()
                .map(family -> Map.entry(
                        family,
                        SensorChoice.of(bySensor, requireNonNullElse(selection.sensor(), family))
                                .trace()))
                .filter(family -> !family.getValue().isEmpty())
                .sorted(Comparator.comparingInt(family -> family.getValue().intervalMinutes()))
                .forEach(family -> families.put(family.getKey(), family.getValue()));

        Map<Quantity, Trace> activity = Stream.of(Quantity.values())
                .filter(quantity -> quantity != Quantity.GLUCOSE)
                .collect(Collectors.toMap(quantity -> quantity, quantity -> traces.activity(selected, quantity)));
        Map<String, Double> microbes = subject.variables().values().entrySet().stream()
                .filter(entry ->
                        entry.getKey().startsWith(CgmacrosVariables.MICROBE) && entry.getValue() instanceof Double)
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> (Double) entry.getValue()));
        return new Diary(
                families,
                activity,
                eaten,
                selected.zones(),
                SubjectContext.of(name -> context(subject.variables(), name), microbes));
    }

    static String digest(Diary diary) {
        Digest digest = new Digest()
                .add(StoredJson.write(List.of(
                        diary.meals(), diary.context().microbes(), diary.zones().first())))
                .add(diary.context().values());
        diary.zones().changesWithin(Period.ALL).forEach(change -> digest.add(StoredJson.write(change)));
        diary.sensors().values().forEach(trace -> trace.addTo(digest));
        new TreeMap<>(diary.activity()).values().forEach(trace -> trace.addTo(digest));
        return digest.hex();
    }

    private static double context(Variables variables, String name) {
        if (name.equals("sex") && variables.get(name) instanceof String sex) {
            return sex.matches("(?i)m|male") ? 1 : sex.matches("(?i)f|female") ? 0 : Double.NaN;
        }
        return name.equals("hba1c") ? variables.hba1cPercent() : variables.number(name);
    }
}
