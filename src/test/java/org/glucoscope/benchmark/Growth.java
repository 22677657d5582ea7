package org.glucoscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Contract;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.glucoscope.trace.Trace;

/** How the time of each route that reads a subject grows with ten times the data, when nothing is stored from before. See docs/performance.md. */
public final class Growth {
    private static final int REPEATS = 5;

    private Growth() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        Map<String, Trace> traces = new LinkedHashMap<>();
        traces.put("140-days", Samples.simulated(1, 140));
        traces.put("1400-days", Samples.simulated(1, 1400));
        traces.put("14-days-by-minute", SimulatedPerson.of(1, 14).sensor(1, 4));
        traces.put("140-days-by-minute", SimulatedPerson.of(1, 140).sensor(1, 4));
        TestDatabase database = TestDatabase.create();
        try (ServiceProcess service = ServiceProcess.on(database, Files.createDirectories(Speed.FOLDER), "-Xmx1g");
                Statement sql = database.connect().createStatement()) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            traces.forEach((id, trace) -> {
                api.put("subjects/" + id, "{'timeZone':'UTC'}").json();
                api.send("subjects/" + id + "/uploads", Samples.csv(trace)).json();
            });
            Speed.print("%-26s %s, in ms with the ratios", "route", traces.keySet());
            for (String route : routes()) {
                double[] best = Vectors.of(traces.size(), i -> Double.POSITIVE_INFINITY);
                for (int repeat = 0; repeat < REPEATS; repeat++) {
                    sql.execute("delete from result");
                    double[] times = Vectors.of(
                            traces.keySet(),
                            id -> Speed.milliseconds(() -> assertThat(
                                            api.get("subjects/" + id + route).status())
                                    .isLessThan(500)));
                    Arrays.setAll(best, i -> Math.min(best[i], times[i]));
                }
                Speed.print(
                        "%-26s %7.0f %7.0f %5.1f %7.0f %7.0f %5.1f",
                        route, best[0], best[1], best[1] / best[0], best[2], best[3], best[3] / best[2]);
            }
        }
    }

    private static List<String> routes() {
        String subject = "/api/v1/subjects/{subjectId}";
        return Contract.document()
                .get("paths")
                .propertyStream()
                .filter(path -> path.getKey().startsWith(subject + "/")
                        && path.getValue().has("get"))
                .map(path -> path.getKey().substring(subject.length()))
                .filter(route -> !route.contains("{"))
                .toList();
    }
}
