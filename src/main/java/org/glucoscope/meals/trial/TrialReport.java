package org.glucoscope.meals.trial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glucoscope.meals.trial.method.Contrast;
import org.glucoscope.meals.trial.method.NextTrial;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.studies.Source;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudySettings;
import org.glucoscope.studies.StudyText;

/** The report of a trial. */
final class TrialReport {
    private TrialReport() {}

    static StudyText of(Study<Trial, Trial.TrialMeal> study) {
        Trial trial = study.summary();
        return new StudyText(
                "Crossover trial",
                "Does the " + trial.response().label(trial.unit()) + " after each treatment differ from that after "
                        + Prose.name(trial.control()) + "?"
                        + (trial.byDish()
                                ? " The treatments are dishes, named by their grams of carbohydrate, protein, fat and any fibre."
                                : ""),
                trial.fit().contrasts().stream()
                        .map(contrast -> finding(trial, contrast))
                        .collect(Collectors.joining("\n")),
                results(study),
                methods(trial, StudySettings.of(study)),
                List.of(Source.CHKROUN));
    }

    private static String finding(Trial trial, Contrast contrast) {
        String verdict = contrast.adjustedPValue() >= 0.05
                ? " did not clearly differ from "
                : contrast.estimate() < 0 ? " had a lower response than " : " had a higher response than ";
        return Prose.name(contrast.treatment()) + verdict + Prose.name(trial.control()) + ": "
                + Prose.number(contrast.estimate()) + " (95 % interval " + Prose.number(contrast.low()) + " to "
                + Prose.number(contrast.high()) + "; adjusted " + Prose.pEquals(contrast.adjustedPValue()) + ").";
    }

    private static Blocks results(Study<Trial, Trial.TrialMeal> study) {
        Trial trial = study.summary();
        NextTrial next = trial.nextTrial();
        Map<String, Long> lost = study.subjects().stream()
                .filter(meal -> meal.reason() != null)
                .collect(Collectors.groupingBy(
                        meal -> requireNonNull(meal.reason()), TreeMap::new, Collectors.counting()));
        return new Blocks()
                .text("The model has " + Prose.count(trial.mealCount(), "meal") + " of "
                        + Prose.count(trial.subjectCount(), "subject") + ". The SD is "
                        + Prose.number(trial.fit().subjectSd()) + " between subjects, and "
                        + Prose.number(trial.fit().residualSd()) + " within them.")
                .table(
                        List.of(
                                "Less the control",
                                "Difference (95 % interval)",
                                "p",
                                "Adjusted p",
                                "Pairs",
                                "Mean of own differences"),
                        trial.fit().contrasts(),
                        contrast -> List.of(
                                contrast.treatment(),
                                Prose.estimate(new Estimate(contrast.estimate(), contrast.low(), contrast.high())),
                                Prose.pValue(contrast.pValue()),
                                Prose.pValue(contrast.adjustedPValue()),
                                String.valueOf(contrast.pairs()),
                                Prose.estimate(contrast.paired())))
                .figure(TrialCharts.forest(trial))
                .table(
                        List.of(
                                "Treatment",
                                "Subjects",
                                "Meals",
                                "Mean " + trial.response().label(trial.unit()) + ", 95 % interval"),
                        trial.treatments(),
                        mean -> List.of(
                                mean.treatment(),
                                String.valueOf(mean.subjects()),
                                String.valueOf(mean.meals()),
                                Prose.estimate(mean.response())))
                .figure(TrialCharts.curves(trial))
                .table(
                        List.of("Why meals were left out", "Meals"),
                        lost.entrySet(),
                        reason -> List.of(reason.getKey(), reason.getValue().toString()))
                .heading("The next trial")
                .text("To detect a fall of " + Prose.share(next.fall()) + " with a power of "
                        + Prose.share(next.power()) + " at a one-sided level of " + Prose.number(next.alpha())
                        + ", a crossover needs " + Objects.toString(next.crossover(), "an unknown number of")
                        + " people, and a parallel trial "
                        + Objects.toString(next.parallel().perGroup(), "an unknown number")
                        + " in each group. The SDs are estimates, so allow for more, and for those who drop out.");
    }

    private static String methods(Trial trial, StudySettings settings) {
        String baseline = switch (trial.baseline()) {
            case AT_MEAL -> "the value at the meal";
            case CGB -> "the 40th percentile of the preceding 24 hours";
            case TWO_POINT -> "the mean of the values at the meal and five minutes before";
            case HALF_HOUR -> "the mean of the half hour before the meal";
        };
        return "The response to each meal was the "
                + (trial.response() == Trial.Response.IAUC
                        ? "incremental area under the curve (iAUC)"
                        : "incremental peak (iCmax)")
                + " of sensor glucose in the two hours after it (Chkroun et al. 2023), above " + baseline + ". "
                + (settings.isOn("dropOverlapped") ? "Meals with another within two hours were left out. " : "")
                + "Treatments were compared with " + Prose.name(trial.control())
                + " in a linear mixed model with a random intercept for the subject"
                + (settings.isOn("periodEffect") ? " and a fixed effect for the period" : "")
                + ", fitted by REML. Carry-over was not modelled. P-values are two-sided and were adjusted by Holm's method; intervals were not adjusted.";
    }
}
