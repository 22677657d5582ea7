package org.glucoscope.homeostasis;

import io.swagger.v3.oas.annotations.tags.Tag;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Traces;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** A proportional-integral model of glucose control, fitted to peaks and troughs. It works in mmol/L and minutes, whatever the unit asked for. */
@Tag(name = "Homeostasis")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}/homeostasis")
class HomeostasisController {
    private final Traces traces;
    private final HomeostasisService service;

    HomeostasisController(Traces traces, HomeostasisService service) {
        this.traces = traces;
        this.service = service;
    }

    /** Fit the homeostasis model. As CSV, the episodes. */
    @GetMapping(produces = {Tabular.JSON, Tabular.CSV})
    HomeostasisResult getHomeostasis(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject HomeostasisOptions options) {
        return traces.analyse(
                "homeostasis", tenant, subjectId, selection, selected -> service.result(selected, options));
    }
}
