package org.glucoscope.analysis;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glucoscope.baseline.BaselineResult;
import org.glucoscope.baseline.Baselines;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.glucodensity.GlucodensityResult;
import org.glucoscope.glucodensity.Profiles;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.homeostasis.HomeostasisOptions;
import org.glucoscope.homeostasis.HomeostasisResult;
import org.glucoscope.homeostasis.HomeostasisService;
import org.glucoscope.metrics.GoalOptions;
import org.glucoscope.metrics.MetricsResult;
import org.glucoscope.metrics.MetricsService;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Goals;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Circumstances;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.glucoscope.uploads.FileOptions;
import org.glucoscope.uploads.Intake;
import org.glucoscope.uploads.UploadReport;
import org.glucoscope.warnings.Absence;
import org.springframework.stereotype.Service;

/** Runs every method on a selection, or on a file that is not stored. */
@Service
public class AnalysisService {
    /** A file that is not stored, with the readings and meals of the selection. */
    public record ReadFile(UploadReport report, SelectedTrace selected, List<Meal> meals) {}

    private final Intake intake;
    private final MetricsService metrics;
    private final Profiles profiles;
    private final HomeostasisService homeostasis;
    private final Limits limits;
    private final Workload workload;

    AnalysisService(
            Intake intake,
            MetricsService metrics,
            Profiles profiles,
            HomeostasisService homeostasis,
            Limits limits,
            Workload workload) {
        this.intake = intake;
        this.metrics = metrics;
        this.profiles = profiles;
        this.homeostasis = homeostasis;
        this.limits = limits;
        this.workload = workload;
    }

    /** What {@code then} gets lasts only for that call.  */
    public <T> T ofFile(
            Tenant tenant, IncomingFiles files, FileOptions options, Selection selection, Function<ReadFile, T> then) {
        ZoneId zone = options.zone();
        return intake.read(
                tenant,
                files,
                options,
                options.zones(null),
                (recording, original) -> workload.analyse(tenant, Pace.SLOW, "file", () -> {
                    int distinct = recording.sensors().values().stream()
                            .mapToInt(Trace::size)
                            .sum();
                    UploadReport report = UploadReport.of(recording, zone).completed(null, distinct, List.of(), null);
                    SelectedTrace selected = SelectedTrace.of(
                            null, recording.sensors(), Circumstances.of(zone, report.note()), selection);
                    limits.checkAnalysable(selected.context().size());
                    return then.apply(new ReadFile(
                            report,
                            selected,
                            recording.meals().stream()
                                    .filter(meal -> selected.period().contains(meal.time()))
                                    .toList()));
                }));
    }

    public Findings findings(SelectedTrace selected, GoalOptions options, EpisodeBasis basis) {
        Goals goals = options.goals(selected.unit());
        MetricsResult consensus = metrics.result(selected, goals, basis);
        List<Absence> absent = new ArrayList<>();
        consensus.absent().stream()
                .filter(absence -> !Set.of("day", "night", "previous").contains(absence.field()))
                .forEach(absence -> absent.add(new Absence("metrics." + absence.field(), absence.reason())));
        BaselineResult baseline = Baselines.atReadings(selected, BaselineParameters.PAPER);
        baseline.absent().forEach(absence -> absent.add(new Absence("baseline", absence.reason())));
        GlucodensityResult glucodensity = null;
        try {
            glucodensity = profiles.result(selected, Smoothing.DEFAULT);
        } catch (Refusal refusal) {
            absent.add(new Absence("glucodensity", refusal.detail()));
        }
        HomeostasisResult control = homeostasis.result(selected, HomeostasisOptions.DEFAULT);
        if (control.episodes().isEmpty()) {
            absent.add(new Absence("homeostasis", HomeostasisResult.NO_EPISODES));
        } else {
            control.absent()
                    .forEach(absence -> absent.add(new Absence("homeostasis." + absence.field(), absence.reason())));
        }
        return new Findings(selected, goals, consensus, baseline, glucodensity, control, absent);
    }

    Analysis summarise(UploadReport upload, SelectedTrace selected, GoalOptions goals, EpisodeBasis basis) {
        Findings found = findings(selected, goals, basis);
        return new Analysis(
                selected.unit(),
                upload,
                selected.info(),
                found.metrics().metrics(),
                found.metrics().targets(),
                found.metrics().targetRanges(),
                found.metrics().targetEpisodes(),
                found.baseline().summary(),
                found.glucodensity() == null ? null : Analysis.GlucodensitySummary.of(found.glucodensity()),
                found.homeostasis().episodes().isEmpty() ? null : Analysis.HomeostasisSummary.of(found.homeostasis()),
                found.absent(),
                Stream.concat(upload.warnings().stream(), found.warnings().stream())
                        .distinct()
                        .toList(),
                found.provenance());
    }
}
