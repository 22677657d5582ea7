package org.glucoscope.fhir;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.security.SmartScopes;
import org.glucoscope.platform.web.OperationOutcome;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.StrictQuery;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.ReadingPages;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

/** The HL7 CGM implementation guide, in FHIR R4 JSON. */
@Tag(name = "FHIR")
@RestController
record ObservationSearchController(
        SubjectRepository subjects, Traces traces, ReadingObservations observations, Workload workload) {
    private static final int LARGEST_PAGE = 5000;

    /**
     * Which readings to find.
     *
     * @param patient The subject's id, or Patient/{id}. Default: the only subject that the key reaches.
     * @param subject The same as patient.
     * @param date A date or a time after eq, ge, gt, le, lt, sa or eb. Give it twice for a period. Without an offset it is on the subject's clock.
     * @param code LOINC 99504-3 for mg/dL, the default, or 105272-9 for mmol/L.
     * @param category Readings are of the category laboratory.
     * @param cursor As in the link to the next page.
     */
    record ReadingSearch(
            @Nullable String patient,
            @Nullable String subject,
            @Nullable List<String> date,
            @Nullable String code,
            @Nullable String category,
            @Nullable String cursor) {
        String subjectId(Caller caller) {
            List<String> ids = Stream.of(patient, subject)
                    .filter(Objects::nonNull)
                    .map(reference ->
                            reference.replace(FhirController.base() + "/", "").replaceFirst("^Patient/", ""))
                    .distinct()
                    .toList();
            if (ids.size() > 1) {
                throw Refusal.invalid("patient and subject name different people.");
            }
            return caller.reach(
                    Check.id("patient", Check.present("patient", ids.isEmpty() ? caller.subject() : ids.get(0))));
        }

        GlucoseUnit unit() {
            return code == null
                    ? GlucoseUnit.MG_DL
                    : tokens(code, Guide.LOINC)
                            .map(Guide.READINGS::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow(
                                    () -> Refusal.invalid(
                                            "Only sensor readings can be searched, so code must be LOINC 99504-3 or 105272-9."));
        }

        boolean coversLaboratory() {
            return category == null
                    || tokens(category, Guide.HL7 + "observation-category").anyMatch("laboratory"::equals);
        }

        private static Stream<String> tokens(String alternatives, String system) {
            return Stream.of(alternatives.split(",", -1)).map(token -> token.replace(system + "|", ""));
        }
    }

    /**
     * Search a patient's readings. They are those of every sensor, however they were stored.
     *
     * @param count How many on a page, up to 5000. Default 1000.
     * @param sort date, the default, or -date for the newest first.
     */
    @GetMapping(
            path = "/fhir/Observation",
            produces = {OperationOutcome.TYPE, MediaType.APPLICATION_JSON_VALUE})
    @Needs(value = READER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    @StrictQuery
    Map<String, Object> searchReadings(
            Caller caller,
            @ParameterObject ReadingSearch search,
            @RequestParam(name = "_count", required = false) @Between(min = 1) @Nullable Integer count,
            @RequestParam(name = "_sort", defaultValue = "date") String sort,
            HttpServletRequest request) {
        if (Stream.ofNullable(request.getParameterValues("date"))
                .flatMap(Stream::of)
                .anyMatch(date -> date.contains(","))) {
            throw Refusal.invalid("date takes no alternatives. Search for each by itself.");
        }
        caller.scopes().require(SmartScopes.Action.SEARCH, "Observation");
        if (!sort.matches("-?date")) {
            throw Refusal.invalid("_sort must be date or -date.");
        }
        int size = Math.min(LARGEST_PAGE, Check.between("_count", count, 1000, 1, Integer.MAX_VALUE));
        GlucoseUnit unit = search.unit();
        Subject subject = subjects.get(caller.tenant(), search.subjectId(caller));
        return bundle(DateSearch.period(
                        Check.distinct("date", search.date(), 10), day -> traces.zonesAround(subject, day))
                .filter(period -> search.coversLaboratory())
                .map(period -> workload.admit(
                        caller.tenant(),
                        Pace.QUICK,
                        () -> observations.page(
                                subject,
                                new ReadingPages.Query(period, null, unit, sort.startsWith("-")),
                                search.cursor(),
                                size)))
                .orElse(new Page<>(List.of(), null)));
    }

    private static Map<String, Object> bundle(Page<Map<String, Object>> page) {
        List<Map<String, String>> links =
                new ArrayList<>(List.of(link("self", ServletUriComponentsBuilder.fromCurrentRequest())));
        if (page.next() != null) {
            links.add(link(
                    "next", ServletUriComponentsBuilder.fromCurrentRequest().replaceQueryParam("cursor", page.next())));
        }
        Map<String, Object> bundle =
                new HashMap<>(Map.of("resourceType", "Bundle", "type", "searchset", "link", links));
        String base = FhirController.base();
        if (!page.items().isEmpty()) {
            bundle.put(
                    "entry",
                    page.items().stream()
                            .map(observation -> Map.of(
                                    "fullUrl",
                                    base + "/Observation/" + observation.get("id"),
                                    "resource",
                                    observation,
                                    "search",
                                    Map.of("mode", "match")))
                            .toList());
        }
        return bundle;
    }

    private static Map<String, String> link(String relation, UriComponentsBuilder url) {
        return Map.of("relation", relation, "url", url.build().toUriString().replace("|", "%7C"));
    }
}
