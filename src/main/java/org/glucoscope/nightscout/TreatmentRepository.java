package org.glucoscope.nightscout;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.Period;
import org.glucoscope.uploads.BatchId;
import org.glucoscope.uploads.BatchRemoval;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.JsonNode;

/** The treatments that are held as meals, each with the batch that brought it. */
@Repository
class TreatmentRepository {
    /** A stored treatment. */
    record Held(UUID batch, String sent) {}

    private final JdbcClient jdbc;

    TreatmentRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Optional<Held> find(Subject subject, String id) {
        return jdbc.sql("select batch, sent from nightscout_treatment where tenant = ? and subject = ? and id = ?")
                .params(subject.tenant().name(), subject.key(), id)
                .query((row, number) -> new Held(row.getObject(1, UUID.class), row.getString(2)))
                .optional();
    }

    List<Map<String, Object>> newestFirst(Subject subject, Period period, Find find, int count) {
        return jdbc.sql(
                        "select sent from nightscout_treatment where tenant = ? and subject = ? and time >= ? and time < ? and id = coalesce(?, id) and uuid = coalesce(?, uuid) order by time desc, id limit ?")
                .params(subject.tenant().name(), subject.key())
                .param(Columns.sql(period.from()))
                .param(Columns.sql(period.to()))
                .param(find.value("_id").orElse(null))
                .param(find.value("uuid").orElse(null))
                .param(count)
                .query((row, number) -> StoredJson.toMap(StoredJson.read(row.getString(1), JsonNode.class)))
                .list();
    }

    void insert(Subject subject, UUID batch, Treatment treatment, Instant time) {
        jdbc.sql(
                        "insert into nightscout_treatment select tenant, subject, key, ?, ?, ?, ?, ? from upload where tenant = ? and id in (?, ?)")
                .params(batch, treatment.id(), treatment.uuid())
                .param(Columns.sql(time))
                .params(StoredJson.write(treatment.sent()), subject.tenant().name(), batch, BatchId.uploadOf(batch))
                .update();
    }

    @EventListener
    void forget(BatchRemoval removal) {
        jdbc.sql("delete from nightscout_treatment where tenant = ? and upload = ? and batch = ?")
                .params(removal.subject().tenant().name(), removal.upload(), removal.batch())
                .update();
    }
}
