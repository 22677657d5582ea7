package org.glucoscope.platform.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.web.servlet.HandlerMapping;

/** Keeps a caller who is limited to one subject to that subject. A route that says nothing about it is closed to them. */
final class SubjectLimit {
    private SubjectLimit() {}

    static void check(Caller caller, Needs.OneSubject rule, HttpServletRequest request) {
        if (caller.subject() == null) {
            return;
        }
        String route = String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
        Map<?, ?> ids = request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> named
                ? named
                : Map.of();
        if (route.startsWith("{subjectId}", route.indexOf('{')) && ids.get("subjectId") instanceof String id) {
            caller.reach(id);
        } else if (rule != Needs.OneSubject.CHECKED_BY_ROUTE) {
            throw ids.isEmpty() ? forbidden() : Refusal.notFound("resource");
        }
        if (rule == Needs.OneSubject.REFUSED) {
            throw forbidden();
        }
        // Some of a subject's routes compare them with a cohort.
        if (request.getParameter("cohort") != null) {
            throw Refusal.notFound("cohort");
        }
    }

    private static Refusal forbidden() {
        return new Refusal(
                ProblemCode.FORBIDDEN,
                "This key is limited to one subject. It reads and adds to their data, and can neither erase or rewrite it, nor reach anything else.");
    }
}
