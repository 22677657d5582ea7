package org.glucoscope.metrics.method;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;

/** Finds a trace's episodes of low and high glucose, as Battelino et al. (2023) define them. */
public final class Episodes {
    private static final int MINUTES = 15;
    private static final int EXTENDED_MINUTES = 120;
    private static final double WEEK_MINUTES = 7 * 1440;

    private final Trace trace;
    private final Timeline line;
    private final GlucoseUnit unit;
    private final boolean withItems;
    private final double weeks;

    private Episodes(Trace trace, Timeline line, GlucoseUnit unit, boolean withItems) {
        this.trace = trace;
        this.line = line;
        this.unit = unit;
        this.withItems = withItems;
        weeks = (line instanceof Grid
                        ? line.minutes(new Span(0, line.size()))
                        : trace.segments().stream().mapToInt(line::minutes).sum())
                / WEEK_MINUTES;
    }

    /** Nothing if the readings are too sparse to show any. */
    public static Optional<Episodes> of(
            Trace trace, Supplier<Grid> grid, EpisodeBasis basis, GlucoseUnit unit, boolean withItems) {
        Timeline line = basis == EpisodeBasis.GRID ? grid.get() : Timeline.of(trace);
        boolean continuous = IntStream.range(0, line.size()).anyMatch(line::follows)
                && 60 * trace.intervalMinutes() <= Trace.GAP_SECONDS;
        return continuous ? Optional.of(new Episodes(trace, line, unit, withItems)) : Optional.empty();
    }

    EpisodeMetrics consensus() {
        List<Span> lows = below(Cut.LOW);
        List<Span> veryLows = below(Cut.VERY_LOW);
        List<Span> highs = above(Cut.HIGH);
        List<Span> veryHighs = above(Cut.VERY_HIGH);
        Excursions extendedHighLasts = Excursions.above(line, line instanceof Grid ? Cut.VERY_HIGH : Cut.HIGH);
        return new EpisodeMetrics(
                lows(lows),
                lows(veryLows),
                lows(Excursions.without(lows, veryLows)),
                lows(Excursions.below(line, Cut.LOW).find(EXTENDED_MINUTES + 1, MINUTES)),
                highs(highs),
                highs(veryHighs),
                highs(Excursions.without(highs, veryHighs)),
                highs(Excursions.above(line, Cut.VERY_HIGH).find(EXTENDED_MINUTES, MINUTES, extendedHighLasts)));
    }

    public EpisodeMetrics.TargetEpisodes beyond(Goals goals) {
        return new EpisodeMetrics.TargetEpisodes(
                lows(below(goals.veryLow())),
                lows(below(goals.low())),
                highs(above(goals.high())),
                goals.veryHigh() == null ? null : highs(above(goals.veryHigh())));
    }

    private List<Span> below(Cut cut) {
        return Excursions.below(line, cut).find(MINUTES, MINUTES);
    }

    private List<Span> above(Cut cut) {
        return Excursions.above(line, cut).find(MINUTES, MINUTES);
    }

    private EpisodeMetrics.EpisodeGroup lows(List<Span> spans) {
        return group(spans, Math::min);
    }

    private EpisodeMetrics.EpisodeGroup highs(List<Span> spans) {
        return group(spans, Math::max);
    }

    private EpisodeMetrics.EpisodeGroup group(List<Span> spans, DoubleBinaryOperator moreExtreme) {
        return new EpisodeMetrics.EpisodeGroup(
                spans.size(),
                spans.size() / weeks,
                spans.stream().mapToInt(line::minutes).sum(),
                withItems
                        ? spans.stream().map(span -> episode(span, moreExtreme)).toList()
                        : null);
    }

    private EpisodeMetrics.GlucoseEpisode episode(Span span, DoubleBinaryOperator moreExtreme) {
        double extreme = IntStream.rangeClosed(
                        trace.indexFrom(line.time(span.from()) + 1) - 1, trace.indexFrom(line.time(span.last())))
                .mapToDouble(trace::value)
                .reduce(moreExtreme)
                .orElseThrow();
        return new EpisodeMetrics.GlucoseEpisode(
                Instant.ofEpochSecond(line.time(span.from())),
                Instant.ofEpochSecond(line.time(line.follows(span.to()) ? span.to() : span.last())),
                line.minutes(span),
                unit.fromMgDl(extreme));
    }
}
