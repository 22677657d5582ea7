package org.glucoscope.meals;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.meals.BaselineAgreement.GroupAgreement;
import org.glucoscope.meals.method.Agreement;
import org.glucoscope.meals.method.SampleSize;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.studies.Source;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudySettings;
import org.glucoscope.studies.StudyText;

/** The report of a baseline study. */
final class BaselineStudyReport {
    private static final int MOST_GROUPS = 30;

    private BaselineStudyReport() {}

    static StudyText of(Study<BaselineAgreement, BaselineAgreement.ComparedMeal> study) {
        StudySettings settings = StudySettings.of(study);
        BaselineAgreement found = study.summary();
        Agreement overall = found.overall().agreement().baseline();
        String meals = settings.get("mealTypes").toLowerCase(Locale.ROOT);
        return new StudyText(
                "Baseline study",
                "Can the rolling baseline stand in for the glucose at the start of " + meals + "?",
                "Over " + Prose.count(found.overall().meals(), "meal")
                        + " the baseline less the value at the meal averages " + Prose.change(overall.bias(), 1) + " "
                        + found.unit() + ", with 95 % limits of agreement from " + limits(overall)
                        + ". Their correlation is " + Prose.fixed(overall.r(), 2) + ".",
                results(study),
                "The baseline was percentile " + settings.get("baseline.percentile") + " of the "
                        + settings.get("baseline.windowHours")
                        + " hours of readings before each meal (Chkroun et al. 2023). It was compared with the value at the start of "
                        + meals
                        + " by Pearson's correlation and Bland-Altman limits of agreement, with each meal counted as independent. So were the incremental area under the curve (iAUC)"
                        + " and the incremental peak (iCmax) over two hours. Two parallel groups were sized for a t-test with a one-sided level of "
                        + settings.get("trial.alpha")
                        + " and a power of " + settings.get("trial.power") + ", to detect a fall by a share of "
                        + settings.get("trial.iaucFall") + " in iAUC or " + settings.get("trial.icmaxFall")
                        + " in iCmax.",
                List.of(Source.CHKROUN));
    }

    private static Blocks results(Study<BaselineAgreement, BaselineAgreement.ComparedMeal> study) {
        BaselineAgreement found = study.summary();
        BaselineAgreement.Agreements all = found.overall().agreement();
        List<GroupAgreement> groups = found.groups().stream().limit(MOST_GROUPS).toList();
        Blocks results = new Blocks()
                .table(
                        List.of("Measure", "Correlation", "Bias", "95 % limits of agreement"),
                        List.of(
                                Map.entry("Baseline (" + found.unit() + ")", all.baseline()),
                                Map.entry("iAUC (" + found.unit() + " \u00D7 min)", all.iauc()),
                                Map.entry("iCmax (" + found.unit() + ")", all.icmax())),
                        measure -> Lists.concat(List.of(measure.getKey()), cells(measure.getValue())))
                .table(
                        List.of(
                                "Baseline by group",
                                "Subjects",
                                "Meals",
                                "Correlation",
                                "Bias",
                                "95 % limits of agreement"),
                        groups,
                        group -> Lists.concat(
                                List.of(group.name(), String.valueOf(group.subjects()), String.valueOf(group.meals())),
                                cells(group.agreement().baseline())))
                .text(
                        found.groups().size() > MOST_GROUPS
                                ? "These are the first " + MOST_GROUPS + " of "
                                        + found.groups().size() + " groups."
                                : "");
        if (!study.subjects().isEmpty()) {
            results.figure(AgreementChart.of(study.subjects(), AgreementChart.Measure.BASELINE, found.unit(), null));
        }
        BaselineAgreement.CalibrationCell best = found.leastBiased();
        return results.text(
                        best == null
                                ? ""
                                : "Of the settings tried on these same meals, percentile "
                                        + Prose.fixed(best.percentile(), 0) + " of "
                                        + Prose.fixed(best.windowHours(), 0) + " hours has the least bias, "
                                        + Prose.change(
                                                best.agreement().baseline().bias(), 1) + " " + found.unit() + ".")
                .heading("People in each group of a parallel trial")
                .text(requireNonNullElse(found.sizedFrom(), "All meals pooled."))
                .table(
                        List.of(
                                "Group",
                                "iAUC, from the baseline",
                                "iAUC, from the meal",
                                "iCmax, from the baseline",
                                "iCmax, from the meal"),
                        Lists.concat(List.of(found.overall()), groups),
                        group -> Stream.concat(
                                        Stream.of(group.name()),
                                        Stream.of("iaucCgb", "iaucAtMeal", "icmaxCgb", "icmaxAtMeal")
                                                .map(name -> Optional.ofNullable(group.sampleSizes()
                                                                .get(name))
                                                        .map(SampleSize::perGroup)
                                                        .map(String::valueOf)
                                                        .orElse(Prose.NONE)))
                                .toList());
    }

    private static List<String> cells(Agreement agreement) {
        return List.of(Prose.fixed(agreement.r(), 2), Prose.number(agreement.bias()), limits(agreement));
    }

    private static String limits(Agreement agreement) {
        return Prose.number(agreement.lowerLimit()) + " to " + Prose.number(agreement.upperLimit());
    }
}
