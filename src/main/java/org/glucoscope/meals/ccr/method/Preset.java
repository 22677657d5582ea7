package org.glucoscope.meals.ccr.method;

import java.util.List;
import org.glucoscope.meals.ccr.method.learners.Learner;

/** A recipe: how meals become features, and which learners are stacked how often. */
public enum Preset {
    /** The paper's algorithm 1, with every fitted step kept inside the training subjects. */
    PAPER,
    /** Logged times, four hours, and contrasts with the subject's other meals of the same type. */
    BEST,
    /** The features of BEST, with its fastest learner alone. */
    QUICK;

    FeatureSet features() {
        return this == PAPER ? new PaperFeatures() : new ContrastFeatures();
    }

    /** Whether each step of the stack ends in an isotonic calibration. */
    boolean calibrates() {
        return this == PAPER;
    }

    public List<Learner> learners() {
        return switch (this) {
            case PAPER -> List.of(Learner.RIDGE, Learner.LIGHTGBM, Learner.SYMMETRIC_TREES, Learner.FILM);
            case BEST -> List.of(Learner.CONTRAST_KERNEL, Learner.EXTRA_TREES);
            case QUICK -> List.of(Learner.CONTRAST_KERNEL);
        };
    }

    List<View> views() {
        return this == QUICK ? List.of(View.ABSOLUTE) : List.of(View.values());
    }

    int seeds() {
        return this == PAPER ? 5 : 1;
    }

    int innerFolds() {
        return this == BEST ? 5 : 3;
    }
}
