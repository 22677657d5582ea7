package org.glucoscope.results;

/**
 * A kind of study, and the records that it is stored as.
 *
 * @param path Its route under /api/v1, which is also its stored name.
 * @param format The version of the stored records. A reader of a later version must still take every earlier one.
 * @param summary What it found about the cohort, which names no subject.
 * @param rows What it found about single subjects, which goes when they are erased.
 */
public record StudyKind<S, R>(String path, int format, Class<S> summary, Class<R[]> rows) {}
