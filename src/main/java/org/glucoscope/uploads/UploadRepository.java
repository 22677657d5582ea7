package org.glucoscope.uploads;

import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.SeriesRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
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
    record SameFile(UploadReport report, String contentDigest) {}

    /** The days on which an upload has readings of one channel. */
    record Extent(Channel channel, Period days) {
        static Extent of(Channel channel, Trace trace) {
            return new Extent(channel, SeriesRepository.daysAround(trace.first(), trace.last()));
        }
    }

    /** A stored upload, without its content. */
    public record StoredUpload(long key, UploadReport report, String bytesDigest) {}

    private static final String STORED =
            "select key, report, report_format, bytes_digest from upload where tenant = ? and subject = ?";
    static final RowMapper<StoredUpload> STORED_ROW = (row, number) -> new StoredUpload(
            row.getLong("key"),
            UploadReport.FORM.read(row.getInt("report_format"), row.getString("report")),
            row.getString("bytes_digest"));

    private static final String IN_EXTENT =
            " from upload u join upload_series on upload = key where u.tenant = ? and subject = ? and quantity = ? and sensor = ? and last_time >= ? and first_time < ?";

    private final JdbcClient jdbc;

    UploadRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Also among the uploads that are being drafted under a prefix. */
    Optional<SameFile> withBytes(Subject subject, String bytesDigest, String prefix) {
        return owned(
                        "select report, report_format, content_digest from upload where tenant = ? and subject = ? and bytes_digest in (?, ?) limit 1",
                        subject)
                .params(bytesDigest, prefix + bytesDigest)
                .query((row, number) ->
                        new SameFile(UploadReport.FORM.read(row.getInt(2), row.getString(1)), row.getString(3)))
                .optional();
    }

    /** Changes whenever an upload comes, goes or changes that has readings between two times or is one of some files. Drafts do not count. */
    String fingerprint(Subject subject, Instant from, Instant to, List<String> bytesDigests, String draftPrefix) {
        return owned("""
                        select md5(coalesce(string_agg(key || content_digest, ',' order by key), '')) from upload
                        where tenant = ? and subject = ? and not starts_with(bytes_digest, ?)
                            and (bytes_digest = any (?) or exists (select from upload_series where upload = key and last_time >= ? and first_time < ?))""", subject)
                .param(draftPrefix)
                .param(bytesDigests.toArray(String[]::new))
                .param(Columns.sql(from))
                .param(Columns.sql(to))
                .query(String.class)
                .single();
    }

    /** Takes the prefix off the digests of drafted uploads. */
    void confirm(Tenant tenant, List<UUID> ids, String draftPrefix) {
        jdbc.sql("update upload set bytes_digest = replace(bytes_digest, ?, '') where tenant = ? and id = any (?)")
                .params(draftPrefix, tenant.name())
                .param(ids.toArray(UUID[]::new))
                .update();
    }

    /** Returns the key of the new row. */
    long insert(Subject subject, UploadReport report, PreparedUpload upload, String prefix) {
        long key = owned(
                        "insert into upload (tenant, subject, id, bytes_digest, content_digest, report, original, report_format) values (?, ?, ?, ?, ?, ?::jsonb, ?, ?) returning key",
                        subject)
                .param(report.id())
                .params(
                        prefix + upload.bytesDigest(),
                        upload.contentDigest(),
                        StoredJson.write(report),
                        upload.gzippedOriginal(),
                        UploadReport.FORM.format())
                .query(Long.class)
                .single();
        putSeries(subject, key, upload.data().channels());
        return key;
    }

    /** Gives an upload another report and other series. */
    void replace(Subject subject, long key, UploadReport report, SubjectData data) {
        setReport(subject, key, report, data.digest());
        jdbc.sql("delete from upload_series where tenant = ? and upload = ?")
                .params(subject.tenant().name(), key)
                .update();
        putSeries(subject, key, data.channels());
    }

    /** The same for an upload that has gathered a batch, whose other series stay. Its digest only has to change. */
    void extend(Subject subject, long key, UploadReport report, SortedMap<Channel, Trace> grown) {
        setReport(subject, key, report, Ids.next().toString());
        putSeries(subject, key, grown);
    }

    private void setReport(Subject subject, long key, UploadReport report, String contentDigest) {
        jdbc.sql(
                        "update upload set content_digest = ?, report = ?::jsonb, report_format = ? where tenant = ? and key = ?")
                .params(
                        contentDigest,
                        StoredJson.write(report),
                        UploadReport.FORM.format(),
                        subject.tenant().name(),
                        key)
                .update();
    }

    private void putSeries(Subject subject, long key, SortedMap<Channel, Trace> channels) {
        channels.forEach((channel, trace) -> jdbc.sql("""
                        insert into upload_series values (?, ?, ?, ?, ?, ?, ?) on conflict (upload, quantity, sensor)
                        do update set first_time = excluded.first_time, last_time = excluded.last_time, packed = excluded.packed""")
                .params(subject.tenant().name(), key, channel.quantity().name(), channel.sensor())
                .param(Columns.sql(trace.first()))
                .param(Columns.sql(trace.last()))
                .param(TraceCodec.pack(trace))
                .update());
    }

    Optional<StoredUpload> find(Subject subject, UUID id) {
        return find(subject, id, "");
    }

    StoredUpload get(Subject subject, UUID id) {
        return find(subject, id).orElseThrow(() -> Refusal.notFound("upload"));
    }

    /** Nobody else can change or delete it until the transaction ends. */
    Optional<StoredUpload> lock(Subject subject, UUID id) {
        return find(subject, id, " for no key update");
    }

    private Optional<StoredUpload> find(Subject subject, UUID id, String lock) {
        return owned(STORED + " and id = ?" + lock, subject)
                .param(id)
                .query(STORED_ROW)
                .optional();
    }

    /** Those that were files. A batch was taken value by value, and there is nothing in it to read again. */
    public List<StoredUpload> files(Subject subject) {
        return all(subject).stream()
                .filter(upload -> !upload.report().format().isBatch())
                .toList();
    }

    boolean hasAtLeast(Subject subject, Format format, int count) {
        return owned(
                        "select exists (select from upload where tenant = ? and subject = ? and report ->> 'format' = ? offset ?)",
                        subject)
                .params(format.name(), count - 1)
                .query(Boolean.class)
                .single();
    }

    boolean hasOtherFormat(Subject subject, Extent extent, Format format) {
        return within("select exists (select" + IN_EXTENT + " and report ->> 'format' <> ?)", subject, extent)
                .param(format.name())
                .query(Boolean.class)
                .single();
    }

    /** Whether an upload after a key has readings in an extent. */
    boolean hasLater(Subject subject, Extent extent, long key) {
        return within("select exists (select" + IN_EXTENT + " and key > ?)", subject, extent)
                .param(key)
                .query(Boolean.class)
                .single();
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
                        owned(STORED + " and key > ? order by key limit ?", subject)
                                .params(paging.after(Long::valueOf, 0L), paging.rowsToFetch())
                                .query(STORED_ROW)
                                .list(),
                        StoredUpload::key)
                .map(StoredUpload::report);
    }

    /** In the order in which they were merged. */
    public List<StoredUpload> all(Subject subject) {
        return owned(STORED + " order by key", subject).query(STORED_ROW).list();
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

    /** What the uploads before a key brought to an extent, merged in the order in which they came. */
    Trace replay(Subject subject, Extent extent, long beforeKey) {
        Trace[] merged = {Trace.EMPTY};
        within("select packed" + IN_EXTENT + " and key < ? order by key", subject, extent)
                .param(beforeKey)
                .query((RowCallbackHandler) row -> merged[0] =
                        Merge.of(merged[0], unpack(row).within(extent.days())).trace());
        return merged[0];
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

    private JdbcClient.StatementSpec within(String sql, Subject subject, Extent extent) {
        return owned(sql, subject)
                .params(extent.channel().quantity().name(), extent.channel().sensor())
                .param(Columns.sql(extent.days().from()))
                .param(Columns.sql(extent.days().to()));
    }
}
