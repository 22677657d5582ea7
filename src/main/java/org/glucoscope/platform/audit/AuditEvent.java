package org.glucoscope.platform.audit;

import java.time.Instant;

/**
 * One access to one subject.
 *
 * @param id Its number, which rises with time.
 * @param time When it happened.
 * @param actor Who did it: operator, key:{id} or oidc:{sub}.
 * @param action What they did.
 * @param subject The subject's id.
 * @param operation The route or the kind of job.
 */
public record AuditEvent(long id, Instant time, String actor, AuditAction action, String subject, String operation) {
    /** What was done to a subject. */
    public enum AuditAction {
        READ,
        CHANGE,
        ERASE
    }
}
