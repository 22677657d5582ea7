package org.glucoscope.formats.plain;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.Roles;
import org.glucoscope.formats.rows.RowParser;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.Vocabulary;
import org.glucoscope.formats.rows.When;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Table;
import org.glucoscope.formats.table.Words;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** Any table with a time and glucose, meals or activity, for one subject or, with a column of ids, for many. */
public final class PlainTable {
    public static final String OVERFLOW =
            "the row has more cells than the header; a decimal comma needs quotes or another separator";

    /** How surely a table's values are a sensor's glucose. Of a file's tables, only the surest are read as that. */
    public enum Evidence {
        /** Its title names a meter, or something other than glucose. */
        AGAINST,
        /** It has a column such as "value". */
        NONE,
        NAMED
    }

    private static final Warning DATES_COUNTED = new Warning(
            WarningCode.DATES_COUNTED,
            "The table has no dates. Days were counted from startDate at each midnight, which misses a gap of a day or more.");

    private final Header header;
    private final String title;

    private final SubjectColumn subject;
    private final MealColumns meals;
    private final ActivityColumns activity;
    private final @Nullable PlainReadings readings;
    private final @Nullable When mealTime;
    private final @Nullable When activityTime;
    private final List<When> times;
    private final Roles roles;
    private final Optional<Warning> doubt;

    private PlainTable(Table table, Header header, ReadOptions options, boolean withGlucose) {
        this.header = header;

        title = Words.key(table.sheetName());
        meals = new MealColumns(header, title, options);
        activity = new ActivityColumns(header, options, 1);
        Candidates values = withGlucose ? values(header, options, meals) : new Candidates(List.of());
        subject = SubjectColumn.of(table, header, options, !values.columns().isEmpty(), meals.any() != Row.NONE);
        TimeChoice choice = new TimeChoice(header, options, subject.column());
        boolean isSeries = !subject.hasOneRowEach();
        readings = isSeries && !values.columns().isEmpty()
                ? new PlainReadings(
                        header,
                        options,
                        values.only(header, "glucose", ColumnRole.GLUCOSE),
                        choice,
                        addOthers(new Roles(header)))
                : null;
        mealTime = isSeries && meals.any() != Row.NONE ? choice.of(meals.any()) : null;
        activityTime = isSeries && activity.any() != Row.NONE ? choice.of(activity.any()) : null;
        times = Stream.of(readings == null ? null : readings.when(), mealTime, activityTime)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        roles = new Roles(header);
        times.forEach(roles::with);
        if (readings != null) {
            readings.addTo(roles);
        }
        addOthers(roles);
        doubt = readings == null || options.names(ColumnRole.GLUCOSE)
                ? Optional.empty()
                : doubtAbout(readings, header, title);
    }

    /** Without glucose, only its meals and activity are looked for. */
    public static Optional<PlainTable> of(Table table, ReadOptions options, boolean withGlucose) {
        String title = Words.key(table.sheetName());
        Predicate<Header> fits = header -> fits(header, title, options);
        // A title can look like a header, but not when the row below it does too.
        return table.header(header -> fits.test(header)
                        && (header.sample().isEmpty()
                                || header.sample().get(0).cells().stream()
                                        .anyMatch(cell -> Numbers.isNumber(cell) || DateText.isDate(cell))
                                || header.isRepeatedBy(header.sample().get(0))
                                || !fits.test(new Header(
                                        header.sample().get(0),
                                        header.sample()
                                                .subList(1, header.sample().size())))))
                .or(() -> withoutHeader(table, options).filter(fits))
                .map(header -> new PlainTable(table, header, options, withGlucose))
                .filter(found -> !found.times.isEmpty());
    }

