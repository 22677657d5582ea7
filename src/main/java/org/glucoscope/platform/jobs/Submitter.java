package org.glucoscope.platform.jobs;

import org.glucoscope.platform.Tenant;
import org.jspecify.annotations.Nullable;

/** Who asks for a job, and the key under which a retry of the request starts no second one. */
public record Submitter(Tenant tenant, @Nullable String idempotencyKey) {
    public static final String HEADER = "Idempotency-Key";
}
