package org.glucoscope.fhir;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.glucoscope.fhir.Sifting.Placed;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.Channel;
import org.glucoscope.uploads.BatchBuilder;
import org.glucoscope.uploads.Batches;
import org.glucoscope.uploads.UploadService;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores what is new among one subject's entries as one batch, in one transaction. */
@Service
class SubmissionWriter {
    private final SubjectRepository subjects;
    private final Patients patients;
    private final Traces traces;
    private final Batches batches;
    private final FhirRepository resources;

    SubmissionWriter(
            SubjectRepository subjects, Patients patients, Traces traces, Batches batches, FhirRepository resources) {
        this.subjects = subjects;
        this.patients = patients;
        this.traces = traces;
        this.batches = batches;
        this.resources = resources;
    }

    /**
     * Returns the outcomes by the entries' places in the Bundle. A Patient creates the subject, and is not kept.
     *
     * @param earlier The outcomes of the Devices that belong to nobody.
     */
    @Transactional
    public Map<Integer, EntryOutcome> store(
            Caller caller,
            Patients.Found patient,
            SubmittedBundle bundle,
            List<Placed> entries,
            Map<Integer, EntryOutcome> earlier) {
        Map<Integer, EntryOutcome> outcomes = new HashMap<>();
        String location = "Patient/" + patient.id();
        entries.stream()
                .map(Placed::entry)
                .filter(SubmittedEntry::isPatient)
                .forEach(entry -> outcomes.put(
                        entry.index(),
                        patient.created()
                                        || subjects.create(caller.tenant(), patient.id(), null)
                                                .isPresent()
                                ? EntryOutcome.created(location)
                                : EntryOutcome.known(location)));
        Subject subject = subjects.lock(subjects.get(caller.tenant(), patient.id()));
        each(entries, SubmittedEntry::patient)
                .distinct()
                .forEach(claim -> patients.requireSamePerson(caller, subject, claim));
        Sifting sifting = new Sifting(
                resources.locations(subject, each(entries, SubmittedEntry::lookup)),
                traces.heldAround(
                        subject,
                        each(entries, SubmittedEntry::reading)
                                .map(SensorReading::time)
                                .toList()),
                match -> resources.rank(caller, match));
        entries.forEach(placed -> outcomes.computeIfAbsent(placed.entry().index(), index -> sifting.take(placed)));
        if (sifting.fresh().isEmpty()) {
            return outcomes;
        }
        UploadService.Stored stored = batches.storeLocked(
                subject,
                recording(sifting.fresh()),
                original(
                        subject,
                        bundle,
                        sifting.fresh(),
                        index -> Optional.ofNullable(outcomes.getOrDefault(index, earlier.get(index)))
                                .map(EntryOutcome::location)
                                .orElse(null)));
        UUID batch = requireNonNull(stored.report().id());
        Map<String, String> locations = new HashMap<>();
        sifting.fresh()
                .forEach(placed -> locations.put(
                        References.within(locations.size()),
                        FhirRepository.location(placed.entry().type(), batch, locations.size())));
        outcomes.replaceAll((index, outcome) -> !locations.containsKey(outcome.location())
                ? outcome
                : stored.created() && outcome.outcome() == null
                        ? EntryOutcome.created(requireNonNull(locations.get(outcome.location())))
                        : EntryOutcome.known(locations.get(outcome.location())));
        if (!sifting.superseded().isEmpty()) {
            resources.forget(subject, sifting.superseded());
        }
        resources.insert(
                subject,
                batch,
                sifting.keys()
                        .filter(key -> locations.containsKey(key.getValue()))
                        .map(key -> Map.entry(key.getKey(), requireNonNull(locations.get(key.getValue()))))
                        .toList());
        return outcomes;
    }

    /** Stores a Device that belongs to nobody yet. */
    EntryOutcome storeAlone(Tenant tenant, SubmittedEntry device) {
        List<String> matches = resources.loneDevices(tenant, requireNonNull(device.lookup()), null);
        return matches.isEmpty()
                ? EntryOutcome.created(resources.insertLoneDevice(tenant, device))
                : EntryOutcome.matching(matches);
    }

    private Map<String, Object> original(
            Subject subject, SubmittedBundle bundle, List<Placed> fresh, IntFunction<@Nullable String> locations) {
        fresh.stream()
                .map(placed -> placed.device().entry() == null
                        ? placed.device().location()
                        : locations.apply(placed.device().entry()))
                .filter(Objects::nonNull)
                .distinct()
                .forEach(device -> resources.claim(subject, device));
        return Map.of(
                "resourceType",
                "Bundle",
                "type",
                "collection",
                "entry",
                Lists.of(
                        fresh.size(),
                        place -> Map.of(
                                "fullUrl",
                                References.within(place),
                                "resource",
                                References.toStore(bundle, fresh.get(place), subject.id(), locations))));
    }

    private static Recording recording(List<Placed> fresh) {
        BatchBuilder batch = new BatchBuilder(Format.FHIR);
        for (Placed placed : fresh) {
            SensorReading reading = placed.entry().reading();
            if (reading != null) {
                batch.reading(
                        "A reading",
                        Channel.glucose(placed.device().sensor()),
                        reading.time(),
                        reading.value(),
                        reading.unit(),
                        reading.flags());
            }
        }
        return batch.build();
    }

    private static <T> Stream<T> each(List<Placed> entries, Function<SubmittedEntry, @Nullable T> part) {
        return entries.stream().flatMap(placed -> Stream.ofNullable(part.apply(placed.entry())));
    }
}
