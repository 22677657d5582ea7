package org.glucoscope.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.results.ResultStore;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SeriesRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Trace;
import org.glucoscope.uploads.UploadRepository.Extent;
import org.glucoscope.uploads.UploadRepository.SameFile;
import org.glucoscope.uploads.UploadRepository.StoredUpload;
import org.glucoscope.uploads.UploadService.Arrival;
import org.glucoscope.uploads.UploadService.Stored;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Stores what clients send value by value. The small batches of one format and UTC day share an upload, so that a live
 * sensor adds one a day. Each keeps an id of its own, by which it is read and deleted as any upload is.
 */
@Service
public class Batches {
    private static final int MOST_GATHERED_VALUES = 100;
    private static final int MOST_GATHERED_CHARACTERS = 256 << 10;

    /** A client that only ever sends a few batches finds each among the uploads. */
    private static final int LISTED_ALONE = 3;

    private final SubjectRepository subjects;
    private final SeriesRepository series;
    private final MealRepository meals;
    private final UploadRepository uploads;
    private final UploadService service;
    private final BatchLog log;
    private final ResultStore results;
    private final ApplicationEventPublisher events;

    Batches(
            SubjectRepository subjects,
            SeriesRepository series,
            MealRepository meals,
            UploadRepository uploads,
            UploadService service,
            BatchLog log,
            ResultStore results,
            ApplicationEventPublisher events) {
        this.subjects = subjects;
        this.series = series;
        this.meals = meals;
        this.uploads = uploads;
        this.service = service;
        this.log = log;
        this.results = results;
        this.events = events;
    }

    /** The body, as JSON, is the batch's original. */
    @Transactional
    public Stored store(Subject subject, Recording recording, Object body) {
        return storeLocked(subjects.lock(subject), recording, body);
    }

    /** The same for a caller who has locked the subject. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Stored storeLocked(Subject subject, Recording recording, Object body) {
        String sent = StoredJson.write(body);
        PreparedUpload batch = PreparedUpload.of(recording, Content.of(sent.getBytes(UTF_8)), null);
        Optional<SameFile> alone = uploads.withBytes(subject, batch.bytesDigest(), "");
        if (alone.isPresent()) {
            return UploadService.repeat(alone.get(), batch);
        }
        String gathers = recording.format() + " " + dayOf(batch.data());
        Arrival arrival = service.merge(subject, batch.data(), series);
        Optional<LoggedBatch> gathered =
                arrival.values() > 0 ? Optional.empty() : log.withOriginal(subject, gathers, sent);
        if (gathered.isPresent()) {
            return UploadService.repeat(
                    new SameFile(
                            gathered.get().currentReport(),
                            gathered.get().data().digest()),
                    batch);
        }
        boolean small = arrival.values() + batch.data().meals().size() <= MOST_GATHERED_VALUES
                && sent.length() <= MOST_GATHERED_CHARACTERS;
        Optional<BatchLog.Opening> opening = log.opening(subject, gathers)
                .filter(open -> small && keepsOrder(subject, open.upload(), batch.data(), arrival));
        if (opening.isPresent()) {
            return append(subject, opening.get(), batch, arrival, sent);
        }
        return small
                        && (recording.format() == Format.NIGHTSCOUT_BATCH
                                || uploads.hasAtLeast(subject, recording.format(), LISTED_ALONE))
                ? begin(subject, gathers, batch, arrival, sent)
                : service.insert(subject, Ids.next(), batch, arrival, series, "");
    }

    /** Whether an upload of another format has readings of its sensors on its days. */
    public boolean meetsOtherFormat(Subject subject, Recording batch) {
        return batch.channels().entrySet().stream()
                .anyMatch(entry ->
                        uploads.hasOtherFormat(subject, Extent.of(entry.getKey(), entry.getValue()), batch.format()));
    }

    /** An upload, or a gathered batch with the key of the upload that holds it. */
    StoredUpload get(Subject subject, UUID id) {
        return logged(subject, id)
                .map(batch -> new StoredUpload(
                        uploads.get(subject, BatchId.uploadOf(id)).key(), batch.currentReport(), ""))
                .orElseGet(() -> uploads.get(subject, id));
    }

    /** Of an upload or a gathered batch. That of an upload which gathers is those of its batches, a line each. */
    public InputStream original(Subject subject, UUID id) {
        List<LoggedBatch> batches = logged(subject, id)
                .map(List::of)
                .orElseGet(() -> log.all(subject, id).toList());
        return batches.isEmpty()
                ? uploads.original(subject, id)
                : new ByteArrayInputStream(batches.stream()
                        .map(LoggedBatch::sent)
                        .collect(Collectors.joining("\n"))
                        .getBytes(UTF_8));
    }

