package org.glucoscope.meals.response.method;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/** The values of one input that a model has seen. A few stray ones, such as slips of the pen, do not widen it. */
public record TrainingRange(Input input, double low, double high) {
    private static final double TAIL = 0.005;
    private static final double MARGIN = 0.1;

    /** What is checked. */
    public enum Input {
        CARBS,
        PROTEIN,
        FAT,
        MEAN_GLUCOSE,
        GLUCOSE_SD;

        private double of(Occasion occasion) {
            Prelude before = requireNonNull(occasion.prelude());
            return switch (this) {
                case CARBS -> requireNonNull(occasion.meal().carbsGrams());
                case PROTEIN -> requireNonNullElse(occasion.meal().proteinGrams(), Double.NaN);
                case FAT -> requireNonNullElse(occasion.meal().fatGrams(), Double.NaN);
                case MEAN_GLUCOSE -> before.dayMean();
                case GLUCOSE_SD -> before.daySd();
            };
        }
    }

    static List<TrainingRange> of(List<Occasion> training) {
        List<TrainingRange> ranges = new ArrayList<>();
        for (Input input : Input.values()) {
            double[] values = Stats.finite(Vectors.of(training, input::of));
            if (values.length > 0) {
                double low = Stats.quantile(values, TAIL);
                double high = Stats.quantile(values, 1 - TAIL);
                ranges.add(new TrainingRange(input, low - MARGIN * (high - low), high + MARGIN * (high - low)));
            }
        }
        return ranges;
    }

    boolean excludes(Occasion occasion) {
        return input.of(occasion) < low || input.of(occasion) > high;
    }
}
