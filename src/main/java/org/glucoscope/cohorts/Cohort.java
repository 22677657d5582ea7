package org.glucoscope.cohorts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import org.glucoscope.platform.Tenant;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** A stored cohort. Holding one proves that it was looked up in its tenant. */
public record Cohort(
        Tenant tenant, long key, String id, @Nullable String description, Instant created) {
    public static String path(String id) {
        return "/api/v1/cohorts/" + UriUtils.encodePathSegment(id, UTF_8);
    }
}
