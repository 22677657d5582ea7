package org.glucoscope.formats.plain;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.RowSink;
import org.glucoscope.formats.rows.Vocabulary;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Row;
import org.glucoscope.formats.table.Words;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** A column that tells a sensor's rows from others. It is known by its words, whatever it is called. */
final class KindColumn {
    private static final String SENSOR =
            "egv|sgv|cgm|cbg|sg|sensor( glucose| reading| value)?|cgm (glucose|reading|value)|historic( glucose)?|continuous|interstitial";

    /** Words for a reading of any kind. Beside a word for a sensor's, they are not the sensor's. */
    private static final String READING = "gluc|glucose|bg|blood glucose|reading|measured|observed|original|actual";

    private static final Map<String, RowKind> OTHER_GLUCOSE = Map.of(
            "scan\\w*( glucose)?", RowKind.SCAN,
            "calib\\w*|cal", RowKind.CALIBRATION,
            "finger\\w*( \\w+)?|smbg|mbg|bgm|(.* )?(gluco)?meter|strip|manual|capillary|venous|lab",
                    RowKind.FINGERSTICK,
            "interp\\w*|imputed|estimated|predicted|forecast|filled|synthetic", RowKind.INTERPOLATED);
    private static final Map<String, RowKind> NO_GLUCOSE = Map.of(
            "alerts?|alarms?|(high|low) alert|message|error|warning|status", RowKind.ALERT,
            "carbs?|carbohydrates?|food|meal", RowKind.MEAL,
            "insulin|bolus|basal|iob|exercise|activity|note|ketones?|heart rate|hr|steps|(hb|hemoglobin )?a1c",
                    RowKind.OTHER);
    private static final int MOST_WORDS = 1000;

    /** What a word makes of a row: null for a reading. */
    private record Verdict(@Nullable RowKind kind, boolean doubtful) {}

    private static final Verdict IS_READING = new Verdict(null, false);

    private final Header header;
    private final int column;
    private final @Nullable String given;
    private final Map<String, Verdict> verdicts = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** Mostly empty, so that a word such as meal is a remark on a reading. */
    private final boolean isRemark;

    private final boolean namesSensor;
    private final boolean namesReading;

    private KindColumn(Header header, int column, @Nullable String given) {
        this.header = header;
        this.column = column;
        this.given = given == null ? null : Words.key(given);
        isRemark = given == null
                && 2 * header.sample().stream().filter(row -> row.has(column)).count()
                        < header.sample().size();
        namesSensor = says(header, column, SENSOR);
        namesReading = says(header, column, READING);
    }

    /** Those that tell the kind of a row, among some that could. */
    static List<KindColumn> of(Header header, ReadOptions options, List<Integer> possible) {
        int named = options.column(ColumnRole.KIND, header);
        if (named != Row.NONE) {
            return List.of(new KindColumn(header, named, options.sensorKind()));
        }
        return possible.stream()
                .filter(column ->
                        header.matches(column, Vocabulary.KIND + "|source|lbtestcd") || hasKinds(header, column))
                .map(column -> new KindColumn(header, column, null))
                .toList();
    }

    int column() {
        return column;
    }

    /** Whether it says of some rows that they are glucose. */
    boolean namesGlucose() {
        return namesSensor || namesReading;
    }

    /** Whether a row of this kind still holds the sensor's reading, in a column that is named for glucose. */
    boolean onlyRemarks(RowKind kind) {
        return isRemark && NO_GLUCOSE.containsValue(kind);
    }

    static boolean namesGlucose(Header header, int column) {
        return says(header, column, SENSOR + "|" + READING);
    }

    static boolean isOtherGlucose(String word) {
        return OTHER_GLUCOSE.keySet().stream().anyMatch(pattern -> Words.matches(word, pattern));
    }

    static Warning allTaken(Header header, int column) {
        return warning("Rows of several kinds were all taken as the sensor's", header, column);
    }

    /** What a row is, or null if it can be a reading. A row with a value whose kind is a guess gives a warning. */
    @Nullable
    RowKind of(Row row, boolean hasValue, RowSink sink) {
        String cell = row.cell(column);
        Verdict verdict = verdicts.get(cell);
        if (verdict == null) {
            verdict = judge(Words.key(cell));
            if (verdicts.size() < MOST_WORDS && cell.length() < MOST_WORDS) {
                verdicts.put(cell, verdict);
            }
        }
        if (hasValue && verdict.doubtful()) {
            sink.warn(warning("Rows whose kind is not known are left out", header, column));
        } else if (hasValue
                && verdict.kind() == null
                && given == null
                && !namesSensor
                && taken.size() < 2
                && !cell.isEmpty()
                && taken.add(cell)
                && taken.size() > 1) {
            sink.warn(allTaken(header, column));
        }
        return verdict.kind();
    }

    private Verdict judge(String word) {
        RowKind other = Stream.of(OTHER_GLUCOSE, NO_GLUCOSE)
                .flatMap(words -> words.entrySet().stream())
                .filter(entry -> Words.matches(word, entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
        if (given != null) {
            return word.equals(given) ? IS_READING : new Verdict(requireNonNullElse(other, RowKind.OTHER), false);
        }
        if (other != null) {
            return new Verdict(other, false);
        }
        if (word.isEmpty() || Words.matches(word, SENSOR)) {
            return IS_READING;
        }
        if (Words.matches(word, READING)) {
            return namesSensor
                    ? new Verdict(RowKind.FINGERSTICK, !Words.matches(word, "bg|blood glucose"))
                    : IS_READING;
        }
        return namesGlucose() ? new Verdict(RowKind.OTHER, true) : IS_READING;
    }

    private static Warning warning(String what, Header header, int column) {
        return new Warning(
                WarningCode.MIXED_KINDS,
                what + ", by " + header.label(column)
                        + ". Name it with kindColumn, and give the word of the sensor's rows as sensorKind.");
    }

    /** Either it has few words, some of them for a kind of glucose, in most rows; or it marks only the rows that are not the sensor's. */
    private static boolean hasKinds(Header header, int column) {
        List<String> words = header.sample().stream()
                .filter(row -> row.has(column))
                .map(row -> row.cell(column))
                .toList();
        List<String> keys = words.stream().distinct().limit(13).map(Words::key).toList();
        Predicate<String> otherGlucose = KindColumn::isOtherGlucose;
        return 2 * words.size() > header.sample().size()
                ? keys.size() <= 12
                        && keys.stream().anyMatch(otherGlucose.or(word -> Words.matches(word, SENSOR + "|" + READING)))
                : !keys.isEmpty() && keys.stream().allMatch(otherGlucose);
    }

    private static boolean says(Header header, int column, String words) {
        return header.sample().stream()
                .map(row -> row.cell(column))
                .distinct()
                .anyMatch(cell -> Words.matches(Words.key(cell), words));
    }
}
