package org.glucoscope.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class FailedBackupTest extends ServiceTest {
    @Autowired
    Backups backups;

    @Autowired
    DataSource dataSource;

    @Test
    void aBackupThatFailsPartWayLeavesEveryConnectionInStep() throws SQLException {
        for (int room : List.of(0, 5_000, 200_000, 900_000)) {
            assertThatThrownBy(() -> backups.write(diskWithRoomFor(room))).isInstanceOf(IOException.class);
            assertEachConnectionAnswersItsOwnQuery();
        }
    }

    @Test
    void theConnectionOfACancelledQueryIsNotUsedAgain() throws SQLException {
        int cancelled;
        try (Connection connection = dataSource.getConnection()) {
            cancelled = ask(connection, "pg_backend_pid()");
            assertThatThrownBy(() -> ask(connection, "pg_cancel_backend(pg_backend_pid()), pg_sleep(10)"))
                    .hasMessageContaining("canceling");
        }
        try (Connection next = dataSource.getConnection()) {
            assertThat(ask(next, "pg_backend_pid()")).isNotEqualTo(cancelled);
        }
    }

    /** Holds several at once, so that the pool cannot hand out the same sound one each time. */
    private void assertEachConnectionAnswersItsOwnQuery() throws SQLException {
        List<Connection> held = new ArrayList<>();
        try {
            for (int number = 0; number < 12; number++) {
                held.add(dataSource.getConnection());
                held.get(number).setNetworkTimeout(Runnable::run, 10_000);
                assertThat(ask(held.get(number), String.valueOf(number))).isEqualTo(number);
            }
        } finally {
            for (Connection connection : held) {
                connection.close();
            }
        }
    }

    private static int ask(Connection connection, String expression) throws SQLException {
        ResultSet row = connection.createStatement().executeQuery("select " + expression);
        row.next();
        return row.getInt(1);
    }

    private static OutputStream diskWithRoomFor(int bytes) {
        return new OutputStream() {
            private int written;

            @Override
            public void write(int next) throws IOException {
                if (++written > bytes) {
                    throw new IOException("No space left on device");
                }
            }
        };
    }
}
