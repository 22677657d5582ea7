package org.glucoscope.glucodensity.regression;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.numerics.Estimate;
import org.jspecify.annotations.Nullable;

/** Says what a ladder supports. A gain counts if its whole interval lies above zero. */
final class LadderConclusion {
    private LadderConclusion() {}

    static String of(List<Ladder.Rung> rungs, Ladder.@Nullable Rung meanAndSd) {
        Comparator<Ladder.Rung> byR2 =
                Comparator.comparingDouble(rung -> rung.crossValidation().r2());
        List<Ladder.Rung> helpful = Stream.concat(rungs.stream(), Stream.ofNullable(meanAndSd))
                .filter(rung -> isClear(rung.gainOverCovariates())
                        && rung.crossValidation().r2() > 0)
                .toList();
        String covariates = "the covariates alone (" + r2(rungs.get(0)) + ")";
        if (helpful.isEmpty()) {
            return "On held-out subjects, no model with glucose clearly predicts better than " + covariates + ".";
        }
        Optional<Ladder.Rung> winner = helpful.stream()
                .filter(rung -> isClear(rung.gainOverMeanAndSd()))
                .max(byR2);
        Ladder.Rung best = winner.orElse(Collections.max(helpful, byR2));
        String finding = "On held-out subjects, the model of " + best.terms() + " (" + r2(best)
                + ") predicts better than " + covariates;
        if (meanAndSd == null) {
            return finding + ".";
        }
        return finding + (winner.isPresent() ? " and than" : ", but no rung clearly beats")
                + " the model of mean and SD (" + r2(meanAndSd) + ").";
    }

    private static boolean isClear(@Nullable Estimate gain) {
        return gain != null && gain.low() != null && gain.low() > 0;
    }

    private static String r2(Ladder.Rung rung) {
        return String.format(Locale.ROOT, "R² %.2f", rung.crossValidation().r2());
    }
}
