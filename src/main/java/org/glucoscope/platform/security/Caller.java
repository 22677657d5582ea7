package org.glucoscope.platform.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.glucoscope.platform.Tenant;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Whoever made a request.
 *
 * @param identity Names the key or token without revealing it.
 * @param operator Whether it is the operator's key, which manages the keys of every tenant.
 * @param subject The id of the only subject that they may reach; null if they reach the whole tenant.
 * @param scopes What they may do on the FHIR routes.
 */
public record Caller(
        Tenant tenant,
        Role role,
        String identity,
        boolean operator,
        @Nullable String subject,
        SmartScopes scopes) {
    private static final String ATTRIBUTE = Caller.class.getName();

    public Caller(Tenant tenant, Role role, String identity, boolean operator) {
        this(tenant, role, identity, operator, null, SmartScopes.NONE);
    }

    public static Optional<Caller> of(HttpServletRequest request) {
        return Optional.ofNullable((Caller) request.getAttribute(ATTRIBUTE));
    }

    void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }

    public boolean is(Role needed) {
        return role.compareTo(needed) >= 0;
    }

    public boolean reaches(String subjectId) {
        return subject == null || subject.equals(subjectId);
    }

    /** Returns the id. A subject beyond their reach is refused exactly as one who does not exist. */
    public String reach(String subjectId) {
        if (!reaches(subjectId)) {
            throw Refusal.notFound("subject");
        }
        return subjectId;
    }
}
