package org.glucoscope.platform.jobs;

import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Caller;
import org.jspecify.annotations.Nullable;

/** Who asks for a job, and the key under which a retry of the request starts no second one. */
public record Submitter(Caller caller, @Nullable String idempotencyKey) {
    public static final String HEADER = "Idempotency-Key";

    public Tenant tenant() {
        return caller.tenant();
    }
}
