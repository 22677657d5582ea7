package org.glucoscope.subjects;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.AlsoCreated;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.web.Responses;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.Check;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** People under study. The client chooses their ids; prefer pseudonyms, since ids stand in URLs. */
@Tag(name = "Subjects")
@RestController
@RequestMapping("/api/v1/subjects")
record SubjectController(SubjectService service, SubjectRepository subjects, SeriesRepository series) {
    /**
     * What to set on a subject. A field that is left out keeps its value.
     *
     * @param timeZone The zone of their clock times and local days, such as Europe/Madrid. Readings that are already stored do not move.
     * @param zoneHistory The zones that they travelled or moved to, which replace all earlier entries. timeZone holds before the first.
     * @param variables Named numbers or categories, which replace all earlier ones.
     */
    record SubjectRequest(
            @Nullable String timeZone,
            @Nullable List<ZoneEntry> zoneHistory,
            @Nullable Map<String, @Nullable Object> variables) {}

    /**
     * A move to another zone.
     *
     * @param from When the subject's clock was set to it, with its offset.
     * @param timeZone The zone, which holds until the next entry.
     */
    record ZoneEntry(Instant from, String timeZone) {
        static Zones.ZoneChange change(@Nullable ZoneEntry given) {
            ZoneEntry entry = Check.present("An entry of zoneHistory", given);
            return new Zones.ZoneChange(entry.from, Check.zone(Check.present("zoneHistory.timeZone", entry.timeZone)));
        }
    }

    /**
     * A subject.
     *
     * @param id The client's id for them.
     * @param timeZone The zone of their clock times and local days.
     * @param zoneHistory The zones that they travelled or moved to.
     * @param variables Named numbers or categories.
     * @param created When they were added.
     * @param sensors What readings are held. Left out of lists.
     */
    record SubjectView(
            String id,
            @Nullable ZoneId timeZone,
            List<Zones.ZoneChange> zoneHistory,
            Map<String, Object> variables,
            Instant created,

            @OmittedIfNull @Nullable List<SeriesRepository.SensorHolding> sensors) {
        static SubjectView of(Subject subject, @Nullable List<SeriesRepository.SensorHolding> sensors) {
            return new SubjectView(
                    subject.id(),
                    subject.zone(),
                    subject.zoneHistory(),
                    subject.variables().values(),
                    subject.created(),
                    sensors);
        }
    }

    /** List subjects by id. A key for one subject lists that one. */
    @GetMapping
    @Needs(value = READER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    Page<SubjectView> listSubjects(Caller caller, @ParameterObject Paging paging) {
        return subjects.list(caller.tenant(), caller.subject(), paging).map(subject -> SubjectView.of(subject, null));
    }

    /** Create or change a subject. A new one answers 201. */
    @PutMapping("/{subjectId}")
    @Needs(WRITER)
    @AlsoCreated
    ResponseEntity<SubjectView> putSubject(
            Tenant tenant, @PathVariable String subjectId, @RequestBody SubjectRequest request) {
        SubjectService.Saved saved = service.save(
                tenant,
                subjectId,
                request.timeZone() == null ? null : Check.zone(request.timeZone()),
                request.zoneHistory() == null
                        ? null
                        : request.zoneHistory().stream().map(ZoneEntry::change).toList(),
                request.variables() == null ? null : Variables.of(request.variables()));
        return Responses.stored(SubjectView.of(saved.subject(), series.sensors(saved.subject())), saved.created());
    }

    /** Get a subject. */
    @GetMapping("/{subjectId}")
    @Needs(READER)
    SubjectView getSubject(Tenant tenant, @PathVariable String subjectId) {
        Subject subject = subjects.get(tenant, subjectId);
        return SubjectView.of(subject, series.sensors(subject));
    }

    /** Erase a subject. Their files, readings, meals, results and rows in studies go too, and the studies that used them are marked. */
    @DeleteMapping("/{subjectId}")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.REFUSED)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void eraseSubject(Tenant tenant, @PathVariable String subjectId) {
        service.erase(tenant, subjectId);
    }
}
