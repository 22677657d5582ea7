package org.glucoscope.meals.ccr;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.formats.CgmacrosVariables;
import org.glucoscope.meals.ccr.method.Diary;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Traces;
import org.glucoscope.subjects.Variables;
import org.glucoscope.trace.Digest;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Refusal;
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

    Diary of(Subject subject, Selection selection) {
        ZoneId zone = requireNonNullElse(subject.zone(), ZoneOffset.UTC);
        Period period = selection.period(zone);
        SortedMap<String, Trace> bySensor = traces.around(subject, Quantity.GLUCOSE, period);
        Map<String, Trace> families = new LinkedHashMap<>();
        bySensor.keySet().stream()
                .filter(sensor -> SensorChoice.matches(sensor, selection.sensor()))
                .map(sensor -> sensor.replaceFirst("-[0-9a-f]{6}$", ""))
                .distinct()
                .map(family -> Map.entry(
                        family,
                        SensorChoice.of(bySensor, requireNonNullElse(selection.sensor(), family))
                                .trace()))
                .sorted(Comparator.comparingInt(family -> family.getValue().intervalMinutes()))
                .forEach(family -> families.put(family.getKey(), family.getValue()));
        if (families.isEmpty()) {
            throw new Refusal(ProblemCode.NO_READINGS, "There are no sensor readings.");
        }
        Map<Quantity, Trace> activity = Stream.of(Quantity.values())
                .filter(quantity -> quantity != Quantity.GLUCOSE)
                .collect(Collectors.toMap(
                        quantity -> quantity,
                        quantity -> traces.around(subject, quantity, period).getOrDefault("", Trace.EMPTY)));
        Map<String, Double> microbes = subject.variables().values().entrySet().stream()
                .filter(entry ->
                        entry.getKey().startsWith(CgmacrosVariables.MICROBE) && entry.getValue() instanceof Double)
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> (Double) entry.getValue()));
        return new Diary(
                families,
                activity,
                meals.within(subject, period),
                zone,
                Diary.CONTEXT.stream()
                        .mapToDouble(name -> context(subject.variables(), name))
                        .toArray(),
                microbes);
    }

    static String digest(Diary diary) {
        Digest digest = new Digest()
                .add(StoredJson.write(List.of(diary.meals(), diary.microbes(), diary.zone())))
                .add(diary.context());
        diary.sensors().values().forEach(digest::add);
        new TreeMap<>(diary.activity()).values().forEach(digest::add);
        return digest.hex();
    }

    private static double context(Variables variables, String name) {
        if (name.equals("sex") && variables.get(name) instanceof String sex) {
            return sex.matches("(?i)m|male") ? 1 : sex.matches("(?i)f|female") ? 0 : Double.NaN;
        }
        return name.equals("hba1c") ? variables.hba1cPercent() : variables.number(name);
    }
}
