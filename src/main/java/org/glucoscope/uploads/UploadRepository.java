package org.glucoscope.uploads;

import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.subjects.SeriesRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceCodec;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Uploads, with their original bytes and the series that each brought. */
@Repository
public class UploadRepository {
    /** An upload of the same bytes. */
    record Twin(UUID id, String contentDigest) {}

    /** The days on which an upload has readings of one channel. */
    record Extent(Channel channel, Period days) {}

    /** A stored upload, without its content. */
    public record Held(long key, UploadReport report, String bytesDigest) {}

    private static final String HELD =
            "select key, report, report_format, bytes_digest from upload where tenant = ? and subject = ?";
    private static final RowMapper<Held> HELD_ROW = (row, number) -> new Held(
            row.getLong("key"),
            UploadReport.FORM.read(row.getInt("report_format"), row.getString("report")),
            row.getString("bytes_digest"));

    private final JdbcClient jdbc;

    UploadRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<Twin> withBytes(Subject subject, String bytesDigest) {
        return owned(
                        "select id, content_digest from upload where tenant = ? and subject = ? and bytes_digest = ?",
                        subject)
                .param(bytesDigest)
                .query((row, number) -> new Twin(row.getObject(1, UUID.class), row.getString(2)))
                .optional();
    }

    /** Returns the key of the new row. */
    long insert(Subject subject, UploadReport report, PreparedUpload upload) {
        long key = owned(
                        "insert into upload (tenant, subject, id, bytes_digest, content_digest, report, original, report_format) values (?, ?, ?, ?, ?, ?::jsonb, ?, ?) returning key",
                        subject)
                .param(report.id())
                .params(
                        upload.bytesDigest(),
                        upload.contentDigest(),
                        StoredJson.write(report),
                        upload.gzippedOriginal(),
                        UploadReport.FORM.format())
                .query(Long.class)
                .single();
        upload.recording()
                .channels()
                .forEach((channel, trace) -> jdbc.sql("insert into upload_series values (?, ?, ?, ?, ?, ?, ?)")
                        .params(subject.tenant().name(), key, channel.quantity().name(), channel.sensor())
                        .param(Columns.sql(trace.first()))
                        .param(Columns.sql(trace.last()))
                        .param(TraceCodec.pack(trace))
                        .update());
        return key;
    }

    UploadReport get(Subject subject, UUID id) {
        return owned(HELD + " and id = ?", subject)
                .param(id)
                .query(HELD_ROW)
                .optional()
                .map(Held::report)
                .orElseThrow(() -> Refusal.notFound("upload"));
    }

    public InputStream original(Subject subject, UUID id) {
        return Gzip.open(owned("select original from upload where tenant = ? and subject = ? and id = ?", subject)
                .param(id)
                .query((row, number) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> Refusal.notFound("upload")));
    }

    Page<UploadReport> list(Subject subject, Paging paging) {
        return paging.page(
                        owned(HELD + " and key > ? order by key limit ?", subject)
                                .params(paging.after(Long::valueOf, 0L), paging.rowsToFetch())
                                .query(HELD_ROW)
                                .list(),
                        Held::key)
                .map(Held::report);
    }

    /** In the order in which they were merged. */
    public List<Held> all(Subject subject) {
        return owned(HELD + " order by key", subject).query(HELD_ROW).list();
    }

    public SortedMap<Channel, Trace> series(Subject subject, long upload) {
        SortedMap<Channel, Trace> series = new TreeMap<>();
        jdbc.sql("select * from upload_series where tenant = ? and upload = ?")
                .params(subject.tenant().name(), upload)
                .query((RowCallbackHandler) row -> series.put(channel(row), unpack(row)));
        return series;
    }

    /** Deletes an upload, and says where it had readings. */
    List<Extent> delete(Subject subject, UUID id) {
        List<Extent> extents = owned(
                        "select s.* from upload u join upload_series s on upload = key where u.tenant = ? and subject = ? and id = ?",
                        subject)
                .param(id)
                .query((row, number) -> new Extent(
                        channel(row),
                        SeriesRepository.daysAround(
                                Columns.instant(row, "first_time"), Columns.instant(row, "last_time"))))
                .list();
        if (owned("delete from upload where tenant = ? and subject = ? and id = ?", subject)
                        .param(id)
                        .update()
                == 0) {
            throw Refusal.notFound("upload");
        }
        return extents;
    }

    /** Passes on what each upload brought to an extent, in the order in which they came. */
    void replay(Subject subject, Extent extent, Consumer<Trace> each) {
        owned("""
                select packed from upload u join upload_series on upload = key
                where u.tenant = ? and subject = ? and quantity = ? and sensor = ? and last_time >= ? and first_time < ? order by key""", subject)
                .params(extent.channel().quantity().name(), extent.channel().sensor())
                .param(Columns.sql(extent.days().from()))
                .param(Columns.sql(extent.days().to()))
                .query((RowCallbackHandler) row -> each.accept(unpack(row).within(extent.days())));
    }

    private static Channel channel(ResultSet row) throws SQLException {
        return new Channel(Quantity.valueOf(row.getString("quantity")), row.getString("sensor"));
    }

    private static Trace unpack(ResultSet row) throws SQLException {
        return TraceCodec.unpack(row.getBytes("packed"));
    }

    private JdbcClient.StatementSpec owned(String sql, Subject subject) {
        return jdbc.sql(sql).params(subject.tenant().name(), subject.key());
    }
}
