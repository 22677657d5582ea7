package org.glucoscope.formats.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.testing.Checks;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTest {
    @TempDir
    Path folder;

    @Test
    void aSpoolGivesBackEachEntry() throws IOException {
        try (Scratch scratch = new Scratch(folder);
                Spool spool = new Spool(scratch)) {
            long first = spool.append(List.of(new byte[] {1, 2}, new byte[0]));
            long second = spool.append(List.of(new byte[] {3}));
            assertThat(spool.read(first)).containsExactly(new byte[] {1, 2}, new byte[0]);
            spool.append(List.of(new byte[] {4}));
            assertThat(spool.read(second)).containsExactly(new byte[] {3});
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 1_100_000})
    void aStreamIsKeptUpToItsLimit(int size) throws IOException {
        byte[] bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        try (Scratch scratch = new Scratch(folder)) {
            assertThat(scratch.keep(new ByteArrayInputStream(bytes), size, () -> Refusal.tooLarge(""))
                            .open())
                    .hasBinaryContent(bytes);
            assertThat(folder.toFile().list()).hasSize(size > 10 ? 1 : 0);
            Checks.refusal(
                    ProblemCode.LIMIT_EXCEEDED,
                    () -> scratch.keep(new ByteArrayInputStream(bytes), size - 1, () -> Refusal.tooLarge("")));
        }
    }

    @Test
    void aBoundedStreamEndsOrRefuses() throws IOException {
        Bounded ending = new Bounded(new ByteArrayInputStream(new byte[] {-1, 2, 3, 4}), 3, null);
        assertThat(List.of(ending.read(), ending.readAllBytes().length, ending.read(), (int) ending.count()))
                .containsExactly(255, 2, -1, 3);
        Bounded refusing = new Bounded(new ByteArrayInputStream(new byte[4]), 3, () -> Refusal.tooLarge(""));
        assertThat(refusing.readNBytes(3)).hasSize(3);
        Checks.refusal(ProblemCode.LIMIT_EXCEEDED, refusing::read);
    }

    @Test
    void limitsCountOverAllFilesOfARequest() {
        try (Scratch scratch = new Scratch(folder)) {
            Unpacker unpacker = new Unpacker(scratch, new Sizes(10, 20, 0, 3));
            Content two = Content.of(Samples.zip(Map.of("a", "12345", "b", "12345")));
            assertThat(unpacker.unpack("", two)).extracting(Document::path).containsExactly("a", "b");
            assertThatThrownBy(() -> unpacker.unpack("", two)).hasMessageContaining("at most 3 entries");
            assertThat(unpacker.unpack("c.csv.gz", Content.of(Samples.gzip("12345")))
                            .get(0)
                            .path())
                    .isEqualTo("c.csv");
            unpacker.unpack("", Content.of(new byte[5]));
            assertThat(unpacker.unpackedBytes()).isEqualTo(20);
            assertThatThrownBy(() -> unpacker.unpack("", Content.of(new byte[1])))
                    .hasMessageContaining("an import");
            assertThat(List.of(Unpacker.heapToUnpack(two), Unpacker.heapToUnpack(Content.of(new byte[9]))))
                    .containsExactly(2000 * two.size(), 0L);
            assertThat(Unpacker.couldBeHealthExport(two.head(999))).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "27 | 45719 | 2025-03-03",
                "36 | 3654 | 1910-01-01",
                "50 | 73000 | 2099-11-11",
                "58 | 3653 | 3653",
                "37 | 45719 | 45719",
                "22 | 45719 | 2025-03-03T00:00:00",
                "20 | 0 | 00:00:00",
                "20 | 0.999999 | 24:00:00",
                "20 | 1 | 1",
                "14 | 0.5 | 0.5"
            })
    void aBuiltInFormatShowsADateOnlyWithinTheYearsOfSensors(int id, double number, String text) {
        assertThat(CellFormat.of(id, null).text(number, false)).isEqualTo(text);
    }
}
