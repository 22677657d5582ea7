package org.glucoscope.formats;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.numerics.Lists;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows, columns and containers that few files have. */
class RareInputTest {
    private static final String CLARITY =
            "Index,Timestamp (YYYY-MM-DDThh:mm:ss),Event Type,Event Subtype,Patient Info,Device Info,Source Device ID,Glucose Value (mg/dL),"
                    + "Insulin Value (u),Carb Value (grams),Duration (hh:mm:ss),Glucose Rate of Change (mg/dL/min),Transmitter Time (Long Integer),Transmitter ID\n";
    private static final String LIBRE =
            "Device,Serial Number,Device Timestamp,Record Type,Historic Glucose mg/dL,Scan Glucose mg/dL\n";

    @Test
    void aTranslatedKindOfReadingIsKnownByItsTransmitterTime() {
        String header =
                "Nr,Zeit (JJJJ-MM-TTThh:mm:ss),Art,Unterart,Patient,Info,Quelle,Wert (mg/dL),Insulin,KH,Dauer,Rate,Senderzeit,Sender\n";
        Recording read = Reads.file(header
                + rows(12, i -> "1," + clock(i) + ",GGW,,,,G6,100,,,,," + (900 + 300 * i) + ",A")
                + rows(20, i -> "1," + clock(20 + i) + ",Kalibrierung,,,,G6,150,,,,,,A"));
        assertThat(read.format()).isEqualTo(Format.DEXCOM_CLARITY);
        assertThat(Reads.trace(read).values()).hasSize(12).containsOnly(100);
    }

    @Test
    void aCutDownClarityFileIsKnownByItsKindOfReading() {
        String header = "Timestamp,Event Type,Glucose Value (mg/dL)\n";
        assertThat(Reads.file(header + rows(5, i -> clock(i) + ",EGV,100")).format())
                .isEqualTo(Format.DEXCOM_CLARITY);
        assertThat(Reads.file(header + rows(5, i -> clock(i) + ",sensor,100")).format())
                .isNotEqualTo(Format.DEXCOM_CLARITY);
    }

    @ParameterizedTest
    @CsvSource({"Low,,40", "High,,400", "Low,39,40"})
    void aSubtypeAloneSaysThatAReadingIsClipped(String subtype, String value, double limit) {
        Trace trace = Reads.trace(Reads.file(clarity() + "1," + clock(200) + ",EGV," + subtype + ",,,G6,"
                + requireNonNullElse(value, "") + ",,,,,,A"));
        assertThat(trace.has(200, Flags.LOW | Flags.HIGH)).isTrue();
        assertThat(trace.value(200)).isCloseTo(limit, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"Teleport,true", ",true", "Calibration,false"})
    void anUnknownKindOfClarityRowIsReported(String kind, boolean reported) {
        assertThat(Reads.warnings(Reads.file(clarity() + "1," + clock(200) + "," + requireNonNullElse(kind, "")
                                + ",,,,G6,100,,,,,,A"))
                        .contains("UNREADABLE_ROWS"))
                .isEqualTo(reported);
    }

    @Test
    void aLibreRowOfNoKnownTypeIsReported() {
        assertThat(Reads.warnings(Reads.file(
                        LIBRE + rows(200, i -> "Libre,A," + clock(i) + ",0,100,") + "Libre,A," + clock(200) + ",x,,")))
                .contains("UNREADABLE_ROWS");
    }

    @Test
    void aNightscoutEntryOfNoKnownTypeIsReported() {
        assertThat(Reads.warnings(Reads.file(
                        "dateString,type,sgv\n" + rows(201, i -> clock(i) + "Z," + (i == 7 ? "x" : "sgv") + ",100"))))
                .contains("UNREADABLE_ROWS");
    }

    @Test
    void eachNightscoutDeviceIsASensorUpToAHundred() {
        assertThat(Reads.file("dateString,device,sgv\n" + rows(220, i -> clock(i) + "Z,phone" + i / 2 + ",100"))
                        .sensors())
                .hasSize(101);
    }

    @Test
    void nightscoutTreatmentsGiveMeals() {
        assertThat(Reads.file("[{'created_at':'2025-03-03T08:00:00Z','eventType':'Meal Bolus','carbs':45}]"
                                .replace('\'', '"'))
                        .meals())
                .extracting(Meal::carbsGrams)
                .containsExactly(45.0);
    }

    @ParameterizedTest
    @CsvSource({"2,40", "2001,400", "600,600"})
    void glookosCodesAreItsLimits(int written, double read) {
        assertThat(Reads.trace(Reads.file(
                                "Name:A,Date Range:2025-03-03 - 2025-03-04\nTimestamp,Glucose Value (mg/dl),Serial Number\n"
                                        + rows(20, i -> clock(i) + "," + (i == 19 ? written : 100) + ",A")))
                        .value(19))
                .isEqualTo(read);
    }

