package org.glucoscope.cohorts;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.numerics.Lists;
import org.glucoscope.results.LeftOut;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;

/**
 * What a job has of each member of a cohort, in the order of their ids, and why it has nothing of the others.
 *
 * @param cautions The warnings about each member's readings.
 */
public record Gathered<T>(
        Map<Subject, T> included, Map<Subject, String> leftOut, Map<Subject, List<WarningCode>> cautions) {
    /** How each warning of a {@link #tally} ends. */
    public static final String SEE_MEMBERS = " members have this warning. Their own results give the details.";

    public List<Subject> subjects() {
        return List.copyOf(included.keySet());
    }

    public List<T> values() {
        return List.copyOf(included.values());
    }

    /** Leaves out those for whom a function gives a reason. */
    public Gathered<T> without(BiFunction<Subject, T, Optional<String>> reason) {
        Gathered<T> rest = new Gathered<>(new LinkedHashMap<>(), new LinkedHashMap<>(leftOut), cautions);
        included.forEach((subject, value) -> reason.apply(subject, value)
                .ifPresentOrElse(why -> rest.leftOut.put(subject, why), () -> rest.included.put(subject, value)));
        return rest;
    }

    /** Pairs each included subject with the rows made for their position. */
    public <R> Map<Subject, List<R>> rows(BiFunction<Subject, Integer, List<R>> make) {
        Map<Subject, List<R>> rows = new LinkedHashMap<>();
        included.keySet().forEach(subject -> rows.put(subject, make.apply(subject, rows.size())));
        return rows;
    }

    public List<LeftOut> leftOutList() {
        return leftOut.entrySet().stream()
                .map(entry -> new LeftOut(entry.getKey().id(), entry.getValue()))
                .toList();
    }

    /** A digest of the digests of each included subject's data. */
    public String digest(Function<T, String> each) {
        Digest digest = new Digest();
        included.values().forEach(value -> digest.add(each.apply(value)));
        return digest.hex();
    }

    /** How many members have each kind of warning, about their readings or of the work on them. */
    public List<Warning> tally(Function<T, List<Warning>> each) {
        return included.entrySet().stream()
                .flatMap(member -> Stream.concat(
                                cautions.getOrDefault(member.getKey(), List.of()).stream(),
                                each.apply(member.getValue()).stream().map(Warning::code))
                        .distinct())
                .collect(Collectors.groupingBy(
                        code -> code,
                        () -> new TreeMap<>(Comparator.comparing(WarningCode::name)),
                        Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> new Warning(count.getKey(), count.getValue() + " of " + included.size() + SEE_MEMBERS))
                .toList();
    }

    public List<Warning> warnings() {
        return warnings(value -> List.of());
    }

    /** Of the members who are left out, and the {@link #tally} of the others. */
    public List<Warning> warnings(Function<T, List<Warning>> each) {
        return Lists.concat(leftOutWarnings(), tally(each));
    }

    private List<Warning> leftOutWarnings() {
        return leftOut.isEmpty()
                ? List.of()
                : List.of(
                        new Warning(
                                WarningCode.SUBJECTS_LEFT_OUT,
                                leftOut.size() + " of " + (leftOut.size() + included.size())
                                        + " members could not be used. leftOut says why; if the cause is related to the outcome, the result is biased."));
    }
}
