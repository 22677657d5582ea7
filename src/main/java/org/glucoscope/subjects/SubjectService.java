package org.glucoscope.subjects;

import java.time.ZoneId;
import java.util.Optional;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobInputs;
import org.glucoscope.trace.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates, changes and erases subjects. */
@Service
public class SubjectService {
    /** A subject as stored, and whether it is new. */
    public record Saved(Subject subject, boolean created) {}

    private final SubjectRepository subjects;
    private final JobInputs jobInputs;
    private final ApplicationEventPublisher events;

    SubjectService(SubjectRepository subjects, JobInputs jobInputs, ApplicationEventPublisher events) {
        this.events = events;
        this.subjects = subjects;
        this.jobInputs = jobInputs;
    }

    @Transactional
    public Saved save(Tenant tenant, String id, @Nullable ZoneId zone, @Nullable Variables variables) {
        Optional<Subject> created = subjects.create(tenant, id, zone);
        return new Saved(
                subjects.update(created.orElseGet(() -> subjects.get(tenant, id)), zone, variables),
                created.isPresent());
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
