package org.glucoscope.platform.jobs;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.glucoscope.platform.web.Problem;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Long work. Poll it until its status is SUCCEEDED, FAILED or CANCELLED.
 *
 * @param id Its id.
 * @param kind What it does.
 * @param status Where it stands.
 * @param progress The share that is done, from 0 to 1.
 * @param result The path of what it made, once it has succeeded.
 * @param problem Why it failed.
 * @param warnings What it noticed about its input.
 * @param created When it was asked for.
 * @param finished When it ended.
 */
public record Job(
        UUID id,
        String kind,
        JobStatus status,
        double progress,
        @Nullable String result,
        @Nullable Problem problem,
        List<Warning> warnings,
        Instant created,
        @Nullable Instant finished) {}
