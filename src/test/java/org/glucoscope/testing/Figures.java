package org.glucoscope.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** Prints measured figures, and keeps them in target/figures for docs/validation.md. */
public final class Figures {
    private Figures() {}

    public static synchronized void report(String topic, String format, Object... values) {
        String line = String.format(Locale.ROOT, format, values);
        System.out.println("[" + topic + "] " + line);
        try {
            Files.writeString(
                    Files.createDirectories(Path.of("target/figures")).resolve(topic + ".txt"),
                    line + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An estimate with its interval. */
    public static String interval(JsonNode estimate) {
        return estimate.isNull()
                ? "-"
                : String.format(
                        Locale.ROOT,
                        "%.3f (%.3f to %.3f)",
                        estimate.get("estimate").asDouble(),
                        estimate.get("low").asDouble(),
                        estimate.get("high").asDouble());
    }
}
