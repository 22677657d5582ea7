package org.glucoscope.formats.plain;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.glucoscope.formats.rows.When;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;

/** The times of a table without dates, counted from the day that the client gave. */
final class Undated implements When {
    static final int MOST_DAYS = 20_000;

    /** A clock that goes back by less has been changed, and has not passed midnight. */
    private static final int MIDNIGHT_STEP_SECONDS = 90 * 60;

    private static final class Progress {
        private int day;
        private int second;
    }

    private final LocalDate start;
    private final int day;
    private final int time;
    private final int subject;
    private final Map<String, Progress> bySubject = new HashMap<>();
    private Progress current = new Progress();

    /** Without a column of day numbers, a subject's day advances whenever their clock passes midnight. */
    Undated(LocalDate start, int day, int time, int subject) {
        this.start = start;
        this.day = day;
        this.time = time;
        this.subject = subject;
    }

    boolean countsMidnights() {
        return day == Row.NONE;
    }

    @Override
    public int date() {
        return countsMidnights() ? time : day;
    }

    @Override
    public int clock() {
        return countsMidnights() ? Row.NONE : time;
    }

    @Override
    public void pass(Row row) {
        long clock = countsMidnights() ? on(0, row) : Stamp.INVALID;
        if (clock != Stamp.INVALID) {
            current = row.has(subject) ? bySubject.computeIfAbsent(row.cell(subject), id -> new Progress()) : current;
            current.day += Stamp.secondOfDay(clock) < current.second - MIDNIGHT_STEP_SECONDS ? 1 : 0;
            current.second = Stamp.secondOfDay(clock);
        }
    }

    @Override
    public long stamp(Row row, boolean countsFrom1904) {
        double number = countsMidnights() ? current.day : Numbers.parse(row.cell(day));
        return number == Math.rint(number) && Math.abs(number) < MOST_DAYS ? on((int) number, row) : Stamp.INVALID;
    }

    private long on(int dayNumber, Row row) {
        return DateText.parse(start.plusDays(dayNumber).toString(), row.cell(time), false);
    }
}
