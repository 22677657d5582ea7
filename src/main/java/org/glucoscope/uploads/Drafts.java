package org.glucoscope.uploads;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.Tenant;
import org.glucoscope.subjects.DayStore;
import org.glucoscope.subjects.DraftDays;
import org.glucoscope.subjects.SeriesRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Period;

/**
 * Changes the uploads of many subjects in one long transaction without making their devices wait. Each subject's days are merged aside.
 * They are all locked only to put those in place, and merged again only for one whose other uploads on those days have changed meanwhile.
 */
public final class Drafts {
    /** The days and the files that a draft depends on. */
    public static final class Reach {
        private final List<String> bytesDigests = new ArrayList<>(1);
        private Instant from = Period.LATEST;
        private Instant to = Period.EARLIEST;

        public void add(PreparedUpload upload) {
            bytesDigests.add(upload.bytesDigest());
            upload.data()
                    .channels()
                    .values()
                    .forEach(trace -> add(SeriesRepository.daysAround(trace.first(), trace.last())));
        }

        private void add(Period days) {
            from = Collections.min(List.of(from, days.from()));
            to = Collections.max(List.of(to, days.to()));
        }
    }

    private record Draft(long revision, Reach reach, String basis, List<UUID> added, Runnable again) {}

    private final Tenant tenant;
    private final UploadService service;
    private final UploadRepository uploads;
    private final SubjectRepository subjects;
    private final DraftDays days;
    private final Map<Subject, Draft> drafts = new HashMap<>();

    /** A new upload's digest has this before it until the end, or a client who sends the same file would wait on the unique index. */
    private final String provisional = Ids.next() + " ";

    Drafts(Tenant tenant, UploadService service, UploadRepository uploads, SubjectRepository subjects, DraftDays days) {
        this.tenant = tenant;
        this.service = service;
        this.uploads = uploads;
        this.subjects = subjects;
        this.days = days;
        days.open();
    }

    /** Drafts new uploads. {@code all} passes each to its argument, and may be called twice. The subject's zone is not set. */
    public void add(
            Subject subject, Reach reach, Consumer<Consumer<PreparedUpload>> all, Consumer<UploadReport> reports) {
        Draft draft = begin(subject, reach, () -> all.accept(upload -> service.store(subject, upload)));
        all.accept(upload -> {
            UploadService.Stored stored = service.write(subject, Ids.next(), upload, days, provisional);
            reports.accept(stored.report());
            if (stored.created()) {
                draft.added().add(requireNonNull(stored.report().id()));
            }
        });
    }

    /** Drafts the days of uploads that have been given other series. */
    void merge(Subject subject, List<UploadRepository.Extent> extents, DayStore live) {
        Reach reach = new Reach();
        extents.forEach(extent -> reach.add(extent.days()));
        begin(subject, reach, () -> service.mergeAfresh(subject, extents, live));
        service.mergeAfresh(subject, extents, days);
    }

    /** From here to the commit, changes to the subjects have to wait. {@code locked} gets each as they are now. */
    public void publish(Consumer<Subject> locked) {
        subjects.lock(tenant, drafts.keySet()).forEach((subject, revision) -> {
            Draft draft = requireNonNull(drafts.get(subject));
            locked.accept(subject);
            if (revision != draft.revision() && !draft.basis().equals(basis(subject, draft.reach()))) {
                draft.added().forEach(id -> uploads.delete(subject, id));
                days.discard(subject);
                draft.again().run();
            }
        });
        uploads.confirm(
                tenant,
                drafts.values().stream()
                        .flatMap(draft -> draft.added().stream())
                        .toList(),
                provisional);
        days.publish(tenant);
    }

    private Draft begin(Subject subject, Reach reach, Runnable again) {
        Draft draft = new Draft(subjects.revision(subject), reach, basis(subject, reach), new ArrayList<>(), again);
        drafts.put(subject, draft);
        return draft;
    }

    private String basis(Subject subject, Reach reach) {
        return uploads.fingerprint(subject, reach.from, reach.to, reach.bytesDigests, provisional);
    }
}
