package org.glucoscope.formats.container;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The bytes of one file, which can be read any number of times. Small ones are in memory, others in a scratch file. */
public record Content(long size, Supplier<InputStream> opener) {
    public static Content of(byte[] bytes) {
        return new Content(bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    public static Content of(Path file) {
        return new Content(file.toFile().length(), () -> {
            try {
                return Files.newInputStream(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public InputStream open() {
        return opener.get();
    }

    public byte[] head(int length) {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean startsWith(int... magic) {
        byte[] head = head(magic.length);
        return head.length == magic.length
                && IntStream.range(0, magic.length).allMatch(i -> (head[i] & 0xFF) == magic[i]);
    }
}
