package org.glucoscope.homeostasis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.homeostasis.method.Episode;
import org.glucoscope.homeostasis.method.EpisodeFinder;
import org.glucoscope.homeostasis.method.EpisodeFit;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.homeostasis.method.JointWindow;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.ResultStore;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.StudiedPopulation;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Absences;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Fits the homeostasis model to a selection, and keeps the fit. */
@Service
public class HomeostasisService {
    static final int VERSION = 3;

    private static final double MOSTLY_PRIOR = 0.7;
    private static final double MANY_FLAGGED = 0.4;

    /** The part of a result that depends only on the readings and the parameters. */
    record Fit(
            List<FittedEpisode> episodes,
            @Nullable ControlEstimate peaks,
            @Nullable ControlEstimate troughs) {}

    private final ResultStore results;

    HomeostasisService(ResultStore results) {
        this.results = results;
    }

    public HomeostasisResult result(SelectedTrace selected, HomeostasisOptions options) {
        HomeostasisOptions.Parameters parameters = options.parameters();
        Provenance provenance = Provenance.of(
                "homeostasis", VERSION, parameters, selected.trace().digest());
        Fit fit = results.remember(selected.subject(), provenance, Fit.class, () -> fit(selected.trace(), parameters));
        Absences absent = new Absences();
        String tooFew = "A subject-level estimate needs " + parameters.joint().fewestEpisodes()
                + " %s with enough readings; the trace has %d in all.";
        if (fit.peaks() == null) {
            absent.add("peaks", tooFew.formatted("peaks", count(fit, EpisodeKind.PEAK)));
        }
        if (fit.troughs() == null) {
            absent.add("troughs", tooFew.formatted("troughs", count(fit, EpisodeKind.TROUGH)));
        }
        return new HomeostasisResult(
                selected.info(),
                fit.peaks(),
                fit.troughs(),
                fit.episodes(),
                absent.list(),
                selected.warningsAnd(
                        Lists.concat(StudiedPopulation.warnings(selected, "The homeostasis model"), warnings(fit))),
                provenance.on(selected));
    }

    private static Fit fit(Trace trace, HomeostasisOptions.Parameters parameters) {
        List<Episode> episodes = EpisodeFinder.find(trace, parameters.rules());
        List<EpisodeFit> singles =
                Parallel.IDLE_CORES.map(episodes.size(), i -> EpisodeFit.of(episodes.get(i), parameters.prior()));
        List<Optional<ControlEstimate>> joint = Parallel.IDLE_CORES.map(2, task -> {
            EpisodeKind kind = task == 0 ? EpisodeKind.PEAK : EpisodeKind.TROUGH;
            List<Integer> own = IntStream.range(0, episodes.size())
                    .filter(i -> episodes.get(i).kind() == kind)
                    .boxed()
                    .toList();
            return Optional.ofNullable(ControlEstimate.of(
                    JointWindow.of(trace, own.stream().map(episodes::get).toList(), parameters.joint()),
                    own.stream().map(singles::get).toList(),
                    parameters.joint()));
        });
        return new Fit(
                Lists.of(episodes.size(), i -> FittedEpisode.of(trace, episodes.get(i), singles.get(i))),
                joint.get(0).orElse(null),
                joint.get(1).orElse(null));
    }

    private static long count(Fit fit, EpisodeKind kind) {
        return fit.episodes().stream().filter(episode -> episode.kind() == kind).count();
    }

    private static List<Warning> warnings(Fit fit) {
        List<Warning> warnings = new ArrayList<>();
        if (!fit.episodes().isEmpty()) {
            warnings.add(
                    new Warning(
                            WarningCode.EPISODES_REPEAT_THE_PRIOR,
                            "One episode cannot identify A1, A2 and lambda, so each episode's values mostly repeat the prior. Use the subject-level estimate."));
        }
        if (fit.peaks() != null
                && Stream.of(fit.peaks().a1(), fit.peaks().a2(), fit.peaks().lambda())
                        .anyMatch(parameter -> parameter.posteriorOverPriorSd() > MOSTLY_PRIOR)) {
            warnings.add(
                    new Warning(
                            WarningCode.MOSTLY_PRIOR,
                            "At least one parameter of the peaks rests more on the prior than on the data. See posteriorOverPriorSd."));
        }
        if (fit.troughs() != null) {
            warnings.add(
                    new Warning(
                            WarningCode.TROUGHS_ARE_WEAK_EVIDENCE,
                            "Most troughs are the lulls between meals, not responses to a fall in glucose, so their parameters say little about control."));
        }
        long flagged = fit.episodes().stream()
                .filter(episode -> !episode.flags().isEmpty())
                .count();
        if (flagged > MANY_FLAGGED * fit.episodes().size()) {
            warnings.add(
                    new Warning(
                            WarningCode.MANY_FLAGGED_EPISODES,
                            flagged + " of " + fit.episodes().size()
                                    + " episodes have two tops, clipped readings, an implausible input or a poor fit. The model describes this trace badly."));
        }
        return warnings;
    }
}
