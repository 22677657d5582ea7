package org.glucoscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Public cohorts, vendor exports and independent results, in a folder beside the project. Tests on them are skipped without it. */
public final class Reference {
    private static final Path ROOT = Path.of(System.getProperty("glucoscope.reference", "../shared"));

    private Reference() {}

    public static Path path(String name) {
        assumeTrue(Files.exists(ROOT.resolve(name)), "The reference data is not present");
        return ROOT.resolve(name);
    }

    public static byte[] bytes(String name) {
        try {
            return Files.readAllBytes(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every file of a folder, by name. */
    public static Map<String, byte[]> folder(String name) {
        return Stream.of(path(name).toFile().list())
                .collect(Collectors.toMap(file -> file, file -> bytes(name + "/" + file)));
    }

    /** The rows of a CSV file without quotes, by column name. */
    public static List<Map<String, String>> table(String name) {
        List<String[]> lines = new String(bytes(name), UTF_8)
                .lines()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> {
                    Map<String, String> row = new LinkedHashMap<>();
                    for (int i = 0; i < lines.get(0).length; i++) {
                        row.put(lines.get(0)[i], cells[i]);
                    }
                    return row;
                })
                .toList();
    }
}
