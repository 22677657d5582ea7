package org.glucoscope.formats.plain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.TimeColumns;
import org.glucoscope.formats.rows.When;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.refusals.Refusal;

/** Finds the time that belongs to a column. A table can hold several lists side by side, each with a time of its own. */
final class TimeChoice {
    private static final String TIME =
            "(local |device |display |event |reading |meal |utc )?(time ?stamp|date ?time|date and time|time|zeit|uhrzeit|zeitstempel"
                    + "|zeitpunkt|heure|hora|ora|tijd|tid|ts|t|epoch|unix ?time)( utc| local| ms| s)?";
    private static final String DATE = "date|day|datum|fecha|data|dato|jour";
    private static final String DAY_NUMBER = "(?!.*(week|birth)).*days?\\b.*";
    private static final String UTC = ".*\\b(utc(dttm)?|gmt|zulu|factory|wt)\\b.*";
    private static final String LOCAL = ".*\\b(local|display|device)\\b.*";
    private static final Pattern OFFSET_IN_NAME = Pattern.compile("(?i)(utc|gmt) ?[+\u2212-] ?\\d");

    /** A receiver's own clock, and times at which something else happened. */
    private static final String SECONDARY =
            ".*(\\b(system|st|end|stop|logged|created|updated|modified|completion|received|upload\\w*|photo|image|birth|dob)\\b|internal).*";

    private final Header header;
    private final ReadOptions options;
    private final int subject;
    private final List<Integer> dates;
    private final List<Integer> clocks;
    private final Map<Integer, When> undated = new HashMap<>();

    TimeChoice(Header header, ReadOptions options, int subject) {
        this.header = header;
        this.options = options;
        this.subject = subject;
        dates = header.where(column -> header.mostly(column, DateText::isDate)
                && !DateText.isDate(header.row().cell(column)));
        clocks = header.where(column -> header.mostly(column, DateText::isClockTime));
    }

    /** Whether the table gives times at all. */
    boolean exists() {
        return simple().isPresent() || !wholeTimes().isEmpty() || fallback().isPresent();
    }

    When of(int column) {
        return simple().orElseGet(() -> wholeTimes().isEmpty()
                ? fallback().orElseThrow()
                : whole(narrowed(column).only(header, "the time", ColumnRole.TIME)));
    }

    /** Whether a column stands in another list than the one with a given time. */
    boolean isApart(int column, When when) {
        return simple().isEmpty()
                && wholeTimes().size() > 1
                && !header.isBlank(column)
                && !narrowed(column).columns().contains(when.date());
    }

    /** What the client named, or else a date beside a time of day. */
    private Optional<When> simple() {
        int time = options.column(ColumnRole.TIME, header);
        int date = options.column(ColumnRole.DATE, header);
        if (time != Row.NONE) {
            return date == Row.NONE && !clocks.contains(time)
                    ? Optional.of(whole(time))
                    : withClock(date != Row.NONE ? date : dateColumn(), time);
        }
        int namedTime = header.find(TIME);
        int namedDate = date != Row.NONE ? date : header.find(DATE);
        return clocks.contains(namedTime) && (dates.contains(namedDate) || date != Row.NONE)
                ? withClock(namedDate, namedTime)
                : Optional.empty();
    }

    private List<Integer> wholeTimes() {
        return dates.stream()
                .filter(column -> header.sample().stream().anyMatch(row -> DateText.isDateWithTime(row.cell(column))))
                .filter(column -> !header.matches(column, "(photo|image).*"))
                .toList();
    }

    private Candidates narrowed(int anchor) {
        String firstWord = header.key(anchor).split(" ", -1)[0];
        Candidates named = new Candidates(wholeTimes())
                .prefer(column -> header.sample().stream().allMatch(row -> row.has(column) || !row.has(anchor)))
                .prefer(column -> header.sample().stream().allMatch(row -> row.has(column) == row.has(anchor)))
                .prefer(column -> !firstWord.isEmpty() && header.key(column).startsWith(firstWord + " "))
                .prefer(column -> !header.matches(column, SECONDARY))
                .prefer(this::isUtc)
                .prefer(column -> header.matches(column, TIME))
                .prefer(column -> header.mostly(column, cell -> Stamp.hasOffset(DateText.parse(cell, false))))
                .prefer(column -> header.matches(column, LOCAL));
        int nearest = named.columns().stream().filter(column -> column < anchor).reduce(Row.NONE, Math::max);
        boolean sideBySide =
                named.columns().stream().map(header::key).distinct().count()
                                < named.columns().size()
                        || IntStream.range(
                                        named.columns().get(0) + 1,
                                        named.columns().get(named.columns().size() - 1))
                                .anyMatch(column -> header.key(column).isEmpty());
        return named.prefer(column -> sideBySide && column == nearest)
                .distinct((one, other) -> header.sample().stream()
                        .allMatch(
                                row -> DateText.parse(row.cell(one), false) == DateText.parse(row.cell(other), false)));
    }

