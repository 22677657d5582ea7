package org.glucoscope.glucodensity;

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

/** The distributions of glucose, its speed and its acceleration. */
@Tag(name = "Glucodensity")
@RestController
@RequestMapping("/api/v1/subjects/{subjectId}/glucodensity")
class GlucodensityController {
    private final Traces traces;
    private final Profiles profiles;

    GlucodensityController(Traces traces, Profiles profiles) {
        this.traces = traces;
        this.profiles = profiles;
    }

    /** Get the quantile functions of glucose, speed and acceleration. */
    @GetMapping(produces = {Tabular.JSON, Tabular.CSV})
    GlucodensityResult getGlucodensity(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject SmoothingOptions options) {
        return traces.analyse(
                "glucodensity",
                tenant,
                subjectId,
                selection,
                selected -> profiles.result(selected, options.smoothing()));
    }
}
