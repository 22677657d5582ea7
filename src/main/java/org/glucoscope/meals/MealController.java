package org.glucoscope.meals;

import static java.util.Objects.requireNonNull;
import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;
import static org.glucoscope.platform.web.BodyLimit.Size.FILE;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.glucoscope.baseline.BaselineOptions;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.AlsoCreated;
import org.glucoscope.platform.web.BodyLimit;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.web.Responses;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.records.Between;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.MealType;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.uploads.UploadService;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The glucose response to meals, and tools for nutrition studies. */
@Tag(name = "Meal responses")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}")
record MealController(Traces traces, SubjectRepository subjects, MealRepository meals, MealPhotos photos) {

    /**
     * What is known of a photographed meal.
     *
     * @param type Which meal of the day it was.
     * @param carbsGrams Total carbohydrate, fibre included.
     * @param proteinGrams Protein.
     * @param fatGrams Fat.
     * @param fibreGrams Fibre.
     * @param timeZone The zone of the camera's clock, if the photo states no offset. Default: the subject's.
     */
    record PhotoOptions(
            @Nullable MealType type,
            @Between(min = 0, max = 5000) @Nullable Double carbsGrams,
            @Between(min = 0, max = 5000) @Nullable Double proteinGrams,
            @Between(min = 0, max = 5000) @Nullable Double fatGrams,
            @Between(min = 0, max = 5000) @Nullable Double fibreGrams,
            @Nullable String timeZone) {}

    /** Get the response to each meal, against the 24 h baseline and the three classical ones. */
    @GetMapping(
            path = "/meal-responses",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    MealResponses getMealResponses(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject BaselineOptions options) {
        BaselineParameters parameters = options.parameters();
        return traces.analyse(
                Pace.SLOW,
                "meal-responses",
                tenant,
                subjectId,
                selection,
                selected -> MealResponses.of(
                        selected, meals.within(requireNonNull(selected.subject()), selected.period()), parameters));
    }

    /** Add a meal at the time of a photo. The time comes from its EXIF data, or else its file name. The photo is not kept. */
    @PostMapping("/meals/photos")
    @Needs(WRITER)
    @BodyLimit(FILE)
    @AlsoCreated
    ResponseEntity<UploadReport> addMealByPhoto(
            Tenant tenant, @PathVariable String subjectId, @ParameterObject PhotoOptions options, IncomingFiles files) {
        UploadService.Stored stored = photos.add(subjects.get(tenant, subjectId), files.only(), options);
        return Responses.stored(stored.report(), stored.created());
    }
}
