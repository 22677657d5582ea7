package org.glucoscope.glucodensity.regression;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes the stored models of format 1 current. */
public final class ModelUpgrades {
    private ModelUpgrades() {}

    /** Format 1 did not say how many subjects had each level of a covariate. It kept terms in the model alone. */
    public static void addUnknownSizes(int storedFormat, Class<?> record, ObjectNode json) {
        json.at("/terms/covariates").forEach(covariate -> ((ObjectNode) covariate).putArray("sizes"));
    }

    static void ofOutcomeModel(int storedFormat, Class<?> record, ObjectNode json) {
        if (record == FittedModel.class) {
            addUnknownSizes(storedFormat, record, json);
            addBlurredSupport(json);
        }
    }

    /** Format 1 kept no blurred support. The range of each signal's basis stands in for its lowest and highest curves. */
    private static void addBlurredSupport(ObjectNode json) {

        ArrayNode blurred = json.putArray("blurredSupport");
        for (JsonNode basis : json.at("/regression/bases")) {
            JsonNode median = json.get("support").get(blurred.size()).get(1);
            ArrayNode band = blurred.addArray();
            ArrayNode lowest = band.addArray();
            ArrayNode highest = band.add(median).addArray();
            median.forEach(quantile -> {
                lowest.add(basis.get("low"));
                highest.add(basis.get("high"));
            });
        }
    }
}
