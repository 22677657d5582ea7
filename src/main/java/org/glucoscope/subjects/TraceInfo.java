package org.glucoscope.subjects;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The readings that a result was computed from.
 *
 * @param first The time of the first.
 * @param last The time of the last.
 * @param readings How many.
 * @param intervalMinutes Their median spacing.
 * @param sensors The sensors that they came from.
 */
public record TraceInfo(
        Instant first, Instant last, int readings, @Nullable Integer intervalMinutes, List<String> sensors) {}
