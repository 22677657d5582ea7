package org.glucoscope.subjects;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.function.Function;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Meal;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** What is held about a subject. */
@Tag(name = "Readings and meals")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}")
record RecordController(
        SubjectRepository subjects, ReadingPages readings, MealRepository meals, Workload workload, Traces traces) {
    /**
     * A subject's meals, in time order.
     *
     * @param items The meals.
     * @param next Always null: the period's meals come as one page.
     */
    record Meals(List<Meal> items, @Nullable String next) implements Tabular {
        @Override
        public void writeTo(Csv csv) {
            csv.row(
                    "time",
                    "meal type",
                    "carbs (g)",
                    "protein (g)",
                    "fat (g)",
                    "fibre (g)",
                    "photo time",
                    "note",
                    "treatment");
            items.forEach(meal -> csv.row(
                    meal.time(),
                    meal.type(),
                    meal.carbsGrams(),
                    meal.proteinGrams(),
                    meal.fatGrams(),
                    meal.fibreGrams(),
                    meal.photoTime(),
                    meal.note(),
                    meal.treatment()));
        }
    }

    /**
     * Read a period's readings. Without sensor, those of every sensor are given. They are as stored, whatever is excluded from analyses.
     *
     * @param cursor The next of the page before.
     * @param limit How many readings at most, up to 100,000. Default 50,000, and as CSV all.
     */
    @GetMapping(
            path = "/readings",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    @ApiResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(schema = @Schema(implementation = ReadingPage.class)))
    ResponseEntity<Tabular> getReadings(
            Tabular.Wanted wanted,
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @RequestParam(required = false) @Nullable String cursor,
            @RequestParam(required = false) @Between(min = 1, max = 100_000) @Nullable Integer limit) {
        Subject subject = subjects.get(tenant, subjectId);
        if (selection.skipFirstHours() != null) {
            throw Refusal.invalid("skipFirstHours applies to analyses. This route gives the readings as stored.");
        }
        int size = Check.between("limit", limit, 50_000, 1, 100_000);
        ReadingPages.Query query = new ReadingPages.Query(
                traces.period(subject, selection), selection.checked().sensor(), selection.unitOrDefault(), false);
        Function<@Nullable String, ReadingPage> from =
                start -> workload.admit(tenant, Pace.QUICK, () -> readings.page(subject, query, start, size));
        ReadingPage page = from.apply(cursor);
        if (wanted.csv() && limit == null) {
            // A saved file has no header to say that more follows, so it gets everything.
            return ResponseEntity.ok(csv -> {
                page.writeTo(csv);
                for (ReadingPage last = page; last.next() != null; ) {
                    last = from.apply(last.next());
                    last.writeRowsTo(csv);
                }
            });
        }
        ResponseEntity.BodyBuilder response = ResponseEntity.ok();
        if (page.next() != null) {
            String next = ServletUriComponentsBuilder.fromCurrentRequest()
                    .replaceQueryParam("cursor", page.next())
                    .build()
                    .getQuery();
            response.header(HttpHeaders.LINK, "<?" + next + ">; rel=\"next\"");
        }
        return response.body(page);
    }

    /**
     * List a period's meals.
     *
     * @param from The start of the period: an RFC 3339 time, or a date in the subject's zone.
     * @param to Its end: a time, which is left out, or a date, which is included.
     */
    @GetMapping(
            path = "/meals",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Meals getMeals(
            Tenant tenant,
            @PathVariable String subjectId,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to) {
        Subject subject = subjects.get(tenant, subjectId);
        return new Meals(meals.within(subject, traces.period(subject, Selection.EVERYTHING.during(from, to))), null);
    }
}
