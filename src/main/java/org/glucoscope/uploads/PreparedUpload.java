package org.glucoscope.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glucoscope.digests.Digest;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.formats.container.Content;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceCodec;
import org.jspecify.annotations.Nullable;

/** An upload with all the work done that needs no lock. Its report does not yet say what is new. */
public record PreparedUpload(
        UploadReport report, SubjectData data, String contentDigest, String bytesDigest, byte[] gzippedOriginal) {
    private record Head(
            UploadReport report, List<Meal> meals, List<Channel> channels, String contentDigest, String bytesDigest) {}

    public static PreparedUpload of(Recording recording, Content original, @Nullable ZoneId zone) {
        return of(UploadReport.of(recording, zone), recording.data(), original);
    }

    public static PreparedUpload of(UploadReport report, SubjectData data, Content original) {
        return new PreparedUpload(
                report, data, data.digest(), new Digest().add(original.open()).hex(), Gzip.compress(original.open()));
    }

    /** The zone in which it was read. A subject who has no zone yet takes it. */
    public @Nullable ZoneId zone() {
        return report.timeZone();
    }

    /** For a scratch file, not for keeping. */
    public List<byte[]> toBlocks() {
        Head head = new Head(report, data.meals(), List.copyOf(data.channels().keySet()), contentDigest, bytesDigest);
        List<byte[]> blocks = new ArrayList<>(List.of(StoredJson.write(head).getBytes(UTF_8), gzippedOriginal));
        data.channels().values().forEach(trace -> blocks.add(TraceCodec.pack(trace)));
        return blocks;
    }

    public static PreparedUpload ofBlocks(List<byte[]> blocks) {
        Iterator<byte[]> next = blocks.iterator();
        Head head = StoredJson.read(new String(next.next(), UTF_8), Head.class);
        byte[] original = next.next();
        SortedMap<Channel, Trace> channels = new TreeMap<>();
        head.channels().forEach(channel -> channels.put(channel, TraceCodec.unpack(next.next())));
        return new PreparedUpload(
                head.report(),
                new SubjectData(channels, head.meals()),
                head.contentDigest(),
                head.bytesDigest(),
                original);
    }
}
