package org.glucoscope.platform.security;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.ProblemWriter;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets a request through only with a valid credential, unless its path is public. It runs before any body is read. */
final class AccessFilter extends OncePerRequestFilter {
    static final String API_SECRET = "api-secret";

    private static final String SCHEME = "Bearer ";
    private static final Pattern PUBLIC = Pattern.compile(
            "/|/index\\.html|/app/[\\w.-]+|/webjars/uplot/dist/uPlot\\.(esm\\.js|min\\.css)|/favicon\\.ico|/swagger-ui\\.html|/swagger-ui/[\\w.-]*|/v3/api-docs(\\.yaml|/swagger-config)?|/fhir/metadata|/actuator/health(/liveness|/readiness)?");

    private final ApiKeyService keys;
    private final OidcTokens tokens;
    private final RateLimiter rates;
    private final ProblemWriter problems;

    AccessFilter(ApiKeyService keys, OidcTokens tokens, RateLimiter rates, ProblemWriter problems) {
        this.keys = keys;
        this.tokens = tokens;
        this.rates = rates;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!isPublic(request)) {
            try {
                Caller caller = identify(request);
                limitRate(caller, response);
                checkArea(caller, request.getServletPath());
                caller.attachTo(request);
            } catch (RuntimeException failure) {
                problems.write(failure, request, response);
                return;
            }
        }
        chain.doFilter(request, response);
    }

    /** The container has decoded and normalised the path. */
    static boolean isPublic(HttpServletRequest request) {
        return PUBLIC.matcher(request.getServletPath()).matches();
    }

    private static void checkArea(Caller caller, String path) {
        if (path.startsWith("/actuator") && (!caller.tenant().equals(Tenant.DEFAULT) || caller.subject() != null)) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN,
                    "The metrics span all tenants, so they need a key to the whole of the tenant default.");
        }
        if (caller.scopes().alone() && !path.startsWith("/fhir/")) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN,
                    "The token has SMART scopes but no role, so it reaches only the routes under /fhir.");
        }
    }

    private void limitRate(Caller caller, HttpServletResponse response) {
        long seconds = rates.take(caller.identity());
        if (seconds > 0) {
            response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(seconds));
            throw new Refusal(
                    ProblemCode.RATE_LIMITED, "This key has made too many requests. Try again in " + seconds + " s.");
        }
    }

    private Caller identify(HttpServletRequest request) {
        String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        String sha1 = request.getHeader(API_SECRET);
        if (sha1 != null && request.getServletPath().startsWith("/nightscout/")) {
            return keys.identifyBySha1(sha1.strip())
                    .orElseThrow(() -> new Refusal(
                            ProblemCode.UNAUTHENTICATED,
                            "api-secret must be the hexadecimal SHA-1 of a key that is limited to one subject."));
        }
        if (!header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new Refusal(ProblemCode.UNAUTHENTICATED, "Send a key as Authorization: Bearer <key>.");
        }
        String credential = header.substring(SCHEME.length()).strip();
        return keys.identify(credential)
                .or(() -> tokens.identify(credential))
                .orElseThrow(() -> new Refusal(ProblemCode.UNAUTHENTICATED, "The key is unknown or has been revoked."));
    }
}
