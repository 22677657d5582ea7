package org.glucoscope.glucodensity.regression;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.regression.method.CrossValidation;
import org.glucoscope.glucodensity.regression.method.Family;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Scatter;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.studies.Source;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudySettings;
import org.glucoscope.studies.StudyText;
import org.jspecify.annotations.Nullable;

/** The reports of a ladder and of an outcome model. */
final class RegressionReports {
    private static final List<Source> SOURCES = List.of(Source.MATABUENA_2024);

    private RegressionReports() {}

    static StudyText ladder(Study<Ladder, Ladder.LadderSubject> study) {
        StudySettings settings = StudySettings.of(study);
        List<Ladder.OutcomeLadder> outcomes = study.summary().outcomes();
        Blocks results = new Blocks()
                .text(
                        "R² is the share of an outcome's variance that a model explains. Quote the cross-validated one, which is measured on"
                                + " subjects that the model has not seen. A gain is clear if its whole 95 % interval lies above zero."
                                + oneSplit(settings));
        outcomes.forEach(ladder -> results.heading(Prose.name(ladder.outcome())
                        + (ladder.event() == null ? "" : " = " + Prose.name(ladder.event())) + ", "
                        + Prose.count(ladder.rungs().get(0).fit().n(), "subject"))
                .cautions(ladder.warnings())
                .table(
                        List.of(
                                "Model",
                                "Adjusted R²",
                                "Cross-validated R²",
                                ladder.family() == Family.BINOMIAL ? "AUC" : "RMSE",
                                "Gain over the covariates",
                                "Gain over mean and SD"),
                        Lists.concat(
                                ladder.rungs(),
                                Stream.ofNullable(ladder.meanAndSd()).toList()),
                        RegressionReports::row)
                .figure(RegressionCharts.ladder(new Ladder(List.of(ladder)))));
        return new StudyText(
                "Glucodensity ladder",
                "Do the distributions of glucose, its speed and its acceleration predict "
                        + Prose.name(settings.get("outcomes")) + " better than "
                        + Prose.name(settings.get("covariates", "the cohort's mean"))
                        + " alone, and better than classic metrics?",
                outcomes.stream()
                        .map(ladder -> Prose.name(ladder.outcome()) + ": "
                                + requireNonNullElse(ladder.conclusion(), LadderConclusion.of(ladder.rungs(), null)))
                        .collect(Collectors.joining("\n")),
                results,
                CohortProfiles.method(settings, "smoothing")
                        + "Five models were fitted to each outcome: the covariates alone; with AUC, MAGE, CONGA1 and time above "
                        + settings.get("aboveRangeMgDl")
                        + " mg/dL; with the quantile function of glucose in place of those; with that of speed too; and with that of acceleration too. "
                        + fitting(settings) + " Intervals of the differences in R² come from resampling subjects.",
                SOURCES);
    }

