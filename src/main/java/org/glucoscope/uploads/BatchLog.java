package org.glucoscope.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.subjects.Subject;
import org.glucoscope.uploads.UploadRepository.StoredUpload;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The batches that uploads gather. They are compressed in chunks, so that adding one rewrites only a few of its neighbours. */
@Repository
class BatchLog {
    /** The next place in the latest upload that gathers some kind of batch. */
    record Opening(StoredUpload upload, BatchId next, List<String> linesBefore) {}

    private static final int CHUNK_CHARACTERS = 32 << 10;
    private static final int MOST_CHUNKS = 100;

    private final JdbcClient jdbc;

    BatchLog(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Nothing if there is no such upload, or it is full. */
    Optional<Opening> opening(Subject subject, String gathers) {
        return jdbc.sql("""
                        select key, report, report_format, bytes_digest, chunk, lines from upload u join upload_batches on upload = key
                        where u.tenant = ? and key = (select max(key) from upload where subject = ? and gathers = ?)
                        order by chunk desc limit 1""")
                .params(subject.tenant().name(), subject.key(), gathers)
                .query((row, number) -> {
                    StoredUpload upload = UploadRepository.STORED_ROW.mapRow(row, number);
                    List<String> lines = lines(row.getBytes("lines"));
                    boolean full = lines.size() >= BatchId.LINES
                            || lines.stream().mapToInt(String::length).sum() >= CHUNK_CHARACTERS;
                    return new Opening(
                            upload,
                            new BatchId(
                                    requireNonNull(upload.report().id()),
                                    row.getInt("chunk") + (full ? 1 : 0),
                                    full ? 0 : lines.size()),
                            full ? List.of() : lines);
                })
                .optional()
                .filter(opening -> opening.next().chunk() < MOST_CHUNKS);
    }

    /** Makes an upload one that gathers, and gives it its first batch. */
    void begin(Subject subject, long upload, String gathers, LoggedBatch first) {
        jdbc.sql("update upload set gathers = ? where tenant = ? and key = ?")
                .params(gathers, subject.tenant().name(), upload)
                .update();
        write(subject, upload, 0, List.of(StoredJson.write(first)));
    }

    void append(Subject subject, Opening opening, LoggedBatch batch) {
        write(
                subject,
                opening.upload().key(),
                opening.next().chunk(),
                Lists.concat(opening.linesBefore(), List.of(StoredJson.write(batch))));
    }

    void remove(Subject subject, long upload, BatchId batch) {
        List<String> lines = new ArrayList<>(chunk(subject, batch));
        lines.set(batch.line(), "");
        write(subject, upload, batch.chunk(), lines);
    }

    Optional<LoggedBatch> find(Subject subject, BatchId batch) {
        return chunk(subject, batch).stream()
                .skip(batch.line())
                .limit(1)
                .flatMap(BatchLog::parse)
                .findFirst();
    }

    /** The batch with this original among those of a kind. */
    Optional<LoggedBatch> withOriginal(Subject subject, String gathers, String sent) {
        String quoted = StoredJson.write(sent);
        return lines(subject, "gathers = ?", gathers)
                .filter(line -> line.contains(quoted))
                .flatMap(BatchLog::parse)
                .filter(batch -> batch.sent().equals(sent))
                .findFirst();
    }

    /** In the order in which they came. */
    Stream<LoggedBatch> all(Subject subject, UUID upload) {
        return lines(subject, "id = ?", upload).flatMap(BatchLog::parse);
    }

    private List<String> chunk(Subject subject, BatchId batch) {
        return lines(subject, "id = ? and chunk = ?", batch.upload(), batch.chunk())
                .toList();
    }

    private Stream<String> lines(Subject subject, String condition, Object... values) {
        return jdbc
                .sql(
                        "select lines from upload u join upload_batches on upload = key where u.tenant = ? and subject = ? and "
                                + condition + " order by key, chunk")
                .params(subject.tenant().name(), subject.key())
                .params(values)
                .query((row, number) -> row.getBytes(1))
                .list()
                .stream()
                .flatMap(packed -> lines(packed).stream());
    }

    private void write(Subject subject, long upload, int chunk, List<String> lines) {
        jdbc.sql(
                        "insert into upload_batches values (?, ?, ?, ?) on conflict (upload, chunk) do update set lines = excluded.lines")
                .params(
                        subject.tenant().name(),
                        upload,
                        chunk,
                        Gzip.compress(new ByteArrayInputStream((String.join("\n", lines) + "\n").getBytes(UTF_8))))
                .update();
    }

    private static List<String> lines(byte[] packed) {
        try (InputStream plain = Gzip.open(packed)) {
            return new String(plain.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<LoggedBatch> parse(String line) {
        return line.isEmpty() ? Stream.empty() : Stream.of(StoredJson.read(line, LoggedBatch.class));
    }
}
