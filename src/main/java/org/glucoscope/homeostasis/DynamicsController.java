package org.glucoscope.homeostasis;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.glucoscope.digests.Digest;
import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.homeostasis.method.Dynamics;
import org.glucoscope.homeostasis.method.GaussianInput;
import org.glucoscope.homeostasis.method.Solver;
import org.glucoscope.homeostasis.method.TrappingRegion;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Inline;
import org.glucoscope.refusals.Check;
import org.glucoscope.results.Provenance;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What the homeostasis model does with given parameters. */
@Tag(name = "Homeostasis")
@RestController
@RequestMapping("/api/v1/homeostasis")
class DynamicsController {
    private static final Warning BELOW_ZERO = new Warning(
            WarningCode.OUTSIDE_MODEL_DOMAIN,
            "Glucose falls to zero, where the model and its trapping region no longer hold.");

    /**
     * A model and a constant input.
     *
     * @param parameters The model.
     * @param input The input F, in mmol/(litre min). Default 0.
     */
    record DynamicsRequest(
            ModelParameters parameters, @Nullable Double input) {}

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
            @Nullable Double firstGlucoseMmolL,
            @Nullable Integer minutes) {}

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
    }

    /**
     * The model at one time.
     *
     * @param minute The time.
     * @param glucoseMmolL Glucose.
     * @param control The control u, in 1/min.
     * @param input The input F, in mmol/(litre min).
     */
    record SimulatedPoint(int minute, double glucoseMmolL, double control, double input) {}

    private final Workload workload;

    DynamicsController(Workload workload) {
        this.workload = workload;
    }

    /** Get the equilibrium, eigenvalues and trapping region of given parameters. */
    @PostMapping("/dynamics")
    @Needs(READER)
    DynamicsResult computeDynamics(@RequestBody DynamicsRequest request) {
        return DynamicsResult.of(Check.present("parameters", request.parameters()), request.input());
    }

    /** Simulate the response to an input. */
    @PostMapping(
            path = "/simulations",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    Simulation simulate(Tenant tenant, @RequestBody SimulationRequest request) {
        Control control = Check.present("parameters", request.parameters()).control();
        double setPoint = request.parameters().setPoint();
        GaussianInput input = Check.present("input", request.input());
        ModelParameters.checked("input.amplitude", input.amplitude(), -2, 2);
        ModelParameters.checked("input.widthMinutes", input.widthMinutes(), 1, 1e9);
        ModelParameters.checked("input.centreMinutes", input.centreMinutes(), -1e5, 1e5);
        double first = Check.between("firstGlucoseMmolL", request.firstGlucoseMmolL(), setPoint, 0.5, 60);
        int minutes = Check.between("minutes", request.minutes(), 300, 1, 10_080);
        List<SimulatedPoint> points =
                workload.analyse(tenant, Pace.SLOW, "simulation", () -> run(control, input, setPoint, first, minutes));
        return new Simulation(
                points,
                TrappingRegion.of(control, setPoint, input),
                points.stream().anyMatch(point -> point.glucoseMmolL() <= 0) ? List.of(BELOW_ZERO) : List.of(),
                Provenance.of(
                        "homeostasis-simulation",
                        HomeostasisService.VERSION,
                        request,
                        Digest.of(StoredJson.write(request))));
    }

    static List<SimulatedPoint> run(
            Control control, GaussianInput input, double setPoint, double firstGlucose, int minutes) {
        Solver solver = new Solver(control, input, setPoint, firstGlucose, 0);
        List<SimulatedPoint> points = new ArrayList<>();
        for (int minute = 0; minute <= minutes; minute++) {
            solver.advanceTo(minute);
            points.add(new SimulatedPoint(
                    minute,
                    solver.glucose(),
                    control.a1() * (solver.glucose() - setPoint) + solver.v(),
                    input.at(minute)));
        }
        return points;
    }
}
