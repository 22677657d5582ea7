package org.glucoscope.platform.backup;

import java.io.IOException;
import java.sql.SQLException;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.glucoscope.platform.database.StartupRefusal;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.stereotype.Component;

/** Migrates the database at start-up. Given a backup, it stops at that one's version, loads it, and then goes on. */
@Component
class Restoration implements FlywayMigrationStrategy {
    private final String file;
    private final Backups backups;

    Restoration(@Value("${glucoscope.restore:}") String file, Backups backups) {
        this.file = file;
        this.backups = backups;
    }

    @Override
    public void migrate(Flyway flyway) {
        if (!file.isEmpty()) {
            restore(flyway);
        }
        flyway.migrate();
    }

    private void restore(Flyway flyway) {
        try (ZipFile backup = new ZipFile(file)) {
            if (backups.holdsData()) {
                throw new StartupRefusal(
                        "A backup is only restored into an empty database, and this one holds data.",
                        "If it has been restored already, start without GLUCOSCOPE_RESTORE. Otherwise use a new data directory or database.");
            }
            Flyway.configure()
                    .configuration(flyway.getConfiguration())
                    .target(Backups.version(backup))
                    .load()
                    .migrate();
            backups.load(backup);
        } catch (IOException | SQLException e) {
            throw new StartupRefusal(
                    "The backup cannot be restored, and nothing of it was stored: " + e.getMessage(),
                    "Check that the file is a whole backup, and that the database is new.");
        }
    }
}
