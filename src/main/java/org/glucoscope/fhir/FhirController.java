package org.glucoscope.fhir;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glucoscope.metrics.MetricsService;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.reports.PdfReport;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.security.SmartScopes;
import org.glucoscope.platform.web.OperationOutcome;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.report.ReportOptions;
import org.glucoscope.report.SubjectReports;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import tools.jackson.databind.json.JsonMapper;

/** The HL7 CGM implementation guide, in FHIR R4 JSON. Errors are OperationOutcomes. */
@Tag(name = "FHIR")
@RestController
@RequestMapping(
        path = "/fhir",
        produces = {OperationOutcome.TYPE, MediaType.APPLICATION_JSON_VALUE})
record FhirController(
        Submissions submissions,
        ReadingObservations observations,
        FhirRepository resources,
        SubjectRepository subjects,
        Traces traces,
        MetricsService metrics,
        SubjectReports reports,
        Workload workload,
        JsonMapper json) {
    /** Get the CapabilityStatement. */
    @SecurityRequirements
    @GetMapping("/metadata")
    @Needs(READER)
    Map<String, Object> getCapabilities() throws IOException {
        return StoredJson.toMap(StoredJson.tree(new ClassPathResource("fhir/capabilities.json").getInputStream()));
    }

    /** Submit a transaction Bundle of CGM data. Each entry gets its own outcome, and those that are sound are kept. */
    @PostMapping("/$submit-cgm-bundle")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    Map<String, Object> submitCgmBundle(Caller caller, @RequestBody Map<String, Object> body) {
        SubmittedBundle bundle =
                workload.admit(caller.tenant(), Pace.QUICK, () -> new SubmittedBundle(json.valueToTree(body), base()));
        return Map.of(
                "resourceType",
                "Bundle",
                "type",
                "transaction-response",
                "entry",
                submissions.take(caller, bundle).stream()
                        .map(outcome -> Map.of("response", outcome))
                        .toList());
    }

    /** Get a period's summary and PDF report, as a Bundle that a receiver of the guide takes. */
    @GetMapping("/Patient/{subjectId}/$cgm-summary")
    @Needs(READER)
    Map<String, Object> getCgmSummary(
            Caller caller, @PathVariable String subjectId, @ParameterObject Selection selection) {
        caller.scopes().require(SmartScopes.Action.READ, "Observation");
        return traces.analyse(Pace.SLOW, "fhir-summary", caller.tenant(), subjectId, selection, selected -> {
            return SummaryBundle.of(
                    subjectId,
                    selected,
                    metrics.result(selected, Goals.STANDARD, EpisodeBasis.READINGS),
                    PdfReport.of(reports.ofSubject(
                            selected, Goals.STANDARD, EpisodeBasis.READINGS, ReportOptions.ALL, null)));
        });
    }

    /** Read a subject as a Patient, which has nothing but its id. */
    @GetMapping("/Patient/{subjectId}")
    @Needs(READER)
    Map<String, Object> readPatient(Caller caller, @PathVariable String subjectId) {
        caller.scopes().require(SmartScopes.Action.READ, "Patient");
        String id = subjects.get(caller.tenant(), subjectId).id();
        return Guide.ID.matcher(id).matches()
                ? Map.of("resourceType", "Patient", "id", id)
                : Map.of("resourceType", "Patient", "identifier", List.of(Map.of("value", id)));
    }

    /**
     * Read a submitted resource at the location that it was given, or a reading that a search found.
     *
     * @param type Observation, DiagnosticReport or Device.
     */
    @GetMapping("/{type}/{resourceId}")
    @Needs(value = READER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    Map<String, Object> readResource(Caller caller, @PathVariable String type, @PathVariable String resourceId) {
        caller.scopes().require(SmartScopes.Action.READ, type);
        return workload.admit(
                caller.tenant(),
                Pace.QUICK,
                () -> resources
                        .read(caller, type + "/" + resourceId)
                        .map(StoredJson::toMap)
                        .or(() -> type.equals("Observation") ? observations.read(caller, resourceId) : Optional.empty())
                        .orElseThrow(() -> Refusal.notFound("resource")));
    }

    /** The address of these routes, as the client sees it. */
    static String base() {
        return ServletUriComponentsBuilder.fromCurrentContextPath()
                .path("/fhir")
                .toUriString();
    }
}
