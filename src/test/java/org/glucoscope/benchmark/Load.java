package org.glucoscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;

/** 32 clients for two minutes, half of them asking for heavy work, while a ratio model trains. See docs/performance.md. */
public final class Load {
    private record Answer(String request, int status, double milliseconds) {}

    private Load() {}

    public static void main(String[] arguments) throws IOException {
        try (ServiceProcess service = ServiceProcess.on(
                TestDatabase.create(),
                Files.createDirectories(Speed.FOLDER),
                "-Xmx1g",
                "-Dspring.profiles.active=demo")) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            String job = "jobs/"
                    + api.post("cohorts/demo/ccr-models", "{'preset':'PAPER'}")
                            .json()
                            .get("id")
                            .asString();
            long end = System.nanoTime() + Duration.ofMinutes(2).toNanos();
            ExecutorService clients = Executors.newFixedThreadPool(32);
            List<Answer> answers = IntStream.range(0, 32)
                    .mapToObj(number -> CompletableFuture.supplyAsync(() -> client(api, number, end), clients))
                    .toList()
                    .stream()
                    .flatMap(client -> client.join().stream())
                    .toList();
            clients.shutdown();
            Speed.print("%-10s %12s %12s  %s", "request", "median (ms)", "99th (ms)", "statuses");
            answers.stream()
                    .collect(Collectors.groupingBy(Answer::request, TreeMap::new, Collectors.toList()))
                    .forEach((request, all) -> {
                        double[] times = all.stream()
                                .mapToDouble(Answer::milliseconds)
                                .sorted()
                                .toArray();
                        Speed.print(
                                "%-10s %12.0f %12.0f  %s",
                                request,
                                times[times.length / 2],
                                times[times.length * 99 / 100],
                                all.stream().collect(Collectors.groupingBy(Answer::status, Collectors.counting())));
                    });
            ToDoubleFunction<String> median = request -> Stats.median(answers.stream()
                    .filter(answer -> answer.request().equals(request))
                    .mapToDouble(Answer::milliseconds)
                    .toArray());
            Speed.print(
                    "Metrics take %.1f times as long as a subject.",
                    median.applyAsDouble("metrics") / median.applyAsDouble("subject"));
            Speed.print(
                    "The training job is %s.", api.get(job).json().get("status").asString());
            assertThat(answers.stream().map(Answer::status).distinct()).isSubsetOf(200, 201, 429, 503);
            assertThat(service.log()).doesNotContain("OutOfMemoryError");
        }
    }

    private static List<Answer> client(Client operator, int number, long end) {
        Client api = new Client(
                operator.port(),
                operator.post("api-keys", "{'role':'WRITER'}").json().get("key").asString());
        String subject = "subjects/demo-%03d".formatted(number + 1);
        String file = Workloads.clarity(Samples.simulated(number, 14));
        Map<String, Supplier<Client.Reply>> requests = number % 2 == 0
                ? Map.of("subject", () -> api.get(subject), "jobs", () -> api.get("jobs"))
                : Map.of(
                        "analyses",
                        () -> api.send("analyses", file),
                        "report",
                        () -> api.get(subject + "/report?format=pdf"),
                        "metrics",
                        () -> api.get(subject + "/metrics"),
                        "upload",
                        () -> api.send(subject + "/uploads", file));
        List<Answer> answers = new ArrayList<>();
        while (System.nanoTime() < end) {
            requests.forEach((name, request) -> {
                long start = System.nanoTime();
                answers.add(new Answer(name, request.get().status(), (System.nanoTime() - start) / 1e6));
            });
        }
        return answers;
    }
}
