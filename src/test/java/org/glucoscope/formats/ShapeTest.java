package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that no vendor's layout fits. */
class ShapeTest {
    private static final Trace DAY = Samples.trace(5, 24, i -> 100 + i);

    @net.jqwik.api.Tag("simulation")
    @Property(tries = 12, seed = "1")
    void aTraceInAnyShapeReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        double[] values = Samples.simulated(seed, 3).values();
        Trace trace = Samples.trace(random.nextBoolean() ? 5 : 15, 20 + random.nextInt(600), i -> Math.rint(values[i]));
        Shapes.of(trace).forEach(shape -> check(shape, trace));
    }

    static List<Shapes.Shape> shapesOfOneDay() {
        return Shapes.of(DAY);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("shapesOfOneDay")
    void eachShapeReadsBack(Shapes.Shape shape) {
        check(shape, DAY);
    }

    private static void check(Shapes.Shape shape, Trace trace) {
        Recording read = Assertions.assertDoesNotThrow(() -> read(shape.content(), shape.query()), shape.name());
        assertThat(read.glucose().count()).as(shape.name()).isEqualTo(trace.size());
        assertThat(Reads.trace(read).digest()).as(shape.name()).isEqualTo(trace.digest());
        assertThat(read.meals().stream()
                        .map(meal -> meal.time() + "=" + meal.carbsGrams())
                        .toList())
                .as(shape.name())
                .isEqualTo(shape.hasMeal() ? List.of(trace.instant(2) + "=45.0") : List.of());
    }

    @Test
    void everyColumnIsListedAndAnIgnoredOneThatLooksLikeDataWarns() {
        Recording read =
                read("time,cgm,mood,Fingerstick,Carb servings,Scan glucose\n2025-03-03 08:00,100,fine,120,3,\n", "");
        assertThat(read.source().columns())
                .extracting(column -> column.number() + " " + column.name() + " " + column.role())
                .containsExactly(
                        "1 time TIME",
                        "2 cgm GLUCOSE",
                        "3 mood IGNORED",
                        "4 Fingerstick IGNORED",
                        "5 Carb servings IGNORED",
                        "6 Scan glucose IGNORED");
        assertThat(message(read, "COLUMNS_IGNORED"))
                .contains("\"Fingerstick\" (column 4)", "Carb servings")
                .doesNotContain("mood", "Scan");
        String sections = "CGM\ntime,value\n" + Samples.rows("", DAY) + "%s\ntime,value\n" + Samples.rows("", DAY);
        assertThat(message(read(sections.formatted("Meter"), ""), "TABLES_IGNORED"))
                .contains("number 2 at line 29");
        assertThat(Reads.warnings(read(sections.formatted("Heart rate"), ""))).doesNotContain("TABLES_IGNORED");
    }

    @Test
    void kindsThatAreNotKnownWarnUntilTheClientExplainsThem() {
        String file = "type,time,glucose\n" + Samples.rows("KIND,", DAY) + "b,2025-03-03T00:02:00Z,222\n";
        assertThat(message(read(file, ""), "MIXED_KINDS")).contains("all taken", "kindColumn", "sensorKind");
        assertThat(message(read(file.replace("KIND", "EGV"), ""), "MIXED_KINDS"))
                .contains("left out");
        Recording explained = read(file, "kindColumn=type&sensorKind=kind");
        assertThat(Reads.trace(explained).digest()).isEqualTo(DAY.digest());
        assertThat(Reads.warnings(explained)).doesNotContain("MIXED_KINDS");
    }

    @Test
    void aMetersLogbookKeepsItsMealsAndHourlyValuesAreASensors() {
        Recording logbook = read(
                "time,glucose,carbs\n"
                        + Samples.rows("", Samples.trace(240, 10, i -> 120)).replace("\n", ",40\n"),
                "");
        assertThat(logbook.glucose()).isNull();
        assertThat(logbook.meals()).hasSize(10);
        assertThat(logbook.rows().otherKinds()).isEqualTo(Map.of(RowKind.MEAL, 10));
        assertThat(Reads.warnings(logbook)).contains("NOT_A_SENSOR");
        assertThat(read(Samples.csv(Samples.trace(60, 10, i -> 120)), "")
                        .glucose()
                        .count())
                .isEqualTo(10);
    }

    @Test
    void theItemsOfAMealAreAddedUp() {
        Recording read = read(
                "time,logged_food,total_carb,prot_g\n" + "2025-03-03 08:00,Toast,30.1,4\n".repeat(2)
                        + "2025-03-03 08:00,Jam,12.2,\n2025-03-03 12:00,Soup,,\n",
                "");
        assertThat(read.meals())
                .extracting(meal -> meal.note() + " " + meal.carbsGrams() + " " + meal.proteinGrams())
                .containsExactly("Toast; Jam 42.3 4.0", "Soup null null");
        assertThat(Reads.warnings(read)).contains("INCOMPLETE_MEALS");
    }

    @Test
    void peopleInOneFileAreNeverJoined() {
        String list =
                "'readings':[{'time':'2025-03-03T08:0%1$d:00Z','glucose':100},{'time':'2025-03-03T08:1%1$d:00Z','glucose':100}]";
        for (String file : List.of(
                ("[{" + list.formatted(0) + ",'id':'a'},{" + list.formatted(5) + ",'id':'b'}]").replace('\'', '"'),
                "<all><patient id='a'><g ts='2025-03-03 08:00' value='99'/><g ts='2025-03-03 08:05' value='99'/></patient><patient id='b'><g ts='2025-03-03 08:10' value='99'/></patient></all>",
                "time,P01,P02\n2025-03-03 08:00,100,110\n2025-03-03 08:05,101,111\n")) {
            assertThat(Reads.refusal(file, ProblemCode.MULTIPLE_SUBJECTS))
                    .hasMessageContaining("2 subjects", "POST cohorts/{id}/imports");
        }
    }

    @Test
    void aLocalClockBesideUtcGivesTheOffset() {
        Shapes.of(DAY).stream()
                .filter(shape -> shape.name().matches("UTC beside.*|JSON from .NET"))
                .forEach(shape -> assertThat(Reads.file(shape.content(), "Asia/Tokyo", ReadOptions.NONE)
                                .localOffsets())
                        .extracting(LocalOffset::offset)
                        .containsExactly(ZoneOffset.ofHours(2)));
    }

    @Test
    void messagesAndRemarksAmongTheReadingsLoseNone() {
        Trace trace = Samples.trace(5, 300, i -> 100 + i % 50);
        List<String> rows = new ArrayList<>(Samples.rows("", trace).lines().toList());
        rows.set(5, rows.get(5) + ",meal");
        rows.set(250, rows.get(250) + ",,calibration");
        rows.add(100, "Time changed,by user");
        Recording read = read("time,glucose,event type,mark\n" + String.join("\n", rows), "");
        assertThat(Reads.trace(read).digest()).isEqualTo(trace.digest());
        assertThat(read.meals()).extracting(Meal::time).containsExactly(trace.instant(5));
        assertThat(message(read, "MIXED_KINDS")).contains("\"mark\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,month,day,time,glucose\n2025,3,4,08:00,100",
                "DataDtTm|CGMVal\n04MAR25:08:00:00|100",
                "time,value\n2025-03-04 08:00,100"
            })
    void onlyAColumnThatNothingCallsGlucoseIsAssumedToBe(String file) {
        assertThat(Reads.readings(read(file, ""))).containsExactly("2025-03-04T08:00:00Z=100");
        assertThat(Reads.warnings(read(file, "")).contains("GLUCOSE_ASSUMED")).isEqualTo(file.contains("value"));
    }

    static Stream<Arguments> remedies() {
        String rows = "2025-03-03 08:00,100,110\n2025-03-03 08:05,101,111\n";
        return Stream.of(
                Arguments.of(
                        "wann,zucker,puls2\n" + rows, "\"zucker\" (column 2)", "timeColumn=wann&glucoseColumn=zucker"),
                Arguments.of(rows, "column 2", "timeColumn=1&glucoseColumn=2"),
                Arguments.of("x,y\n1740988800,100\n1740989100,101\n", "\"y\"", "timeColumn=x&glucoseColumn=y"),
                Arguments.of(
                        "time,glucose left,glucose right\n" + rows,
                        "\"glucose right\" (column 3)",
                        "glucoseColumn=glucose left"),
                Arguments.of(
                        "drawn,seen,glucose\n2025-03-03 08:00,2025-03-03 09:00,100\n2025-03-03 08:05,2025-03-03 09:00,101\n",
                        "\"seen\"",
                        "timeColumn=drawn"),
                Arguments.of(
                        "{\"a\":[{\"w\":{\"x\":\"2025-03-03 08:00\"},\"z\":{\"q\":100}},{\"w\":{\"x\":\"2025-03-03 08:05\"},\"z\":{\"q\":101}}]}",
                        "\"z.q\"",
                        "timeColumn=w.x&glucoseColumn=z.q"),
                Arguments.of("time,glucose\n08:00,100\n08:05,101\n", "no dates", "startDate=2025-03-03"),
                Arguments.of("day,time,glucose\n2,08:00,100\n2,08:05,101\n", "day 0", "startDate=2025-03-01"),
                Arguments.of(
                        "time,glucose\n03/03/25 08:00,100\n03/03/25 08:05,101\n01/02/25 08:05,101\n",
                        "day first",
                        "dateOrder=DMY"),
                Arguments.of(
                        "time,glucose\n2025-03-03 08:00,100\n2025-03-03 12:00,101\n2025-03-03 16:00,102\n2025-03-03 20:00,103\n",
                        "an hour apart",
                        "allowSparse=true"));
    }

    @ParameterizedTest
    @MethodSource("remedies")
    void theRemedyThatARefusalNamesWorks(String file, String said, String remedy) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> read(file, ""));
        assertThat(refusal).hasMessageContaining(said);
        Stream.of(remedy.split("&")).forEach(option -> assertThat(refusal).hasMessageContaining(option.split("=")[0]));
        assertThat(Reads.readings(read(file, remedy))).contains("2025-03-03T08:00:00Z=100");
    }

    @Test
    void whatBelongsElsewhereIsPointedThere() {
        assertThat(Reads.refusal(
                        "{\"resourceType\":\"Bundle\",\"entry\":[{\"time\":\"2025-03-03T08:00:00Z\",\"glucose\":100}]}",
                        ProblemCode.UNKNOWN_FORMAT))
                .hasMessageContaining("/fhir/$submit-cgm-bundle");
        assertThat(Reads.refusal(
                        Samples.zip(Map.of("export.sqlite", "SQLite format 3" + "\0\1\2".repeat(99))),
                        ProblemCode.UNKNOWN_FORMAT))
                .hasMessageContaining("xDrip+");
        assertThat(Reads.refusal("name,colour\nx,y\n", ProblemCode.UNKNOWN_FORMAT)
                        .detail())
                .doesNotContain("glucoseColumn");
        assertThatThrownBy(() -> read(Samples.csv(DAY), "carbsColumn=typo"))
                .hasMessageContaining("carbsColumn", "(column 2)");
    }

    @Test
    void libreViewSurvivesItsUsersAdditions() {
        Recording read = read(
                "Device,Serial Number,Device Timestamp,Record Type,Historic Glucose mg/dL,Scan Glucose mg/dL,,Mean,123\n"
                        + "L,1,14-05-2025 12:00 π.μ.,0,130,,,,5\nL,1,14-05-2025 01:15 μ.μ.,5,222\nL,1,14-05-2025 01:30 μ.μ.,2,223\n",
                "");
        assertThat(Reads.readings(read)).containsExactly("2025-05-14T00:00:00Z=130");
        assertThat(read.meals()).extracting(meal -> meal.time().toString()).containsExactly("2025-05-14T13:15:00Z");
    }

    private static Recording read(String content, String query) {
        return Reads.file(content, "UTC", Reads.options(query));
    }

    private static String message(Recording read, String code) {
        return read.warnings().stream()
                .filter(warning -> warning.code().name().equals(code))
                .findFirst()
                .orElseThrow()
                .message();
    }
}
