package org.glucoscope.homeostasis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.studies.Source;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudySettings;
import org.glucoscope.studies.StudyText;

/** The report of a homeostasis study. It leads with the gain per input of the peaks, which is the summary that repeats best. */
final class HomeostasisReport {
    private static final String LEADING = "gainPerInput";
    private static final int MOST_GROUPS = 12;
    private static final List<Map.Entry<String, String>> SHOWN = List.of(
            Map.entry(LEADING, "Gain per input, litre²/(min mmol²)"),
            Map.entry("gain", "Gain A1 + A2, litre/(min mmol)"),
            Map.entry("a1", "A1, litre/(min mmol)"),
            Map.entry("a2", "A2, litre/(min mmol)"),
            Map.entry("lambda", "\u03BB, 1/min"));

    private HomeostasisReport() {}

    static StudyText of(Study<HomeostasisStudyJob.CohortHomeostasis, HomeostasisStudyJob.MemberControl> study) {
        StudySettings settings = StudySettings.of(study);
        List<ParameterDistribution> all = study.summary().distributions();
        Map<String, ParameterDistribution> peaks = all.stream()
                .filter(one -> one.kind() == EpisodeKind.PEAK)
                .collect(Collectors.toMap(ParameterDistribution::parameter, one -> one));
        ParameterDistribution leading = peaks.get(LEADING);
        Blocks results = new Blocks()
                .text(
                        "The gain per input repeats best, but cannot tell weak control from large meals. The gain is a lower bound on the"
                                + " strength of control. A1, A2 and \u03BB mean little one by one, and troughs, which say least, are left to the study's data.")
                .table(
                        List.of("Of the peaks", "Subjects", "Median", "Mean", "SD", "Shapiro-Wilk p"),
                        SHOWN.stream()
                                .filter(shown -> peaks.containsKey(shown.getKey()))
                                .toList(),
                        shown -> {
                            ParameterDistribution one = requireNonNull(peaks.get(shown.getKey()));
                            return List.of(
                                    shown.getValue(),
                                    String.valueOf(one.n()),
                                    Prose.number(one.median()),
                                    Prose.number(one.mean()),
                                    Prose.number(one.sd()),
                                    Prose.pValue(
                                            one.normality() == null
                                                    ? null
                                                    : one.normality().pValue()));
                        });
        SHOWN.subList(0, 2)
                .forEach(shown -> Optional.ofNullable(peaks.get(shown.getKey()))
                        .ifPresent(one -> comparisons(results, shown.getValue(), one.comparisons())));
        if (leading != null && leading.qqSample().length > 0) {
            results.figure(ComparisonCharts.distribution(all, EpisodeKind.PEAK, LEADING));
        }
        return new StudyText(
                "Homeostasis study",
                "How strongly is glucose brought back after a peak"
                        + settings.ifSet("compareBy", ", and how does that relate to %s") + "?",
                leading == null ? "Too few subjects have enough peaks for an estimate." : finding(leading),
                results,
                "The proportional-integral model of Ng et al. (2022) was fitted to each subject's peaks of at least "
                        + settings.get("fit.rules.peakMmolL")
                        + " mmol/L. Departing from that paper, the gains A1 and A2 and the inverse delay were shared over a subject's peaks, of which at least "
                        + settings.get("fit.joint.fewestEpisodes")
                        + " were required, and each peak had its own Gaussian input and set point. The gain per input is the geometric"
                        + " mean, over single peaks, of A1 + A2 over the total input."
                        + settings.ifSet(
                                "compareBy",
                                " Parameters were compared with %s by Spearman's correlation, also adjusted for the mean and SD of glucose,"
                                        + " or across groups by the Kruskal-Wallis test. P-values were not corrected for their number."),
                List.of(Source.NG));
    }

    private static String finding(ParameterDistribution leading) {
        return "In " + Prose.count(leading.n(), "subject") + " the median gain per input is "
                + Prose.number(leading.median()) + " litre²/(min mmol²)."
                + leading.comparisons().stream()
                        .filter(one -> one.pValue() != null)
                        .map(one -> " " + association(one))
                        .collect(Collectors.joining());
    }

    private static String association(ParameterDistribution.VariableComparison one) {
        double p = requireNonNull(one.pValue());
        String name = Prose.name(one.variable());
        return one.spearman() == null
                ? (p < 0.05 ? "It differs by " : "It does not clearly differ by ") + name + " (" + Prose.pEquals(p)
                        + ")."
                : "Its rank correlation with " + name + " is " + Prose.fixed(one.spearman(), 2) + " ("
                        + Prose.pEquals(p) + ")"
                        + (one.spearmanGivenMeanAndSd() == null
                                ? "."
                                : ", and " + Prose.fixed(one.spearmanGivenMeanAndSd(), 2)
                                        + " given the mean and SD of glucose.");
    }

    private static void comparisons(
            Blocks results, String parameter, List<ParameterDistribution.VariableComparison> all) {
        results.heading(all.isEmpty() ? "" : parameter)
                .table(
                        List.of(
                                "Against",
                                "Subjects",
                                "Rank correlation",
                                "Given mean glucose",
                                "Given mean and SD",
                                "p, unadjusted"),
                        all.stream().filter(one -> one.groups().isEmpty()).toList(),
                        one -> List.of(
                                one.variable(),
                                String.valueOf(one.n()),
                                Prose.fixed(one.spearman(), 2),
                                Prose.fixed(one.spearmanGivenMeanGlucose(), 2),
                                Prose.fixed(one.spearmanGivenMeanAndSd(), 2),
                                Prose.pValue(one.pValue())))
                .table(
                        2,
                        List.of("By", "Median in each group", "p"),
                        all.stream().filter(one -> !one.groups().isEmpty()).toList(),
                        one -> List.of(
                                one.variable(),
                                one.groups().size() > MOST_GROUPS
                                        ? one.groups().size() + " groups, too many to list"
                                        : one.groups().stream()
                                                .map(group -> Prose.name(group.name()) + ": "
                                                        + Prose.number(group.median()) + " (n = " + group.n() + ")")
                                                .collect(Collectors.joining("; ")),
                                Prose.pValue(one.pValue())));
    }
}
