package org.glucoscope.studies;

import java.util.List;
import org.glucoscope.platform.StoredForm;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.results.Provenance;
import org.glucoscope.warnings.Warning;

/** Reads and writes the stored records of one kind of study. */
record StudyForms<S extends Record, R, M>(StudyKind<S, R, M> kind) {
    /** What every study has. It is stored among the fields of the summary. */
    record Notes(List<Warning> warnings, Provenance provenance) {}

    static String write(Record summary, Notes notes) {
        return StoredJson.write(StoredJson.tree(summary).setAll(StoredJson.tree(notes)));
    }

    static Notes notes(StudyRepository.Stored study) {
        return StoredJson.read(study.summary(), Notes.class);
    }

    S summary(StudyRepository.Stored study) {
        return form(kind.summary()).read(study.format(), study.summary());
    }

    List<R> rows(StudyRepository.Stored study, StudyRepository.NamedShare share) {
        return List.of(form(kind.rows()).read(study.format(), share.rows()));
    }

    M model(StudyRepository.Stored study, byte[] packed) {
        return form(kind.model()).unpack(study.format(), packed);
    }

    private <T> StoredForm<T> form(Class<T> record) {
        return new StoredForm<>(
                record, kind.format(), (from, json) -> kind.upgrade().toNext(from, record, json));
    }
}
