package org.glucoscope.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glucoscope.baseline.BaselineSummary;
import org.glucoscope.baseline.Baselines;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.homeostasis.ControlEstimate;
import org.glucoscope.homeostasis.HomeostasisOptions;
import org.glucoscope.homeostasis.HomeostasisService;
import org.glucoscope.metrics.MetricsService;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.numerics.Bounds;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Subject;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Absences;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Places a subject among the members of a cohort. */
@Service
class Standings {
    /**
     * Where a subject stands in a cohort. A percentile describes that cohort, and is no norm.
     *
     * @param subject Their id.
     * @param cohort The cohort's.
     * @param unit The unit of glucose.
     * @param items One for each measure that the subject and five other members have.
     * @param absent The other measures, and why.
     * @param warnings What limits the result.
     * @param provenance How it was made.
     */
    record Standing(
            String subject,
            String cohort,
            GlucoseUnit unit,
            List<Rank> items,
            List<Absence> absent,
            List<Warning> warnings,
            Provenance provenance)
            implements Tabular {
        @Override
        public void writeTo(Csv csv) {
            csv.records(Rank.class, items);
        }
    }

    /**
     * A subject's place in one measure.
     *
     * @param measure Its path in the subject's own results.
     * @param value The subject's value.
     * @param percentile The percentage of the other members whose value is lower, with equal ones counting half.
     * @param interval Its 95 % interval, for the size of the cohort alone.
     * @param members How many other members have the measure.
     * @param median Their median.
     */
    record Rank(String measure, double value, double percentile, Bounds interval, int members, double median) {
        static Rank of(String measure, double value, double[] others) {
            double percentile =
                    100 * Stats.mean(Vectors.of(others.length, i -> (1 + Math.signum(value - others[i])) / 2));
            return new Rank(
                    measure,
                    value,
                    percentile,
                    Bounds.ofPercent(percentile, others.length, Bounds.NORMAL_CRITICAL),
                    others.length,
                    Stats.median(others));
        }
    }

    private static final int FEWEST_MEMBERS = 5;
    private static final int MOST_MEMBERS = 2000;

    private record Measured(Map<String, @Nullable Double> values, int interval, String digest, List<Warning> warnings) {
        double get(String measure) {
            return requireNonNullElse(values.get(measure), Double.NaN);
        }
    }

    private final CohortWork cohorts;
    private final HomeostasisService homeostasis;

    Standings(CohortWork cohorts, HomeostasisService homeostasis) {
        this.cohorts = cohorts;
        this.homeostasis = homeostasis;
    }

    Standing of(SelectedTrace selected, String cohortId) {
        Subject subject = requireNonNull(selected.subject());
        List<Subject> members = cohorts.members(subject.tenant(), cohortId).stream()
                .filter(member -> member.key() != subject.key())
                .toList();
        if (members.size() > MOST_MEMBERS) {
            throw Refusal.tooLarge("A standing takes a cohort of at most " + MOST_MEMBERS + " members.");
        }
        Gathered<Measured> others =
                cohorts.gatherReadings(members, selected.selection().anyTime(), share -> {}, this::measure);
        if (others.included().size() < FEWEST_MEMBERS) {
            throw Refusal.insufficient("A standing needs " + FEWEST_MEMBERS + " other members with readings; there are "
                    + others.included().size() + ".");
        }
        Measured own = measure(selected);
        List<Rank> ranks = new ArrayList<>();
        Absences absent = new Absences();
        for (String measure : own.values().keySet()) {
            double[] values = Stats.finite(Vectors.of(others.values(), other -> other.get(measure)));
            if (Double.isNaN(own.get(measure)) || values.length < FEWEST_MEMBERS) {
                absent.add(measure, "The subject's readings, or those of too many members, are too few for it.");
            } else {
                ranks.add(Rank.of(measure, own.get(measure), values));
            }
        }
        List<Warning> warnings = Lists.concat(
                own.warnings(),
                others.values().stream().allMatch(other -> other.interval() == own.interval())
                        ? others.warnings()
                        : Lists.concat(
                                others.warnings(),
                                List.of(
                                        new Warning(
                                                WarningCode.MIXED_INTERVALS,
                                                "Members wore sensors with other intervals than the subject's. Makes of sensor differ, above all in lows and in homeostasis."))));
        return new Standing(
                subject.id(),
                cohortId,
                selected.unit(),
                ranks,
                absent.list(),
                warnings,
                Provenance.of(
                                "standing",
                                1,
                                Map.of("cohort", cohortId),
                                Digest.of(own.digest() + others.digest(Measured::digest)))
                        .on(selected));
    }

    private Measured measure(SelectedTrace selected) {
        Metrics metrics = MetricsService.of(selected, EpisodeBasis.READINGS, false, new Absences());
        BaselineSummary baseline =
                Baselines.atReadings(selected, BaselineParameters.PAPER).summary();
        ControlEstimate peaks =
                homeostasis.result(selected, HomeostasisOptions.DEFAULT).peaks();
        Map<String, @Nullable Double> values = new LinkedHashMap<>();
        values.put("glucose.mean", metrics.glucose().mean());
        values.put("glucose.sd", metrics.glucose().sd());
        values.put("glucose.cv", metrics.glucose().cv());
        values.put("ranges.below70", metrics.ranges().below70());
        values.put("ranges.inRange", metrics.ranges().inRange());
        values.put("ranges.inTightRange", metrics.ranges().inTightRange());
        values.put("ranges.above180", metrics.ranges().above180());
        values.put("risk.gri", metrics.risk().gri());
        values.put("variability.mage", metrics.variability().mage());
        values.put("baseline.mean", baseline == null ? null : baseline.mean());
        values.put("peaks.gain", peaks == null ? null : peaks.gain().estimate());
        values.put(
                "peaks.gainPerInput",
                peaks == null ? null : peaks.gainPerInput().estimate());
        return new Measured(
                values,
                selected.trace().intervalMinutes(),
                selected.trace().digest(),
                selected.warningsAnd(MetricsService.warnings(selected, metrics.sufficiency())));
    }
}
