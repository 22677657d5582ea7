package org.glucoscope.homeostasis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.homeostasis.method.ComparatorFit;
import org.glucoscope.homeostasis.method.ComparatorModel;
import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.homeostasis.method.Episode;
import org.glucoscope.homeostasis.method.EpisodeFinder;
import org.glucoscope.homeostasis.method.EpisodeFit;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.homeostasis.method.EpisodePrior;
import org.glucoscope.homeostasis.method.EpisodeRules;
import org.glucoscope.homeostasis.method.JointSettings;
import org.glucoscope.homeostasis.method.JointWindow;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.RankTests;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.Tenant;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Reference;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** The evidence for the homeostasis section of docs/validation.md. */
class HomeostasisEvidenceTest extends ServiceTest {
    private static final Map<String, Function<ControlEstimate, Estimate>> SUMMARIES = new TreeMap<>(Map.of(
            "a1",
            fit -> estimate(fit.a1()),
            "a2",
            fit -> estimate(fit.a2()),
            "lambda",
            fit -> estimate(fit.lambda()),
            "gain",
            ControlEstimate::gain,
            "gainPerInput",
            ControlEstimate::gainPerInput));

    @Autowired
    SubjectRepository subjects;

    @Autowired
    Traces traces;

    @ParameterizedTest
    @CsvSource({"5,0.86,0.63,0.89,0.68", "15,0.84,0.62,0.88,0.67"})
    void knownParametersAreRecovered(int interval, double gain, double a1, double a2, double lambda) {
        Map<String, Double> stated = Map.of("gain", gain, "a1", a1, "a2", a2, "lambda", lambda);
        List<Control> truths = IntStream.range(0, 100)
                .mapToObj(seed -> Resampling.random(11, seed))
                .map(random -> new Control(
                        0.009 * Math.exp(0.6 * random.nextGaussian()),
                        0.009 * Math.exp(0.6 * random.nextGaussian()),
                        0.041 * Math.exp(0.3 * random.nextGaussian())))
                .toList();
        List<ControlEstimate> fits = IntStream.range(0, truths.size())
                .parallel()
                .mapToObj(seed -> {
                    // Meals grow with the gain, and vary between people, so that the size of a peak does not give the
                    // gain away.
                    double appetite = Math.pow(truths.get(seed).gain() / 0.01, 0.7)
                            * Math.exp(0.2 * Resampling.random(12, seed).nextGaussian());
                    return fit(
                            SimulatedPerson.of(1000 + seed, 14, truths.get(seed), 5, appetite)
                                    .sensor(interval, 3.6),
                            peak -> true,
                            JointSettings.DEFAULT);
                })
                .toList();
        SoftAssertions softly = new SoftAssertions();
        new TreeMap<>(Map.<String, ToDoubleFunction<Control>>of(
                        "a1", Control::a1, "a2", Control::a2, "lambda", Control::lambda, "gain", Control::gain))
                .forEach((name, of) -> {
                    double[] truth = truths.stream()
                            .mapToDouble(control -> Math.log(of.applyAsDouble(control)))
                            .toArray();
                    List<Estimate> estimates =
                            fits.stream().map(SUMMARIES.get(name)).toList();
                    double[] found = estimates.stream()
                            .mapToDouble(estimate -> Math.log(estimate.estimate()))
                            .toArray();
                    double[] errors = Vectors.of(truth.length, i -> found[i] - truth[i]);
                    double coverage = Stats.mean(Vectors.of(
                            truth.length,
                            i -> Math.log(estimates.get(i).low()) <= truth[i]
                                            && truth[i]
                                                    <= Math.log(estimates.get(i).high())
                                    ? 1
                                    : 0));
                    Figures.report(
                            "homeostasis",
                            "recovery at %d min, %s: bias %+.0f %%, SD of log error %.2f, r %.2f, coverage %.0f %%",
                            interval,
                            name,
                            100 * Math.expm1(Stats.mean(errors)),
                            Stats.sd(errors),
                            Stats.pearson(truth, found),
                            100 * coverage);
                    softly.assertThat(Stats.pearson(truth, found)).as(name).isCloseTo(stated.get(name), within(0.015));
                    softly.assertThat(coverage).as(name).isGreaterThan(0.96);
                });
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theGainFromWeakToStrongControl(boolean skewedMeals) {
        List<SimulatedPerson> people = IntStream.range(0, 150)
                .parallel()
                .mapToObj(number -> RecoveryCohort.person(number, 150, 2, skewedMeals))
                .toList();
        List<ControlEstimate> fits = people.parallelStream()
                .map(person -> fit(person.sensor(5, 3.6), peak -> true, JointSettings.DEFAULT))
                .toList();
        double[] truth = Vectors.of(people, person -> person.control().gain());
        double[] factors = Vectors.of(
                3,
                third -> Math.exp(Stats.mean(Vectors.of(
                        50, i -> Math.log(fits.get(50 * third + i).gain().estimate() / truth[50 * third + i])))));
        double[] coverage = Stream.<Function<ControlEstimate, Estimate>>of(
                        ControlEstimate::gain, ControlEstimate::gainIfGaussian)
                .mapToDouble(of -> Stats.mean(Vectors.of(
                        150,
                        i -> of.apply(fits.get(i)).low() <= truth[i]
                                        && truth[i] <= of.apply(fits.get(i)).high()
                                ? 1
                                : 0)))
                .toArray();
        Figures.report(
                "homeostasis",
                "gain, skewed meals %s: factors %s, coverage %s, median high over low %.1f",
                skewedMeals,
                Arrays.toString(factors),
                Arrays.toString(coverage),
                Stats.median(
                        Vectors.of(fits, fit -> fit.gain().high() / fit.gain().low())));
        assertThat(factors)
                .containsExactly(
                        skewedMeals ? new double[] {0.83, 0.54, 0.23} : new double[] {1.24, 1.32, 0.77}, within(0.015));
        assertThat(coverage)
                .containsExactly(skewedMeals ? new double[] {1, 0.43} : new double[] {0.95, 0.89}, within(0.015));
    }

    @Test
    void reliabilityOnCgmacros() {
        List<Subject> cohort = load("cgmacros");
        assertThat(reliability("CGMacros Libre", cohort, "libre", JointSettings.DEFAULT))
                .containsExactly(new double[] {0.72, 0.70, 0.79, 0.94, 0.35}, within(0.015));
        assertThat(reliability("CGMacros Dexcom", cohort, "dexcom", JointSettings.DEFAULT))
                .containsExactly(new double[] {0.57, 0.47, 0.63, 0.91, 0.37}, within(0.015));
        List<ControlEstimate[]> pairs = cohort.parallelStream()
                .map(subject -> Stream.of("libre", "dexcom")
                        .map(sensor -> fit(trace(subject, sensor), peak -> true, JointSettings.DEFAULT))
                        .toArray(ControlEstimate[]::new))
                .filter(pair -> pair[0] != null && pair[1] != null)
                .toList();
        SUMMARIES.forEach((name, of) -> {
            double[] libre = column(pairs, 0, of);
            double[] dexcom = column(pairs, 1, of);
            Figures.report(
                    "homeostasis",
                    "Dexcom against Libre, n=%d, %s: Spearman %.2f, median ratio %.2f",
                    pairs.size(),
                    name,
                    Stats.spearman(libre, dexcom),
                    Stats.median(Vectors.of(libre.length, i -> dexcom[i] / libre[i])));
        });
    }

    @Test
    void reliabilityAndComparatorsOnHall() {
        List<Subject> cohort = load("hall2018");
        assertThat(reliability("Hall", cohort, null, JointSettings.DEFAULT))
                .containsExactly(new double[] {0.21, 0.35, 0.37, 0.71, -0.06}, within(0.015));
        List<Episode> episodes = cohort.stream()
                .flatMap(subject -> EpisodeFinder.find(trace(subject, null), EpisodeRules.DEFAULT).stream())
                .toList();
        for (EpisodeKind kind : EpisodeKind.values()) {
            double[] errors = episodes.stream()
                    .filter(episode -> episode.kind() == kind)
                    .mapToDouble(episode ->
                            EpisodeFit.of(episode, EpisodePrior.DEFAULT).error())
                    .toArray();
            Figures.report("homeostasis", "Hall, %d of kind %s: mean E %.4f", errors.length, kind, Stats.mean(errors));
            assertThat(Stats.mean(errors)).isCloseTo(kind == EpisodeKind.PEAK ? 0.034 : 0.029, within(0.0006));
        }
        for (ComparatorModel model : ComparatorModel.values()) {
            double[] errors = episodes.parallelStream()
                    .filter(episode -> episode.kind() == EpisodeKind.PEAK)
                    .mapToDouble(peak -> ComparatorFit.error(model, peak))
                    .toArray();
            Figures.report(
                    "homeostasis",
                    "Hall peaks, %s with %d constants: mean E %.4f, median %.4f",
                    model,
                    model.parameters(),
                    Stats.mean(errors),
                    Stats.median(errors));
            assertThat(Stats.mean(errors))
                    .isCloseTo(new double[] {0.0198, 0.0189, 0.0191, 0.0188}[model.ordinal()], within(0.0002));
        }
    }

    /** Spearman's correlation between odd and even peaks, by summary, among subjects with enough for both halves. */
    private double[] reliability(String title, List<Subject> cohort, String sensor, JointSettings settings) {
        Map<Subject, ControlEstimate[]> fits = cohort.parallelStream()
                .collect(Collectors.toMap(
                        subject -> subject,
                        subject -> Stream.<IntPredicate>of(peak -> true, peak -> peak % 2 == 0, peak -> peak % 2 == 1)
                                .map(peaks -> fit(trace(subject, sensor), peaks, settings))
                                .toArray(ControlEstimate[]::new)));
        List<Subject> used = cohort.stream()
                .filter(subject -> Stream.of(fits.get(subject)).allMatch(Objects::nonNull)
                        && subject.variables().hba1cPercent() > 0)
                .toList();
        List<ControlEstimate[]> rows = used.stream().map(fits::get).toList();
        double[] mean = used.stream()
                .mapToDouble(subject -> Stats.mean(trace(subject, sensor).values()))
                .toArray();
        double[] count = rows.stream().mapToDouble(row -> row[0].episodes()).toArray();
        double[] hba1c = used.stream()
                .mapToDouble(subject -> subject.variables().hba1cPercent())
                .toArray();
        Map<String, Double> halves = new TreeMap<>();
        SUMMARIES.forEach((name, of) -> {
            double[] all = column(rows, 0, of);
            halves.put(name, Stats.spearman(column(rows, 1, of), column(rows, 2, of)));
            Figures.report(
                    "homeostasis",
                    "%s, n=%d, %s: odd against even %.2f, given mean and count %.2f; with mean %.2f, with count %.2f; with HbA1c %.2f, given mean %.2f",
                    title,
                    used.size(),
                    name,
                    halves.get(name),
                    RankTests.partialSpearman(column(rows, 1, of), column(rows, 2, of), mean, count),
                    Stats.spearman(all, mean),
                    Stats.spearman(all, count),
                    Stats.spearman(all, hba1c),
                    RankTests.partialSpearman(all, hba1c, mean));
        });
        return Vectors.of(halves.values(), r -> r);
    }

    private List<Subject> load(String name) {
        JsonNode cohort = api.await(api.upload("cohorts/c/imports?timeZone=UTC", Reference.folder("data/" + name)));
        return cohort.get("subjects")
                .valueStream()
                .map(id -> subjects.get(new Tenant(tenant), id.asString()))
                .filter(subject -> !api.get("subjects/" + subject.id())
                        .json()
                        .get("sensors")
                        .isEmpty())
                .toList();
    }

    private Trace trace(Subject subject, String sensor) {
        return traces.select(subject, new Selection(null, null, sensor, null, null))
                .trace();
    }

    private static ControlEstimate fit(Trace trace, IntPredicate chosen, JointSettings settings) {
        List<Episode> peaks = EpisodeFinder.find(trace, EpisodeRules.DEFAULT).stream()
                .filter(episode -> episode.kind() == EpisodeKind.PEAK)
                .toList();
        return ControlEstimate.of(
                some(JointWindow.of(trace, peaks, settings), chosen),
                some(peaks, chosen).stream()
                        .map(peak -> EpisodeFit.of(peak, EpisodePrior.DEFAULT))
                        .toList(),
                settings);
    }

    private static <T> List<T> some(List<T> all, IntPredicate chosen) {
        return IntStream.range(0, all.size()).filter(chosen).mapToObj(all::get).toList();
    }

    private static double[] column(List<ControlEstimate[]> rows, int index, Function<ControlEstimate, Estimate> of) {
        return rows.stream().mapToDouble(row -> of.apply(row[index]).estimate()).toArray();
    }

    private static Estimate estimate(ControlEstimate.ControlParameter parameter) {
        return new Estimate(parameter.estimate(), parameter.low(), parameter.high());
    }
}
