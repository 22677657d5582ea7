package org.glucoscope.metrics.method;

import java.time.Instant;
import java.util.List;
import org.glucoscope.records.OmittedIfNull;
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
 * @param hyperExtended 120 minutes or more in a row above 250 mg/dL. It ends at or below 180, and on a grid at or below 250.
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

            @OmittedIfNull @Nullable List<GlucoseEpisode> items) {}

    /**
     * One low or high.
     *
     * @param start Its first moment beyond the cut.
     * @param end Its first moment back, or the last before a gap or the end of the trace.
     * @param minutes Its length, with each value standing for one interval.
     * @param extreme Its lowest or highest reading.
     */
    public record GlucoseEpisode(Instant start, Instant end, int minutes, double extreme) {}

    /**
     * The episodes beyond the cuts of the goals that were chosen.
     *
     * @param veryLow Below the cut for very low.
     * @param belowRange Below the target range, very low included.
     * @param aboveRange Above it, very high included.
     * @param veryHigh Above the cut for very high; null where the goals have none.
     */
    public record TargetEpisodes(
            EpisodeGroup veryLow,
            EpisodeGroup belowRange,
            EpisodeGroup aboveRange,
            @Nullable EpisodeGroup veryHigh) {}
}
