package org.glucoscope.homeostasis;

import java.util.List;
import java.util.Map;
import org.glucoscope.digests.Digest;
import org.glucoscope.homeostasis.method.Dynamics;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.records.Inline;
import org.glucoscope.refusals.Check;
import org.glucoscope.results.Provenance;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * The equilibrium, its stability and the trapping region.
 *
 * @param parameters The model.
 * @param dynamics Its behaviour.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
record DynamicsResult(
        ModelParameters parameters, @Inline Dynamics dynamics, List<Warning> warnings, Provenance provenance) {
    static final Warning BELOW_ZERO = new Warning(
            WarningCode.OUTSIDE_MODEL_DOMAIN,
            "Glucose falls to zero, where the model and its trapping region no longer hold.");

    static DynamicsResult of(ModelParameters parameters, @Nullable Double input) {
        double constant = Check.between("input", input, 0, -2, 2);
        Dynamics dynamics = Dynamics.of(parameters.control(), parameters.setPoint(), constant);
        return new DynamicsResult(
                parameters,
                dynamics,
                dynamics.equilibriumExcess() <= -parameters.setPoint() ? List.of(BELOW_ZERO) : List.of(),
                Provenance.of(
                        "homeostasis-dynamics",
                        HomeostasisService.VERSION,
                        Map.of("input", constant),
                        Digest.of(StoredJson.write(parameters))));
    }
}
