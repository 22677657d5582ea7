package org.glucoscope.uploads;

import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.AlsoCreated;
import org.glucoscope.platform.web.Responses;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Quantity;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** What is held about a subject. */
@Tag(name = "Readings and meals")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}")
record BatchController(SubjectRepository subjects, Batches batches) {
    /**
     * Meals to add.
     *
     * @param meals The meals, in any order.
     */
    record MealBatch(List<Meal> meals) {}

    /**
     * Activity to add.
     *
     * @param samples One sample a minute, or less often.
     */
    record ActivityBatch(List<ActivitySample> samples) {}

    /**
     * Whichever measures of activity are known at one time.
     *
     * @param time When they were taken.
     * @param steps Steps since the sample before.
     * @param heartRate Beats a minute.
     * @param mets Metabolic equivalents; 1 is rest.
     * @param intensity A tracker's level, from 0 for sedentary to 3.
     */
    record ActivitySample(
            Instant time,
            @Nullable Double steps,
            @Nullable Double heartRate,
            @Nullable Double mets,
            @Nullable Double intensity) {}

    /**
     * Append readings. The batch is removed by deleting the upload with its id.
     *
     * @param unit The unit of the values, if the body names none.
     */
    @PostMapping("/readings")
    @Needs(WRITER)
    @AlsoCreated
    ResponseEntity<UploadReport> appendReadings(
            Tenant tenant,
            @PathVariable String subjectId,
            @RequestParam(required = false) @Nullable GlucoseUnit unit,
            @RequestBody ReadingBatch batch) {
        return store(subjects.get(tenant, subjectId), batch.recording(unit), batch);
    }

    /** Add meals. The batch is removed by deleting the upload with its id. */
    @PostMapping("/meals")
    @Needs(WRITER)
    @AlsoCreated
    ResponseEntity<UploadReport> addMeals(Tenant tenant, @PathVariable String subjectId, @RequestBody MealBatch batch) {
        Subject subject = subjects.get(tenant, subjectId);
        BatchBuilder builder = new BatchBuilder(Format.JSON_BATCH);
        for (int i = 0; i < Check.present("meals", batch.meals()).size(); i++) {
            builder.meal(
                    "meals[" + i + "]",
                    Check.present("meals[" + i + "]", batch.meals().get(i)));
        }
        return store(subject, builder.build(), batch);
    }

    /** Add steps, heart rate or exertion. The batch is removed by deleting the upload with its id. */
    @PostMapping("/activity")
    @Needs(WRITER)
    @AlsoCreated
    ResponseEntity<UploadReport> addActivity(
            Tenant tenant, @PathVariable String subjectId, @RequestBody ActivityBatch batch) {
        Subject subject = subjects.get(tenant, subjectId);
        BatchBuilder builder = new BatchBuilder(Format.JSON_BATCH);
        for (int i = 0; i < Check.present("samples", batch.samples()).size(); i++) {
            String name = "samples[" + i + "]";
            ActivitySample sample = Check.present(name, batch.samples().get(i));
            Instant time = Check.present(name + ".time", sample.time());
            builder.activity(name, Quantity.STEPS, time, sample.steps());
            builder.activity(name, Quantity.HEART_RATE, time, sample.heartRate());
            builder.activity(name, Quantity.METS, time, sample.mets());
            builder.activity(name, Quantity.INTENSITY, time, sample.intensity());
        }
        return store(subject, builder.build(), batch);
    }

    private ResponseEntity<UploadReport> store(Subject subject, Recording recording, Object body) {
        if (recording.isEmpty()) {
            throw Refusal.invalid("The batch is empty.");
        }
        UploadService.Stored stored = batches.store(subject, recording, body);
        return Responses.stored(stored.report(), stored.created());
    }
}