    /** Nothing for a batch that was deleted, or an upload that gathers. */
    public Optional<InputStream> originalOfBatch(Subject subject, UUID id) {
        return logged(subject, id)
                .<InputStream>map(batch -> new ByteArrayInputStream(batch.sent().getBytes(UTF_8)))
                .or(() -> uploads.find(subject, id)
                        .filter(upload -> upload.report().batches() == null)
                        .map(upload -> uploads.original(subject, id)));
    }

    Page<UploadReport> list(Subject subject, UUID upload, Paging paging) {
        get(subject, upload);
        UUID after = paging.after(UUID::fromString, upload);
        return paging.page(
                log.all(subject, upload)
                        .map(LoggedBatch::currentReport)
                        .filter(report -> requireNonNull(report.id()).compareTo(after) > 0)
                        .limit(paging.rowsToFetch())
                        .toList(),
                report -> requireNonNull(report.id()));
    }

    /** Deletes an upload or a gathered batch, and merges the days that it touched afresh from what remains. */
    @Transactional
    public void delete(Subject found, UUID id) {
        Subject subject = subjects.lock(found);
        service.mergeAfresh(
                subject,
                logged(subject, id)
                        .map(batch -> takeOut(subject, id, batch))
                        .orElseGet(() -> uploads.delete(subject, id)),
                series);
        results.forget(subject);
    }

    private Optional<LoggedBatch> logged(Subject subject, UUID id) {
        return BatchId.of(id).flatMap(place -> log.find(subject, place));
    }

    /** Days are merged afresh in the order of their uploads, so a batch must not get ahead of an upload that has its times. */
    private boolean keepsOrder(Subject subject, StoredUpload gathering, SubjectData data, Arrival arrival) {
        return arrival.values()
                        == data.channels().values().stream()
                                .mapToInt(Trace::size)
                                .sum()
                || data.channels().entrySet().stream()
                        .noneMatch(entry -> uploads.hasLater(
                                subject, Extent.of(entry.getKey(), entry.getValue()), gathering.key()));
    }

    private Stored begin(Subject subject, String gathers, PreparedUpload batch, Arrival arrival, String sent) {
        service.checkRoom(subject, batch.data(), series);
        BatchId place = BatchId.first();
        UploadReport report = service.report(place.id(), batch, arrival);
        UploadReport sum = GatheredReport.of(place.upload(), List.of(report));
        long key = uploads.insert(
                subject,
                sum,
                new PreparedUpload(sum, batch.data(), batch.contentDigest(), "batches " + place.upload(), new byte[0]),
                "");
        meals.insert(subject, key, batch.data().meals());
        log.begin(subject, key, gathers, LoggedBatch.of(report, batch.data(), sent));
        return new Stored(report, true);
    }

    private Stored append(
            Subject subject, BatchLog.Opening opening, PreparedUpload batch, Arrival arrival, String sent) {
        StoredUpload held = opening.upload();
        UploadReport report = service.report(opening.next().id(), batch, arrival);
        SortedMap<Channel, Trace> channels = uploads.series(subject, held.key());
        channels.keySet().retainAll(batch.data().channels().keySet());
        addTo(channels, batch.data());
        uploads.extend(subject, held.key(), GatheredReport.plus(held.report(), report), channels);
        meals.insert(subject, held.key(), batch.data().meals());
        log.append(subject, opening, LoggedBatch.of(report, batch.data(), sent));
        return new Stored(report, true);
    }

    private List<Extent> takeOut(Subject subject, UUID id, LoggedBatch batch) {
        BatchId place = BatchId.of(id).orElseThrow();
        long key = uploads.get(subject, place.upload()).key();
        log.remove(subject, key, place);
        List<LoggedBatch> rest = log.all(subject, place.upload()).toList();
        if (rest.isEmpty()) {
            return uploads.delete(subject, place.upload());
        }
        SubjectData data = new SubjectData(
                new TreeMap<>(),
                rest.stream().flatMap(other -> other.meals().stream()).toList());
        rest.forEach(other -> addTo(data.channels(), other.data()));
        UploadReport sum = GatheredReport.of(
                place.upload(), rest.stream().map(LoggedBatch::currentReport).toList());
        uploads.replace(subject, key, sum, data);
        meals.delete(subject, key);
        meals.insert(subject, key, data.meals());
        events.publishEvent(new BatchRemoval(subject, key, id));
        return batch.data().channels().entrySet().stream()
                .map(entry -> Extent.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static void addTo(SortedMap<Channel, Trace> channels, SubjectData batch) {
        batch.channels()
                .forEach((channel, trace) -> channels.merge(
                        channel,
                        trace,
                        (held, arrived) -> Merge.of(held, arrived).trace()));
    }

    /** That of its last value. One without values belongs to no day. */
    private static String dayOf(SubjectData batch) {
        return Stream.concat(
                        batch.channels().values().stream().map(Trace::last),
                        batch.meals().stream().map(Meal::time))
                .max(Comparator.naturalOrder())
                .map(time -> LocalDate.ofInstant(time, ZoneOffset.UTC).toString())
                .orElse("");
    }
}
