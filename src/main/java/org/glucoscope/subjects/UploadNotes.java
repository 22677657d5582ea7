package org.glucoscope.subjects;

import java.util.List;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.trace.Period;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads from the reports of a subject's uploads what an analysis has to know. */
@Repository
class UploadNotes {
    private final JdbcClient jdbc;

    UploadNotes(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Of the uploads that have something to say, those with readings in a period or with meals alone. The latest come first. */
    List<UploadNote> about(Subject subject, Period period) {
        return jdbc.sql("""
                        select report - 'rows' - 'columns' from upload
                        where tenant = ? and subject = ? and (report -> 'warnings' <> '[]' or report -> 'localOffsets' <> '[]')
                            and coalesce((report ->> 'last')::timestamptz >= ? and (report ->> 'first')::timestamptz < ?, true)
                        order by key desc""")
                .params(subject.tenant().name(), subject.key())
                .param(Columns.sql(period.from()))
                .param(Columns.sql(period.to()))
                .query((row, number) -> StoredJson.read(row.getString(1), UploadNote.class))
                .list();
    }
}
