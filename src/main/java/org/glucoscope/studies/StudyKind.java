package org.glucoscope.studies;

import tools.jackson.databind.node.ObjectNode;

/**
 * A kind of study, and the records that it is stored as.
 *
 * @param path Its route under /api/v1, which is also its stored name.
 * @param format The version of the stored records.
 * @param summary What it found about the cohort, which names no subject.
 * @param rows What it found about single subjects, which goes when they are erased.
 * @param model What its predictions need; Void if it makes none.
 * @param upgrade Changes a stored record into that of the next format.
 */
public record StudyKind<S, R, M>(
        String path, int format, Class<S> summary, Class<R[]> rows, Class<M> model, Upgrade upgrade) {
    /** A change of stored records. {@code record} is the class of the summary, the rows or the model. */
    public interface Upgrade {
        void toNext(int storedFormat, Class<?> record, ObjectNode json);
    }

    /** One that is still in its first format. */
    public StudyKind(String path, Class<S> summary, Class<R[]> rows, Class<M> model) {
        this(path, 1, summary, rows, model, (format, record, json) -> {});
    }
}
