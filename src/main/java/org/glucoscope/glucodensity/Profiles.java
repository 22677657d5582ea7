package org.glucoscope.glucodensity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.ResultStore;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.springframework.stereotype.Service;

/** Computes and keeps subjects' quantile functions. */
@Service
public class Profiles {
    private static final int DAY_MINUTES = 1440;

    private final Traces traces;
    private final ResultStore results;

    Profiles(Traces traces, ResultStore results) {
        this.traces = traces;
        this.results = results;
    }

    public Profile of(SelectedTrace selected, Smoothing smoothing) {
        return results.remember(
                selected.subject(),
                provenance(selected, smoothing),
                Profile.class,
                () -> Profile.of(selected.trace(), smoothing));
    }

    public Profile of(Subject subject, Selection selection, Smoothing smoothing) {
        return of(traces.select(subject, selection), smoothing);
    }

    public GlucodensityResult result(SelectedTrace selected, Smoothing smoothing) {
        Profile profile = of(selected, smoothing);
        Function<Signal, GlucodensityResult.QuantileFunction> quantiles =
                signal -> GlucodensityResult.QuantileFunction.of(signal, profile.get(signal), selected.unit());
        return new GlucodensityResult(
                selected.unit(),
                selected.info(),
                profile.readings(),
                profile.bandwidthMinutes(),
                Profile.probabilities(),
                quantiles.apply(Signal.GLUCOSE),
                quantiles.apply(Signal.SPEED),
                quantiles.apply(Signal.ACCELERATION),
                selected.warningsAnd(warnings(selected.trace(), profile)),
                provenance(selected, smoothing).on(selected));
    }

    /** Speed and above all acceleration depend on how often the device samples. */
    public static List<Warning> intervalWarnings(Collection<Profile> profiles) {
        Set<Integer> intervals =
                profiles.stream().map(Profile::intervalMinutes).collect(Collectors.toCollection(TreeSet::new));
        return intervals.size() < 2
                ? List.of()
                : List.of(
                        new Warning(
                                WarningCode.MIXED_INTERVALS,
                                "The subjects' sensors have intervals of " + intervals
                                        + " minutes. Speed and acceleration depend on the device, so differences may reflect that."));
    }

    private static List<Warning> warnings(Trace trace, Profile profile) {
        List<Warning> warnings = new ArrayList<>();
        if ((long) profile.readings() * profile.intervalMinutes() < 2 * DAY_MINUTES * 0.9) {
            warnings.add(new Warning(
                    WarningCode.SHORT_TRACE,
                    "The profile rests on less than two days of readings, which the paper required."));
        }
        if (trace.changesInterval()) {
            warnings.add(new Warning(
                    WarningCode.MIXED_INTERVALS,
                    "The sensor's interval changes within the trace. Speed and acceleration depend on it."));
        }
        return warnings;
    }

    private static Provenance provenance(SelectedTrace selected, Smoothing smoothing) {
        return Provenance.of(
                "glucodensity", Profile.VERSION, smoothing, selected.trace().digest());
    }
}
