package org.glucoscope.meals.ccr.method.learners;

/** The learners that a stack can hold. */
public enum Learner {
    RIDGE,
    LIGHTGBM,
    SYMMETRIC_TREES,
    FILM,
    EXTRA_TREES,
    CONTRAST_KERNEL;

    /** The same data and seed give the same model. */
    public Regressor train(TrainingSet data, long seed) {
        return switch (this) {
            case RIDGE -> LogitRidge.train(data);
            case LIGHTGBM -> LightGbm.train(data, seed);
            case SYMMETRIC_TREES -> SymmetricBoosting.train(data, seed);
            case FILM -> new FilmTrainer(data, seed).train();
            case EXTRA_TREES -> ExtraTrees.train(data, seed);
            case CONTRAST_KERNEL -> ContrastKernel.train(data, seed);
        };
    }

    public boolean isAvailable() {
        return this != LIGHTGBM || LightGbm.isAvailable();
    }
}
