package org.glucoscope.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.table.Row;

/**
 * Sorts the rows of a long table by subject, on disk. Each subject's upload keeps only its own rows as its original, so
 * that erasing one subject leaves nothing of them in another's.
 */
public final class RowArchive implements AutoCloseable {
    private final Map<String, LongStream.Builder> runs = new HashMap<>();
    private final Path file;
    private final OutputStream out;
    private final byte[] header;
    private String subject = RowSink.SOLE_SUBJECT;
    private long runStart;
    private long written;

    public RowArchive(Scratch scratch, Recognition table) throws IOException {
        file = scratch.newFile();
        out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
        header = table.table().head().stream()
                .filter(row -> row.line() == table.parser().headerLine())
                .findFirst()
                .map(RowArchive::csv)
                .orElse(new byte[0]);
    }

    public void add(String rowSubject, Row row) {
        if (!rowSubject.equals(subject)) {
            endRun();
            subject = rowSubject;
        }
        if (!subject.equals(RowSink.SOLE_SUBJECT)) {
            try {
                byte[] line = csv(row);
                out.write(line);
                written += line.length;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The header and one subject's rows as CSV. Ask once for each subject, after the last row. */
    public Content take(String id) throws IOException {
        endRun();
        out.flush();
        long[] bounds = requireNonNull(runs.remove(id)).build().toArray();
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        csv.write(header);
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            for (int i = 0; i < bounds.length; i += 2) {
                byte[] run = new byte[(int) (bounds[i + 1] - bounds[i])];
                in.seek(bounds[i]);
                in.readFully(run);
                csv.write(run);
            }
        }
        return Content.of(csv.toByteArray());
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private void endRun() {
        if (written > runStart) {
            runs.computeIfAbsent(subject, id -> LongStream.builder())
                    .add(runStart)
                    .add(written);
        }
        runStart = written;
    }

    private static byte[] csv(Row row) {
        StringBuilder line = new StringBuilder();
        for (String cell : row.cells()) {
            line.append(
                            cell.indexOf(',') < 0 && cell.indexOf('"') < 0 && cell.indexOf('\n') < 0
                                    ? cell
                                    : '"' + cell.replace("\"", "\"\"") + '"')
                    .append(',');
        }
        line.setCharAt(line.length() - 1, '\n');
        return line.toString().getBytes(UTF_8);
    }
}
