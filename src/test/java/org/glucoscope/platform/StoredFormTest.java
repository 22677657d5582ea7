package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class StoredFormTest {
    record Grown(String name, double weight, double height) {}

    private static final StoredForm<Grown[]> THIRD = new StoredForm<>(Grown[].class, 3, (format, json) -> {
        if (format == 1) {
            json.put("weight", 70);
        } else {
            json.put("height", 2 * json.get("weight").asDouble());
        }
    });

    @Test
    void aRecordThatGainedNumbersReadsItsOldRowsStepByStep() {
        assertThat(THIRD.read(1, "[{\"name\":\"a\"}]")).containsExactly(new Grown("a", 70, 140));
        assertThat(THIRD.read(2, "[{\"name\":\"a\",\"weight\":80}]")).containsExactly(new Grown("a", 80, 160));
        assertThat(THIRD.unpack(3, StoredJson.pack(List.of(new Grown("a", 1, 1)))))
                .containsExactly(new Grown("a", 1, 1));
    }

    @Test
    void aLaterFormatIsRefusedAndNotMisread() {
        assertThatThrownBy(() -> THIRD.read(4, "[]")).hasMessageContaining("later version");
    }
}
