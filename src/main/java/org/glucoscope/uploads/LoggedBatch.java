package org.glucoscope.uploads;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceCodec;
import tools.jackson.databind.JsonNode;

/**
 * All that one gathered batch brought, from which its upload is made again when another is deleted.
 *
 * @param report In the format of {@link UploadReport#FORM} that {@code reportFormat} names.
 * @param sent Its original.
 */
public record LoggedBatch(int reportFormat, JsonNode report, List<Series> series, List<Meal> meals, String sent) {
    /** A trace as {@link TraceCodec} packs it. */
    record Series(Channel channel, byte[] packed) {}

    static LoggedBatch of(UploadReport report, SubjectData data, String sent) {
        return new LoggedBatch(
                UploadReport.FORM.format(),
                StoredJson.tree(report),
                data.channels().entrySet().stream()
                        .map(entry -> new Series(entry.getKey(), TraceCodec.pack(entry.getValue())))
                        .toList(),
                data.meals(),
                sent);
    }

    UploadReport currentReport() {
        return UploadReport.FORM.read(reportFormat, report.deepCopy());
    }

    SubjectData data() {
        SortedMap<Channel, Trace> channels = new TreeMap<>();
        series.forEach(one -> channels.put(one.channel(), TraceCodec.unpack(one.packed())));
        return new SubjectData(channels, meals);
    }
}
