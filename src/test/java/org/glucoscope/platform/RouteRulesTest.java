package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteRulesTest extends ServiceTest {
    @ParameterizedTest
    @ValueSource(strings = {"imports", "uploads", "photos", "analyses", "other"})
    void theBodyLimitDoesNotDependOnAnId(String id) {
        assertThat(api.put("subjects/" + id, "{}" + " ".repeat(11 << 20)).refusal(413, "LIMIT_EXCEEDED"))
                .contains("10 MB");
        assertThat(api.put("subjects/" + id, "{}" + " ".repeat(9 << 20)).status())
                .isEqualTo(201);
    }

    @Test
    void aRouteForFilesHasItsOwnLimit() {
        assertThat(api.send("analyses", new byte[9 << 20]).refusal(413, "LIMIT_EXCEEDED"))
                .contains("8 MB");
        assertThat(api.send("cohorts/c/imports", new byte[11 << 20]).status()).isEqualTo(202);
    }

    @Test
    void theRoleIsCheckedBeforeTheBodyOrTheParameters() {
        keyFor(tenant, "READER")
                .send("subjects/a/uploads?timezone=UTC", new byte[9 << 20])
                .problem(403, "FORBIDDEN");
    }
}
