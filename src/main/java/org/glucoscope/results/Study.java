package org.glucoscope.results;

import java.util.List;

/** A study as it is read back, without the rows of subjects who have been erased. */
public record Study<S, R>(StudyHead head, S summary, List<R> rows, List<LeftOut> leftOut) {}
