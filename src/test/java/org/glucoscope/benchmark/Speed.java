package org.glucoscope.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs JMH and then the peers on the same input, and prints the ratios. See docs/performance.md. */
public final class Speed {
    static final Path FOLDER = Path.of("target/benchmark").toAbsolutePath();

    private Speed() {}

    public static void main(String[] arguments) throws Exception {
        Workloads work = new Workloads();
        writeInput(work);
        Map<String, Double> ours = new Runner(new OptionsBuilder()
                        .include(Workloads.class.getName())
                        .shouldFailOnError(true)
                        .output(FOLDER.resolve("jmh.txt").toString())
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                run -> run.getPrimaryResult().getLabel(),
                                run -> run.getPrimaryResult().getScore()));
        Map<String, Double> answers = Map.of(
                "baseline",
                work.baseline(),
                "episodes",
                work.episodes(),
                "regression",
                work.regression(),
                "profile",
                work.profile());
        print("%-11s %10s %10s %7s %12s %12s", "work", "ours (ms)", "peer (ms)", "ratio", "our answer", "peer's");
        for (String line : peers()) {
            String[] cells = line.strip().split(" +");
            double count = cells[0].equals("episodes") ? work.episodes.size() : 1;
            double peer = Double.parseDouble(cells[1]);
            print(
                    "%-11s %10.3f %10.2f %7.1f %12.5f %12.5f",
                    cells[0],
                    ours.get(cells[0]) / count,
                    peer / count,
                    peer / ours.get(cells[0]),
                    answers.get(cells[0]),
                    Double.parseDouble(cells[2]));
        }
        Stream.of("metrics", "readMonth", "readYear").forEach(name -> print("%-11s %10.3f", name, ours.get(name)));
        print("%-11s %10.3f", "analyses", overHttp(Workloads.clarity(work.fortnight)));
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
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
    }

    /** Each line has the name of the work, its milliseconds and its answer. */
    private static List<String> peers() throws IOException, InterruptedException {
        Process process = new ProcessBuilder("benchmarks/peers", FOLDER.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("A peer failed.");
        }
        return lines;
    }

    /** The median milliseconds of the last 100 of 500 requests. */
    private static double overHttp(String file) throws IOException {
        try (ServiceProcess service = ServiceProcess.on(TestDatabase.create(), FOLDER, "-Xmx1g")) {
            Client api = service.client(ServiceTest.OPERATOR_KEY);
            double[] times = Vectors.of(500, request -> {
                long start = System.nanoTime();
                api.send("analyses?timeZone=UTC", file).json();
                return (System.nanoTime() - start) / 1e6;
            });
            return Stats.median(Arrays.copyOfRange(times, 400, 500));
        }
    }
}
