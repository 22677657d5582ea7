package org.glucoscope.fhir;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.glucoscope.fhir.Sifting.Placed;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.SmartScopes;
import org.glucoscope.platform.web.Failures;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.stereotype.Service;

/** Takes a submission entry by entry. Each gets its own outcome, and those that are sound are kept. */
@Service
class Submissions {
    private final Patients patients;
    private final SubmissionWriter writer;
    private final FhirRepository resources;
    private final Workload workload;

    Submissions(Patients patients, SubmissionWriter writer, FhirRepository resources, Workload workload) {
        this.patients = patients;
        this.writer = writer;
        this.resources = resources;
        this.workload = workload;
    }

    /** The outcomes, in the order of the entries. */
    Collection<EntryOutcome> take(Caller caller, SubmittedBundle bundle) {
        Map<Integer, EntryOutcome> outcomes = new TreeMap<>();
        List<SubmittedEntry> sound = workload.admit(caller.tenant(), Pace.QUICK, () -> sound(caller, bundle, outcomes));
        Devices devices = new Devices(bundle, caller, resources);
        Map<PatientClaim, Patients.Found> searched = new HashMap<>();
        Map<String, Patients.Found> found = new HashMap<>();
        Map<String, List<Placed>> bySubject = new TreeMap<>();
        for (SubmittedEntry entry : sound) {
            attempt(List.of(entry.index()), outcomes, () -> {
                Optional<Patients.Found> patient = Patients.named(caller, entry.patient())
                        .or(() -> Optional.ofNullable(entry.patient())
                                .map(claim -> searched.computeIfAbsent(
                                        claim, key -> patients.search(caller.tenant(), claim, entry.isPatient()))));
                if (patient.isEmpty()) {
                    outcomes.put(entry.index(), writer.storeAlone(caller.tenant(), entry));
                } else {
                    String id = patient.get().id();
                    Placed placed = new Placed(entry, devices.of(id, entry.resource()));
                    found.putIfAbsent(id, patient.get());
                    bySubject.computeIfAbsent(id, key -> new ArrayList<>()).add(placed);
                }
            });
        }
        Map<Integer, EntryOutcome> earlier = Map.copyOf(outcomes);
        bySubject.forEach((id, entries) -> attempt(
                entries.stream().map(placed -> placed.entry().index()).toList(),
                outcomes,
                () -> outcomes.putAll(writer.store(caller, requireNonNull(found.get(id)), bundle, entries, earlier))));
        return outcomes.values();
    }

    /** The Patient comes first, since it may create the subject that the others are about. */
    private static List<SubmittedEntry> sound(
            Caller caller, SubmittedBundle bundle, Map<Integer, EntryOutcome> outcomes) {
        List<SubmittedEntry> sound = new ArrayList<>();
        IntStream.range(0, bundle.entries().size())
                .forEach(index -> attempt(List.of(index), outcomes, () -> {
                    SubmittedEntry entry = SubmittedEntry.of(bundle, index);
                    caller.scopes().require(SmartScopes.Action.CREATE, entry.type());
                    sound.add(entry.isPatient() ? 0 : sound.size(), entry);
                }));
        return sound;
    }

    /** A refusal becomes the outcome of some entries. */
    private static void attempt(List<Integer> entries, Map<Integer, EntryOutcome> outcomes, Runnable work) {
        try {
            work.run();
        } catch (Refusal | Limits.HeapTooSmall failure) {
            Refusal refusal = Failures.explain(failure);
            // A sender retries on the status of the whole, and a repeat adds nothing.
            if (refusal.code() == ProblemCode.OVERLOADED) {
                throw refusal;
            }
            entries.forEach(index -> outcomes.put(index, EntryOutcome.refused(refusal)));
        }
    }
}
