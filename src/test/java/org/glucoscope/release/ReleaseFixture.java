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
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.meals.ccr.method.learners.Learner;
import org.glucoscope.meals.ccr.method.learners.Regressor;
import org.glucoscope.meals.ccr.method.learners.TrainingSet;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.glucoscope.testing.Tour;
import org.glucoscope.testing.Uploader;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import tools.jackson.databind.JsonNode;

/** Records what this version stores and answers, from simulated people, for {@link ReleaseTest}. Its argument names the release. */
public final class ReleaseFixture {
    static final int DAYS = 3;
    private static final String STORED =
            "/api/v1/(subjects(/\\{subjectId}(/readings|/meals|/uploads|/exclusions)?)?|cohorts/\\{cohortId}|studies|api-keys|[a-z-]+/\\{(modelId|studyId|jobId)}(/predictions|/assignments)?)|/fhir/\\{type}.*";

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
            api.await(api.upload("cohorts/simulated/imports?timeZone=UTC&sensorName=dexcom", Samples.cohort(24, DAYS)));
            addTreatments(api);
            List<Map<String, Object>> answers = new ArrayList<>();
            for (String path : storeLiveUploads(api)) {
                answers.add(Map.of("path", path, "answer", api.get(path).json()));
            }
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

    /** Each person's first breakfast is the control of a trial. */
    private static void addTreatments(Client api) {
        for (int number = 1; number <= 24; number++) {
            List<Meal> breakfasts = SimulatedPerson.of(number, DAYS).meals().stream()
                    .filter(meal -> meal.type() == MealType.BREAKFAST)
                    .toList();
            api.post(
                            "subjects/p" + number + "/meals",
                            Map.of(
                                    "meals",
                                    Lists.of(
                                            breakfasts.size(),
                                            i -> breakfasts.get(i).as(i == 0 ? "control" : "rye"))))
                    .json();
        }
    }

    /** Gives the paths that show what a phone stored. */
    private static List<String> storeLiveUploads(Client api) {
        api.put("subjects/live", "{'timeZone':'Europe/Madrid'}").json();
        Uploader phone = new Uploader(new Client(
                api.port(),
                api.post("api-keys", "{'role':'WRITER','subject':'live','expires':'2100-01-01T00:00:00Z'}")
                        .json()
                        .get("key")
                        .asString()));
        IntStream.range(0, 3)
                .forEach(i -> phone.call(
                                "POST",
                                "entries",
                                "{'dateString':'2025-03-03T10:%d0:00+09:00','sgv':10%1$d}".formatted(i))
                        .json());
        phone.call("PUT", "treatments", "{'_id':'t','created_at':'2025-03-03T01:00:00Z','carbs':40}")
                .json();
        JsonNode outcomes = api.post(
                        Bundles.SUBMIT,
                        Bundles.of(Bundles.json("{'resourceType':'Device','serialNumber':'simulated'}")))
                .json();
        String day = "subjects/live/uploads/"
                + api.get("subjects/live/uploads").json().at("/items/0/id").asString();
        return List.of(
                day,
                day + "/batches",
                "subjects/live/readings",
                "subjects/live/meals",
                "/fhir/" + outcomes.at("/entry/0/response/location").asString());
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
