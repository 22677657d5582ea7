package org.glucoscope.meals;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.ExifTime;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.PhotoNames;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Turns;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.BatchBuilder;
import org.glucoscope.uploads.Batches;
import org.glucoscope.uploads.Intake;
import org.glucoscope.uploads.UploadService;
import org.springframework.stereotype.Service;
import org.springframework.util.unit.DataSize;

/** Makes a meal of a photo's time. Nothing else of the photo, such as where it was taken, is kept. */
@Service
class MealPhotos {
    private static final DataSize LARGEST = DataSize.ofMegabytes(32);

    private final Intake intake;
    private final Batches batches;
    private final Workload workload;

    MealPhotos(Intake intake, Batches batches, Workload workload) {
        this.intake = intake;
        this.batches = batches;
        this.workload = workload;
    }

    UploadService.Stored add(Subject subject, IncomingFiles.Part photo, MealController.PhotoOptions options) {
        long stamp;
        try (Scratch scratch = intake.scratch()) {
            Content bytes = intake.receive(photo, scratch, LARGEST);
            long exif;
            try (Turns.Turn unused = workload.reserve(subject.tenant(), 2 * bytes.size())) {
                exif = workload.admit(
                        subject.tenant(), Pace.QUICK, () -> ExifTime.stamp(bytes.head((int) bytes.size())));
            }
            stamp = Stamp.isPossible(exif) ? exif : PhotoNames.stamp(photo.name());
        }
        Zones zone = options.timeZone() == null ? subject.zones() : Zones.of(Check.zone(options.timeZone()));
        Instant time = Stamp.isOpen(stamp)
                ? null
                : Stamp.instant(
                        stamp,
                        DateOrder.YMD,
                        requireNonNullElse(zone, Zones.UTC).rules());
        if (time == null) {
            throw new Refusal(
                    ProblemCode.UNKNOWN_FORMAT,
                    "The photo has no EXIF time, and its file name holds none such as 20240301_123005. Add the meal with its time instead.");
        }
        if (zone == null && !Stamp.hasOffset(stamp)) {
            throw Refusal.invalid("The photo's time has no offset and the subject has no zone. Set timeZone.");
        }
        Meal meal = new Meal(
                time,
                options.type(),
                options.carbsGrams(),
                options.proteinGrams(),
                options.fatGrams(),
                options.fibreGrams(),
                time,
                null,
                null);
        BatchBuilder batch = new BatchBuilder(Format.JSON_BATCH);
        batch.meal("the meal", meal);
        return batches.store(subject, batch.build(), Map.of("meals", List.of(meal)));
    }
}
