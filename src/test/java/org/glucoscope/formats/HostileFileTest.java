package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class HostileFileTest {
    @Test
    void whatPassesALimitIsRefusedByName() {
        byte[] zeros = new byte[(int) Reads.LIMIT + 1];
        assertThat(Reads.refusal(Samples.gzip(zeros), ProblemCode.LIMIT_EXCEEDED))
                .hasMessageContaining("after decompression");
        Reads.refusal(
                Samples.zip(Map.of("a", Arrays.copyOf(zeros, 3 << 20), "b", Arrays.copyOf(zeros, 3 << 20))),
                ProblemCode.LIMIT_EXCEEDED);
        assertThat(Reads.refusal(
                        Samples.zip(IntStream.range(0, 101).boxed().collect(Collectors.toMap(i -> "f" + i, i -> ""))),
                        ProblemCode.LIMIT_EXCEEDED))
                .hasMessageContaining("entries");
        assertThat(Reads.refusal("time,glucose\n" + "1".repeat(2 << 20), ProblemCode.LIMIT_EXCEEDED))
                .hasMessageContaining("Line 2");
        assertThat(Reads.refusal("[".repeat(10_000), ProblemCode.LIMIT_EXCEEDED))
                .hasMessageContaining("nested");
        assertThat(Reads.refusal(
                        Samples.zip(Map.of("inner.zip", Samples.zip(Map.of("a.csv", "x")))),
                        ProblemCode.MALFORMED_FILE))
                .hasMessageContaining("inside an archive");
    }

    @Test
    void whatIsDamagedOrNoTableSaysSo() {
        byte[] zip = Samples.zip(Map.of("a.csv", Samples.csv(Samples.simulated(1, 1))));
        Reads.refusal(Arrays.copyOf(zip, zip.length / 2), ProblemCode.MALFORMED_FILE);
        assertThat(Reads.refusal("[{\"sgv\":100,\n\"date\":", ProblemCode.MALFORMED_FILE)
                        .line())
                .isEqualTo(2);
        Reads.refusal("%PDF-1.7 and so on", ProblemCode.UNKNOWN_FORMAT);
    }

    @Test
    void noExternalEntityIsResolved(@TempDir Path folder) throws IOException {
        Path own = Files.writeString(
                folder.resolve("own.txt"),
                "<Record type='HKQuantityTypeIdentifierBloodGlucose' sourceName='s' unit='mg/dL' startDate='2024-03-20 08:00:00 +0000' value='100'/>"
                        + "<Record type='HKQuantityTypeIdentifierBloodGlucose' sourceName='s' unit='mg/dL' startDate='2024-03-20 08:05:00 +0000' value='100'/>");
        assertThat(Reads.file("<HealthData>" + Files.readString(own) + "</HealthData>")
                        .glucose()
                        .count())
                .isEqualTo(2);
        Reads.refusal(
                "<!DOCTYPE HealthData [<!ENTITY e SYSTEM '" + own.toUri() + "'>]><HealthData>&e;</HealthData>",
                ProblemCode.MALFORMED_FILE);
    }

    /** Set -Dfuzz.tries for a longer run. */
    @Tag("simulation")
    @Test
    @Timeout(1200)
    void aMutatedExportIsReadOrRefusedButNeverCrashes() throws IOException {
        List<Map.Entry<Object, String>> files = Stream.concat(
                        Exports.all().stream().map(export -> Map.entry(export.content(), "")),
                        Shapes.of(Samples.trace(5, 14, i -> 100 + i)).stream()
                                .map(shape -> Map.<Object, String>entry(shape.content(), shape.query())))
                .toList();
        for (int seed = 0; seed < Integer.getInteger("fuzz.tries", 6000); seed++) {
            Random random = Resampling.random(1, seed);
            byte[] file = mutate(Samples.bytes(files.get(seed % files.size()).getKey()), random);
            ReadOptions options = Reads.options(files.get(seed % files.size()).getValue());
            Throwable failure = catchThrowableOfType(
                    Throwable.class, () -> Reads.file(file, random.nextBoolean() ? "Europe/Berlin" : null, options));
            if (failure != null && !(failure instanceof Refusal)) {
                throw new AssertionError("Seed " + seed, failure);
            }
        }
    }

    private static byte[] mutate(byte[] file, Random random) throws IOException {
        if (file.length > 1 && file[0] == 'P' && file[1] == 'K' && random.nextInt(4) > 0) {
            Map<String, byte[]> entries = new TreeMap<>();
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    entries.put(entry.getName(), zip.readAllBytes());
                }
            }
            String name = List.copyOf(entries.keySet()).get(random.nextInt(entries.size()));
            entries.put(name, mutate(entries.get(name), random));
            return Samples.zip(entries);
        }
        List<String> tokens = List.of(
                "\"",
                ",",
                ";",
                "\n",
                "\t",
                "",
                "9999999999",
                "-",
                ":",
                "[",
                "{",
                "<",
                "\0",
                "1e99",
                "Low",
                "0",
                "\u00FF");
        StringBuilder text = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.insert(at, text.substring(random.nextInt(at + 1), at));
                case 2, 3 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> text.replace(at, at + random.nextInt(6), tokens.get(random.nextInt(tokens.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
