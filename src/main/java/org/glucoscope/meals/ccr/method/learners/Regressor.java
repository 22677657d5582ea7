package org.glucoscope.meals.ccr.method.learners;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** A trained learner. The names under which they are stored never change. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "learner")
@JsonSubTypes({
    @JsonSubTypes.Type(value = LogitRidge.class, name = "ridge"),
            @JsonSubTypes.Type(value = LightGbm.class, name = "lightgbm"),
    @JsonSubTypes.Type(value = SymmetricBoosting.class, name = "symmetric-trees"),
            @JsonSubTypes.Type(value = FilmNetwork.class, name = "film"),
    @JsonSubTypes.Type(value = ExtraTrees.class, name = "extra-trees"),
            @JsonSubTypes.Type(value = ContrastKernel.class, name = "contrast-kernel")
})
public interface Regressor {
    /** One ratio for each row; NaN if the learner cannot run on this machine. */
    double[] predict(double[][] rows);
}
