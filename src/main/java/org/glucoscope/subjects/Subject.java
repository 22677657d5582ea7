package org.glucoscope.subjects;

import java.time.Instant;
import java.time.ZoneId;
import org.glucoscope.platform.Tenant;
import org.jspecify.annotations.Nullable;

/**
 * A stored subject. Holding one proves that it was looked up in its tenant.
 *
 * @param key The row that everything about the subject hangs from. An id that is erased and used again gets a new one.
 */
public record Subject(
        Tenant tenant, long key, String id, @Nullable ZoneId zone, Variables variables, Instant created) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subject subject && key == subject.key;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(key);
    }
}
