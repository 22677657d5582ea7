package org.glucoscope.cohorts;

import java.time.Instant;
import org.glucoscope.platform.Tenant;
import org.jspecify.annotations.Nullable;

/** A stored cohort. Holding one proves that it was looked up in its tenant. */
public record Cohort(
        Tenant tenant, long key, String id, @Nullable String description, Instant created) {}
