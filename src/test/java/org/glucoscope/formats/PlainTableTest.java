package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.warnings.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these files a slash is a line end, and @0 is eight o'clock on 20 March 2024, @5 five minutes later. */
class PlainTableTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time,cgm interpolated,cgm/@0,1,100 | 1 TIME 3 GLUCOSE",
                "time,bg,sensor glucose/@0,90,100 | 1 TIME 3 GLUCOSE",
                "time,gl,glu/@0,90,100/@1,,100/@2,,100/@3,,100 | 1 TIME 3 GLUCOSE",
                "time,glucose mmol,glucose mgdl/@0,5.5,100 | 1 TIME 2 OTHER_GLUCOSE 3 GLUCOSE",
                "time,glucose,value/@0,high risk,100 | 1 TIME 3 GLUCOSE",
                "time,value,u/@0,100,mgdl | 1 TIME 2 GLUCOSE 3 UNIT",
                "time,gl,units,sensor,clipped,new wear period,interpolated/@0,100,mgdl,arm,,,no | 1 TIME 2 GLUCOSE 3 UNIT 4 SENSOR 5 FLAG 6 FLAG 7 FLAG",
                "time,gl,serial,what/@0,100,X1,sgv/@5,100,X1,cal | 1 TIME 2 GLUCOSE 3 SENSOR 4 KIND",
                "system time,display time,gl/@5,@0,100 | 2 TIME 3 GLUCOSE",
                "local time,utc time,gl/@5,@0,100 | 1 CLOCK 2 TIME 3 GLUCOSE",
                "drawn,time,gl/@5,@0,100 | 2 TIME 3 GLUCOSE",
                "drawn,seen,gl/@5,@0Z,100 | 2 TIME 3 GLUCOSE",
                "drawn,seen,gl/@0,@0,100 | 1 TIME 3 GLUCOSE",
                "drawn,seen,gl/@0,@5,100/@5,,100 | 1 TIME 3 GLUCOSE",
                "carbs at,cgm at,cgm,carbs/@5,@0,100,20 | 1 TIME 2 TIME 3 GLUCOSE 4 CARBS",
                "time,gl,time,carbs/@0,100,@5,20 | 1 TIME 2 GLUCOSE 3 TIME 4 CARBS",
                "born,visit date,clock,gl/,2024-03-20,08:00,100 | 2 DATE 3 TIME 4 GLUCOSE",
                "date,start,end,gl/2024-03-20,08:00,08:05,100 | 1 DATE 2 TIME 4 GLUCOSE",
                "date,time,gl/45371,0.33333333,100 | 1 DATE 2 TIME 3 GLUCOSE",
                "date,gl/45371.33333333,100 | 1 TIME 2 GLUCOSE",
                "sample time,gl/1710921600,100 | 1 TIME 2 GLUCOSE",
                "id,time,gl/1,@0,100/2,@5,100 | 2 TIME 3 GLUCOSE",
                "id,time,gl/a,@0,100/,@5,100/,@9,100 | 1 SUBJECT 2 TIME 3 GLUCOSE",
                "time,gl,steps,pulse/@0,100,7,60 | 1 TIME 2 GLUCOSE 3 STEPS 4 HEART_RATE"
            })
    void theColumnsAreChosenByTheirNamesAndContent(String file, String roles) {
        Recording read = read(file);
        assertThat(Reads.roles(read)).isEqualTo(roles);
        assertThat(Reads.readings(read)).contains("2024-03-20T08:00:00Z=100");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time,gl,imputed/@0,100,no/@5,100,yes | {INTERPOLATED=1} | 0",
                "type,time,value/cgm,@0,100/scan,@1,90/bg,@2,90/insulin,@3,4/carbs,@4,30/alarm,@5,1 | {SCAN=1, FINGERSTICK=1, ALERT=1, MEAL=1, OTHER=1} | 1",
                "type,time,value,carbs/cgm,@0,100,/meal,@4,,30/food,@5,, | {MEAL=1, OTHER=1} | 1",
                "time,gl,mark/@0,100,/@5,100,/@9,100,calibration | {CALIBRATION=1} | 0",
                "time,gl,steps/@0,100,/@5,,20/time,gl,steps | {ACTIVITY=1, METADATA=1} | 0"
            })
    void rowsOfOtherKindsStayOutOfTheTrace(String file, String kinds, int meals) {
        assertThat(read(file).meals()).hasSize(meals);
        assertThat(read(file).rows().otherKinds()).hasToString(kinds);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "time,gl,unit/@0,100,kg | 2 | 3 | neither mg",
                "time,gl/@0,100/,100 | 3 | 1 | time is missing",
                "time,gl (mgdl)/@0,100/@5,100/@9,1001 | 4 | 2 | not one that a sensor reports",
                "time,steps/@0,-1 | 2 | 2 | 0 or more",
                "time,carbs/@0,5001 | 2 | 2 | grams",
                "id,time,gl/a,@0,100/a,@5,100/a%b,@9,100 | 4 | 1 | subject id"
            })
    void aFaultIsPlacedByLineAndColumn(String file, int line, int column, String reason) {
        Refusal refusal = Reads.refusal(text(file), ProblemCode.UNREADABLE_ROWS);
        assertThat(List.of(refusal.line(), refusal.column())).containsExactly(line, column);
        assertThat(refusal).hasMessageContaining(reason).hasMessageContaining("(column " + column + ")");
    }

    @Test
    void flagsAndSensorsComeFromTheirColumns() {
        Recording read = read(
                "time,gl,sensor,clipped,new wear period/@0,40,Left Arm,low,/@5,100,Left Arm,,true/@9,>400,Left Arm,,/@0,100,8X4K2J9,,");
        assertThat(read.sensors().keySet())
                .satisfiesExactly(
                        serial -> assertThat(serial).matches("cgm-[0-9a-f]{6}"),
                        name -> assertThat(name).isEqualTo("left-arm"));
        assertThat(IntStream.range(0, 3).map(read.sensors().get("left-arm")::flags))
                .containsExactly(Flags.LOW, Flags.WEAR_START, Flags.HIGH);
        assertThat(read.glucose()).isEqualTo(new Recording.Found(4, at(0), at(9), 160));
        assertThat(read.sourceUnit()).isEqualTo(GlucoseUnit.MG_DL);
    }

    @Test
    void aMealTableGivesEveryPartOfAMeal() {
        Recording read = read(
                "time,type,carbs,protein,fat,fibre,photo,note/@0,Supper,5000,20,0,4,IMG_20240320_080500.jpg,Soup/,snack,1,,,,IMG_20240320_080900.jpg,/@7,,0,0,0,0,,");
        assertThat(read.format()).isEqualTo(Format.MEAL_TABLE);
        assertThat(read.meals())
                .containsExactly(
                        new Meal(at(0), MealType.DINNER, 5000.0, 20.0, 0.0, 4.0, at(5), "Soup", null),
                        new Meal(at(9), MealType.SNACK, 1.0, null, null, null, at(9), null, null));
    }

    @Test
    void daysAreCountedAtEachMidnightButNotWhenTheClockGoesBack() {
        Recording read = Reads.file(
                text("time,gl/23:30,100/22:00,101/22:05,99/00:10,102"), "UTC", Reads.options("startDate=2024-03-20"));
        assertThat(Reads.readings(read))
                .containsExactly(
                        "2024-03-20T22:00:00Z=101",
                        "2024-03-20T22:05:00Z=99",
                        "2024-03-20T23:30:00Z=100",
                        "2024-03-21T00:10:00Z=102");
        assertThat(Reads.warnings(read)).contains("DATES_COUNTED");
        assertThatThrownBy(() -> Reads.file(
                        text("time,gl/08:10,100/08:05,101/08:00,102"), "UTC", Reads.options("startDate=2024-03-20")))
                .hasMessageContaining("run backwards");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"2024-03-20 13:29 | +05:30", "2024-03-19 22:01 | -10:00", "2024-03-20 10:00+02:00 | +02:00"})
    void theLocalClockBesideUtcGivesTheOffsetToTheQuarterHour(String local, ZoneOffset offset) {
        assertThat(read("utc,local,gl/@0," + local + ",100").localOffsets())
                .containsExactly(new LocalOffset(at(0), at(0).plusSeconds(1), offset));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "id,date,glucose,age/1,@0,90,30/2,@1,91,40/3,@2,92,50",
                "id,date,glucose/A1,2024-01-20 08:00,90/B2,2024-02-20 08:00,91",
                "patient,date,glucose/1,@0,90/2,@1,91",
                "id,age/a,30/b,40"
            })
    void aRowForEachPersonIsNoTrace(String file) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(Refusal.class).hasMessageNotContaining("subjects. Send");
    }

    @Test
    void severalFilesAndTablesAreOwnedUpTo() {
        Recording read = Reads.file(
                Samples.zip(Map.of(
                        "a.csv",
                        text("time,gl/@0,100/@0,120"),
                        "b.csv",
                        text("time,gl/@5,100"),
                        "c.txt",
                        "words",
                        "d.txt",
                        "more")),
                "UTC",
                ReadOptions.NONE);
        assertThat(read.warnings())
                .extracting(Warning::message)
                .anyMatch(text -> text.startsWith("2 files"))
                .anyMatch(text -> text.startsWith("1 readings have the time"));
        assertThat(Reads.warnings(read))
                .containsExactlyInAnyOrder("TABLES_JOINED", "UNIT_INFERRED", "FILES_IGNORED", "CONFLICTING_READINGS");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"gl | 39 | MG_DL", "gl | 25 | MMOL_L", "gl | 2 | MMOL_L", "gl mgdl | 26 | MG_DL"})
    void theSizeOfTheValuesSettlesTheUnit(String name, double value, GlucoseUnit unit) {
        assertThat(read("time," + name + "/@0," + value).sourceUnit()).isEqualTo(unit);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"4 | 65 | false", "4 | 66 | true", "3 | 66 | false"})
    void fourValuesMoreThanAnHourApartAreAMeters(int count, int minutes, boolean sparse) {
        assertThat(Reads.warnings(Reads.file(
                                Samples.csv(Samples.trace(minutes, count, i -> 100)),
                                "UTC",
                                Reads.options("allowSparse=true")))
                        .contains("NOT_A_SENSOR"))
                .isEqualTo(sparse);
    }

    private static Instant at(int minute) {
        return Instant.parse("2024-03-20T08:00:00Z").plusSeconds(60L * minute);
    }

    private static String text(String file) {
        return file.replace("/", "\n").replaceAll("@(\\d)", "2024-03-20 08:0$1");
    }

    private static Recording read(String file) {
        return Reads.file(text(file), "UTC", ReadOptions.NONE);
    }
}
