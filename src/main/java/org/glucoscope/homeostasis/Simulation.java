package org.glucoscope.homeostasis;

import java.util.List;
import org.glucoscope.digests.Digest;
import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.homeostasis.method.GaussianInput;
import org.glucoscope.homeostasis.method.SimulatedPoint;
import org.glucoscope.homeostasis.method.TrappingRegion;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.results.Provenance;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A simulated response.
 *
 * @param points One for each minute.
 * @param trappingRegion The region for any input between this one's extremes.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
record Simulation(
        List<SimulatedPoint> points, TrappingRegion trappingRegion, List<Warning> warnings, Provenance provenance)
        implements Tabular {
    @Override
    public void writeTo(Csv csv) {
        csv.records(SimulatedPoint.class, points);
    }

    /**
     * A response to simulate, starting with v = 0.
     *
     * @param parameters The model.
     * @param input The input. A very wide one is constant.
     * @param firstGlucoseMmolL Glucose at the start. Default: the set point.
     * @param minutes How long to run, up to 10,080. Default 300.
     */
    record SimulationRequest(
            ModelParameters parameters,
            GaussianInput input,
            @Between(min = 0.5, max = 60) @Nullable Double firstGlucoseMmolL,
            @Between(min = 1, max = 10_080) @Nullable Integer minutes) {}

    static Simulation of(SimulationRequest request) {
        Control control = Check.present("parameters", request.parameters()).control();
        double setPoint = request.parameters().setPoint();
        GaussianInput input = Check.present("input", request.input());
        ModelParameters.checked("input.amplitude", input.amplitude(), -2, 2);
        ModelParameters.checked("input.widthMinutes", input.widthMinutes(), 1, 1e9);
        ModelParameters.checked("input.centreMinutes", input.centreMinutes(), -1e5, 1e5);
        double first = Check.between("firstGlucoseMmolL", request.firstGlucoseMmolL(), setPoint, 0.5, 60);
        int minutes = Check.between("minutes", request.minutes(), 300, 1, 10_080);
        List<SimulatedPoint> points = SimulatedPoint.path(control, input, setPoint, first, minutes);
        return new Simulation(
                points,
                TrappingRegion.of(control, setPoint, input),
                points.stream().anyMatch(point -> point.glucoseMmolL() <= 0)
                        ? List.of(DynamicsResult.BELOW_ZERO)
                        : List.of(),
                Provenance.of(
                        "homeostasis-simulation",
                        HomeostasisService.VERSION,
                        request,
                        Digest.of(StoredJson.write(request))));
    }
}
