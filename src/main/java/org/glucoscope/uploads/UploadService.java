package org.glucoscope.uploads;

import io.micrometer.core.instrument.MeterRegistry;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.Tenant;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.DayStore;
import org.glucoscope.subjects.DraftDays;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SeriesRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Stores uploads. Each is one transaction, and those of one subject take turns. */
@Service
public class UploadService {
    /** An upload's report, and whether anything was stored for it. */
    public record Stored(UploadReport report, boolean created) {}

    /** How many values of any quantity were new, how many of those are glucose, and how many readings differ from stored ones. */
    record Arrival(int values, int readings, int conflicts) {}

    private final SubjectRepository subjects;
    private final SeriesRepository series;
    private final DraftDays draftDays;
    private final MealRepository meals;
    private final UploadRepository uploads;

    private final Limits limits;
    private final MeterRegistry meters;

    UploadService(
            SubjectRepository subjects,
            SeriesRepository series,
            DraftDays draftDays,
            MealRepository meals,
            UploadRepository uploads,
            Limits limits,
            MeterRegistry meters) {
        this.subjects = subjects;
        this.series = series;
        this.draftDays = draftDays;
        this.meals = meals;
        this.uploads = uploads;

        this.limits = limits;
        this.meters = meters;
    }

    @Transactional
    public Stored store(Subject found, PreparedUpload upload) {
        Subject subject = subjects.lock(found);
        Stored stored = write(subject, Ids.next(), upload, series, "");
        if (stored.created()) {
            adoptZone(subject, upload.zone());
        }
        return stored;
    }

    /** For the rest of the transaction. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Drafts drafts(Tenant tenant) {
        return new Drafts(tenant, this, uploads, subjects, draftDays);
    }

    /** A subject who has no zone takes the one in which an upload was read. They must be locked. */
    public void adoptZone(Subject subject, @Nullable ZoneId zone) {
        if (subject.zone() == null && zone != null) {
            subjects.update(subject, zone, null);
        }
    }

    Stored write(Subject subject, UUID id, PreparedUpload upload, DayStore days, String digestPrefix) {
        return uploads.withBytes(subject, upload.bytesDigest(), digestPrefix)
                .map(sameFile -> repeat(sameFile, upload))
                .orElseGet(() -> insert(subject, id, upload, merge(subject, upload.data(), days), days, digestPrefix));
    }

    Arrival merge(Subject subject, SubjectData data, DayStore days) {
        int values = 0;
        int readings = 0;
        int conflicts = 0;
        for (Map.Entry<Channel, Trace> arrived : data.channels().entrySet()) {
            Channel channel = arrived.getKey();
            Merge merge = days.merge(subject, channel, arrived.getValue());
            values += merge.added();
            readings += channel.isGlucose() ? merge.added() : 0;
            conflicts += channel.isGlucose() ? merge.conflicts() : 0;
        }
        return new Arrival(values, readings, conflicts);
    }

    /** Keeps an upload whose values have been merged. */
    Stored insert(
            Subject subject, UUID id, PreparedUpload upload, Arrival arrival, DayStore days, String digestPrefix) {
        checkRoom(subject, upload.data(), days);
        UploadReport report = report(id, upload, arrival);
        meals.insert(
                subject,
                uploads.insert(subject, report, upload, digestPrefix),
                upload.data().meals());
        return new Stored(report, true);
    }

    void checkRoom(Subject subject, SubjectData merged, DayStore days) {
        if (merged.channels().keySet().stream()
                .map(Channel::quantity)
                .distinct()
                .anyMatch(quantity -> days.total(subject, quantity) > limits.subjectReadings())) {
            throw Refusal.tooLarge("A subject may have at most " + limits.subjectReadings() + " readings.");
        }
    }

    /** Counts it too. */
    UploadReport report(UUID id, PreparedUpload upload, Arrival arrival) {
        meters.counter("glucoscope.uploads", "format", upload.report().format().name())
                .increment();
        meters.counter("glucoscope.readings.added").increment(arrival.readings());
        return upload.report().completed(id, arrival.readings(), differences(arrival.conflicts()), null);
    }

    static List<Warning> differences(int conflicts) {
        return conflicts == 0
                ? List.of()
                : List.of(
                        new Warning(
                                WarningCode.DIFFERS_FROM_STORED,
                                conflicts
                                        + " readings differ from stored ones at the same time. The stored ones stand until their upload is deleted. If this is a second sensor, send it with sensorName."));
    }

    /** The same file with the same settings is a repeat, even if another version of the readers made something else of it. */
    static Stored repeat(UploadRepository.SameFile sameFile, PreparedUpload upload) {
        UploadReport held = sameFile.report();
        UploadReport now = upload.report();
        boolean same = sameFile.contentDigest().equals(upload.contentDigest());
        String named = now.options().sensor();
        boolean sameSettings = Objects.equals(held.timeZone(), upload.zone())
                && held.dateOrder() == now.dateOrder()
                && held.sourceUnit() == now.sourceUnit()
                && (named == null || held.sensors().contains(named));
        if (!same && (!sameSettings || held.readerVersion() == now.readerVersion())) {
            throw new Refusal(
                    ProblemCode.UPLOAD_CONFLICT,
                    "This file is already stored as upload " + held.id()
                            + ", but was read with another zone or other settings. Have that upload read again by its route rereadings, or delete it first. Otherwise its readings would count twice.");
        }
        return new Stored(
                now.completed(
                        held.id(),
                        0,
                        same
                                ? List.of()
                                : List.of(
                                        new Warning(
                                                WarningCode.READ_BY_EARLIER_VERSION,
                                                "Another version of the readers made something else of this file, and that stands. The upload's route rereadings has it read again.")),
                        null),
                false);
    }

    void mergeAfresh(Subject subject, List<UploadRepository.Extent> extents, DayStore days) {
        extents.forEach(extent -> days.replace(
                subject, extent.channel(), extent.days(), uploads.replay(subject, extent, Long.MAX_VALUE)));
    }
}
