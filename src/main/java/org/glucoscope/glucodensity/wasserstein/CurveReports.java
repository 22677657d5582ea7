package org.glucoscope.glucodensity.wasserstein;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.GlucodensityResult;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.platform.charts.Scatter;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.studies.Source;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudySettings;
import org.glucoscope.studies.StudyText;

/** The reports of the studies on the Wasserstein distance. */
final class CurveReports {
    private static final List<Source> ENERGY = List.of(Source.MATABUENA_2021, Source.MATABUENA_2024, Source.SZEKELY);
    private static final double[] SHOWN = {0.05, 0.5, 0.95};
    private static final int MOST_LINES = 12;

    private CurveReports() {}

    static StudyText groupTest(Study<GroupTests.GroupTest, GroupTests.GroupMember> study) {
        StudySettings settings = StudySettings.of(study);
        GroupTests.GroupTest test = study.summary();
        return new StudyText(
                "Test of two groups",
                "Does " + distribution(settings) + " differ between the two groups of " + Prose.name(test.groupBy())
                        + "?",
                (test.pValue() < 0.05
                                ? "The groups differ ("
                                : "No difference was shown, which does not prove that there is none (")
                        + Prose.pEquals(test.pValue()) + "). Their mean quantile functions lie "
                        + Prose.number(test.distance()) + " " + test.unit() + " apart.",
                groups("Group", test.groups(), test.unit())
                        .text("The energy statistic is " + Prose.number(test.statistic())
                                + ". The test adjusts for nothing, and takes the subjects to be independent people."),
                distances(settings) + "The groups were compared by the energy test (Székely and Rizzo 2013) with "
                        + settings.get("permutations") + " permutations.",
                ENERGY);
    }

    static StudyText clustering(Study<Clusterings.Clustering, Clusterings.ClusterMember> study) {
        StudySettings settings = StudySettings.of(study);
        Clusterings.Clustering found = study.summary();
        return new StudyText(
                "Clusters",
                "How does the cohort divide into " + settings.get("clusters") + " clusters by " + distribution(settings)
                        + "?",
                "The clusters hold " + Prose.share(found.explained())
                        + " of the dispersion between them. The method finds as many as it is asked for, so this is no evidence of distinct types.",
                groups("Cluster", found.clusters(), found.unit()),
                distances(settings) + "Subjects were divided into " + settings.get("clusters")
                        + " clusters by k-groups, which minimises the energy dispersion within clusters (Székely and Rizzo 2013), from several random starts.",
                ENERGY);
    }

    static StudyText kernelModel(Study<KernelModels.KernelModel, KernelModels.KernelSubject> study) {
        StudySettings settings = StudySettings.of(study);
        KernelModels.KernelModel model = study.summary();
        String outcome = Prose.name(model.outcome());
        return new StudyText(
                "Kernel model",
                "How well is " + outcome + " predicted from " + distribution(settings) + " alone?",
                StudyText.explained("the variance of " + outcome, model.r2()) + " Its RMSE is "
                        + Prose.number(model.rmse()) + ".",
                new Blocks()
                        .add(new Report.Facts(
                                List.of(
                                        List.of(
                                                "Subjects",
                                                "Cross-validated R²",
                                                "RMSE",
                                                "Bandwidth (" + model.unit() + ")",
                                                "Ridge penalty"),
                                        List.of(
                                                String.valueOf(model.n()),
                                                Prose.fixed(model.r2(), 2),
                                                Prose.number(model.rmse()),
                                                Prose.number(model.bandwidth()),
                                                Prose.number(model.ridge()))),
                                0))
                        .figure(Scatter.heldOut(
                                Drawing.shortened(outcome, 60),
                                "subject",
                                Vectors.of(study.subjects(), KernelModels.KernelSubject::observed),
                                Vectors.of(study.subjects(), KernelModels.KernelSubject::heldOut))),
                distances(settings) + "The outcome was predicted by "
                        + (model.ridge() == null ? "a kernel-weighted mean" : "kernel ridge regression")
                        + " with a Gaussian kernel on that distance, tuned by leaving one out. It was scored by five-fold cross-validation"
                        + settings.ifSet("groupBy", ", with subjects of the same %s in one fold")
                        + ", and tuned afresh in each fold.",
                List.of(Source.MATABUENA_2021, Source.MATABUENA_2024));
    }