    /** The first header above rows with times, whatever else they hold. */
    public static Optional<Header> timedHeader(Table table) {
        return table.header(header -> header.width() >= 2
                && header.sample().stream()
                        .limit(1)
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> DateText.isDate(cell) || DateText.isClockTime(cell)));
    }

    public static String labels(Header header) {
        return IntStream.range(0, Math.min(30, header.columnCount()))
                .mapToObj(header::label)
                .collect(Collectors.joining(", "));
    }

    public Optional<Evidence> glucoseEvidence() {
        if (readings == null) {
            return Optional.empty();
        }
        boolean named = readings.areNamed() || Words.matches(title, Vocabulary.GLUCOSE);
        boolean against = Words.matches(title, Vocabulary.METER_GLUCOSE)
                || (!named
                        && (Words.matches(title, Vocabulary.OTHER_MEASURE) || Words.matches(title, Vocabulary.EATING)));
        return Optional.of(against ? Evidence.AGAINST : named ? Evidence.NAMED : Evidence.NONE);
    }

    public RowParser parser() {
        return RowParser.below(
                readings != null ? Format.GENERIC_TABLE : mealTime != null ? Format.MEAL_TABLE : Format.ACTIVITY_TABLE,
                roles,
                this::read);
    }

    private static Optional<Warning> doubtAbout(PlainReadings readings, Header header, String title) {
        if (header.width() == 0) {
            return Optional.of(new Warning(
                    WarningCode.NO_HEADER, "The table has no header. Its last column was taken as glucose."));
        }
        return readings.areNamed() || Words.matches(title, Vocabulary.GLUCOSE)
                ? Optional.empty()
                : Optional.of(new Warning(
                        WarningCode.GLUCOSE_ASSUMED,
                        "Nothing in the file says that " + header.label(readings.column())
                                + " is glucose, as which it was taken. To confirm it, name it with glucoseColumn."));
    }

    private Roles addOthers(Roles to) {
        to.with(ColumnRole.SUBJECT, subject.column());
        if (meals.any() != Row.NONE) {
            meals.addTo(to);
        }
        activity.addTo(to);
        return to;
    }

    private static Candidates values(Header header, ReadOptions options, MealColumns meals) {
        if (header.width() == 0 && !options.names(ColumnRole.GLUCOSE)) {
            return new Candidates(options.columns().isEmpty() ? List.of(1) : List.of());
        }
        return new Candidates(GlucoseChoice.of(header, options).columns().stream()
                .filter(column -> column != meals.any())
                .toList());
    }

    private static boolean fits(Header header, String title, ReadOptions options) {
        if (header.columnCount() < 2) {
            return false;
        }
        MealColumns meals = new MealColumns(header, title, options);
        boolean hasValues = !values(header, options, meals).columns().isEmpty();
        boolean lacksNamedTime = Stream.of(ColumnRole.TIME, ColumnRole.DATE)
                .anyMatch(role -> options.names(role) && options.column(role, header) == Row.NONE);
        return (hasValues
                        ? !lacksNamedTime
                        : meals.any() != Row.NONE || new ActivityColumns(header, options, 1).any() != Row.NONE)
                && new TimeChoice(header, options, Row.NONE).exists();
    }

    /** A table that starts with its data: a time and a number, or what the client numbered. */
    private static Optional<Header> withoutHeader(Table table, ReadOptions options) {
        return table.head().stream()
                .limit(1)
                .filter(first -> !options.columns().isEmpty()
                        || (first.width() == 2 && DateText.isDate(first.cell(0)) && Numbers.isNumber(first.cell(1))))
                .map(first -> Header.absent(table.head()))
                .findFirst();
    }

    private void read(Row row, RowSink sink) {
        doubt.ifPresent(sink::warn);
        if (!subject.take(row, sink)) {
            return;
        }
        if (row.width() > header.columnCount()) {
            sink.unreadable(row, header.columnCount(), OVERFLOW);
            return;
        }
        for (When when : times) {
            when.pass(row);
            if (when instanceof Undated undated && undated.countsMidnights()) {
                sink.warn(DATES_COUNTED);
            }
        }
        if (readings != null) {
            readings.read(row, sink);
        }
        if (activityTime != null) {
            activity.read(row, activityTime, sink);
        }
        if (mealTime != null) {
            meals.read(row, mealTime, sink);
        }
    }
}
