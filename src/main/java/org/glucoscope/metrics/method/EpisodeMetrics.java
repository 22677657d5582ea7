package org.glucoscope.metrics.method;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Episodes of low and high glucose (Battelino et al. 2023). One starts after 15 minutes in a row beyond its cut, and ends after 15
 * minutes back, at a gap, or at the last reading.
 *
 * @param hypoLevel1 Below 70 mg/dL, level 2 included.
 * @param hypoLevel2 Below 54 mg/dL.
 * @param hypoLevel1Only Level 1 lows that hold no level 2 low.
 * @param hypoExtended More than 120 minutes in a row below 70 mg/dL.
 * @param hyperLevel1 Above 180 mg/dL, level 2 included.
 * @param hyperLevel2 Above 250 mg/dL.
 * @param hyperLevel1Only Level 1 highs that hold no level 2 high.
 * @param hyperExtended 120 minutes or more in a row above 250 mg/dL.
 */
public record EpisodeMetrics(
        EpisodeGroup hypoLevel1,
        EpisodeGroup hypoLevel2,
        EpisodeGroup hypoLevel1Only,
        EpisodeGroup hypoExtended,
        EpisodeGroup hyperLevel1,
        EpisodeGroup hyperLevel2,
        EpisodeGroup hyperLevel1Only,
        EpisodeGroup hyperExtended) {
    private static final int MINUTES = 15;
    private static final int EXTENDED_MINUTES = 120;

    /**
     * The episodes of one kind.
     *
     * @param count How many.
     * @param perWeek How many for each week of readings.
     * @param totalMinutes Their length together.
     * @param items Each of them; left out of summaries and tables.
     */
    public record EpisodeGroup(
            int count,
            double perWeek,
            int totalMinutes,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<GlucoseEpisode> items) {}

    /**
     * One low or high.
     *
     * @param start Its first moment beyond the cut.
     * @param end Its first moment back, or the last before a gap or the end of the trace.
     * @param minutes Its length, with each value standing for one interval.
     * @param extreme Its lowest or highest reading.
     */
    public record GlucoseEpisode(Instant start, Instant end, int minutes, double extreme) {}

    static EpisodeMetrics of(Trace trace, Grid grid, GlucoseUnit unit, boolean withItems) {
        BiFunction<List<Span>, Boolean, EpisodeGroup> group = (spans, low) -> new EpisodeGroup(
                spans.size(),
                spans.size() * 7.0 * 1440 / grid.size() / grid.stepMinutes(),
                spans.stream().mapToInt(Span::size).sum() * grid.stepMinutes(),
                withItems
                        ? spans.stream()
                                .map(span -> episode(trace, grid, span, low, unit))
                                .toList()
                        : null);
        List<Span> lows = Excursions.below(grid, Cut.LOW).find(MINUTES, MINUTES);
        List<Span> veryLows = Excursions.below(grid, Cut.VERY_LOW).find(MINUTES, MINUTES);
        List<Span> highs = Excursions.above(grid, Cut.HIGH).find(MINUTES, MINUTES);
        List<Span> veryHighs = Excursions.above(grid, Cut.VERY_HIGH).find(MINUTES, MINUTES);
        return new EpisodeMetrics(
                group.apply(lows, true),
                group.apply(veryLows, true),
                group.apply(Excursions.without(lows, veryLows), true),
                group.apply(Excursions.below(grid, Cut.LOW).find(EXTENDED_MINUTES + 1, MINUTES), true),
                group.apply(highs, false),
                group.apply(veryHighs, false),
                group.apply(Excursions.without(highs, veryHighs), false),
                group.apply(Excursions.above(grid, Cut.VERY_HIGH).find(EXTENDED_MINUTES, MINUTES), false));
    }

    private static GlucoseEpisode episode(Trace trace, Grid grid, Span span, boolean low, GlucoseUnit unit) {
        int first = trace.indexFrom(grid.time(span.from()) + 1) - 1;
        DoubleSummaryStatistics values = IntStream.rangeClosed(first, trace.indexFrom(grid.time(span.last())))
                .mapToDouble(trace::value)
                .summaryStatistics();
        return new GlucoseEpisode(
                Instant.ofEpochSecond(grid.time(span.from())),
                Instant.ofEpochSecond(grid.time(grid.follows(span.to()) ? span.to() : span.last())),
                span.size() * grid.stepMinutes(),
                unit.fromMgDl(low ? values.getMin() : values.getMax()));
    }
}
