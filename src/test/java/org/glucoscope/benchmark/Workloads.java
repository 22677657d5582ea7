package org.glucoscope.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.formats.ParsedFile;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Sizes;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.glucodensity.regression.method.Criterion;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.glucodensity.regression.method.Predictors;
import org.glucoscope.glucodensity.regression.method.RegressionTrainer;
import org.glucoscope.homeostasis.method.Episode;
import org.glucoscope.homeostasis.method.EpisodeFinder;
import org.glucoscope.homeostasis.method.EpisodeFit;
import org.glucoscope.homeostasis.method.EpisodePrior;
import org.glucoscope.homeostasis.method.EpisodeRules;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.subjects.Variables;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.Absences;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What JMH times, on simulated input. Each method returns a number by which a peer's answer can be compared with ours. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class Workloads {
    final Trace week = Samples.simulated(1, 7);
    final Trace fortnight = Samples.simulated(1, 14);
    final Trace quarter = Samples.simulated(1, 90);
    final List<Episode> episodes = EpisodeFinder.find(fortnight, EpisodeRules.DEFAULT);
    final List<SimulatedPerson> people = IntStream.rangeClosed(1, 200)
            .mapToObj(seed -> SimulatedPerson.of(seed, 3))
            .toList();
    final List<Predictors> profiles = people.stream()
            .map(person -> new Predictors(
                    new double[0],
                    List.of(Profile.of(person.sensor(5, 4), Smoothing.DEFAULT).quantiles())))
            .toList();
    final double[] outcomes = people.stream()
            .mapToDouble(person -> Variables.of(person.variables()).number("ogtt_2h"))
            .toArray();

    final byte[] year = Samples.bytes(clarity(Samples.simulated(1, 360)));

    /** The last baseline. */
    @Benchmark
    public double baseline() {
        return new Baseline(quarter, BaselineParameters.PAPER).atReadings()[quarter.size() - 1];
    }

    /** The mean of the paper's E. */
    @Benchmark
    public double episodes() {
        return episodes.stream()
                .mapToDouble(
                        episode -> EpisodeFit.of(episode, EpisodePrior.DEFAULT).error())
                .average()
                .orElseThrow();
    }

    /** The residual SD. */
    @Benchmark
    public double regression() {
        return Math.sqrt(new RegressionTrainer(Family.GAUSSIAN, Criterion.REML)
                .fit(profiles, outcomes)
                .scale());
    }

    /** The highest quantile of speed. */
    @Benchmark
    public double profile() {
        return Profile.of(fortnight, Smoothing.DEFAULT).get(Signal.SPEED)[Profile.POINTS - 1];
    }

    @Benchmark
    public Metrics metrics() {
        return Metrics.of(week, Zones.UTC, Period.ALL, GlucoseUnit.MG_DL, EpisodeBasis.READINGS, true, new Absences());
    }

    /** The mean. */
    @Benchmark
    public double reading() {
        return read(year).glucose().meanMgDl();
    }

    private static Recording read(byte[] file) {
        try (Scratch scratch = new Scratch(Speed.FOLDER)) {
            return ParsedFile.readOne(
                    new Unpacker(scratch, new Sizes(file.length, file.length, 0, 1)).unpack("", Content.of(file)),
                    ReadOptions.NONE,
                    Zones.UTC,
                    file.length);
        }
    }

    static String clarity(Trace trace) {
        return "Index,Timestamp (YYYY-MM-DDThh:mm:ss),Event Type,Event Subtype,Patient Info,Device Info,Source Device ID,Glucose Value (mg/dL),Insulin Value (u),"
                + "Carb Value (grams),Duration (hh:mm:ss),Glucose Rate of Change (mg/dL/min),Transmitter Time (Long Integer),Transmitter ID\n"
                + IntStream.range(0, trace.size())
                        .mapToObj(
                                i -> (i + 1) + "," + trace.instant(i).toString().replace("Z", "") + ",EGV,,,,Simulated,"
                                        + Math.round(trace.value(i)) + ",,,,," + 300L * i + ",8SIM00\n")
                        .collect(Collectors.joining());
    }
}
