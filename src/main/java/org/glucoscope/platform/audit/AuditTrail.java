package org.glucoscope.platform.audit;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.Check;
import org.glucoscope.trace.Period;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Writes and queries the trail. A reading is entered before its data leave, and a change in the transaction that makes it. */
@Repository
public class AuditTrail {
    /**
     * Which events to list.
     *
     * @param subject Only those about this subject id.
     * @param actor Only those of this actor.
     * @param action Only those of this kind.
     * @param from Only those from this time on.
     * @param to Only those before this time.
     */
    record AuditFilter(
            @Nullable String subject,
            @Nullable String actor,
            AuditEvent.@Nullable AuditAction action,
            @Nullable Instant from,
            @Nullable Instant to) {}

    private static final String INSERT = "insert into audit_event (tenant, actor, action, operation, subject) ";
    private final JdbcClient jdbc;

    AuditTrail(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public void read(Tenant tenant, Collection<String> subjectIds) {
        enter(tenant, AuditEvent.AuditAction.READ, subjectIds);
    }

    public void changed(Tenant tenant, String subjectId) {
        changed(tenant, List.of(subjectId));
    }

    public void changed(Tenant tenant, Collection<String> subjectIds) {
        enter(tenant, AuditEvent.AuditAction.CHANGE, subjectIds);
    }

    public void erased(Tenant tenant, String subjectId) {
        enter(tenant, AuditEvent.AuditAction.ERASE, List.of(subjectId));
    }

    public boolean wasErasedSince(Tenant tenant, String subjectId, Instant time) {
        return jdbc.sql(
                        "select exists (select from audit_event where tenant = ? and subject = ? and action = 'ERASE' and time >= ?)")
                .params(tenant.name(), subjectId)
                .param(Columns.sql(time))
                .query(Boolean.class)
                .single();
    }

    /** Every subject of every tenant is read, as by a backup. */
    public void readAll() {
        Actor actor = Actor.current();
        jdbc.sql(INSERT + "select tenant, ?, 'READ', ?, id from subject")
                .params(actor.identity(), actor.operation())
                .update();
    }

    Page<AuditEvent> newestFirst(Tenant tenant, AuditFilter filter, Paging paging) {
        return paging.page(
                jdbc.sql("""
                        select * from audit_event where tenant = ? and key < ?
                        and subject = coalesce(?, subject) and actor = coalesce(?, actor) and action = coalesce(?, action)
                        and time >= ? and time < ? order by key desc limit ?""")
                        .params(tenant.name(), paging.after(Long::valueOf, Long.MAX_VALUE))
                        .param(filter.subject() == null ? null : Check.id("subject", filter.subject()))
                        .param(filter.actor() == null ? null : Check.text("actor", filter.actor(), 300))
                        .param(filter.action() == null ? null : filter.action().name())
                        .param(Columns.sql(filter.from() == null ? Period.EARLIEST : Check.time("from", filter.from())))
                        .param(Columns.sql(filter.to() == null ? Period.LATEST : Check.time("to", filter.to())))
                        .param(paging.rowsToFetch())
                        .query((row, number) -> new AuditEvent(
                                row.getLong("key"),
                                Columns.instant(row, "time"),
                                row.getString("actor"),
                                AuditEvent.AuditAction.valueOf(row.getString("action")),
                                row.getString("subject"),
                                row.getString("operation")))
                        .list(),
                AuditEvent::id);
    }

    private void enter(Tenant tenant, AuditEvent.AuditAction action, Collection<String> subjectIds) {
        Actor actor = Actor.current();
        String[] fresh =
                subjectIds.stream().filter(id -> actor.notes(action, id)).toArray(String[]::new);
        if (fresh.length > 0) {
            jdbc.sql(INSERT + "select ?, ?, ?, ?, unnest(?::text[])")
                    .params(tenant.name(), actor.identity(), action.name(), actor.operation())
                    .param(fresh)
                    .update();
        }
    }
}
