package org.glucoscope.uploads;

import java.time.ZoneId;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Check;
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
 * @param dateColumn The column of dates, if timeColumn holds only the time of day.
 * @param glucoseColumn The column of sensor glucose. Naming it turns the detection of vendors off.
 * @param subjectColumn The column of subject ids.
 */
public record FileOptions(
        @Nullable String timeZone,
        @Nullable String dateOrder,
        @Nullable GlucoseUnit sourceUnit,
        @Nullable String sensorName,
        @Nullable String timeColumn,
        @Nullable String dateColumn,
        @Nullable String glucoseColumn,
        @Nullable String subjectColumn) {
    public @Nullable ZoneId zone() {
        return timeZone == null ? null : Check.zone(timeZone);
    }

    /** The zone that was given, or else those of the subject. */
    public @Nullable Zones zones(@Nullable Zones usual) {
        ZoneId given = zone();
        return given == null ? usual : Zones.of(given);
    }

    public ReadOptions readOptions() {
        return new ReadOptions(
                dateOrder == null ? null : DateOrder.parse(dateOrder),
                sourceUnit,
                sensorName == null ? null : Channel.sensorName(sensorName),
                timeColumn,
                dateColumn,
                glucoseColumn,
                subjectColumn);
    }
}
