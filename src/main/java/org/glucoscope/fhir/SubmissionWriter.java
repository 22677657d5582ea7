package org.glucoscope.fhir;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.Tenant;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.SeriesRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;
import org.glucoscope.uploads.BatchBuilder;
import org.glucoscope.uploads.Batches;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores what is new among one subject's entries as one upload, in one transaction. */
@Service
class SubmissionWriter {
    private final SubjectRepository subjects;
    private final SeriesRepository series;
    private final Batches batches;
    private final FhirRepository resources;
    private final Limits limits;

    SubmissionWriter(
            SubjectRepository subjects,
            SeriesRepository series,
            Batches batches,
            FhirRepository resources,
            Limits limits) {
        this.subjects = subjects;
        this.series = series;
        this.batches = batches;
        this.resources = resources;
        this.limits = limits;
    }

    /** Returns the outcomes by the entries' places in the Bundle. A Patient creates the subject, and only digests of its identifiers are kept. */
    @Transactional
    public Map<Integer, EntryOutcome> store(Tenant tenant, String subjectId, List<SubmittedEntry> entries) {
        Map<Integer, EntryOutcome> outcomes = new HashMap<>();
        entries.stream()
                .filter(entry -> entry.type().equals("Patient"))
                .forEach(entry -> outcomes.put(
                        entry.index(),
                        subjects.create(tenant, subjectId, null).isPresent()
                                ? EntryOutcome.created("Patient/" + subjectId)
                                : EntryOutcome.known("Patient/" + subjectId)));
        Subject subject = subjects.lock(subjects.get(tenant, subjectId));
        requireSamePerson(subject, entries);
        Map<String, List<String>> known = resources.locations(
                subject, entries.stream().map(SubmittedEntry::lookup).filter(Objects::nonNull));
        Map<String, NavigableMap<Long, Double>> held = heldReadings(subject, entries);
        UUID upload = Ids.next();
        List<SubmittedEntry> fresh = new ArrayList<>();
        List<Map.Entry<String, String>> keys = new ArrayList<>();
        for (SubmittedEntry entry : entries) {
            outcomes.computeIfAbsent(
                    entry.index(),
                    index -> repeat(entry, known, held).orElseGet(() -> {
                        String location = FhirRepository.location(entry.type(), upload, fresh.size());
                        fresh.add(entry);
                        for (String key : entry.keys()) {
                            keys.add(Map.entry(key, location));
                            known.computeIfAbsent(key, digest -> new ArrayList<>())
                                    .add(location);
                        }
                        return EntryOutcome.created(location);
                    }));
        }
        if (!fresh.isEmpty()) {
            if (!store(subject, upload, fresh)) {
                fresh.forEach(entry -> outcomes.put(entry.index(), EntryOutcome.known(null)));
            }
            resources.insert(subject, upload, keys);
        }
        return outcomes;
    }

    /** A Patient's id may be local to its Bundle, so that many people come as Patient/1. Their identifiers tell them apart. */
    private void requireSamePerson(Subject subject, List<SubmittedEntry> entries) {
        for (Set<PatientIdentifier> given : entries.stream()
                .flatMap(entry -> entry.patient().stream())
                .distinct()
                .toList()) {
            Set<PatientIdentifier> digests = given.stream()
                    .map(identifier -> identifier.digestFor(subject))
                    .collect(Collectors.toSet());
            if (!PatientIdentifier.agree(resources.identifiers(subject), digests)) {
                throw new Refusal(
                        ProblemCode.IDENTIFIER_MISMATCH,
                        "The subject with this id was submitted with other identifiers, so this may be another person, and nothing was stored."
                                + " Give each person an id of their own. If it is the same person, leave out the identifiers that have changed.");
            }
            resources.remember(subject, digests);
        }
    }

    private boolean store(Subject subject, UUID upload, List<SubmittedEntry> fresh) {
        BatchBuilder batch = new BatchBuilder(Format.FHIR);
        fresh.stream()
                .map(SubmittedEntry::reading)
                .filter(Objects::nonNull)
                .forEach(reading -> batch.reading(
                        "A reading",
                        reading.channel(),
                        reading.time(),
                        reading.value(),
                        reading.unit(),
                        reading.flags()));
        return batches.storeLocked(
                        subject,
                        batch.build(),
                        Map.of(
                                "resourceType",
                                "Bundle",
                                "type",
                                "collection",
                                "entry",
                                fresh.stream()
                                        .map(entry -> Map.of("resource", entry.resource()))
                                        .toList()))
                .created();
    }

    /** The outcome of an entry that repeats an earlier one. A new reading is added to those held. */
    private static Optional<EntryOutcome> repeat(
            SubmittedEntry entry, Map<String, List<String>> known, Map<String, NavigableMap<Long, Double>> held) {
        List<String> matches = entry.lookup() == null ? List.of() : known.getOrDefault(entry.lookup(), List.of());
        if (!matches.isEmpty()) {
            return Optional.of(
                    matches.size() == 1
                            ? EntryOutcome.known(matches.get(0))
                            : EntryOutcome.refused(new Refusal(
                                    ProblemCode.MULTIPLE_MATCHES,
                                    "Several resources have the identifier in ifNoneExist.")));
        }
        SensorReading reading = entry.reading();
        if (reading == null) {
            return Optional.empty();
        }
        NavigableMap<Long, Double> values =
                held.computeIfAbsent(reading.channel().sensor(), sensor -> new TreeMap<>());
        long second = reading.time().getEpochSecond();
        Collection<Double> near = values.subMap(
                        second - Trace.DUPLICATE_SECONDS, true, second + Trace.DUPLICATE_SECONDS, true)
                .values();
        if (near.isEmpty()) {
            values.put(second, reading.mgDl());
            return Optional.empty();
        }
        return Optional.of(
                near.stream().anyMatch(value -> Math.abs(value - reading.mgDl()) <= 1)
                        ? EntryOutcome.known(null)
                        : EntryOutcome.refused(
                                new Refusal(
                                        ProblemCode.UPLOAD_CONFLICT,
                                        "This device has another value at this time, which stands until its upload is deleted.")));
    }

    private Map<String, NavigableMap<Long, Double>> heldReadings(Subject subject, List<SubmittedEntry> entries) {
        List<Instant> times = entries.stream()
                .map(SubmittedEntry::reading)
                .filter(Objects::nonNull)
                .map(SensorReading::time)
                .sorted()
                .toList();
        Map<String, NavigableMap<Long, Double>> held = new HashMap<>();
        if (!times.isEmpty()) {
            Period days = SeriesRepository.daysAround(times.get(0), times.get(times.size() - 1));
            limits.checkAnalysable(series.count(subject, Quantity.GLUCOSE, days));
            series.load(subject, Quantity.GLUCOSE, days).forEach((sensor, trace) -> {
                NavigableMap<Long, Double> values = new TreeMap<>();
                IntStream.range(0, trace.size()).forEach(i -> values.put(trace.time(i), trace.value(i)));
                held.put(sensor, values);
            });
        }
        return held;
    }
}
