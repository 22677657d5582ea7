package org.glucoscope.metrics;

import static java.util.Objects.requireNonNullElse;

import org.glucoscope.metrics.method.EpisodeBasis;
import org.jspecify.annotations.Nullable;

/**
 * How episodes are found.
 *
 * @param episodeBasis READINGS (default), or GRID as in iglu.
 */
public record EpisodeOptions(@Nullable EpisodeBasis episodeBasis) {
    public EpisodeBasis basis() {
        return requireNonNullElse(episodeBasis, EpisodeBasis.READINGS);
    }
}
