package org.glucoscope.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WarningCodeTest {
    @ParameterizedTest
    @EnumSource
    void theManualAndTheContractListIt(WarningCode code) throws IOException {
        assertThat(Files.readString(Path.of("docs/warnings.md")))
                .contains("| `" + code + "`" + (code.isCarried() ? " * |" : " |"));
        assertThat(Files.readString(Path.of("api-spec/openapi.yaml"))).contains("`" + code + "`");
    }
}
