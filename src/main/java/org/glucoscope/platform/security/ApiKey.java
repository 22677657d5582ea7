package org.glucoscope.platform.security;

import java.time.Instant;
import java.util.UUID;
import org.glucoscope.records.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * An API key.
 *
 * @param id Names the key, as for revoking it.
 * @param tenant The tenant in which it works.
 * @param role What it may do there.
 * @param name What it is for.
 * @param created When it was made.
 * @param subject The only subject that it reaches. Absent if it reaches the whole tenant.
 * @param expires When it stops working. Absent if it never does.
 * @param key The secret. It is shown once, when the key is made; only its digest is kept.
 */
@OmittedIfNull
record ApiKey(
        UUID id,
        String tenant,
        Role role,
        String name,
        Instant created,
        @Nullable String subject,
        @Nullable Instant expires,
        @Nullable String key) {
    ApiKey showing(String secret) {
        return new ApiKey(id, tenant, role, name, created, subject, expires, secret);
    }
}
