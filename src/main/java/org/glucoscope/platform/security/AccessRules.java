package org.glucoscope.platform.security;

import java.util.regex.Pattern;
import org.glucoscope.platform.Tenant;
import org.glucoscope.trace.ProblemCode;
import org.glucoscope.trace.Refusal;

/** The role that each route needs. A route that is added later is closed by these rules without being named. */
public final class AccessRules {
    private static final Pattern PUBLIC = Pattern.compile(
            "/|/index\\.html|/app/[\\w.-]+|/favicon\\.ico|/swagger-ui\\.html|/swagger-ui/[\\w.-]*|/v3/api-docs(\\.yaml|/swagger-config)?|/actuator/health(/liveness|/readiness)?");
    private static final Pattern ADMINISTRATION = Pattern.compile("/api/v1/(api-keys|audit-events|backup)(/.*)?");
    /** These take a body but store nothing. */
    private static final Pattern COMPUTATION =
            Pattern.compile("/api/v1/(analyses(/report)?|homeostasis/[a-z]+|[a-z-]+/[^/]+/(predictions|assignments))");

    private AccessRules() {}

    /** {@code path} is decoded and normalised, as the container gives it. */
    static boolean isPublic(String path) {
        return PUBLIC.matcher(path).matches();
    }

    public static Role needed(String method, String path) {
        if (ADMINISTRATION.matcher(path).matches()) {
            return Role.ADMIN;
        }
        return onlyReads(method, path) ? Role.READER : Role.WRITER;
    }

    public static boolean onlyReads(String method, String path) {
        return method.equals("GET")
                || method.equals("HEAD")
                || (method.equals("POST") && COMPUTATION.matcher(path).matches());
    }

    static void check(Caller caller, String method, String path) {
        if (path.startsWith("/actuator") && !caller.tenant().equals(Tenant.DEFAULT)) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN, "The metrics span all tenants, so they need a key of the tenant default.");
        }
        Role needed = needed(method, path);
        if (!caller.is(needed)) {
            throw new Refusal(ProblemCode.FORBIDDEN, "This needs the role " + needed + ".");
        }
    }
}
