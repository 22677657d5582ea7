package org.glucoscope.subjects;

import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobInputs;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates, changes and erases subjects. */
@Service
public class SubjectService {
    /** A subject as stored, and whether it is new. */
    public record Saved(Subject subject, boolean created) {}

    private static final int MOST_ZONE_CHANGES = 1000;

    private final SubjectRepository subjects;
    private final JobInputs jobInputs;
    private final ApplicationEventPublisher events;

    SubjectService(SubjectRepository subjects, JobInputs jobInputs, ApplicationEventPublisher events) {
        this.events = events;
        this.subjects = subjects;
        this.jobInputs = jobInputs;
    }

    @Transactional
    public Saved save(
            Tenant tenant,
            String id,
            @Nullable ZoneId zone,
            @Nullable List<Zones.ZoneChange> history,
            @Nullable Variables variables) {
        Optional<Subject> created = subjects.create(tenant, id, zone);
        Subject subject = subjects.update(created.orElseGet(() -> subjects.get(tenant, id)), zone, variables);
        return new Saved(history == null ? subject : setZoneHistory(subject, history), created.isPresent());
    }

    @Transactional
    public Subject setZoneHistory(Subject subject, List<Zones.ZoneChange> history) {
        if (subject.zone() == null && !history.isEmpty()) {
            throw Refusal.invalid("zoneHistory needs a timeZone, which holds before its first change.");
        }
        List<Zones.ZoneChange> ordered = Check.distinct("zoneHistory", history, MOST_ZONE_CHANGES).stream()
                .map(change -> new Zones.ZoneChange(
                        Check.time("zoneHistory.from", Check.present("zoneHistory.from", change.from()))
                                .truncatedTo(ChronoUnit.SECONDS),
                        Check.present("zoneHistory.timeZone", change.timeZone())))
                .sorted(Comparator.comparing(Zones.ZoneChange::from))
                .toList();
        if (ordered.stream().map(Zones.ZoneChange::from).distinct().count() < ordered.size()) {
            throw Refusal.invalid("zoneHistory gives two zones from one time.");
        }
        return subjects.setZoneHistory(subject, ordered);
    }

    /** Returns the one that is stored: an earlier one, if it says the same. */
    @Transactional
    public Exclusion exclude(Subject found, Exclusion given) {
        Exclusion exclusion = given.checked();
        Subject subject = subjects.lock(found);
        return subject.exclusions().stream()
                .filter(exclusion::repeats)
                .findFirst()
                .orElseGet(() -> {
                    if (subject.exclusions().size() >= Exclusion.MOST) {
                        throw Refusal.tooLarge("A subject may have at most " + Exclusion.MOST + " exclusions.");
                    }
                    subjects.setExclusions(
                            subject,
                            Stream.concat(subject.exclusions().stream(), Stream.of(exclusion))
                                    .sorted(Comparator.comparing(Exclusion::from))
                                    .toList());
                    return exclusion;
                });
    }

    @Transactional
    public void deleteExclusion(Subject found, UUID id) {
        Subject subject = subjects.lock(found);
        List<Exclusion> rest = subject.exclusions().stream()
                .filter(exclusion -> !exclusion.id().equals(id))
                .toList();
        if (rest.size() == subject.exclusions().size()) {
            throw Refusal.notFound("exclusion");
        }
        subjects.setExclusions(subject, rest);
    }

    /** Everything about a subject hangs from its row and goes with it. Imports that are under way are told not to bring it back. */
    @Transactional
    public void erase(Tenant tenant, String id) {
        Subject subject = subjects.seize(tenant, id).orElseThrow(() -> Refusal.notFound("subject"));
        events.publishEvent(new Erasure(subject));
        subjects.delete(subject);
        jobInputs.noteErasure(tenant, id);
    }
}