    /** For a table in which no cell spells out both a date and a time. */
    private Optional<When> fallback() {
        int namedTime = header.find(TIME);
        int namedDate = header.find(DATE);
        if (!clocks.isEmpty()) {
            List<Integer> best = new Candidates(clocks)
                    .prefer(column -> !header.matches(column, SECONDARY))
                    .prefer(column -> column == namedTime)
                    .columns();
            return best.size() == 1 ? withClock(dateColumn(), best.get(0)) : Optional.empty();
        }
        if (namedTime != Row.NONE
                && namedDate != Row.NONE
                && !header.mostly(namedTime, cell -> Numbers.parse(cell) > 1)) {
            return Optional.of(new TimeColumns(namedDate, namedTime));
        }
        boolean serialDates =
                header.mostly(namedDate, cell -> Numbers.parse(cell) % 1 > 0 || Numbers.parse(cell) > 1e8);
        List<Integer> epochs = header.where(column -> header.matches(column, ".*(time|date|\\bts\\b|epoch).*")
                && header.mostly(
                        column, cell -> Numbers.parse(cell) > 1e9 && Stamp.isPossible(DateText.parse(cell, false))));
        int column = namedTime != Row.NONE
                ? namedTime
                : serialDates ? namedDate : epochs.size() == 1 ? epochs.get(0) : Row.NONE;
        return column == Row.NONE || DateText.isDate(header.row().cell(column))
                ? Optional.empty()
                : Optional.of(whole(column));
    }

    /** The column of dates or day numbers beside a time of day, or {@link Row#NONE}. */
    private int dateColumn() {
        List<Integer> days = header.has("month")
                ? header.findAll("day")
                : header.findAll(DAY_NUMBER).stream().filter(this::isDayNumber).toList();
        List<Integer> best = new Candidates(dates.isEmpty() ? days : dates)
                .prefer(column -> !header.matches(column, SECONDARY))
                .prefer(column -> header.matches(column, DATE))
                .columns();
        return best.isEmpty() ? header.find(DATE) : new Candidates(best).only(header, "the date", ColumnRole.DATE);
    }

    private Optional<When> withClock(int date, int clock) {
        DateParts parts = new DateParts(header.find("year"), header.find("month"), date, clock);
        if (parts.year() != Row.NONE && parts.month() != Row.NONE && isDayNumber(date)) {
            return Optional.of(parts);
        }
        if (date != Row.NONE && !isDayNumber(date)) {
            return Optional.of(new TimeColumns(date, clock));
        }
        return Optional.ofNullable(options.startDate())
                .map(start -> undated.computeIfAbsent(clock, column -> {
                    if (date == Row.NONE) {
                        requireOldestFirst(clock);
                    }
                    return new Undated(start, date, clock, subject);
                }));
    }

    private void requireOldestFirst(int clock) {
        int[] seconds = header.sample().stream()
                .filter(row -> DateText.isClockTime(row.cell(clock)))
                .mapToInt(row -> Stamp.secondOfDay(DateText.parse("2000-01-01", row.cell(clock), false)))
                .toArray();
        if (2
                        * IntStream.range(1, seconds.length)
                                .filter(i -> seconds[i] < seconds[i - 1])
                                .count()
                > seconds.length) {
            throw Refusal.invalid("The clock times in " + header.label(clock)
                    + " run backwards, so the days cannot be counted. Put the oldest row first.");
        }
    }

    private boolean isDayNumber(int column) {
        return header.mostly(column, cell -> Math.abs(Numbers.parse(cell)) < Undated.MOST_DAYS);
    }

    private boolean isUtc(int column) {
        return header.matches(column, UTC)
                && !OFFSET_IN_NAME.matcher(header.row().cell(column)).find();
    }

    private When whole(int column) {
        if (!isUtc(column)) {
            return TimeColumns.of(column);
        }
        return new UtcColumn(
                column,
                wholeTimes().stream()
                        .filter(other -> !isUtc(other)
                                && !header.matches(other, SECONDARY)
                                && header.matches(other, TIME + "|dt|" + LOCAL))
                        .findFirst()
                        .orElse(Row.NONE));
    }
}
