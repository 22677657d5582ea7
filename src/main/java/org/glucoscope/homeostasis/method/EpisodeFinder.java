package org.glucoscope.homeostasis.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** Finds peaks and troughs on a Gaussian-smoothed trace, segment by segment. */
public final class EpisodeFinder {
    private static final double KERNEL_REACH_SDS = 4;
    /** Smaller changes of the smoothed curve, in mmol/L, are rounding. */
    private static final double FLAT = 1e-9;
    /** Generic tables do not flag the usual limits of a sensor, 40 and 400 mg/dL, but their readings pile up there. */
    private static final Set<Double> USUAL_LIMITS = Set.of(40.0, 400.0);

    private final Trace trace;
    private final EpisodeRules rules;
    private final double[] glucose;
    private final double median;

    private EpisodeFinder(Trace trace, EpisodeRules rules) {
        this.trace = trace;
        this.rules = rules;
        glucose = GlucoseUnit.MMOL_L.fromMgDl(trace.values());
        median = Stats.median(glucose);
    }

    /** Peaks and troughs in time order. A trough shares its flanks with the peaks beside it. */
    public static List<Episode> find(Trace trace, EpisodeRules rules) {
        EpisodeFinder finder = new EpisodeFinder(trace, rules);
        double[] smooth = finder.smooth(rules.smoothingMinutes());
        double[] fine = finder.smooth(rules.smoothingMinutes() / 3);
        List<Episode> episodes = new ArrayList<>();
        for (Span segment : trace.segments()) {
            int[] turns = turningPoints(smooth, segment);
            for (int i = 1; i + 1 < turns.length; i++) {
                finder.episode(smooth, fine, turns[i - 1], turns[i], turns[i + 1])
                        .ifPresent(episodes::add);
            }
        }
        return episodes;
    }

    private Optional<Episode> episode(double[] smooth, double[] fine, int before, int top, int after) {
        EpisodeKind kind = smooth[top] > smooth[before] ? EpisodeKind.PEAK : EpisodeKind.TROUGH;
        int sign = kind.sign();
        double needed = kind == EpisodeKind.PEAK ? rules.peakMmolL() : rules.troughMmolL();
        if (sign * (smooth[top] - smooth[before]) < needed
                || sign * (smooth[top] - smooth[after]) < needed
                || sign * (smooth[top] - median) <= 0) {
            return Optional.empty();
        }
        Span span = rules.ends() == EpisodeRules.Ends.EXTREMA
                ? new Span(before, after + 1)
                : new Span(steepest(smooth, before, top), steepest(smooth, top, after) + 2);
        double[] values = Arrays.copyOfRange(glucose, span.from(), span.to());
        if (span.size() < rules.fewestReadings() || Stats.isConstant(values)) {
            return Optional.empty();
        }
        boolean clipped = IntStream.range(span.from(), span.to())
                .anyMatch(i -> trace.has(i, Flags.LOW | Flags.HIGH) || USUAL_LIMITS.contains(trace.value(i)));
        return Optional.of(new Episode(
                kind,
                span,
                Vectors.of(span.size(), i -> trace.minutesBetween(span.from(), span.from() + i)),
                values,
                trace.weight(top),
                deepestNotch(fine, span, sign) >= needed / 2,
                clipped));
    }

    private double[] smooth(double sdMinutes) {
        double sd = 60 * sdMinutes;
        double[] kernel = Vectors.of(
                (int) (KERNEL_REACH_SDS * sd) + 1, seconds -> Math.exp(-0.5 * (seconds / sd) * (seconds / sd)));
        double[] smooth = new double[glucose.length];
        for (Span segment : trace.segments()) {
            int from = segment.from();
            for (int i = from; i < segment.to(); i++) {
                while (trace.time(i) - trace.time(from) >= kernel.length) {
                    from++;
                }
                double sum = 0;
                double weights = 0;
                for (int j = from; j < segment.to() && trace.time(j) - trace.time(i) < kernel.length; j++) {
                    double weight = kernel[(int) Math.abs(trace.time(j) - trace.time(i))];
                    sum += weight * glucose[j];
                    weights += weight;
                }
                smooth[i] = sum / weights;
            }
        }
        return smooth;
    }

    /** The local extrema inside a segment, which alternate. A plateau counts at its middle. */
    private static int[] turningPoints(double[] curve, Span segment) {
        IntStream.Builder turns = IntStream.builder();
        int direction = 0;
        int arrived = segment.from();
        for (int i = segment.from() + 1; i < segment.to(); i++) {
            double change = curve[i] - curve[i - 1];
            if (Math.abs(change) > FLAT) {
                if (direction * change < 0) {
                    turns.add((arrived + i - 1) / 2);
                }
                direction = change > 0 ? 1 : -1;
                arrived = i;
            }
        }
        return turns.build().toArray();
    }

    /** The reading at which the steepest step between two others begins. */
    private int steepest(double[] curve, int from, int to) {
        return from
                + Vectors.argMax(Vectors.of(
                        to - from,
                        i -> Math.abs(curve[from + i + 1] - curve[from + i])
                                / trace.minutesBetween(from + i, from + i + 1)));
    }

    /** How far the curve dips below the lower of the tops on either side, at most. */
    private static double deepestNotch(double[] curve, Span span, int sign) {
        double[] topBefore = new double[span.size()];
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < topBefore.length; i++) {
            top = Math.max(top, sign * curve[span.from() + i]);
            topBefore[i] = top;
        }
        double deepest = 0;
        top = Double.NEGATIVE_INFINITY;
        for (int i = topBefore.length - 1; i >= 0; i--) {
            top = Math.max(top, sign * curve[span.from() + i]);
            deepest = Math.max(deepest, Math.min(top, topBefore[i]) - sign * curve[span.from() + i]);
        }
        return deepest;
    }
}
