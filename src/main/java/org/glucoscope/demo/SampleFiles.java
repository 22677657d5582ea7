package org.glucoscope.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.trace.Trace;

/** Simulated people as the files that a user would have. */
final class SampleFiles {
    private static final int DAYS = 14;
    private static final int PEOPLE = 30;

    private SampleFiles() {}

    static SimulatedPerson person(int number) {
        return SimulatedPerson.inTrial(number, DAYS);
    }

    /** One table of a person's meals and of their sensors' readings. */
    static byte[] table(SimulatedPerson person, Map<String, Trace> sensors) {
        StringBuilder table = new StringBuilder();
        Csv csv = new Csv(table);
        csv.row("Simulated data");
        csv.row("time", "glucose (mg/dL)", "sensor", "meal type", "carbs", "protein", "fat", "fibre", "treatment");
        new TreeMap<>(sensors).forEach((sensor, trace) -> {
            for (int i = 0; i < trace.size(); i++) {
                csv.row(trace.instant(i), trace.value(i), sensor);
            }
        });
        person.meals()
                .forEach(meal -> csv.row(
                        meal.time(),
                        null,
                        null,
                        meal.type(),
                        meal.carbsGrams(),
                        meal.proteinGrams(),
                        meal.fatGrams(),
                        meal.fibreGrams(),
                        meal.treatment()));
        return table.toString().getBytes(UTF_8);
    }

    static byte[] table(SimulatedPerson person) {
        return table(person, Map.of("simulated", person.sensor(5, 4)));
    }

    /** A zip with a table for each person, and one of their variables. */
    static void writeCohort(OutputStream out) throws IOException {
        StringBuilder variables = new StringBuilder();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (int number = 1; number <= PEOPLE; number++) {
                SimulatedPerson person = person(number);
                String id = String.format(Locale.ROOT, "simulated-%02d", number);
                SortedMap<String, Object> own = new TreeMap<>(person.variables());
                if (number == 1) {
                    new Csv(variables)
                            .row(Stream.concat(Stream.of("id"), own.keySet().stream())
                                    .toList());
                }
                new Csv(variables)
                        .row(Stream.concat(Stream.of(id), own.values().stream()).toList());
                zip.putNextEntry(new ZipEntry(id + ".csv"));
                zip.write(table(person));
            }
            zip.putNextEntry(new ZipEntry("variables.csv"));
            zip.write(variables.toString().getBytes(UTF_8));
        }
    }
}
