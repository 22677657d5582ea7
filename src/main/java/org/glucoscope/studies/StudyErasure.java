package org.glucoscope.studies;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.subjects.Erasure;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.function.SingletonSupplier;

/** Revises the studies that lose a subject, in the transaction that erases them. */
@Service
class StudyErasure implements SmartInitializingSingleton {
    private final StudyRepository studies;
    private final Map<String, StudyType<?, ?, ?, ?>> types;
    private final TransactionTemplate transaction;

    StudyErasure(StudyRepository studies, List<StudyType<?, ?, ?, ?>> types, TransactionTemplate transaction) {
        this.studies = studies;
        this.types = types.stream().collect(Collectors.toMap(type -> type.kind().path(), type -> type));
        this.transaction = transaction;
    }

    @EventListener
    void onErasure(Erasure erasure) {
        Subject subject = erasure.subject();
        List<UUID> affected = studies.thatUsed(subject);
        // The study before its rows, as when it is deleted, or the two could deadlock.
        affected.forEach(id -> studies.lock(subject.tenant(), id));
        studies.deleteRows(subject);
        affected.forEach(id -> revise(subject.tenant(), id, subject.variables()));
    }

    /** Before the first request, catches up on erasures under a version that revised nothing. */
    @Override
    public void afterSingletonsInstantiated() {
        studies.awaitingRevision()
                .forEach(study ->
                        transaction.executeWithoutResult(status -> revise(study.getKey(), study.getValue(), null)));
    }

    /** Does nothing to a study that has lost nobody. */
    void revise(Tenant tenant, UUID id, @Nullable Variables erased) {
        studies.lock(tenant, id)
                .filter(study -> study.head().erasedSubjects() > 0)
                .ifPresent(study -> revise(requireNonNull(types.get(study.kind())), study, erased));
    }

    private <S extends Record, R, M> void revise(
            StudyType<?, S, R, M> type, StudyRepository.Stored study, @Nullable Variables erased) {
        StudyForms<S, R, M> forms = new StudyForms<>(type.kind());
        List<Subject> members = studies.members(study);
        SingletonSupplier<Map<Subject, List<R>>> rows = SingletonSupplier.of(() -> {
            Map<String, StudyRepository.NamedShare> shares = studies.shares(study).stream()
                    .collect(Collectors.toMap(StudyRepository.NamedShare::subject, share -> share));
            Map<Subject, List<R>> bySubject = new LinkedHashMap<>();
            members.forEach(member ->
                    bySubject.put(member, forms.rows(study, requireNonNull(shares.get(member.id())))));
            return bySubject;
        });
        Supplier<Optional<M>> model = () -> studies.model(study).map(packed -> forms.model(study, packed));
        type.afterErasure(
                        forms.summary(study),
                        () -> model.get().orElseThrow(),
                        new Remaining<>(members, rows::obtain, erased))
                .ifPresentOrElse(
                        kept -> {
                            // One format covers all of a study's records, so they become current together.
                            boolean outdated = study.format() < type.kind().format();
                            if (outdated) {
                                studies.shares(study)
                                        .forEach(share -> studies.replaceRows(
                                                study, share.subject(), StoredJson.write(forms.rows(study, share))));
                            }
                            M revised = kept.model() == null && outdated
                                    ? model.get().orElse(null)
                                    : kept.model();
                            studies.replace(
                                    study,
                                    type.kind().format(),
                                    StudyForms.write(kept.summary(), StudyForms.notes(study)),
                                    revised == null ? null : StoredJson.pack(revised));
                        },
                        () -> studies.delete(study.tenant(), study.head().id()));
    }
}
