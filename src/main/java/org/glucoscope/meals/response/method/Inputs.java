package org.glucoscope.meals.response.method;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** What is known of a meal. Each has a model of its own, so that nothing is made up for what is missing. The first that applies is used. */
public enum Inputs {
    /** Protein and fat too, and readings up to the meal. */
    EVERYTHING,
    /** Carbohydrate, and readings up to the meal. */
    CARBS_ONLY,
    /** Protein and fat too, but the readings end earlier, as for a meal that is planned. */
    NO_RECENT_READINGS,
    /** Neither. */
    CARBS_ONLY_NO_RECENT_READINGS;

    List<Term> terms() {
        List<Term> terms = new ArrayList<>(EnumSet.range(Term.CONSTANT, Term.DAY_MEAN_CARBS));
        if (this == EVERYTHING || this == NO_RECENT_READINGS) {
            terms.addAll(EnumSet.range(Term.PROTEIN, Term.FIBRE));
        }
        if (this == EVERYTHING || this == CARBS_ONLY) {
            terms.addAll(EnumSet.range(Term.LEVEL, Term.LATEST));
        }
        return terms;
    }
}
