package org.glucoscope.nightscout;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.WarningHeader;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.ReadingPage;
import org.glucoscope.subjects.ReadingPages;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.json.JsonMapper;

/** What phone apps such as xDrip+ and Juggluco upload to. It takes a key for one subject, also as its SHA-1 in the header api-secret. */
@Tag(name = "Nightscout")
@RestController
@RequestMapping(NightscoutPaths.BASE)
record EntryController(Sites sites, Entries entries, ReadingPages pages, Workload workload, JsonMapper json) {
    private static final int MOST = 100_000;

    /** Add one entry or an array of them. Those of type sgv become readings, and are given back. A Warning header tells of any that cannot be read. */
    @PostMapping("/entries")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    List<NightscoutEntry> addEntries(Caller caller, @RequestBody Object body, HttpServletResponse response) {
        Entries.Taken taken = entries.store(sites.of(caller), Sent.all(json.valueToTree(body)), body);
        taken.warnings().forEach(warning -> WarningHeader.add(response, warning));
        return taken.entries();
    }

    /**
     * Read the subject's readings, newest first. Filter them as in find[date][$gte], by date or dateString with $gte, $gt, $lte or $lt.
     *
     * @param count How many at most. Default 10.
     */
    @GetMapping("/entries")
    @Needs(value = READER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    List<NightscoutEntry> listEntries(
            Caller caller,
            @RequestParam(required = false) @Between(min = 1) @Nullable Integer count,
            @Parameter(hidden = true) @RequestParam Map<String, String> query,
            HttpServletResponse response) {
        Subject subject = sites.of(caller);
        Find find = new Find(query);
        find.unknown().ifPresent(warning -> WarningHeader.add(response, warning));
        int most = Check.between("count", count, 10, 1, Integer.MAX_VALUE);
        return find.period("date|dateString", "type")
                .filter(period -> find.value("type").orElse("sgv").equals("sgv"))
                .map(period -> newest(subject, period, most))
                .orElse(List.of());
    }

    /** Read the latest reading. */
    @GetMapping("/entries/current")
    @Needs(value = READER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    List<NightscoutEntry> getCurrentEntry(Caller caller) {
        return newest(sites.of(caller), Period.ALL, 1);
    }

    private List<NightscoutEntry> newest(Subject subject, Period period, int count) {
        ReadingPage page = workload.admit(
                subject.tenant(),
                Pace.QUICK,
                () -> pages.page(
                        subject,
                        new ReadingPages.Query(period, null, GlucoseUnit.MG_DL, true),
                        null,
                        Math.min(count, MOST)));
        if (count > MOST && page.next() != null) {
            throw Refusal.tooLarge("One answer holds at most " + MOST + " entries. Narrow it with find[date].");
        }
        return page.items().stream()
                .map(reading -> NightscoutEntry.of(reading.time(), reading.value(), reading.sensor()))
                .toList();
    }
}
