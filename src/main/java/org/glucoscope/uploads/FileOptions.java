package org.glucoscope.uploads;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.refusals.Check;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Zones;
import org.jspecify.annotations.Nullable;

/**
 * What a file leaves open.
 *
 * @param timeZone The zone of its clock times, such as Europe/Madrid. Default: the subject's, or else UTC with a warning.
 * @param dateOrder DMY, MDY or YMD, for dates such as 03-04-2021 that the file does not settle.
 * @param sourceUnit The unit of its glucose, if it states none or a wrong one.
 * @param sensorName A name for its sensor, in place of the one taken from the file.
 * @param timeColumn For a table that is not recognised, the column of times: its name, or its number from 1.
 * @param dateColumn The column of dates or day numbers, if timeColumn holds only the time of day.
 * @param glucoseColumn The column of sensor glucose. Naming it turns the detection of vendors off.
 * @param subjectColumn The column of subject ids.
 * @param unitColumn The column of each row's unit.
 * @param sensorColumn The column of the sensors' names or serial numbers.
 * @param kindColumn The column of the kinds of row, such as sensor and meter.
 * @param carbsColumn The column of carbohydrate in grams.
 * @param proteinColumn The column of protein in grams.
 * @param fatColumn The column of fat in grams.
 * @param fibreColumn The column of fibre in grams.
 * @param mealTypeColumn The column of the meals' types.
 * @param foodColumn The column of what was eaten, in words. Each entry is a meal.
 * @param noteColumn The column of notes on meals.
 * @param treatmentColumn The column of the meals' treatments in a trial.
 * @param photoColumn The column of the names or times of photos.
 * @param stepsColumn The column of steps.
 * @param heartRateColumn The column of heart rates.
 * @param metsColumn The column of METs.
 * @param intensityColumn The column of the intensity of activity.
 * @param sensorKind What the column of kinds says in the sensor's rows. All other rows stay out of the trace.
 * @param startDate For a table with clock times and no dates, its first day; for one with day numbers, day 0. As in 2025-03-03.
 * @param subjectsInHeader Whether each column of numbers is one subject's glucose, under their id. Default: if the names look like ids.
 * @param allowSparse Takes readings for a sensor's even if they are mostly more than an hour apart.
 */
public record FileOptions(
        @Nullable String timeZone,
        @Nullable String dateOrder,
        @Nullable GlucoseUnit sourceUnit,
        @Nullable String sensorName,
        @Nullable String timeColumn,
        @Nullable String dateColumn,
        @Nullable String glucoseColumn,
        @Nullable String subjectColumn,
        @Nullable String unitColumn,
        @Nullable String sensorColumn,
        @Nullable String kindColumn,
        @Nullable String carbsColumn,
        @Nullable String proteinColumn,
        @Nullable String fatColumn,
        @Nullable String fibreColumn,
        @Nullable String mealTypeColumn,
        @Nullable String foodColumn,
        @Nullable String noteColumn,
        @Nullable String treatmentColumn,
        @Nullable String photoColumn,
        @Nullable String stepsColumn,
        @Nullable String heartRateColumn,
        @Nullable String metsColumn,
        @Nullable String intensityColumn,
        @Nullable String sensorKind,
        @Nullable LocalDate startDate,
        @Nullable Boolean subjectsInHeader,
        @Nullable Boolean allowSparse) {
    public @Nullable ZoneId zone() {
        return timeZone == null ? null : Check.zone(timeZone);
    }

    /** The zone that was given, or else those of the subject. */
    public @Nullable Zones zones(@Nullable Zones usual) {
        ZoneId given = zone();
        return given == null ? usual : Zones.of(given);
    }

    /** Refuses malformed options before a job is started with them. */
    public FileOptions checked() {
        zone();
        readOptions();
        return this;
    }

    public ReadOptions readOptions() {
        if (startDate != null) {
            Check.between("The year of startDate", startDate.getYear(), 0, 1900, 2099);
        }
        return new ReadOptions(
                dateOrder == null ? null : DateOrder.parse(dateOrder),
                sourceUnit,
                sensorName == null ? null : Channel.sensorName(sensorName),
                columns(),
                sensorKind == null ? null : Check.text("sensorKind", sensorKind, 200),
                startDate,
                subjectsInHeader,
                allowSparse);
    }

    private Map<ColumnRole, String> columns() {
        Map<ColumnRole, String> named = new EnumMap<>(ColumnRole.class);
        BiConsumer<ColumnRole, @Nullable String> name = (role, column) -> {
            if (column != null) {
                named.put(role, Check.text(role.parameter(), column, 1000));
            }
        };
        name.accept(ColumnRole.TIME, timeColumn);
        name.accept(ColumnRole.DATE, dateColumn);
        name.accept(ColumnRole.GLUCOSE, glucoseColumn);
        name.accept(ColumnRole.SUBJECT, subjectColumn);
        name.accept(ColumnRole.UNIT, unitColumn);
        name.accept(ColumnRole.SENSOR, sensorColumn);
        name.accept(ColumnRole.KIND, kindColumn);
        name.accept(ColumnRole.CARBS, carbsColumn);
        name.accept(ColumnRole.PROTEIN, proteinColumn);
        name.accept(ColumnRole.FAT, fatColumn);
        name.accept(ColumnRole.FIBRE, fibreColumn);
        name.accept(ColumnRole.MEAL_TYPE, mealTypeColumn);
        name.accept(ColumnRole.FOOD, foodColumn);
        name.accept(ColumnRole.NOTE, noteColumn);
        name.accept(ColumnRole.TREATMENT, treatmentColumn);
        name.accept(ColumnRole.PHOTO, photoColumn);
        name.accept(ColumnRole.STEPS, stepsColumn);
        name.accept(ColumnRole.HEART_RATE, heartRateColumn);
        name.accept(ColumnRole.METS, metsColumn);
        name.accept(ColumnRole.INTENSITY, intensityColumn);
        return named;
    }
}
