package org.glucoscope.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.container.Content;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.results.ResultStore;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SeriesRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Digest;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores and deletes uploads. Each is one transaction, and those of one subject take turns. */
@Service
public class UploadService {
    /** An upload's report, and whether anything was stored for it. */
    public record Stored(UploadReport report, boolean created) {
        public ResponseEntity<UploadReport> response() {
            return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                    .body(report);
        }
    }

    private final SubjectRepository subjects;
    private final SeriesRepository series;
    private final MealRepository meals;
    private final UploadRepository uploads;
    private final ResultStore results;
    private final Limits limits;
    private final MeterRegistry meters;

    UploadService(
            SubjectRepository subjects,
            SeriesRepository series,
            MealRepository meals,
            UploadRepository uploads,
            ResultStore results,
            Limits limits,
            MeterRegistry meters) {
        this.subjects = subjects;
        this.series = series;
        this.meals = meals;
        this.uploads = uploads;
        this.results = results;
        this.limits = limits;
        this.meters = meters;
    }

    /** {@code zone} is the one in which the recording was read. A subject who has no zone yet takes it. */
    @Transactional
    public Stored store(Subject found, Recording recording, Content original, @Nullable ZoneId zone) {
        return store(found, Ids.next(), recording, original, zone);
    }

    private Stored store(Subject found, UUID id, Recording recording, Content original, @Nullable ZoneId zone) {
        Subject subject = subjects.lock(found);
        String bytesDigest = new Digest().add(original.open()).hex();
        Optional<UploadRepository.Twin> twin = uploads.withBytes(subject, bytesDigest);
        if (twin.isPresent()) {
            if (!twin.get().contentDigest().equals(recording.digest())) {
                throw new Refusal(
                        ProblemCode.UPLOAD_CONFLICT,
                        "This file is already stored as upload " + twin.get().id()
                                + ", but was read with another zone or other settings. Delete that upload first, or its readings would count twice.");
            }
            return new Stored(UploadReport.of(twin.get().id(), recording, zone, 0, List.of()), false);
        }
        if (subject.zone() == null && zone != null) {
            subjects.update(subject, zone, null);
        }
        int added = 0;
        int conflicts = 0;
        for (Map.Entry<Channel, Trace> arrived : recording.channels().entrySet()) {
            Channel channel = arrived.getKey();
            Merge merge = series.merge(subject, channel, arrived.getValue());
            added += channel.isGlucose() ? merge.added() : 0;
            conflicts += channel.isGlucose() ? merge.conflicts() : 0;
            if (series.count(subject, channel.quantity(), Period.ALL) > limits.subjectReadings()) {
                throw Refusal.tooLarge("A subject may have at most " + limits.subjectReadings() + " readings.");
            }
        }
        List<Warning> warnings = conflicts == 0
                ? List.of()
                : List.of(
                        new Warning(
                                "DIFFERS_FROM_STORED",
                                conflicts
                                        + " readings differ from stored ones at the same time. The stored ones stand until their upload is deleted. If this is a second sensor, send it with sensorName."));
        UploadReport report = UploadReport.of(id, recording, zone, added, warnings);
        meals.insert(
                subject,
                uploads.insert(subject, report, recording, bytesDigest, Gzip.compress(original.open())),
                recording.meals());
        meters.counter("glucoscope.uploads", "format", recording.format().name())
                .increment();
        meters.counter("glucoscope.readings.added").increment(added);
        return new Stored(report, true);
    }

    /** Stores what a client sent as JSON, with that JSON as its original, under a new id. */
    @Transactional
    public Stored storeBatch(Subject subject, UUID id, Recording recording, Object body) {
        return store(subject, id, recording, Content.of(StoredJson.write(body).getBytes(UTF_8)), null);
    }

    /** Merges the days that the upload touched afresh from the uploads that remain. */
    @Transactional
    public void delete(Subject found, UUID id) {
        Subject subject = subjects.lock(found);
        for (UploadRepository.Extent extent : uploads.delete(subject, id)) {
            Trace[] merged = {Trace.EMPTY};
            uploads.replay(
                    subject,
                    extent,
                    trace -> merged[0] = Merge.of(merged[0], trace).trace());
            series.replace(subject, extent.channel(), extent.days(), merged[0]);
        }
        results.forget(subject);
    }
}
