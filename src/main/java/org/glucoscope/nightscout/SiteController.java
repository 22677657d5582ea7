package org.glucoscope.nightscout;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.security.Role.WRITER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.security.Role;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What Nightscout's clients ask of a site. */
@Tag(name = "Nightscout")
@RestController
@RequestMapping(NightscoutPaths.BASE)
record SiteController(Sites sites) {
    /** Clients choose how to upload by the version, and this one is as Nightscout 15. */
    private static final String VERSION = "15.0.0";

    /** Get the site's status. */
    @GetMapping("/status.json")
    @Needs(value = READER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    Map<String, Object> getSiteStatus(Caller caller) {
        sites.of(caller);
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        return Map.of(
                "status",
                "ok",
                "name",
                "Glucoscope",
                "version",
                VERSION,
                "serverTime",
                now,
                "serverTimeEpoch",
                now.toEpochMilli(),
                "apiEnabled",
                true,
                "careportalEnabled",
                true,
                "settings",
                Map.of("units", "mg/dl"));
    }

    /** Check a key. A wrong one answers 401. */
    @GetMapping("/verifyauth")
    @Needs(value = READER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    Map<String, Object> verifyAuth(Caller caller) {
        sites.of(caller);
        return Map.of(
                "status",
                200,
                "message",
                Map.of("message", "OK", "canRead", true, "canWrite", caller.is(Role.WRITER), "isAdmin", false));
    }

    /** Accept a phone's battery level or a pump's state, and drop it. */
    @PostMapping("/devicestatus")
    @Needs(value = WRITER, oneSubject = Needs.OneSubject.CHECKED_BY_ROUTE)
    List<Map<String, Object>> dropDeviceStatus(Caller caller, @RequestBody Object body) {
        sites.of(caller);
        return List.of();
    }
}
