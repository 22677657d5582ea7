package org.glucoscope.analysis;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.analysis.Part.AnalysisPart;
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
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.Circumstances;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Trace;
import org.glucoscope.uploads.FileOptions;
import org.glucoscope.uploads.Intake;
import org.glucoscope.uploads.UploadReport;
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
        Parts parts = run(selected, EnumSet.allOf(AnalysisPart.class), () -> metrics.result(selected, goals, basis));
        return new Findings(
                selected,
                goals,
                requireNonNull(parts.metrics.result()),
                requireNonNull(parts.baseline.result()),
                parts.glucodensity.result(),
                requireNonNull(parts.homeostasis.result()),
                parts.each(Part::absent));
    }

    Analysis summarise(
            UploadReport upload,
            SelectedTrace selected,
            GoalOptions options,
            EpisodeBasis basis,
            Set<AnalysisPart> wanted) {
        Goals goals = options.goals(selected.unit());
        Parts parts = run(selected, wanted, () -> metrics.overall(selected, goals, basis));
        MetricsResult consensus = requireNonNull(parts.metrics.result());
        Map<String, Provenance> sources = parts
                .each(part -> Stream.ofNullable(part.provenance()).toList())
                .stream()
                .collect(Collectors.toMap(Provenance::method, source -> source));
        return new Analysis(
                selected.unit(),
                upload,
                selected.info(),
                consensus.metrics(),
                consensus.targets(),
                consensus.targetRanges(),
                consensus.targetEpisodes(),
                Optional.ofNullable(parts.baseline.result())
                        .map(BaselineResult::summary)
                        .orElse(null),
                Optional.ofNullable(parts.glucodensity.result())
                        .map(Analysis.GlucodensitySummary::of)
                        .orElse(null),
                Optional.ofNullable(parts.homeostasis.result())
                        .filter(control -> !control.episodes().isEmpty())
                        .map(Analysis.HomeostasisSummary::of)
                        .orElse(null),
                parts.each(Part::absent),
                Lists.concat(upload.warnings(), parts.each(Part::warnings)).stream()
                        .distinct()
                        .toList(),
                Provenance.of("analysis", 1, sources, selected.trace().digest()).on(selected));
    }

    /** The methods of a file run side by side, the longest first. Those of a stored subject reach the database, and so stay on the caller's thread. */
    private Parts run(SelectedTrace selected, Set<AnalysisPart> wanted, Supplier<MetricsResult> consensus) {
        Parts parts = new Parts();
        List<Runnable> tasks = new ArrayList<>();
        if (wanted.contains(AnalysisPart.HOMEOSTASIS)) {
            tasks.add(() -> parts.homeostasis = Part.of(homeostasis.result(selected, HomeostasisOptions.DEFAULT)));
        }
        tasks.add(() -> parts.metrics = Part.of(consensus.get()));
        if (wanted.contains(AnalysisPart.GLUCODENSITY)) {
            tasks.add(() -> parts.glucodensity = profile(selected));
        }
        if (wanted.contains(AnalysisPart.BASELINE)) {
            tasks.add(() -> parts.baseline = Part.of(Baselines.atReadings(selected, BaselineParameters.PAPER)));
        }
        (selected.subject() == null ? Parallel.IDLE_CORES : Parallel.SERIAL).map(tasks.size(), task -> {
            tasks.get(task).run();
            return task;
        });
        return parts;
    }

    private Part<GlucodensityResult> profile(SelectedTrace selected) {
        try {
            return Part.of(profiles.result(selected, Smoothing.DEFAULT));
        } catch (Refusal refusal) {
            return Part.absent(AnalysisPart.GLUCODENSITY, refusal.detail());
        }
    }

    private static final class Parts {
        private static final String NOT_ASKED = "It is not among the parts that were asked for.";

        Part<MetricsResult> metrics = Part.absent(AnalysisPart.METRICS, NOT_ASKED);
        Part<BaselineResult> baseline = Part.absent(AnalysisPart.BASELINE, NOT_ASKED);
        Part<GlucodensityResult> glucodensity = Part.absent(AnalysisPart.GLUCODENSITY, NOT_ASKED);
        Part<HomeostasisResult> homeostasis = Part.absent(AnalysisPart.HOMEOSTASIS, NOT_ASKED);

        <T> List<T> each(Function<Part<?>, List<T>> items) {
            return Stream.of(metrics, baseline, glucodensity, homeostasis)
                    .flatMap(part -> items.apply(part).stream())
                    .toList();
        }
    }
}
