package org.glucoscope.subjects;

import org.glucoscope.platform.Tenant;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Days that a transaction merges aside, without locking their subjects, and then puts in place with one statement.
 */
@Repository
public class DraftDays implements DayStore {
    private final JdbcClient jdbc;
    private final SeriesRepository drafts;

    DraftDays(JdbcClient jdbc, JdbcTemplate batches) {
        this.jdbc = jdbc;
        drafts = new SeriesRepository(jdbc, batches, "draft_day");
    }

    /** Starts with no drafts. They last until the transaction ends. */
    public void open() {
        jdbc.sql("create temporary table draft_day (like series_day including indexes) on commit drop")
                .update();
    }

    @Override
    public Merge merge(Subject subject, Channel channel, Trace arrived) {
        jdbc.sql("insert into draft_day select * from series_day" + SeriesRepository.OF_DAYS
                        + " and sensor = ? on conflict do nothing")
                .params(SeriesRepository.days(
                        subject, channel.quantity(), SeriesRepository.daysAround(arrived.first(), arrived.last())))
                .param(channel.sensor())
                .update();
        return drafts.merge(subject, channel, arrived);
    }

    @Override
    public long total(Subject subject, Quantity quantity) {
        return jdbc.sql("""
                        select coalesce(sum(readings), 0) from (
                            select max(readings) as readings from (select * from series_day union all select * from draft_day) either
                            where tenant = ? and subject = ? and quantity = ? group by day, sensor) days""")
                .params(subject.tenant().name(), subject.key(), quantity.name())
                .query(Long.class)
                .single();
    }

    /** A day that is to go is drafted as one without readings. */
    @Override
    public void replace(Subject subject, Channel channel, Period days, Trace trace) {
        drafts.replace(subject, channel, days, trace);
        jdbc.sql("insert into draft_day select tenant, subject, quantity, sensor, day, 0, ''::bytea from series_day"
                        + SeriesRepository.OF_DAYS + " and sensor = ? on conflict do nothing")
                .params(SeriesRepository.days(subject, channel.quantity(), days))
                .param(channel.sensor())
                .update();
    }

    public void discard(Subject subject) {
        jdbc.sql("delete from draft_day where tenant = ? and subject = ?")
                .params(subject.tenant().name(), subject.key())
                .update();
    }

    /** The subjects must be locked. */
    public void publish(Tenant tenant) {
        jdbc.sql("""
                        with gone as (
                            delete from series_day s using draft_day d
                            where d.readings = 0 and (s.subject, s.quantity, s.day, s.sensor) = (d.subject, d.quantity, d.day, d.sensor))
                        insert into series_day select * from draft_day where tenant = ? and readings > 0
                        on conflict (subject, quantity, day, sensor) do update set readings = excluded.readings, packed = excluded.packed
                        where series_day.packed <> excluded.packed""").param(tenant.name()).update();
    }
}
