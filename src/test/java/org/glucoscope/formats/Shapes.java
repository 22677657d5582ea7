package org.glucoscope.formats;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.trace.Trace;

/** One trace and one meal in the shapes that research data come in, with a meter's values beside them. */
final class Shapes {
    /** {@code query} is what the client has to say. */
    record Shape(String name, String query, boolean hasMeal, String content) {
        @Override
        public String toString() {
            return name;
        }
    }

    private final Trace trace;

    private Shapes(Trace trace) {
        this.trace = trace;
    }

    /** The trace must begin at midnight and have whole values. The meal has 45 g, at the time of its third reading. */
    static List<Shape> of(Trace trace) {
        Shapes shapes = new Shapes(trace);
        return Stream.of(shapes.columns(), shapes.sections(), shapes.nested(), shapes.undated())
                .flatMap(List::stream)
                .toList();
    }

    private List<Shape> columns() {
        return List.of(
                new Shape(
                        "Kinds under any name",
                        "",
                        false,
                        "what,at,Readings (mg/dL)\n" + all("EGV,{t},{v}\n")
                                + few("BG,{u},222\nInterpolated,{u},223\n")),
                new Shape(
                        "One column for all kinds",
                        "",
                        true,
                        "type,time,value\n" + all("glucose,{t},{v}\n") + meal("carbs,{t},45\n")
                                + few("insulin,{t},4\n")),
                new Shape(
                        "Kinds that the client explains",
                        "kindColumn=k&sensorKind=7",
                        false,
                        "k,time,glucose\n" + all("7,{t},{v}\n") + few("8,{u},222\n")),
                new Shape(
                        "Measured before derived and capillary",
                        "",
                        false,
                        ",Value_interp (mg/dl),CBG (mg/dl),CGM (mg/dl)\n" + all("{t},150,222,{v}\n")),
                new Shape(
                        "A flag for filled rows",
                        "",
                        false,
                        "time,glucose,is_interpolated\n" + all("{t},{v},False\n") + few("{u},222,True\n")),
                new Shape("An id given once", "", false, "subjectid,timestamp,sensorglucose\nP1" + all(",{t},{v}\n")),
                new Shape(
                        "Lists side by side",
                        "",
                        true,
                        "GlucoseInternalTime,GlucoseDisplayTime,GlucoseValue,EventTime,EventType,Carbs\n"
                                + all("2001-01-01T00:00:00,{t},{v}\n").replaceFirst("\n", meal(",{t},Carbs,45\n"))),
                new Shape(
                        "UTC beside local time",
                        "",
                        false,
                        "FactoryTimestamp,Timestamp,ValueInMgPerDl,GlucoseUnits\n" + all("{t},{l},{v},1\n")),
                new Shape(
                        "Columns that the client names",
                        "timeColumn=a&glucoseColumn=2&carbsColumn=c",
                        true,
                        "a,b,c\n" + all("{t},{v},\n") + meal("{t},,45\n")));
    }

    private List<Shape> sections() {
        return List.of(
                new Shape(
                        "Tables under titles",
                        "",
                        true,
                        "Meal ***\nTime   CHO\n(date)   (g)\n" + meal("{t}\t45\n")
                                + "Fingerstick_glucose ***\nTime   conc\n(date)   (mg/dL)\n" + few("{u}\t222\n")
                                + "Glucose ***\nTime   conc\n(date)   (mg/dL)\n" + all("{t}\t{v}\n")
                                + "Alerts ***\nTime   Text\n"),
                new Shape(
                        "Tables between blank lines",
                        "",
                        true,
                        "Report\nMade on, 1/1/2025\n\nDescription,EventDateTime,Readings (CGM / BGM)\n"
                                + all("EGV,{t},{v}\n") + "\nEventDateTime,IOB\n" + few("{u},120\n")
                                + "\nType,BG,EventDateTime,CarbSize\n" + meal("Bolus,222,{t},45\n")));
    }

    private List<Shape> nested() {
        return List.of(
                new Shape(
                        "XML attributes",
                        "",
                        true,
                        "<patient id='1'><glucose_level>" + all("<event ts='{t}' value='{v}'/>")
                                + "</glucose_level><heart_rate>" + all("<event ts='{u}' value='70'/>")
                                + "</heart_rate><meal>" + meal("<event ts='{t}' carbs='45'/>") + "</meal></patient>"),
                new Shape(
                        "XML elements",
                        "",
                        false,
                        "<data>" + all("<r><time>{t}</time><glucose unit='mg/dL'>{v}</glucose></r>") + "</data>"),
                new Shape(
                        "Nested JSON",
                        "",
                        true,
                        json("{'body':{'cgm':["
                                + all(
                                        "{'frame':{'start':'{t}Z','end':'{u}Z'},'blood_glucose':{'unit':'mg/dL','value':{v}}},")
                                + "],'steps':[" + all("{'time':'{u}Z','value':99},") + "],'meals':["
                                + meal("{'time':'{t}Z','carbs':45}") + "]}}")),
                new Shape(
                        "JSON from .NET",
                        "",
                        false,
                        json("["
                                + all(
                                        "{'WT':'Date({e})','ST':'Date(1000000000000)','DT':'Date({e}+0200)','Value':{v}},")
                                + "]")));
    }

    private List<Shape> undated() {
        String start = "startDate=" + trace.first().toString().substring(0, 10);
        return List.of(
                new Shape("Clock times alone", start, false, "time,glucose\n" + all("{c},{v}\n")),
                new Shape(
                        "Day numbers",
                        start,
                        false,
                        "PtID|DaysFromEnroll|DeviceTm|InternalTm|GlucoseValue\n" + all("7|{d}|{c}|03:00:00|{v}\n")),
                new Shape("A column for each time", "", false, "id" + all(",{t}") + "\na" + all(",{v}") + "\n"),
                new Shape(
                        "A column for each subject", "subjectsInHeader=true", false, "time,Anna\n" + all("{t},{v}\n")));
    }

    private String all(String pattern) {
        return rows(pattern, IntStream.range(0, trace.size()));
    }

    private String few(String pattern) {
        return rows(pattern, IntStream.range(3, 9));
    }

    private String meal(String pattern) {
        return rows(pattern, IntStream.of(2));
    }

    /** In braces: t the time, u two minutes later, l two hours later, c the clock, d the day, e the epoch, v the value. */
    private String rows(String pattern, IntStream readings) {
        return readings.mapToObj(i -> pattern.replace("{t}", time(i, 0))
                        .replace("{u}", time(i, 2))
                        .replace("{l}", time(i, 120))
                        .replace("{c}", time(i, 0).substring(11))
                        .replace("{d}", "" + (trace.time(i) - trace.time(0)) / 86_400)
                        .replace("{e}", trace.time(i) + "000")
                        .replace("{v}", "" + (int) trace.value(i)))
                .collect(Collectors.joining());
    }

    private String time(int reading, int minutesLater) {
        return trace.instant(reading).plusSeconds(60L * minutesLater).toString().substring(0, 19);
    }

    private static String json(String text) {
        return text.replace('\'', '"').replace(",]", "]");
    }
}
