package org.glucoscope.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.trace.GlucoseUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2021-12-20 23:15:59 | 2021-12-20T23:15:59",
                "2021-12-20 24:00:00 | 2021-12-21T00:00",
                "1900-01-01 00:00:00 | 1900-01-01T00:00",
                "2100-12-31 | 2100-12-31T00:00",
                "2024-02-29 12:05 AM | 2024-02-29T00:05",
                "2024-02-29 12:05 PM | 2024-02-29T12:05",
                "2024-02-29 13:05 PM | 2024-02-29T13:05",
                "20.12.2021 23.15.09 | 2021-12-20T23:15:09",
                "31/12/59 | 2059-12-31T00:00",
                "31/12/60 | 1960-12-31T00:00",
                "1 Jan 1900 | 1900-01-01T00:00",
                "1900 Jan 2 | 1900-01-02T00:00",
                "20211220 | 2021-12-20T00:00",
                "20000 | 1954-10-03T00:00",
                "600000000 | 1989-01-05T10:40",
                "4100000000 | 2099-12-03T16:53:20",
                "/Date(1640042100000+0130)/ | 2021-12-21T00:45",
                "2101-01-01 |",
                "1899-12-31 10:00:00 |",
                "2023-02-29 |",
                "2021-13-01 |",
                "2021-12-00 |",
                "2021-12-20 23:60:00 |",
                "2021-12-20 23:15:60 |",
                "2021-12-20 24:00:01 |",
                "2021-1x-20 23:15:00 |",
                "2021-12-20 23:15+19:00 |",
                "73000 |",
                "19999 |",
                "20 Dec |",
                "20 Foo 2021 |"
            })
    void aCellIsTheTimeOnItsOwnClockOrNone(String cell, LocalDateTime expected) {
        assertThat(Stamp.clockSeconds(DateText.parse(cell, false), DateOrder.DMY))
                .isEqualTo(expected == null ? Stamp.INVALID : expected.toEpochSecond(ZoneOffset.UTC));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "08:05 | 29100",
                "8.05 | 29100",
                "0.5 | 43200",
                "0 | 0",
                "1899-12-30 08:05:00 | 29100",
                "2020-01-01 08:05 | 29100",
                "morning |"
            })
    void aTimeOfDayMayStandBesideItsDate(String time, Integer second) {
        long stamp = DateText.parse("1970-01-01", time, false);
        assertThat(Stamp.clockSeconds(stamp, DateOrder.YMD)).isEqualTo(second == null ? Stamp.INVALID : second);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2024-03-20 08:00+18:00 | 2024-03-19T14:00:00Z",
                "2024-03-20 08:00-03:30 | 2024-03-20T11:30:00Z",
                "2024-03-20 08:00 | 2024-03-20T07:00:00Z",
                "/Date(1640042100000+0130)/ | 2021-12-20T23:15:00Z",
                "PXL_20240320_080000123.jpg | 2024-03-20T08:00:00Z",
                "IMG_20240320_080005.jpg | 2024-03-20T07:00:05Z",
                "Photo 2024-3-20 at 8.00.05 PM.jpg | 2024-03-20T19:00:05Z",
                "IMG_20241320_080005.jpg |",
                "lunch.jpg |"
            })
    void anOffsetGoesBeforeTheZone(String name, Instant expected) {
        assertThat(Stamp.instant(
                        PhotoNames.stamp(name),
                        DateOrder.YMD,
                        ZoneId.of("Europe/Berlin").getRules()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "90 | 90",
                "5,5 | 5.5",
                ".5 | 0.5",
                "-1e2 | -100",
                "123456789012345 | 123456789012345",
                "0.12345678901234567 | 0.12345678901234567",
                "1.2.3 | NaN",
                ". | NaN",
                ":5 | NaN",
                "5f | NaN"
            })
    void numbersHaveAPointOrAComma(String cell, Double expected) {
        assertThat(Double.valueOf(Numbers.parse(cell))).isEqualTo(expected);
    }

    @Test
    void wordsAreComparedWithoutCaseAccentsOrPunctuation() {
        assertThat(Words.key(" GlycémieValue (mg/dL) userID")).isEqualTo("glycemie value mg dl user id");
        assertThat(Words.trim("\uFEFF\u00A0 ~a b\u200B\t")).isEqualTo("~a b");
        assertThat(Stream.of("#DIV/0!", "NA", "0", "none").map(Words::isMissing))
                .containsExactly(true, true, false, false);
        assertThat(Stream.of("mg/dL", "mmol/l", "mg/dL/min", "mg/dL or mmol/L").map(Words::unit))
                .containsExactly(GlucoseUnit.MG_DL, GlucoseUnit.MMOL_L, null, null);
        assertThat(Stream.of("day-first", "MDY", "Year first").map(DateOrder::parse))
                .containsExactly(DateOrder.values());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a,b | true",
                "a,1 | false",
                "a,b,c,1 | false",
                "a,b,c,d,1 | true",
                "a,b,c,d,2024-03-20 | false",
                "a,b,,1 | true",
                "a,,b,1 | false",
                "a,b,c,d,e,f,g,h,i,j,k,l,2024-03-20 | true",
                "a,b,c,d,e,f,g,h,i,j,k,2024-03-20 | false"
            })
    void aHeaderIsMostlyWords(String row, boolean couldBe) {
        assertThat(Header.couldBe(new Row(1, List.of(row.split(","))))).isEqualTo(couldBe);
    }

    @Test
    void aColumnIsNamedByItsNumberOrItsName() {
        Header header = new Header(
                new Row(1, List.of("Time", "", "3 h", "")),
                List.of(new Row(2, List.of("1", "x")), new Row(3, List.of("y", "x"))));
        assertThat(Stream.of("Time", "time", "3", "4", "3 h").map(header::named))
                .containsExactly(0, 0, 2, Row.NONE, 2);
        assertThat(List.of(header.label(0), header.label(1), header.key(3)))
                .containsExactly("\"Time\" (column 1)", "column 2", "");
        assertThat(List.of(header.hasNumbers(), header.isBlank(1), header.isBlank(2)))
                .containsExactly(false, false, true);
    }
}
