package org.glucoscope.platform.database;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.SQLExceptionOverride;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.glucoscope.platform.work.Threads;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.postgresql.util.PSQLState;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** One pool for requests, one for jobs and one for the scheduler's heartbeats, so that none can leave another without a connection. */
public final class Pools extends DelegatingDataSource implements AutoCloseable {
    /** Work that speaks the COPY protocol. */
    public interface Copying {
        void run(Connection connection, CopyManager copies) throws SQLException, IOException;
    }

    private static final String QUERY_CANCELED = "57014";
    private static final int SCHEDULER_CONNECTIONS = 2;
    private static final Duration JOB_PATIENCE = Duration.ofSeconds(10);

    private final HikariDataSource requests;
    private final HikariDataSource jobs;
    private final HikariDataSource scheduler;

    Pools(HikariConfig settings, int jobThreads) {
        requests = pool("requests", settings);
        jobs = pool("jobs", settings);
        // A job that commits holds one connection and reports progress on another.
        jobs.setMaximumPoolSize(2 * jobThreads + 2);
        jobs.setMinimumIdle(1);
        jobs.setConnectionTimeout(Math.max(settings.getConnectionTimeout(), JOB_PATIENCE.toMillis()));
        scheduler = pool("scheduler", settings);
        scheduler.setMaximumPoolSize(SCHEDULER_CONNECTIONS);
        scheduler.setMinimumIdle(1);
        setTargetDataSource(requests);
    }

    @Override
    public Connection getConnection() throws SQLException {
        return (Threads.worksForJob() ? jobs : requests).getConnection();
    }

    public DataSource scheduler() {
        return scheduler;
    }

    int requestConnections() {
        return requests.getMaximumPoolSize();
    }

    /**
     * Runs on a connection that is never used again. A COPY that fails on our side leaves the server's rows unread, and the next
     * query on that connection would get the answer to the one before it.
     */
    public void copy(Copying work) throws SQLException, IOException {
        Connection connection = requests.getConnection();
        try {
            work.run(connection, connection.unwrap(PGConnection.class).getCopyAPI());
        } finally {
            requests.evictConnection(connection);
        }
    }

    @Override
    public void close() {
        List.of(requests, jobs, scheduler).forEach(HikariDataSource::close);
    }

    private static HikariDataSource pool(String name, HikariConfig settings) {
        HikariDataSource pool = new HikariDataSource();
        settings.copyStateTo(pool);
        pool.setPoolName(name);
        pool.setExceptionOverride(new InDoubt());
        return pool;
    }

    /** Hikari drops a connection that is known to be broken. This adds those that may be: after a cancellation, or a fault in the driver. */
    private static final class InDoubt implements SQLExceptionOverride {
        @java.lang.Override
        public SQLExceptionOverride.Override adjudicate(SQLException failure) {
            String state = requireNonNullElse(failure.getSQLState(), "");
            boolean inDoubt = state.isEmpty()
                    || state.equals(QUERY_CANCELED)
                    || state.equals(PSQLState.OUT_OF_MEMORY.getState())
                    || state.equals(PSQLState.UNEXPECTED_ERROR.getState());
            return inDoubt ? SQLExceptionOverride.Override.MUST_EVICT : SQLExceptionOverride.Override.CONTINUE_EVICT;
        }
    }
}
