package org.glucoscope.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glucoscope.analysis.AnalysisService;
import org.glucoscope.glucodensity.CohortProfile;
import org.glucoscope.glucodensity.Profiles;
import org.glucoscope.homeostasis.HomeostasisOptions;
import org.glucoscope.homeostasis.HomeostasisService;
import org.glucoscope.metrics.MetricsResult;
import org.glucoscope.metrics.MetricsService;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.reports.Blocks;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.platform.reports.Report;
import org.glucoscope.report.ReportOptions.ReportSection;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.Meal;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/** Makes the report of a subject or a file. Only what its sections need is computed. */
@Service
public class SubjectReports {
    private static final String FOOTER =
            "Made by Glucoscope. It describes sensor readings; discuss any change in treatment with your care team.";

    /**
     * What a report is about.
     *
     * @param aboutFile The warnings of a file that is not stored.
     * @param cohort Its band is drawn behind the subject's quantiles.
     */
    record Material(
            SelectedTrace selected,
            Goals goals,
            MetricsResult metrics,
            Supplier<List<Meal>> meals,
            List<Warning> aboutFile,
            @Nullable CohortProfile cohort) {}

    private final MetricsService metrics;
    private final MealRepository meals;
    private final Profiles profiles;
    private final HomeostasisService homeostasis;

    SubjectReports(MetricsService metrics, MealRepository meals, Profiles profiles, HomeostasisService homeostasis) {
        this.metrics = metrics;
        this.meals = meals;
        this.profiles = profiles;
        this.homeostasis = homeostasis;
    }

    public Report ofSubject(
            SelectedTrace selected,
            Goals goals,
            EpisodeBasis basis,
            ReportOptions options,
            @Nullable CohortProfile cohort) {
        return of(
                new Material(
                        selected,
                        goals,
                        metrics.result(selected, goals, basis),
                        SingletonSupplier.of(() -> meals.within(requireNonNull(selected.subject()), selected.period()))
                                ::obtain,
                        List.of(),
                        cohort),
                options.named());
    }

    Report ofFile(AnalysisService.ReadFile file, Goals goals, EpisodeBasis basis, ReportOptions options) {
        return of(
                new Material(
                        file.selected(),
                        goals,
                        metrics.result(file.selected(), goals, basis),
                        file::meals,
                        file.report().warnings().stream()
                                .filter(warning -> !warning.code().isCarried())
                                .toList(),
                        null),
                options.named());
    }

    private Report of(Material material, Set<ReportSection> named) {
        SelectedTrace selected = material.selected();
        Display show = new Display(selected);
        PatternSections patterns = new PatternSections(selected, show, material.goals(), material.metrics());
        ResearchSections research = new ResearchSections(selected, show);
        List<ReportSection> chosen = Stream.of(ReportSection.values())
                .filter(section -> !named.isEmpty()
                        ? named.contains(section)
                        : section == ReportSection.TRENDS
                                ? patterns.hasTrends()
                                : section != ReportSection.MEALS
                                        || !material.meals().get().isEmpty())
                .toList();
        List<Warning> shown = material.metrics().warnings();
        List<Warning> leading =
                Lists.concat(shown, chosen.contains(ReportSection.QUALITY) ? List.of() : material.aboutFile());
        List<Report.Section> sections = new ArrayList<>();
        if (!chosen.contains(ReportSection.SUMMARY) && !leading.isEmpty()) {
            sections.add(new Report.Section(
                    "What limits this report", new Blocks().cautions(leading).list()));
        }
        chosen.forEach(section -> sections.add(
                switch (section) {
                    case SUMMARY ->
                        new SummarySection(selected, show, material.goals(), material.metrics()).section(leading);
                    case VARIABILITY -> patterns.variability();
                    case TRENDS -> patterns.trends();
                    case MEALS ->
                        new MealSection(selected, show).section(material.meals().get(), shown);
                    case BASELINE -> research.baseline();
                    case GLUCODENSITY -> research.glucodensity(profiles, material.cohort(), shown);
                    case HOMEOSTASIS -> research.homeostasis(homeostasis.result(selected, HomeostasisOptions.DEFAULT));
                    case QUALITY -> patterns.quality(material.aboutFile());
                }));
        return new Report(
                "Glucose report",
                (selected.subject() == null ? "" : Prose.name(selected.subject().id()) + " \u00B7 ")
                        + show.date(selected.trace().first()) + " to "
                        + show.date(selected.trace().last())
                        + (selected.variables().isSimulated() ? " \u00B7 Simulated data" : ""),
                FOOTER,
                sections);
    }
}
