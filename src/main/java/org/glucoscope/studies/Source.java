package org.glucoscope.studies;

/** The papers that reports cite. */
public enum Source {
    CHKROUN(
            "Chkroun et al. (2023). Defining a Continuous Glucose Baseline to assess the impact of nutritional interventions. doi 10.3389/fnut.2023.1203899."),
    MATABUENA_2021(
            "Matabuena, Petersen, Vidal and Gude (2021). Glucodensities: A new representation of glucose profiles using distributional data analysis."),
    MATABUENA_2024(
            "Matabuena et al. (2024). Glucodensity Functional Profiles Outperform Traditional Continuous Glucose Monitoring Metrics."),
    NG(
            "Ng, Kaufman, van Veen and Fossat (2022). A parsimonious model of blood glucose homeostasis. doi 10.1371/journal.pdig.0000072."),
    PETERSEN(
            "Petersen and Müller (2019). Fréchet regression for random objects with Euclidean predictors. The Annals of Statistics 47(2), 691-719."),
    SZEKELY(
            "Székely and Rizzo (2013). Energy statistics: A class of statistics based on distances. Journal of Statistical Planning and Inference 143(8), 1249-1272."),
    UJJAIN(
            "Ujjain et al. GlucoGrapher: Sensor-Aware CGM Fusion with Mask-Aware Meta-Ensembles for Predicting Carbohydrate Caloric Ratio from Postprandial Glucose.");

    private final String reference;

    Source(String reference) {
        this.reference = reference;
    }

    String reference() {
        return reference;
    }
}
