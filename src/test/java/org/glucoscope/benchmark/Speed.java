package org.glucoscope.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times our work and then the peers' on the same input, several times over, and prints the ranges. See docs/performance.md. */
public final class Speed {
    static final Path FOLDER = Path.of("target/benchmark").toAbsolutePath();

    private static final int ROUNDS = 3;
    private static final String THREE_PARTS = "&parts=METRICS,BASELINE,GLUCODENSITY";

    private record Timed(double milliseconds, double answer) {}

    private record Pair(Timed ours, Timed peer) {}

    private Speed() {}

    public static void main(String[] arguments) throws Exception {
        Workloads work = new Workloads();
        writeInput(work);
        Map<String, List<Pair>> rounds = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Timed> ours = kernels(work);
            ours.putAll(overHttp(Files.readAllBytes(FOLDER.resolve("week.csv"))));
            Map<String, Timed> peers = peers();
            ours.forEach((name, timed) -> rounds.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(new Pair(timed, peers.getOrDefault(name.split(",")[0], new Timed(Double.NaN, Double.NaN)))));
        }
        print("%-28s %17s %17s %15s %11s %11s", "work", "ours (ms)", "peer (ms)", "ratio", "our answer", "peer's");
        rounds.forEach((name, pairs) -> {
            double count = name.equals("episodes") ? work.episodes.size() : 1;
            print(
                    "%-28s %17s %17s %15s %11.5f %11.5f",
                    name,
                    range(pairs, pair -> pair.ours().milliseconds() / count),
                    range(pairs, pair -> pair.peer().milliseconds() / count),
                    range(
                            pairs,
                            pair -> pair.peer().milliseconds() / pair.ours().milliseconds()),
                    pairs.get(0).ours().answer(),
                    pairs.get(0).peer().answer());
        });
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double milliseconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static String range(List<Pair> pairs, ToDoubleFunction<Pair> figure) {
        double[] figures = Vectors.of(pairs, figure);
        return String.format(Locale.ROOT, "%.3g-%.3g", Stats.min(figures), Stats.max(figures));
    }

    private static void writeInput(Workloads work) throws IOException {
        Files.write(
                Files.createDirectories(FOLDER).resolve("input.json"),
                Client.JSON.writeValueAsBytes(Map.of(
                        "quarter",
                        work.quarter.values(),
                        "fortnight",
                        work.fortnight.values(),
                        "episodes",
                        work.episodes.stream()
                                .map(episode -> Map.of(
                                        "minutes",
                                        episode.minutes(),
                                        "glucose",
                                        episode.glucose(),
                                        "setPoint",
                                        episode.setPoint(),
                                        "peak",
                                        episode.kind() == EpisodeKind.PEAK))
                                .toList(),
                        "outcomes",
                        work.outcomes,
                        "quantiles",
                        work.profiles.stream().map(Predictors::quantiles).toList())));
        Files.write(FOLDER.resolve("year.csv"), work.year);
        Files.writeString(FOLDER.resolve("week.csv"), Workloads.clarity(work.week));
    }

    private static Map<String, Timed> kernels(Workloads work) throws RunnerException {
        Map<String, Double> answers = Map.of(
                "baseline",
                work.baseline(),
                "episodes",
                work.episodes(),
                "regression",
                work.regression(),
                "profile",
                work.profile(),
                "reading",
                work.reading());
        Map<String, Timed> timed = new HashMap<>();
        new Runner(new OptionsBuilder()
                        .include(Workloads.class.getName())
                        .shouldFailOnError(true)
                        .output(FOLDER.resolve("jmh.txt").toString())
                        .build())
                .run().stream()
                        .map(RunResult::getPrimaryResult)
                        .forEach(result -> timed.put(
                                result.getLabel(),
                                new Timed(result.getScore(), answers.getOrDefault(result.getLabel(), Double.NaN))));
        return timed;
    }

    /** Each line has the name of the work, its milliseconds and its answer. */
    private static Map<String, Timed> peers() throws IOException, InterruptedException {
        Process process = new ProcessBuilder("benchmarks/peers", FOLDER.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("A peer failed.");
        }
        return lines.stream()
                .map(line -> line.strip().split(" +"))
                .collect(Collectors.toMap(
                        cells -> cells[0],
                        cells -> new Timed(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]))));
    }

    /** The two kinds of request take turns. Java needs thousands to compile all that they run, so they are timed early and late. */
    private static Map<String, Timed> overHttp(byte[] file) throws IOException {
        try (ServiceProcess service = ServiceProcess.on(TestDatabase.create(), FOLDER, "-Xmx1g")) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            String path = "analyses?timeZone=UTC";
            double[][] times = Vectors.transpose(Vectors.rows(
                    3000,
                    request -> Vectors.of(
                            List.of(path, path + THREE_PARTS),
                            each -> milliseconds(() ->
                                    assertThat(api.send(each, file).status()).isEqualTo(200)))));
            double answer = api.send(path, file).json().at("/baseline/latest").asDouble();
            BiFunction<Integer, Integer, Timed> median =
                    (kind, from) -> new Timed(Stats.median(Arrays.copyOfRange(times[kind], from, from + 200)), answer);
            return Map.of(
                    "analysis, whole",
                    median.apply(0, 2800),
                    "analysis, three parts",
                    median.apply(1, 2800),
                    "analysis, whole, early",
                    median.apply(0, 200),
                    "analysis, three parts, early",
                    median.apply(1, 200));
        }
    }
}
