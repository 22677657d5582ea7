package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.glucoscope.testing.Checks.assertValues;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.LongStream;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZonesTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Instant MOVE = Instant.parse("2025-05-14T12:00:00Z");
    private static final Zones.ZoneChange WEST = new Zones.ZoneChange(MOVE, ZoneId.of("America/New_York"));
    private static final Zones TRAVEL = Zones.of(BERLIN).then(List.of(WEST));

    @ParameterizedTest
    @CsvSource({
        "2025-05-14, 30, 2025-05-13T22:00:00Z",
        "2025-05-15, 24, 2025-05-15T04:00:00Z",
        "2025-03-30, 23, 2025-03-29T23:00:00Z",
        "2025-11-02, 25, 2025-11-02T04:00:00Z"
    })
    void aDayHasItsOwnStartAndLength(LocalDate date, int hours, Instant start) {
        assertThat(TRAVEL.lengthOf(date)).hasHours(hours);
        assertThat(TRAVEL.startOf(date)).isEqualTo(start);
    }

    @Test
    void aDayWhoseMidnightIsSkippedStartsAtTheMove() {
        Instant late = Instant.parse("2025-05-14T23:00:00Z");
        assertThat(Zones.UTC
                        .then(List.of(new Zones.ZoneChange(late, ZoneOffset.ofHours(3))))
                        .startOf(LocalDate.of(2025, 5, 15)))
                .isEqualTo(late);
    }

    @Test
    void changesAreListedWithinAPeriodUnlessTheyChangeNothing() {
        assertThat(TRAVEL.changesWithin(Period.ALL)).containsExactly(WEST);
        assertThat(TRAVEL.changesWithin(new Period(MOVE, Period.LATEST))).isEmpty();
        assertThat(TRAVEL.then(List.of(new Zones.ZoneChange(MOVE.minusSeconds(60), BERLIN)))
                        .changesWithin(Period.ALL))
                .isEmpty();
        assertThat(TRAVEL.then(List.of()).changesWithin(Period.ALL)).containsExactly(WEST);
        assertThat(TRAVEL.first()).isEqualTo(BERLIN);
    }

    @Test
    void theRulesOfAJourneyRepeatTheHoursThatItGains() {
        assertThat(TRAVEL.rules().getValidOffsets(LocalDateTime.of(2025, 5, 14, 10, 0)))
                .containsExactly(ZoneOffset.ofHours(2), ZoneOffset.ofHours(-4));
        assertThat(TRAVEL.rules().getOffset(Instant.parse("2030-01-01T00:00:00Z")))
                .isEqualTo(ZoneOffset.ofHours(-5));
        assertThat(Zones.of(BERLIN).rules()).isEqualTo(BERLIN.getRules());
    }

    @Test
    void aFilesOffsetReplacesTheZonesOnlyForItsStretch() {
        Zones zones = TRAVEL.except(
                List.of(new LocalOffset(MOVE.minusSeconds(7200), MOVE.plusSeconds(7200), ZoneOffset.ofHours(9))));
        assertThat(LongStream.of(-7201, -7200, 7199, 7200)
                        .map(second -> zones.offsetAt(MOVE.getEpochSecond() + second) / 3600))
                .containsExactly(2L, 9L, 9L, -4L);
    }

    @ParameterizedTest
    @CsvSource({
        "-86400, 2700, 2, true",
        "-86400, 2701, 2, false",
        "-2700, 86400, -4, true",
        "-2701, 86400, -4, false",
        "-200, 100, 2, true",
        "-199, 101, 2, false"
    })
    void theEdgesOfAStretchMayDisagree(int from, int to, int hours, boolean agrees) {
        assertThat(TRAVEL.agreesWith(
                        new LocalOffset(MOVE.plusSeconds(from), MOVE.plusSeconds(to), ZoneOffset.ofHours(hours))))
                .isEqualTo(agrees);
    }

    @Test
    void aClockFollowsTheOffsetInBothDirections() {
        LocalClock clock = new LocalClock(TRAVEL);
        assertValues(
                LongStream.of(-1800, 0, -3600)
                        .mapToDouble(second -> clock.hourOfDay(MOVE.getEpochSecond() + second))
                        .toArray(),
                13.5,
                8,
                13);
    }

    @Test
    void readingsAreDealtIntoLocalDays() {
        assertThat(new LocalClock(Zones.of(BERLIN)).days(Samples.trace(60, 50, i -> 100)))
                .containsExactly(
                        entry(LocalDate.of(2025, 3, 3), new Span(0, 23)),
                        entry(LocalDate.of(2025, 3, 4), new Span(23, 47)),
                        entry(LocalDate.of(2025, 3, 5), new Span(47, 50)));
    }
}
