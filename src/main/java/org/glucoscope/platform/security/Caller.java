package org.glucoscope.platform.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.glucoscope.platform.Tenant;

/**
 * Whoever made a request.
 *
 * @param identity Names the key or token without revealing it.
 * @param operator Whether it is the operator's key, which manages the keys of every tenant.
 */
public record Caller(Tenant tenant, Role role, String identity, boolean operator) {
    private static final String ATTRIBUTE = Caller.class.getName();

    public static Optional<Caller> of(HttpServletRequest request) {
        return Optional.ofNullable((Caller) request.getAttribute(ATTRIBUTE));
    }

    void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }

    public boolean is(Role needed) {
        return role.compareTo(needed) >= 0;
    }
}
