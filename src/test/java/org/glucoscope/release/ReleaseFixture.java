package org.glucoscope.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.meals.ccr.method.learners.Learner;
import org.glucoscope.meals.ccr.method.learners.Regressor;
import org.glucoscope.meals.ccr.method.learners.TrainingSet;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.glucoscope.testing.Tour;

/** Records what this version stores and answers, from simulated people, for {@link ReleaseTest}. Its argument names the release. */
public final class ReleaseFixture {
    static final int DAYS = 3;
    private static final String STORED =
            "/api/v1/(subjects(/\\{subjectId}(/readings|/meals|/uploads)?)?|cohorts/\\{cohortId}|studies|api-keys|[a-z-]+/\\{(modelId|studyId|jobId)}(/predictions|/assignments)?)|/fhir/\\{type}.*";

    record StoredLearner(Learner learner, Regressor model, double[][] rows, double[] predicted) {}

    private ReleaseFixture() {}

    public static void main(String[] arguments) throws IOException {
        Path release = Files.createDirectory(
                Files.createDirectories(ReleaseTest.RELEASES).resolve(arguments[0]));
        Files.copy(Path.of("api-spec/openapi.yaml"), release.resolve("openapi.yaml"));
        Files.write(
                release.resolve("learners.json.gz"), StoredJson.pack(learners().toArray(StoredLearner[]::new)));
        try (ServiceProcess service = ServiceProcess.on(TestDatabase.create(), Path.of("target"))) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            api.await(api.upload("cohorts/simulated/imports?timeZone=UTC", Samples.cohort(24, DAYS)));
            List<Map<String, Object>> answers = new ArrayList<>();
            for (Tour.Route route : new Tour(api, "simulated", "p1").routes()) {
                if (route.template().matches(STORED)
                        && (route.method().equals("GET") || route.template().matches(".*(predictions|assignments)"))) {
                    Map<String, Object> asked = new HashMap<>(Map.of(
                            "path", route.path(), "answer", route.call(api).json()));
                    asked.compute(
                            "body", (key, absent) -> route.body() == null ? null : Client.JSON.readTree(route.body()));
                    answers.add(asked);
                }
            }
            Files.write(release.resolve("answers.json.gz"), StoredJson.pack(answers));
            Files.write(
                    release.resolve("export.zip"), api.get("subjects/p1/export").bytes());
            Files.write(release.resolve("backup.zip"), api.get("backup").bytes());
        }
    }

    private static Stream<StoredLearner> learners() {
        Random random = new Random(1);
        double[][] rows = Stream.generate(() -> Vectors.of(4, j -> j == 2 ? 0 : random.nextGaussian()))
                .limit(60)
                .toArray(double[][]::new);
        TrainingSet data = new TrainingSet(
                rows,
                Vectors.of(60, i -> Stats.logistic(rows[i][0])),
                Vectors.of(60, i -> 1),
                IntStream.range(0, 60).map(i -> i / 6).toArray(),
                new TrainingSet.Roles(new int[4], new int[] {0, 1}, 2, 3));
        return Stream.of(Learner.values()).map(learner -> {
            Regressor model = learner.train(data, 1);
            return new StoredLearner(learner, model, rows, model.predict(rows));
        });
    }
}
