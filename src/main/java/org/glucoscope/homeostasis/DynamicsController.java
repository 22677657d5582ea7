package org.glucoscope.homeostasis;

import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What the homeostasis model does with given parameters. */
@Tag(name = "Homeostasis")
@RestController
@RequestMapping("/api/v1/homeostasis")
record DynamicsController(Workload workload) {

    /**
     * A model and a constant input.
     *
     * @param parameters The model.
     * @param input The input F, in mmol/(litre min). Default 0.
     */
    record DynamicsRequest(
            ModelParameters parameters,
            @Between(min = -2, max = 2) @Nullable Double input) {}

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
    Simulation simulate(Tenant tenant, @RequestBody Simulation.SimulationRequest request) {
        return workload.analyse(tenant, Pace.SLOW, "simulation", () -> Simulation.of(request));
    }
}
