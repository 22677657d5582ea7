package org.glucoscope.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.glucoscope.platform.database.Pools;
import org.springframework.stereotype.Component;

/** A backup is a zip of the schema's version and every table in PostgreSQL's COPY text, so it suits any server version. */
@Component
class Backups {
    private static final String VERSION_ENTRY = "schema-version";
    private static final String SUFFIX = ".copy";
    /** In order of creation, in which a table follows those that it refers to. */
    private static final String TABLES = """
            select quote_ident(relname) from pg_class
            where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> 'flyway_schema_history' order by oid""";

    private static final String VERSION =
            "select version from flyway_schema_history where success and version is not null order by installed_rank desc limit 1";
    private static final String SEQUENCE_RESETS = """
            select format('select setval(pg_get_serial_sequence(%L, %L), max(%I)) from %I', table_name, column_name, column_name, table_name)
            from information_schema.columns where table_schema = current_schema() and is_identity = 'YES'""";

    private final Pools database;

    Backups(Pools database) {
        this.database = database;
    }

    /** Writes one consistent snapshot, while the service goes on. */
    void write(OutputStream out) throws IOException, SQLException {
        database.copy((connection, copies) -> {
            connection.setAutoCommit(false);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(VERSION_ENTRY));
                zip.write(column(connection, VERSION).get(0).getBytes(UTF_8));
                for (String table : column(connection, TABLES)) {
                    zip.putNextEntry(new ZipEntry(table + SUFFIX));
                    copies.copyOut("copy " + table + " to stdout", zip);
                }
            }
            connection.rollback();
        });
    }

    static String version(ZipFile backup) throws IOException {
        try (InputStream in = open(backup, VERSION_ENTRY)) {
            return new String(in.readNBytes(20), UTF_8).strip();
        }
    }

    boolean holdsData() throws SQLException {
        try (Connection connection = database.getConnection()) {
            for (String table : column(connection, TABLES)) {
                if (!column(connection, "select 1 from " + table + " limit 1").isEmpty()) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Fills the empty tables, all or none. */
    void load(ZipFile backup) throws IOException, SQLException {
        database.copy((connection, copies) -> {
            connection.setAutoCommit(false);
            if (!column(connection, VERSION).get(0).equals(version(backup))) {
                throw new ZipException("the database has another schema version");
            }
            for (String table : column(connection, TABLES)) {
                try (CheckedInputStream rows = new CheckedInputStream(open(backup, table + SUFFIX), new CRC32())) {
                    copies.copyIn("copy " + table + " from stdin", rows);
                    if (rows.getChecksum().getValue()
                            != backup.getEntry(table + SUFFIX).getCrc()) {
                        throw new ZipException("the checksum of " + table + " is wrong");
                    }
                }
            }
            for (String reset : column(connection, SEQUENCE_RESETS)) {
                column(connection, reset);
            }
            connection.commit();
        });
    }

    private static InputStream open(ZipFile backup, String name) throws IOException {
        ZipEntry entry = backup.getEntry(name);
        if (entry == null) {
            throw new ZipException("it has no entry " + name);
        }
        return backup.getInputStream(entry);
    }

    private static List<String> column(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
