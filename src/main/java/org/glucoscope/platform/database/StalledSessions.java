package org.glucoscope.platform.database;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.glucoscope.platform.Faults;
import org.glucoscope.platform.work.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Ends the transactions of a replica that has frozen or lost its host. PostgreSQL would keep their locks for as long as the socket
 * lasts. Its own idle timeout does not serve: it misses a client that stops within a batch, and would end harmless long snapshots.
 */
@Repository
class StalledSessions implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StalledSessions.class);

    /** Sessions of this service that block another, and have been silent for a little less than a request waits for a lock. */
    private static final String END_THEM = """
            with own as (
                select * from pg_stat_activity
                where datname = current_database() and usename = session_user and application_name = current_setting('application_name')),
            stalled as materialized (
                select pid from own where wait_event_type = 'Client' and state_change < clock_timestamp() - interval '8 seconds'
                and pid in (select unnest(pg_blocking_pids(pid)) from own where wait_event_type = 'Lock'))
            select count(*) filter (where pg_terminate_backend(pid)) from stalled""";

    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(Threads.daemons("stalled-sessions"));
    private final JdbcClient jdbc;

    StalledSessions(Pools pools) {
        jdbc = JdbcClient.create(pools.scheduler());
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        Future<?> unused = clock.scheduleWithFixedDelay(this::end, 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        clock.shutdownNow();
    }

    private void end() {
        try {
            int ended = jdbc.sql(END_THEM).query(Integer.class).single();
            if (ended > 0) {
                LOG.warn("Ended {} transactions of a replica that had stopped answering.", ended);
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            Faults.exitIfOutOfMemory(failure);
            LOG.debug("Could not look for stalled sessions: {}", Faults.causes(failure));
        }
    }
}