    static StudyText model(Study<OutcomeModel, OutcomeModel.FittedSubject> study) {
        StudySettings settings = StudySettings.of(study);
        OutcomeModel model = study.summary();
        CrossValidation scores = model.crossValidation();
        String outcome = Prose.name(model.outcome()) + (model.event() == null ? "" : " = " + Prose.name(model.event()));
        String terms = Prose.list(
                Stream.of(settings.ifSet("covariates", "%s"), settings.ifSet("signals", "the distribution of %s"))
                        .filter(words -> !words.isEmpty())
                        .toList());
        Blocks results = new Blocks()
                .text(oneSplit(settings))
                .add(new Report.Facts(
                        List.of(
                                List.of("Measure", "Value"),
                                List.of("Subjects", String.valueOf(model.fit().n())),
                                List.of(
                                        "Adjusted R², in sample",
                                        twoDecimals(model.fit().adjustedR2())),
                                List.of("Cross-validated R²", twoDecimals(scores.r2())),
                                List.of("Cross-validated RMSE", Prose.number(scores.rmse())),
                                scores.auc() != null
                                        ? List.of("Cross-validated AUC", twoDecimals(scores.auc()))
                                        : List.of(
                                                "Held-out subjects inside their 95 % prediction interval",
                                                Prose.share(scores.intervalCoverage())),
                                List.of(
                                        "Effective degrees of freedom",
                                        Prose.fixed(model.fit().edf(), 1))),
                        1))
                .table(
                        List.of(
                                model.family() == Family.BINOMIAL ? "Linear term, in log odds" : "Linear term",
                                "Estimate",
                                "Standard error",
                                "p"),
                        model.fit().coefficients(),
                        term -> List.of(
                                term.name(),
                                Prose.number(term.estimate()),
                                Prose.number(term.standardError()),
                                Prose.pValue(term.pValue())))
                .table(
                        List.of("Signal", "Effective degrees of freedom"),
                        model.signals(),
                        term -> List.of(term.signal().toString(), Prose.fixed(term.edf(), 1)))
                .figure(Scatter.heldOut(
                        Drawing.shortened(outcome, 60),
                        "subject",
                        Vectors.of(study.subjects(), OutcomeModel.FittedSubject::observed),
                        Vectors.of(study.subjects(), OutcomeModel.FittedSubject::heldOut)));
        return new StudyText(
                "Outcome model",
                "How well is " + outcome + " predicted" + (terms.isEmpty() ? " by the cohort's mean" : " from " + terms)
                        + "?",
                StudyText.explained("the variance of " + outcome, scores.r2()) + " Its RMSE is "
                        + Prose.number(scores.rmse()) + "."
                        + (scores.auc() == null ? "" : " Its AUC is " + twoDecimals(scores.auc()) + ".")
                        + (model.signals().isEmpty()
                                ? ""
                                : " A ladder tests whether glucose adds anything to the covariates."),
                results,
                (model.signals().isEmpty() ? "" : CohortProfiles.method(settings, "smoothing"))
                        + "The outcome was modelled by "
                        + (model.family() == Family.BINOMIAL ? "logistic regression. " : "least squares. ")
                        + fitting(settings),
                SOURCES);
    }

    private static List<String> row(Ladder.Rung rung) {
        CrossValidation scores = rung.crossValidation();
        return List.of(
                (rung.rung() == 0 ? "To beat: " : rung.rung() + ". ") + rung.terms(),
                twoDecimals(rung.fit().adjustedR2()),
                twoDecimals(scores.r2()),
                scores.auc() == null ? Prose.number(scores.rmse()) : twoDecimals(scores.auc()),
                Prose.estimate(rung.gainOverCovariates(), RegressionReports::twoDecimals),
                Prose.estimate(rung.gainOverMeanAndSd(), RegressionReports::twoDecimals));
    }

    private static String fitting(StudySettings settings) {
        return settings.ifSet("covariates", "The covariates %s entered linearly. ")
                + "Each quantile function entered through a surface of 7 \u00D7 7 penalised cubic B-splines, with smoothing parameters chosen by "
                + settings.get("criterion") + ". "
                + (settings.isOn("selectSignals") ? "Signals were selected by the Schwarz criterion. " : "")
                + "Models were scored by " + settings.get("folds") + "-fold cross-validation"
                + (isRepeated(settings) ? ", repeated " + settings.get("repeats") + " times" : "")
                + settings.ifSet("groupBy", ", with subjects of the same %s in one fold")
                + ", and knots and smoothing were chosen afresh in each fold.";
    }

    private static String oneSplit(StudySettings settings) {
        return isRepeated(settings)
                ? ""
                : " The subjects were split into folds only once, and in a small cohort another split can move R² by 0.1. Take ten repeats for a result to quote.";
    }

    private static boolean isRepeated(StudySettings settings) {
        return !settings.get("repeats", "1").equals("1");
    }

    private static String twoDecimals(@Nullable Double value) {
        return Prose.fixed(value, 2);
    }
}
