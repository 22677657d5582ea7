package org.glucoscope.studies;

import java.time.Instant;
import java.util.UUID;

/**
 * A stored model or analysis of a cohort.
 *
 * @param id Its id.
 * @param path Where to get it.
 * @param cohort The cohort that it was made from.
 * @param created When it was made.
 * @param erasedSubjects How many of its subjects have been erased since. Their rows are gone, with whatever described fewer than three people. Its other estimates still reflect them.
 */
public record StudyHead(UUID id, String path, String cohort, Instant created, int erasedSubjects) {}
