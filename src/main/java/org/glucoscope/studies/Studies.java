package org.glucoscope.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.audit.AuditTrail;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.LeftOut;
import org.glucoscope.studies.StudyRepository.NamedShare;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Loads studies, for reading and for predictions. Each is read from one snapshot, whoever is erased meanwhile. */
@Service
public class Studies {
    private static final Paging EVERY_ROW = new Paging(null, null);

    private final StudyRepository repository;

    private final AuditTrail audit;
    private final TransactionTemplate snapshot;

    Studies(StudyRepository repository, AuditTrail audit, PlatformTransactionManager transactions) {
        this.repository = repository;

        this.audit = audit;
        snapshot = new TransactionTemplate(transactions);
        snapshot.setReadOnly(true);
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
    }

    private record Loaded(
            StudyRepository.Stored study,
            List<NamedShare> shares,
            @Nullable String next,
            Optional<byte[]> model) {}

    public <S extends Record, R> Study<S, R> get(Tenant tenant, StudyKind<S, R, ?> kind, UUID id) {
        return get(tenant, kind, id, EVERY_ROW);
    }

    /** With one page of its members, who are either among the subjects or left out. A page without a limit holds all that follow. */
    public <S extends Record, R> Study<S, R> get(Tenant tenant, StudyKind<S, R, ?> kind, UUID id, Paging rows) {
        Loaded loaded = load(tenant, kind, id, rows, false);
        StudyRepository.Stored study = loaded.study();
        StudyForms.Notes notes = StudyForms.notes(study);
        return new Study<>(
                study.head(),
                new StudyForms<>(kind).summary(study),
                rows(kind, loaded),
                loaded.shares().stream()
                        .flatMap(share ->
                                Stream.ofNullable(share.leftOut()).map(why -> new LeftOut(share.subject(), why)))
                        .toList(),
                Lists.concat(notes.warnings(), erasureWarnings(study.head())),
                notes.provenance(),
                loaded.next());
    }

    public <S extends Record, R, M> Trained<S, R, M> trained(Tenant tenant, StudyKind<S, R, M> kind, UUID id) {
        return trained(kind, load(tenant, kind, id, null, true));
    }

    /** For a model that predicts from its subjects' rows. */
    public <S extends Record, R, M> Trained<S, R, M> trainedWithRows(Tenant tenant, StudyKind<S, R, M> kind, UUID id) {
        return trained(kind, load(tenant, kind, id, EVERY_ROW, true));
    }

    /** What limits a model's prediction for a subject: erasures, and that it is no test if the subject helped to train it. */
    public List<Warning> warnings(Trained<?, ?, ?> trained, Subject subject) {
        List<Warning> warnings = new ArrayList<>(trained.warnings());
        if (repository.thatUsed(subject).contains(trained.head().id())) {
            warnings.add(new Warning(
                    WarningCode.TRAINING_SUBJECT,
                    "The model was trained on this subject, so it fits them better than it would a new one."));
        }
        return warnings;
    }

    static List<Warning> erasureWarnings(StudyHead head) {
        return head.erasedSubjects() == 0
                ? List.of()
                : List.of(
                        new Warning(
                                WarningCode.SUBJECTS_ERASED,
                                head.erasedSubjects()
                                        + " of the study's subjects have been erased. What was made from their rows, or described fewer than three people,"
                                        + " has changed or is gone, and the other figures still include them. Run the study again for figures that agree."));
    }

    private <S extends Record, R, M> Trained<S, R, M> trained(StudyKind<S, R, M> kind, Loaded loaded) {
        StudyForms<S, R, M> forms = new StudyForms<>(kind);
        StudyRepository.Stored study = loaded.study();
        return new Trained<>(
                study.head(),
                forms.summary(study),
                forms.model(study, loaded.model().orElseThrow()),
                rows(kind, loaded));
    }

    private <S extends Record, R, M> List<R> rows(StudyKind<S, R, M> kind, Loaded loaded) {
        StudyForms<S, R, M> forms = new StudyForms<>(kind);
        return loaded.shares().stream()
                .flatMap(share -> forms.rows(loaded.study(), share).stream())
                .toList();
    }

    private Loaded load(Tenant tenant, StudyKind<?, ?, ?> kind, UUID id, @Nullable Paging rows, boolean withModel) {
        Loaded loaded = snapshot.execute(status -> {
            StudyRepository.Stored study = repository
                    .find(tenant, id)
                    .filter(found -> found.kind().equals(kind.path()))
                    .orElseThrow(() -> Refusal.notFound("study"));
            Page<NamedShare> shares = rows == null ? new Page<>(List.of(), null) : repository.shares(study, rows);
            return new Loaded(
                    study, shares.items(), shares.next(), withModel ? repository.model(study) : Optional.empty());
        });
        audit.read(tenant, loaded.shares().stream().map(NamedShare::subject).toList());
        return loaded;
    }
}
