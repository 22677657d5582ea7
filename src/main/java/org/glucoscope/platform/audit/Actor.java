package org.glucoscope.platform.audit;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** On whose behalf a thread works. Repositories report the subjects that they hand out, so that no route can forget to. */
public final class Actor implements AutoCloseable {
    private static final ThreadLocal<Actor> CURRENT = new ThreadLocal<>();
    private final String identity;
    private final String operation;
    private final boolean reads;
    private final Set<String> recorded = new HashSet<>();

    private Actor(String identity, String operation, boolean reads) {
        this.identity = identity;
        this.operation = operation;
        this.reads = reads;
    }

    /** Lasts until it is closed. Without {@code reads}, a subject is only looked up in order to be changed, which is no reading. */
    public static Actor begin(String identity, String operation, boolean reads) {
        Actor actor = new Actor(identity, operation, reads);
        CURRENT.set(actor);
        return actor;
    }

    /** Outside requests and jobs, the service acts for itself. */
    static Actor current() {
        return Objects.requireNonNullElseGet(CURRENT.get(), () -> new Actor("service", "internal", false));
    }

    String identity() {
        return identity;
    }

    String operation() {
        return operation;
    }

    /** Whether this is the first time that the action on the subject needs an entry. */
    boolean notes(AuditEvent.AuditAction action, String subjectId) {
        return (reads || action != AuditEvent.AuditAction.READ) && recorded.add(action + " " + subjectId);
    }

    @Override
    public void close() {
        CURRENT.remove();
    }
}
