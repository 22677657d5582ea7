package org.glucoscope.formats.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.junit.jupiter.api.Test;

class LedgerTest {
    @Test
    void aRowThatIsTakenBackIsCountedOnce() {
        Ledger ledger = new Ledger();
        ledger.retract(row(1), null);
        ledger.recount(RowKind.SCAN);
        Stream.of(RowKind.MEAL, RowKind.MEAL, RowKind.ACTIVITY).forEach(ledger::other);
        assertThat(ledger.kept()).isEqualTo(3);
        IntStream.range(0, 4).forEach(i -> ledger.read());
        ledger.retract(row(9), null);
        ledger.retract(row(7), RowKind.MEAL);
        ledger.recount(RowKind.SCAN);
        assertThat(ledger.counts())
                .isEqualTo(new RowCounts(
                        7,
                        2,
                        0,
                        Map.of(RowKind.MEAL, 1, RowKind.ACTIVITY, 1, RowKind.SCAN, 1),
                        2,
                        List.of(row(7), row(9))));
        assertThat(List.of(
                        ledger.kept(),
                        ledger.unreadableCount(),
                        ledger.firstUnreadable().line()))
                .containsExactly(2, 2, 7);
    }

    @Test
    void emptyRowsDoNotCrowdFaultsOutOfTheList() {
        Ledger ledger = new Ledger();
        IntStream.range(0, 150).forEach(line -> ledger.empty(row(line)));
        IntStream.range(200, 260).forEach(line -> ledger.unreadable(row(line)));
        assertThat(ledger.counts().skippedRows())
                .extracting(SkippedRow::line)
                .containsExactlyElementsOf(IntStream.concat(IntStream.range(0, 50), IntStream.range(200, 250))
                        .boxed()
                        .toList());
    }

    @Test
    void duplicatesComeOutOfTheRowsRead() {
        assertThat(new RowCounts(7, 5, 0, Map.of(RowKind.MEAL, 2), 0, List.of())
                        .withDuplicates(1)
                        .withDuplicates(3))
                .isEqualTo(new RowCounts(7, 2, 3, Map.of(RowKind.MEAL, 2), 0, List.of()));
    }

    @Test
    void optionsThatAreGivenGoBeforeEarlierOnes() {
        ReadOptions earlier = new ReadOptions(
                DateOrder.DMY,
                GlucoseUnit.MG_DL,
                null,
                Map.of(ColumnRole.GLUCOSE, "a", ColumnRole.TIME, "b"),
                null,
                null,
                null,
                null);
        ReadOptions given =
                new ReadOptions(DateOrder.MDY, null, null, Map.of(ColumnRole.CARBS, "a"), null, null, null, null);
        assertThat(given.orElse(earlier))
                .isEqualTo(new ReadOptions(
                        DateOrder.MDY,
                        GlucoseUnit.MG_DL,
                        null,
                        Map.of(ColumnRole.CARBS, "a", ColumnRole.TIME, "b"),
                        null,
                        null,
                        null,
                        null));
        assertThat(ColumnRole.MEAL_TYPE.parameter()).isEqualTo("mealTypeColumn");
    }

    @Test
    void formatsAndRangesKnowTheirTraits() {
        assertThat(Stream.of(Format.values()).filter(Format::hasFixedNames))
                .containsExactly(Format.XDRIP, Format.GLOOKO, Format.APPLE_HEALTH);
        assertThat(DoubleStream.of(39.6, 41, 499.2, 498).mapToObj(SensorRange.LIBRE::flags))
                .containsExactly(Flags.LOW, 0, Flags.HIGH, 0);
    }

    private static SkippedRow row(int line) {
        return new SkippedRow(line, null, "why");
    }
}