    static StudyText distributionModel(
            Study<DistributionModels.DistributionModel, DistributionModels.DistributionSubject> study) {
        StudySettings settings = StudySettings.of(study);
        DistributionModels.DistributionModel model = study.summary();
        Blocks results = new Blocks()
                .text(
                        "Each effect is the change in a quantile for one unit of a covariate, or against the first level of a category. They have no intervals.")
                .table(
                        header("In " + model.unit(), List.of()),
                        Lists.concat(
                                List.of(Map.entry("At the covariates' means", model.mean())),
                                List.copyOf(model.effects().entrySet())),
                        curve -> Lists.concat(List.of(curve.getKey()), quantiles(curve.getValue())))
                .figure(chart(
                        "Effects on the quantile function",
                        "Change (" + model.unit() + ")",
                        List.copyOf(model.effects().entrySet())));
        return new StudyText(
                "Distribution model",
                "How does " + distribution(settings) + " depend on " + Prose.name(settings.get("covariates")) + "?",
                (model.crossValidatedR2() == null
                                ? "The model could not be cross-validated."
                                : StudyText.explained(
                                        "the differences between distributions", model.crossValidatedR2()))
                        + " In sample its R² is " + Prose.fixed(model.r2(), 2) + ".",
                results,
                distances(settings)
                        + "Quantile functions were regressed on the covariates by Fréchet regression (Petersen and Müller 2019), and scored by five-fold cross-validation.",
                List.of(Source.MATABUENA_2021, Source.MATABUENA_2024, Source.PETERSEN));
    }

    private static String distribution(StudySettings settings) {
        return "the distribution of " + settings.get("curves.signal");
    }

    private static String distances(StudySettings settings) {
        return CohortProfiles.method(settings, "curves.smoothing")
                + "Subjects were compared by the 2-Wasserstein distance between their quantile functions of "
                + settings.get("curves.signal") + " (Matabuena et al. 2021). ";
    }

    private static Blocks groups(String kind, List<CurveGroup> groups, String unit) {
        return new Blocks()
                .table(
                        header(kind + ", in " + unit, List.of("Subjects", "Spread")),
                        groups,
                        group -> Lists.concat(
                                List.of(
                                        group.name(),
                                        String.valueOf(group.n()),
                                        Prose.number(Math.sqrt(group.variance()))),
                                quantiles(group.mean())))
                .figure(chart(
                        "Mean quantile function of each " + kind.toLowerCase(Locale.ROOT),
                        unit,
                        groups.stream()
                                .map(group -> Map.entry(group.name(), group.mean()))
                                .toList()))
                .text("The spread is the root mean squared distance of the members from their mean.");
    }

    private static List<String> header(String first, List<String> more) {
        return Stream.of(List.of(first), more, List.of("5th percentile", "Median", "95th percentile"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> quantiles(double[] curve) {
        return Arrays.stream(SHOWN)
                .mapToObj(p -> Prose.number(new GlucodensityResult.QuantileFunction("", curve).at(p)))
                .toList();
    }

    private static Drawing chart(String title, String axis, List<Map.Entry<String, double[]>> all) {
        List<Map.Entry<String, double[]>> curves =
                all.stream().limit(MOST_LINES).toList();
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                310,
                title + (all.size() > MOST_LINES ? ", the first " + MOST_LINES : ""),
                "One line for each row of the table, by the share of time.");
        Plot plot = new Plot(
                        drawing,
                        54,
                        30,
                        510,
                        240,
                        Axis.between(0, 100, "Share of time (%)"),
                        Axis.covering(
                                axis, curves.stream().map(Map.Entry::getValue).toArray(double[][]::new)))
                .withAxes();
        for (int i = 0; i < curves.size(); i++) {
            plot.line(
                    Vectors.scaled(Profile.probabilities(), 100),
                    curves.get(i).getValue(),
                    Colours.ofSeries(i),
                    2,
                    Colours.isDashed(i));
            drawing.legend(580, 42 + 19 * i)
                    .line(
                            Colours.ofSeries(i),
                            Colours.isDashed(i),
                            Drawing.shortened(curves.get(i).getKey(), 24));
        }
        return drawing;
    }
}
