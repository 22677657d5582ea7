package org.glucoscope.platform.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmartScopesTest {
    @ParameterizedTest
    @CsvSource({
        "patient/Observation.rs, READ SEARCH",
        "patient/Observation.read, READ SEARCH",
        "patient/*.write, CREATE",
        "system/*.*, CREATE READ SEARCH",
        "user/Observation.c patient/Observation.s, CREATE SEARCH",
        "patient/Observation.r?category=http://terminology.hl7.org/CodeSystem/observation-category|laboratory, READ",
        "patient/Observation.rs?category=vital-signs, ''",
        "patient/Observation.sr, ''",
        "patient/Observation.search, ''",
        "patient/Patient.cruds, ''",
        "openid launch/patient, CREATE READ SEARCH"
    })
    void scopesAllowWhatTheySayOfObservations(String scopes, String allowed) {
        SmartScopes parsed = SmartScopes.of(List.of(scopes.split(" ")), true, true);
        assertThat(Stream.of(SmartScopes.Action.values())
                        .filter(action -> catchThrowable(() -> parsed.require(action, "Observation")) == null)
                        .map(Enum::name)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(allowed);
    }

    @Test
    void aScopeNeedsItsContext() {
        assertThat(SmartScopes.of(List.of("patient/*.cruds", "user/*.cruds"), false, false)
                        .role())
                .isEmpty();
        assertThat(SmartScopes.of(List.of("patient/*.cruds", "system/*.rs"), false, false)
                        .role())
                .contains(Role.READER);
        assertThat(SmartScopes.of(List.of("patient/*.c"), true, false).role()).contains(Role.WRITER);
    }
}
