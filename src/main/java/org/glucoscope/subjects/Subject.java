package org.glucoscope.subjects;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.glucoscope.platform.Tenant;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;

/**
 * A stored subject. Holding one proves that it was looked up in its tenant.
 *
 * @param key The row that everything about the subject hangs from. An id that is erased and used again gets a new one.
 * @param zone The zone before any of the history.
 */
public record Subject(
        Tenant tenant,
        long key,
        String id,
        @Nullable ZoneId zone,
        List<Zones.ZoneChange> zoneHistory,
        Variables variables,
        List<Exclusion> exclusions,
        Instant created) {
    /** Null if their zone is not known. */
    public @Nullable Zones zones() {
        return zone == null ? null : Zones.of(zone).then(zoneHistory);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Subject subject && key == subject.key;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(key);
    }
}