    @Test
    void aFixedOffsetIsTakenOffTheClock() {
        assertThat(Reads.readings(Reads.file("time,glucose\n2025-03-03 08:00,100", "+02:00", ReadOptions.NONE)))
                .containsExactly("2025-03-03T06:00:00Z=100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a,b,glucose                | 2025-03-03 08:00,,100                 | 2025-03-03 08:05,2025-03-04 09:05,100 | 1 TIME 3 GLUCOSE
        a,b,glucose                | 2025-03-04 09:00,2025-03-03 08:00,100 | 2025-03-04 09:05,,                    | 2 TIME 3 GLUCOSE
        a,device clock,glucose     | 2025-03-04 09:00,2025-03-03 08:00,100 | 2025-03-04 09:05,2025-03-03 08:05,100 | 2 TIME 3 GLUCOSE
        date,meal at,time,glucose  | 2025-03-03,07:00,08:00,100            | 2025-03-03,07:00,08:05,100            | 1 DATE 3 TIME 4 GLUCOSE
        visit,date,clock,glucose   | 2025-02-20,2025-03-03,08:00,100       | 2025-02-20,2025-03-03,08:05,100       | 2 DATE 3 TIME 4 GLUCOSE
        birth,worn,clock,glucose   | 1980-02-20,2025-03-03,08:00,100       | 1980-02-20,2025-03-03,08:05,100       | 2 DATE 3 TIME 4 GLUCOSE
        date,glucose               | 45719.3333333,100                     | 45719.3368056,100                     | 1 TIME 2 GLUCOSE
        date,glucose               | 1740988800,100                        | 1740989100,100                        | 1 TIME 2 GLUCOSE
        warm time,read time,glucose | 5,1740988800,100                     | 5,1740989100,100                      | 2 TIME 3 GLUCOSE
        """)
    void theTimeThatBelongsToTheReadingsIsChosen(String header, String first, String second, String roles) {
        Recording read = Reads.file(String.join("\n", header, first, second));
        assertThat(Reads.roles(read)).isEqualTo(roles);
        assertThat(Reads.readings(read)).startsWith("2025-03-03T08:00:00Z=100");
    }

    @Test
    void aDateCanBeNamedBesideATimeOfDay() {
        assertThat(Reads.readings(Reads.file(
                        "a,b,time,glucose\n2025-02-20,2025-03-03,08:00,100", null, Reads.options("dateColumn=b"))))
                .containsExactly("2025-03-03T08:00:00Z=100");
    }

    @Test
    void codesAreJudgedByTheirNeighboursInTimeWhateverTheOrderOfRows() {
        double[] values = {120, 120, 120, 38, 38, 38, 120, 120, 120, 120};
        assertThat(Reads.trace(Reads.file("time,glucose (mg/dL)\n"
                                + rows(10, i -> clock(3 * i % 10) + "Z," + values[3 * i % 10])))
                        .values())
                .hasSize(7)
                .containsOnly(120);
    }

    @Test
    void anUploadersLoneErrorCodeIsLeftOut() {
        assertThat(Reads.trace(Reads.file("dateString,sgv\n" + rows(9, i -> clock(i) + "Z," + (i == 4 ? 38 : 120))))
                        .values())
                .hasSize(8);
    }

    @Test
    void foldersAndDesktopFilesInAZipArePassedOver() {
        assertThat(Reads.<List<String>>unpacked(
                        Samples.zip(Map.of("a/", "", "a/.DS_Store", "x", "__MACOSX/a/b.csv", "x", "a/b.csv", "x")),
                        documents -> documents.stream().map(Document::path).toList()))
                .containsExactly("a/b.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mimetype", "[Content_Types].xml"})
    void anOfficeDocumentInAZipIsOneFileWithoutTables(String marker) {
        assertThat(Reads.<List<Document>>unpacked(
                        Samples.zip(Map.of("notes", Samples.zip(Map.of(marker, "x", "content.xml", "x")))),
                        documents -> documents))
                .singleElement()
                .extracting(Document::tables)
                .isEqualTo(List.of());
    }

    @Test
    void aRefusalStatesTheLimitInMegabytes() {
        assertThat(Reads.refusal(Samples.gzip(new byte[5 << 20]), ProblemCode.LIMIT_EXCEEDED)
                        .detail())
                .isEqualTo("The limit is 4 MB, counted after decompression.");
    }

    @Test
    void otherGzipFilesAreNoHealthExports() {
        assertThat(List.of(Samples.gzip("time,glucose"), new byte[] {0x1F, (byte) 0x8B}))
                .noneMatch(Unpacker::couldBeHealthExport);
    }

    private static String clarity() {
        return CLARITY + rows(200, i -> "1," + clock(i) + ",EGV,,,,G6,100,,,,,,A");
    }

    private static String clock(int reading) {
        return Instant.ofEpochSecond(Samples.START + 300L * reading).toString().replace("Z", "");
    }

    private static String rows(int count, IntFunction<String> row) {
        return String.join("\n", Lists.of(count, row)) + "\n";
    }
}
