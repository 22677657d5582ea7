package org.glucoscope.studies;

/**
 * A kind of study, and the records that it is stored as.
 *
 * @param path Its route under /api/v1, which is also its stored name.
 * @param format The version of the stored records. {@link StudyType#upgrade} makes earlier ones current.
 * @param summary What it found about the cohort, which names no subject.
 * @param rows What it found about single subjects, which goes when they are erased.
 * @param model What its predictions need; Void if it makes none.
 */
public record StudyKind<S, R, M>(String path, int format, Class<S> summary, Class<R[]> rows, Class<M> model) {}
