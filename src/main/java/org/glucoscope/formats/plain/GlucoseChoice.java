package org.glucoscope.formats.plain;

import java.util.Comparator;
import java.util.List;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.Vocabulary;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Header;
import org.glucoscope.formats.table.Numbers;
import org.glucoscope.trace.GlucoseUnit;

/** Finds the column of the sensor's glucose: measured before derived, and a sensor's before a meter's. */
final class GlucoseChoice {
    private static final String DERIVED =
            ".*(interp|imput|smooth|filter|filled|predict|forecast|resampl|\\braw\\b|\\blag\\b|previous).*";
    private static final String SENSOR = ".*\\b(cgm|sensor\\w*|sgv|egv|sg|historic|interstitial|continuous)\\b.*";
    private static final String BLOOD = ".*\\b(cbg|bg|bgm|capillary|blood|plasma|serum|venous|lab|ysi|reference)\\b.*";

    /** A sensor reads many times as often as anybody pricks a finger. */
    private static final int DENSER = 4;

    private GlucoseChoice() {}

    static Candidates of(Header header, ReadOptions options) {
        if (options.names(ColumnRole.GLUCOSE)) {
            return new Candidates(header.where(column -> column == options.column(ColumnRole.GLUCOSE, header)));
        }
        Finder finder = new Finder(header, options);
        List<Integer> named = finder.free(Vocabulary.GLUCOSE).stream()
                .filter(column -> !header.mostly(column, DateText::isDate))
                .toList();
        Candidates measured = new Candidates(
                        named.stream().anyMatch(finder::couldBeNumbers) || !header.has(Vocabulary.VALUE)
                                ? named
                                : finder.free(Vocabulary.VALUE))
                .prefer(finder::couldBeNumbers)
                .prefer(column -> !header.matches(column, DERIVED));
        boolean hasSensor = measured.columns().stream().anyMatch(column -> header.matches(column, SENSOR));
        Candidates sensors = measured.prefer(
                column -> !hasSensor || header.matches(column, SENSOR) || !header.matches(column, BLOOD));
        long most = sensors.columns().stream()
                .mapToLong(column -> filled(header, column))
                .max()
                .orElse(0);
        // Two sensors can begin at different times, so a column that names one is never passed over for being empty at
        // first.
        Candidates dense = sensors.prefer(column ->
                DENSER * filled(header, column) > most || (header.matches(column, SENSOR) && header.isBlank(column)));
        Candidates inMgDlFirst = new Candidates(dense.columns().stream()
                .sorted(Comparator.comparing(column -> header.unit(column) != GlucoseUnit.MG_DL))
                .toList());
        return inMgDlFirst.distinct((one, other) -> agree(header, one, other));
    }

    /** Whether two columns hold the same values, perhaps in both units. */
    static boolean agree(Header header, int one, int other) {
        GlucoseUnit oneUnit = header.unit(one);
        GlucoseUnit otherUnit = header.unit(other);
        return header.sample().stream()
                .allMatch(row -> row.cell(one).equals(row.cell(other))
                        || (row.has(one) == row.has(other)
                                && oneUnit != null
                                && otherUnit != null
                                && oneUnit != otherUnit
                                && !(Math.abs(oneUnit.toMgDl(Numbers.parse(row.cell(one)))
                                                - otherUnit.toMgDl(Numbers.parse(row.cell(other))))
                                        > 2)));
    }

    private static long filled(Header header, int column) {
        return header.sample().stream().filter(row -> row.has(column)).count();
    }
}
