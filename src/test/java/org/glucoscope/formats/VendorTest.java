package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.glucoscope.testing.Checks.assertValues;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.RowCounts;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.SkippedRow;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class VendorTest {
    @ParameterizedTest
    @MethodSource("org.glucoscope.formats.Exports#all")
    void onlyTheSensorsReadingsEnterTheTrace(Exports.Export export) {
        Recording recording = Reads.file(export.content());
        assertThat(recording.format()).isEqualTo(export.format());
        assertThat(Reads.readings(recording)).containsExactly("2024-03-20T08:00:00Z=100", "2024-03-20T08:05:00Z=110");
        assertThat(recording.glucose().count()).isEqualTo(2);
        assertThat(recording.rows().skipped()).isZero();
        assertThat(recording.meals().stream()
                        .map(meal -> meal.time() + "=" + meal.carbsGrams())
                        .toList())
                .isEqualTo(export.meal() ? List.of("2024-03-20T08:01:00Z=45.0") : List.of());
    }

    @Test
    void everyRowIsAccountedFor() {
        String file = Exports.CLARITY_HEADER
                + "1,,FirstName,,Nobody\n2,,Alert,Low,,,,70\n3,2024-03-20T07:00:00,Calibration,,,,,99\n4,2024-03-20T07:05:00,EGV,,,,,\n"
                + "5,2024-03-20T07:10:00,EGV,,,,,9x\n\n" + clarityRows(30, "A", 8) + clarityRows(1, "A", 8);
        assertThat(Reads.file(file).rows().withDuplicates(1))
                .isEqualTo(new RowCounts(
                        36,
                        30,
                        1,
                        Map.of(RowKind.METADATA, 1, RowKind.ALERT, 1, RowKind.CALIBRATION, 1),
                        2,
                        List.of(
                                new SkippedRow(5, 8, "no glucose value"),
                                new SkippedRow(6, 8, "the glucose value is not a number"))));
    }

    @Test
    void aNewTransmitterStartsAWearPeriodAndItsSerialIsNotShown() {
        Recording recording =
                Reads.file(Exports.CLARITY_HEADER + clarityRows(12, "8AAAAA", 8) + clarityRows(10, "8BBBBB", 9));
        assertThat(Reads.trace(recording).wearPeriods()).containsExactly(new Span(0, 12), new Span(12, 22));
        assertThat(recording.sensors().keySet())
                .allMatch(name -> name.matches("dexcom-[0-9a-f]{6}") && !name.contains("8aaaaa"));
    }

    @Test
    void sensorsWornTogetherStayApart() {
        Recording recording = Reads.file(
                Exports.LIBRE_HEADER
                        + "L,A,20-03-2024 08:00,0,100\nL,A,20-03-2024 08:15,0,100\nL,A,20-03-2024 08:30,0,100\nL,B,20-03-2024 08:07,0,200\nL,B,20-03-2024 08:22,0,200\n");
        assertThat(recording.sensors()).hasSize(2);
        assertThat(Reads.trace(recording).values()).containsOnly(100);
    }

    @Test
    void lowAndHighCountAtTheSensorsLimitsAndStayFlagged() {
        Trace dexcom = Reads.trace(Reads.file(Exports.CLARITY_HEADER
                + "1,2024-03-20T08:00:00,EGV,Low,,,,Low\n2,2024-03-20T08:05:00,EGV,Hoch,,,,Hoch\n"
                + "3,2024-03-20T12:00:00,EGV,,,,,45\n4,2024-03-20T12:05:00,EGV,Xyz,,,,Xyz\n"));
        assertThat(dexcom.values()).containsExactly(40, 400, 45, 40);
        assertThat(IntStream.range(0, 4).map(dexcom::flags)).containsExactly(Flags.LOW, Flags.HIGH, 0, Flags.LOW);
        Trace lingo = Reads.trace(Reads.file(
                "Time of Glucose Reading, Measurement(mg/dL)\n2024-03-20T12:05Z,Out of range\n2024-03-20T12:00Z,57\n"
                        + "2024-03-20T08:05Z,Out of range\n2024-03-20T08:00Z,197\n"));
        assertThat(lingo.values()).containsExactly(197, 200, 57, 55);
    }

    @Test
    void nightscoutValuesAreReadAsGivenAndStatusCodesAreNot() {
        assertThat(Reads.trace(Reads.file(nightscout(300, "135.4", "\"135\""))).values())
                .containsExactly(135.4, 135);
        assertThat(Reads.trace(Reads.file(nightscout(300, "103", "10", "10", "104")))
                        .values())
                .containsExactly(103, 104);
        assertThat(Reads.trace(Reads.file(nightscout(300, "43", "32", "13", "12")))
                        .values())
                .containsExactly(43, 32, 13);
    }

    @Test
    void aReadingSentByTwoUploadersCountsOnce() {
        Recording recording = Reads.file(nightscout(4, "100", "100"));
        assertThat(List.of(recording.glucose().count(), Reads.trace(recording).size()))
                .containsExactly(2, 1);
    }

    @Test
    void anExportWithoutReadingsSaysSo() {
        assertThat(Reads.refusal(Exports.CLARITY_HEADER + "1,,FirstName,,Nobody\n", ProblemCode.NO_READINGS))
                .hasMessageContaining("DEXCOM_CLARITY");
        Reads.refusal(Exports.LIBRE_HEADER, ProblemCode.NO_READINGS);
        Reads.refusal("", ProblemCode.NO_READINGS);
    }

    @Test
    void interpolationToOneMinuteIsUndoneAndABridgedGapStaysAGap() {
        Trace libre = Samples.trace(15, 100, 130, 130, 130, 115, Double.NaN, Double.NaN, 119, 100, 90);
        String rows = IntStream.rangeClosed(0, 135)
                .mapToObj(minute -> Instant.ofEpochSecond(Samples.START + 60L * minute) + ","
                        + libre.valueAt(Samples.START + 60L * minute) + ",\n")
                .collect(Collectors.joining());
        assertThat(Reads.file("Timestamp,Libre GL,Dexcom GL\n" + rows)
                        .sensors()
                        .get("libre")
                        .digest())
                .isEqualTo(libre.digest());
    }

    private static String clarityRows(int count, String transmitter, int hour) {
        return IntStream.range(0, count)
                .mapToObj(i -> "9," + LocalDateTime.of(2024, 3, 20, hour, 0).plusMinutes(5L * i)
                        + ":00,EGV,,,,,100,,,,,," + transmitter + "\n")
                .collect(Collectors.joining());
    }

    private static String nightscout(int spacingSeconds, String... values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> "{\"type\":\"sgv\",\"device\":\"d" + i + "\",\"sgv\":" + values[i] + ",\"date\":"
                        + (1_710_921_600L + (long) spacingSeconds * i) * 1000 + "}")
                .collect(Collectors.joining(",", "[", "]"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Clarity | {CALIBRATION=1, ALERT=1, MEAL=1, METADATA=1} | 2 TIME 3 KIND 4 FLAG 8 GLUCOSE 10 CARBS 13 CLOCK 14 SENSOR",
                "Clarity in an unknown language | {CALIBRATION=1, ALERT=1, MEAL=1, METADATA=1} | 2 TIME 3 KIND 4 FLAG 8 GLUCOSE 10 CARBS 13 CLOCK 14 SENSOR",
                "LibreView | {SCAN=1, MEAL=1} | 2 SENSOR 3 TIME 4 KIND 5 GLUCOSE 6 OTHER_GLUCOSE 9 FOOD 10 CARBS 15 OTHER_GLUCOSE",
                "LibreView in an unknown language | {SCAN=1, MEAL=1} | 2 SENSOR 3 TIME 4 KIND 5 GLUCOSE 6 OTHER_GLUCOSE 9 FOOD 10 CARBS 15 OTHER_GLUCOSE",
                "CareLink | {FINGERSTICK=1, MEAL=1, METADATA=2} | 2 DATE 3 TIME 4 CLOCK 5 OTHER_GLUCOSE 8 CARBS 9 OTHER_GLUCOSE 10 GLUCOSE 12 FOOD",
                "Nightscout JSON | {FINGERSTICK=1} | 1 KIND 2 GLUCOSE 3 TIME 4 OTHER_GLUCOSE",
                "Nightscout CSV | {} | 1 TIME 2 TIME 3 GLUCOSE",
                "Nightscout with treatments | {MEAL=1, METADATA=2} | 1 DATE 2 TIME 3 GLUCOSE 4 KIND 5 SENSOR",
                "Tidepool JSON | {FINGERSTICK=1, MEAL=1} | 1 KIND 2 UNIT 3 GLUCOSE 4 TIME 5 CARBS",
                "Tidepool workbook for end users | {} | 1 TIME 3 UNIT 4 GLUCOSE",
                "Apple Health | {FINGERSTICK=2, MEAL=1} | 1 KIND 2 SENSOR 3 UNIT 4 TIME 5 GLUCOSE 6 KIND",
                "xDrip+ | {FINGERSTICK=1, MEAL=1} | 1 DATE 2 TIME 3 GLUCOSE 4 OTHER_GLUCOSE 5 CARBS",
                "Glooko | {FINGERSTICK=1, MEAL=1} | 1 TIME 3 OTHER_GLUCOSE 4 CARBS 1 TIME 2 OTHER_GLUCOSE 1 TIME 2 GLUCOSE 3 SENSOR 1 TIME 2 GLUCOSE 3 SENSOR",
                "Diasend | {FINGERSTICK=1, MEAL=1} | 1 TIME 2 GLUCOSE 1 TIME 2 OTHER_GLUCOSE 1 TIME 3 CARBS"
            })
    void otherRowsAndColumnsAreNamedForWhatTheyAre(String name, String kinds, String roles) throws IOException {
        Recording read = Reads.file(Exports.all().stream()
                .filter(export -> export.name().equals(name))
                .findFirst()
                .orElseThrow()
                .content());
        assertThat(read.rows().otherKinds()).hasToString(kinds);
        assertThat(Reads.roles(read)).isEqualTo(roles);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`[{'sgv':99,'date':1710921600000,'utcOffset':120},{'sgv':98,'date':1710921900000,'utcOffset':120},{'type':'cal','date':1710921900000},{'sgv':5,'date':1710922900000},{'sgv':70,'date':1710923900000,'isValid':false}]` | {CALIBRATION=1, STATUS_CODE=1, DELETED=1} | [+02:00]",
                "`[{'sgv':99,'dateString':'2024-03-20T03:00:00-0500'}]` | {} | [-05:00]",
                "`[{'eventType':'Meal','created_at':'2024-03-20T08:00:00Z','carbs':30},{'eventType':'Meal','created_at':'2024-03-20T09:00:00Z','carbs':30,'isValid':false},{'eventType':'Note','created_at':'2024-03-20T09:00:00Z'}]` | {MEAL=1, OTHER=1, DELETED=1} | []",
                "`[{'type':'cbg','units':'mg/dL','value':99,'time':'2024-03-20T08:00:00Z','timezoneOffset':-420},{'type':'wizard','carbInput':20,'time':'2024-03-20T08:00:00Z'}]` | {MEAL=1} | [-07:00]",
                "`Sensorid,UnixTime,TZ,mg/dL\\nA,1710921600,5.5,100` | {} | [+05:30]",
                "`ID,Time,Record Type,Historic Glucose (mg/dL),Scan Glucose (mg/dL),Previous Time\\n1,2024/03/20 08:00,0,99\\n2,2024/03/20 08:01,2\\n3,2024/03/20 08:02,6\\n4,2024/03/20 08:03,4` | {FINGERSTICK=1, CLOCK_CHANGE=1, OTHER=1} | []"
            })
    void deletedEntriesAndOffsetsAreTakenFromTheRows(String file, String kinds, String offsets) {
        Recording read = Reads.file(file.replace('\'', '"').replace("\\n", "\n"));
        assertThat(read.rows().otherKinds()).hasToString(kinds);
        assertThat(read.localOffsets().stream().map(LocalOffset::offset).toList())
                .hasToString(offsets);
    }

    @ParameterizedTest
    @CsvSource({"5.5, '', 99.088, 8", "5.55, '', 99.9888, 8", "2.16479, low, 39, 1"})
    void tidepoolsValuesGoBackToWhatTheDeviceShowed(double mmolL, String side, double mgDl, int flags) {
        String note = side.isEmpty() ? "" : ",'annotations':[{'code':'bg/out-of-range','value':'" + side + "'}]";
        Trace trace = Reads.trace(Reads.file(
                ("[{'type':'cbg','units':'mmol/L','value':" + mmolL + ",'time':'2024-03-20T08:00:00Z'" + note + "}]")
                        .replace('\'', '"')));
        assertThat(List.of(trace.value(0), trace.flags(0))).isEqualTo(List.of(mgDl, flags));
    }

    @Test
    void cgmacrosGivesMealsActivityAndRowsThatStandForMissingOnes() {
        Recording read = Reads.file("Timestamp,Libre GL,Dexcom GL,HR,METs,Meal Type,Carbs\n"
                + IntStream.range(0, 8)
                        .mapToObj(i -> "2024-03-20 08:%02d,,%d,70,15,%s\n"
                                .formatted(2 * i, 100 + i, i == 1 ? "Lunch,30" : ",0"))
                        .collect(Collectors.joining()));
        assertValues(read.sensors().get("dexcom").values(), 100, 103, 106);
        assertThat(read.glucose().count()).isEqualTo(3);
        assertThat(read.channels().get(Channel.activity(Quantity.METS)).values())
                .containsOnly(1.5);
        assertThat(read.meals()).extracting(Meal::type, Meal::carbsGrams).containsExactly(tuple(MealType.LUNCH, 30.0));
        assertThat(Reads.roles(read)).isEqualTo("1 TIME 2 GLUCOSE 3 GLUCOSE 4 HEART_RATE 5 METS 6 MEAL_TYPE 7 CARBS");
    }
}
