package org.glucoscope.homeostasis;

import java.util.List;
import org.glucoscope.homeostasis.method.EpisodeFinder;
import org.glucoscope.homeostasis.method.EpisodeFit;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.ResultStore;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Warning;
import org.springframework.stereotype.Service;

/** Fits the homeostasis model to a selection, and keeps the fit. */
@Service
public class HomeostasisService {
    private static final int VERSION = 1;

    /** The part of a result that depends only on the readings and the parameters. */
    record Fit(List<FittedEpisode> episodes) {}

    private final ResultStore results;

    HomeostasisService(ResultStore results) {
        this.results = results;
    }

    public HomeostasisResult result(SelectedTrace selected, HomeostasisOptions options) {
        HomeostasisOptions.Parameters parameters = options.parameters();
        Trace trace = selected.trace();
        Provenance provenance = Provenance.of("homeostasis", VERSION, parameters, trace.digest());
        Fit fit = results.remember(
                selected.subject(),
                provenance,
                Fit.class,
                () -> new Fit(EpisodeFinder.find(trace, parameters.rules()).stream()
                        .map(episode -> FittedEpisode.of(trace, episode, EpisodeFit.of(episode, parameters.prior())))
                        .toList()));
        return new HomeostasisResult(
                selected.info(),
                fit.episodes(),
                selected.warningsAnd(
                        List.of(
                                new Warning(
                                        "EPISODES_REPEAT_THE_PRIOR",
                                        "One episode cannot identify A1, A2 and lambda, so each episode's values mostly repeat the prior."))),
                provenance);
    }
}
