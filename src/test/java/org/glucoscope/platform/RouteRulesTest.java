package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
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

    @Test
    void anUnknownParameterIsWarnedOfInTheHeaderAndTheBody() {
        String path = subject("a", Samples.simulated(1, 2));
        Client.Reply reply = api.get(path + "/metrics?days=7&%22%5C%C3%A9x=1&%75nit=mmol/L");
        assertThat(reply.header().apply("Warning"))
                .isEqualTo(
                        "299 glucoscope \"UNKNOWN_PARAMETER: This route has no parameter days, ???x, so that was ignored.\"");
        assertThat(Samples.each(reply.json().get("warnings"), "code")).containsOnlyOnce("UNKNOWN_PARAMETER");
        assertThat(api.get(path + "/readings?days=7&format=csv").header().apply("Warning"))
                .contains("parameter days, so");
        api.get(path + "/metrics?a%0Ab=1").problem(400, "INVALID_REQUEST");
        Client.Reply clean = api.get(path + "/metrics?unit=mmol/L&format=json");
        assertThat(clean.header().apply("Warning")).isNull();
        assertThat(clean.text()).doesNotContain("UNKNOWN_PARAMETER");
    }
}
