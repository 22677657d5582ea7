package org.glucoscope.nightscout;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.WarningHeader;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** Nightscout's treatments. */
@Tag(name = "Nightscout")
@RestController
@RequestMapping(NightscoutPaths.BASE)
record TreatmentController(Sites sites, Treatments treatments, TreatmentRepository held, JsonMapper json) {
    private static final int MOST = 2000;

    /**
     * What a deletion did.
     *
     * @param n How many treatments it deleted.
     */
    record Deletion(int n) {}

    /** Add one treatment or an array of them. Those with carbohydrate become meals, and the others are dropped. */
    @PostMapping("/treatments")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    List<Map<String, Object>> addTreatments(Caller caller, @RequestBody Object body, HttpServletResponse response) {
        Subject subject = sites.of(caller);
        List<Sent> sent = Sent.all(json.valueToTree(body));
        if (sent.size() > MOST) {
            throw Refusal.tooLarge("One request holds at most " + MOST + " treatments.");
        }
        List<Treatment> sound = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < sent.size(); i++) {
            try {
                sound.add(Treatment.of(sent.get(i)));
            } catch (Refusal fault) {
                faults.add("Treatment " + (i + 1) + ": " + fault.detail());
            }
        }
        // Uploaders send them one by one, and a refusal would hold up all that follow.

        if (!faults.isEmpty()) {
            WarningHeader.add(
                    response,
                    new Warning(
                            WarningCode.UNREADABLE_MEALS,
                            faults.size() + " treatments are left out. " + faults.get(0)));
        }
        treatments.save(subject, sound);
        return sound.stream().map(Treatment::sent).toList();
    }

    /** Add a treatment, or replace the one with its _id. */
    @PutMapping("/treatments")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    List<Map<String, Object>> putTreatment(Caller caller, @RequestBody Object body, HttpServletResponse response) {
        return addTreatments(caller, body, response);
    }

    /**
     * Read the treatments that are held as meals, newest first. Filter them by find[_id], find[uuid], or as in find[created_at][$gte].
     *
     * @param count How many at most. Default 100.
     */
    @GetMapping("/treatments")
    @Needs(value = READER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    List<Map<String, Object>> findTreatments(
            Caller caller,
            @RequestParam(required = false) @Between(min = 1, max = 10_000) @Nullable Integer count,
            @Parameter(hidden = true) @RequestParam Map<String, String> query,
            HttpServletResponse response) {
        Subject subject = sites.of(caller);
        Find find = new Find(query);
        find.unknown().ifPresent(warning -> WarningHeader.add(response, warning));
        int most = Check.between("count", count, 100, 1, 10_000);
        return find.period("created_at", "_id|uuid")
                .map(period -> held.newestFirst(subject, period, find, most))
                .orElse(List.of());
    }

    /** Delete a treatment and its meal. Uploaders also delete those that were dropped, so an unknown id is no error. */
    @DeleteMapping("/treatments/{treatmentId}")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    Deletion deleteTreatment(Caller caller, @PathVariable String treatmentId) {
        return new Deletion(treatments.delete(sites.of(caller), Check.text("The id", treatmentId, 200)) ? 1 : 0);
    }
}
