package org.glucoscope.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.glucoscope.refusals.Refusal;

/** Owner-only temporary files that last for one request or job. */
public final class Scratch implements AutoCloseable {
    private static final int IN_MEMORY_BYTES = 1 << 20;
    private static final int MEMORY_BUDGET_BYTES = 4 << 20;

    private final Path directory;
    private final List<Path> files = new ArrayList<>();
    private long inMemory;

    public Scratch(Path directory) {
        this.directory = directory;
    }

    public Path newFile() throws IOException {
        Path file = Files.createTempFile(directory, "scratch", null);
        files.add(file);
        return file;
    }

    /** Takes a stream to its end, or refuses it as soon as it passes the limit. */
    public Content keep(InputStream in, long limit, Supplier<Refusal> tooLarge) throws IOException {
        byte[] start = in.readNBytes(IN_MEMORY_BYTES);
        long size = start.length;
        if (size > limit) {
            throw tooLarge.get();
        }
        if (size < IN_MEMORY_BYTES && inMemory + size <= MEMORY_BUDGET_BYTES) {
            inMemory += size;
            return Content.of(start);
        }
        Path file = newFile();
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(start);
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                size += read;
                if (size > limit) {
                    throw tooLarge.get();
                }
                out.write(buffer, 0, read);
            }
        }
        return Content.of(file);
    }

    Path asFile(Content content) throws IOException {
        Path file = newFile();
        try (InputStream in = content.open();
                OutputStream out = Files.newOutputStream(file)) {
            in.transferTo(out);
        }
        return file;
    }

    @Override
    public void close() {
        for (Path file : files) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        files.clear();
    }
}
