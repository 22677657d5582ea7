package org.glucoscope.uploads;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glucoscope.formats.SubjectData;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.ResultStore;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SeriesRepository;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.UploadRepository.Extent;
import org.glucoscope.uploads.UploadRepository.StoredUpload;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Reads the kept file of an upload again, with today's readers or other options. The upload keeps its id and its place among the others. */
@Service
public class Rereader {
    private final SubjectRepository subjects;
    private final SeriesRepository series;
    private final MealRepository meals;
    private final UploadRepository uploads;
    private final UploadService service;
    private final ResultStore results;
    private final Intake intake;
    private final Limits limits;

    Rereader(
            SubjectRepository subjects,
            SeriesRepository series,
            MealRepository meals,
            UploadRepository uploads,
            UploadService service,
            ResultStore results,
            Intake intake,
            Limits limits) {
        this.subjects = subjects;
        this.series = series;
        this.meals = meals;
        this.uploads = uploads;
        this.service = service;
        this.results = results;
        this.intake = intake;
        this.limits = limits;
    }

    /** An option that is not given is what it was before. Nothing is stored, and the original is left out of what {@code then} gets. */
    public <T> T read(Subject subject, StoredUpload upload, FileOptions given, Function<PreparedUpload, T> then) {
        UploadReport before = upload.report();
        if (before.format().isBatch()) {
            throw Refusal.invalid(
                    "This upload is a batch, which was taken value by value. Only a file can be read again.");
        }
        ReadOptions options = given.readOptions().orElse(before.optionsInEffect());
        boolean ownZone = before.timeZone() == null || before.timeZone().equals(subject.zone());
        Zones zones = given.zones(ownZone ? subject.zones() : Zones.of(requireNonNull(before.timeZone())));
        try (Scratch scratch = intake.scratch()) {
            Content original = intake.receive(
                    new IncomingFiles.Part("", () -> uploads.original(subject, requireNonNull(before.id()))),
                    scratch,
                    limits.fileSize());
            return intake.read(
                    subject.tenant(),
                    original,
                    options,
                    zones,
                    (recording, unused) -> then.apply(new PreparedUpload(
                            UploadReport.of(recording, zones == null ? null : zones.first()),
                            recording.data(),
                            recording.data().digest(),
                            upload.bytesDigest(),
                            new byte[0])));
        }
    }

    /** The report that the upload would get. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    public UploadReport preview(Subject subject, UUID id, PreparedUpload read) {
        return report(subject, uploads.get(subject, id), read);
    }

    @Transactional
    public UploadReport store(Subject found, UUID id, PreparedUpload read) {
        Subject subject = subjects.lock(found);
        List<Extent> extents = new ArrayList<>();
        UploadReport report = replace(subject, id, read, extents).orElseThrow(() -> Refusal.notFound("upload"));
        service.mergeAfresh(subject, extents, series);
        service.adoptZone(subject, read.zone());
        return report;
    }

    /** The same for several of a subject's uploads, whose days are drafted. Gives the reports of those that still exist. */
    @Transactional(propagation = Propagation.MANDATORY)
    public List<UploadReport> draft(Subject subject, Map<UUID, Supplier<PreparedUpload>> reads, Drafts drafts) {
        List<Extent> extents = new ArrayList<>();
        List<UploadReport> reports = new ArrayList<>();
        reads.forEach((id, read) -> replace(subject, id, read.get(), extents).ifPresent(reports::add));
        drafts.merge(subject, extents.stream().distinct().toList(), series);
        return reports;
    }

    /** Adds the days that have to be merged again to {@code extents}. */
    private Optional<UploadReport> replace(Subject subject, UUID id, PreparedUpload read, List<Extent> extents) {
        return uploads.lock(subject, id).map(held -> {
            UploadReport report = report(subject, held, read);
            Stream.of(uploads.series(subject, held.key()), read.data().channels())
                    .forEach(channels -> channels.forEach((channel, trace) -> extents.add(Extent.of(channel, trace))));
            uploads.replace(subject, held.key(), report, read.data());
            meals.delete(subject, held.key());
            meals.insert(subject, held.key(), read.data().meals());
            results.forget(subject);
            return report;
        });
    }

    private UploadReport report(Subject subject, StoredUpload held, PreparedUpload read) {
        SubjectData before = new SubjectData(uploads.series(subject, held.key()), meals.ofUpload(subject, held.key()));
        int added = 0;
        int conflicts = 0;
        for (Map.Entry<String, Trace> sensor : read.data().sensors().entrySet()) {
            Merge merge = Merge.of(
                    uploads.replay(subject, Extent.of(Channel.glucose(sensor.getKey()), sensor.getValue()), held.key()),
                    sensor.getValue());
            added += merge.added();
            conflicts += merge.conflicts();
        }
        return read.report()
                .completed(
                        held.report().id(),
                        added,
                        UploadService.differences(conflicts),
                        Rereading.between(
                                before,
                                held.report().meanMgDl(),
                                read.data(),
                                Instant.now().truncatedTo(ChronoUnit.MILLIS)));
    }
}
