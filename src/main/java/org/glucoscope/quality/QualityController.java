package org.glucoscope.quality;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.AlsoCreated;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Responses;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.subjects.Exclusion;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.SubjectService;
import org.glucoscope.subjects.Traces;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** How good a subject's readings are, and which of them to leave out. */
@Tag(name = "Quality")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}")
record QualityController(Traces traces, SubjectRepository subjects, SubjectService service) {

    /**
     * Readings to leave out of every analysis.
     *
     * @param from The first instant, with its offset.
     * @param to The instant after the last.
     * @param sensor A sensor, or a family such as dexcom. Default: all. Another sensor's readings then take their place.
     * @param reason Why, in up to 500 characters. It is shown with results.
     */
    record ExclusionRequest(
            Instant from, Instant to, @Nullable String sensor, String reason) {}

    /** List what limits a period's readings: gaps, clock changes, skipped rows, faults of the sensor, and sensors that disagree. */
    @GetMapping(
            path = "/quality",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Quality getQuality(Tenant tenant, @PathVariable String subjectId, @ParameterObject Selection selection) {
        return traces.analyse(Pace.QUICK, "quality", tenant, subjectId, selection, Quality::of);
    }

    /** List a subject's exclusions, by their start. They come as one page. */
    @GetMapping("/exclusions")
    @Needs(READER)
    Page<Exclusion> listExclusions(Tenant tenant, @PathVariable String subjectId) {
        return new Page<>(subjects.get(tenant, subjectId).exclusions(), null);
    }

    /** Leave readings out of every analysis, also those that arrive later. The same exclusion again answers 200 with the earlier one. */
    @PostMapping("/exclusions")
    @Needs(WRITER)
    @AlsoCreated
    ResponseEntity<Exclusion> addExclusion(
            Tenant tenant, @PathVariable String subjectId, @RequestBody ExclusionRequest request) {
        UUID id = Ids.next();
        Exclusion stored = service.exclude(
                subjects.get(tenant, subjectId),
                new Exclusion(
                        id,
                        request.from(),
                        request.to(),
                        request.sensor(),
                        request.reason(),
                        Instant.now().truncatedTo(ChronoUnit.SECONDS)));
        return Responses.stored(stored, stored.id().equals(id));
    }

    /** Delete an exclusion, so that its readings count again. */
    @DeleteMapping("/exclusions/{exclusionId}")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.REFUSED)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteExclusion(Tenant tenant, @PathVariable String subjectId, @PathVariable UUID exclusionId) {
        service.deleteExclusion(subjects.get(tenant, subjectId), exclusionId);
    }
}
