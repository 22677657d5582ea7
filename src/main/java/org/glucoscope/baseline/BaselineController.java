package org.glucoscope.baseline;

import static java.util.Objects.requireNonNull;
import static org.glucoscope.platform.security.Role.READER;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Svg;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.platform.work.Pace;
import org.glucoscope.refusals.Check;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Traces;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The 24 h continuous glucose baseline: the 40th percentile of the day before each reading. */
@Tag(name = "Baseline")
@RestController
record BaselineController(Traces traces, MealRepository meals) {
    /**
     * Get the rolling baseline.
     *
     * @param at Up to 1000 times at which to give it, in place of the times of the readings.
     */
    @GetMapping(
            path = "/api/v1/subjects/{subjectId}/baseline",
            produces = {Tabular.JSON, Tabular.CSV})
    @Needs(READER)
    BaselineResult getBaseline(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject BaselineOptions options,
            @RequestParam(required = false) @Nullable List<String> at) {
        BaselineParameters parameters = options.parameters();
        List<String> times = Check.distinct("at", at, 1000);
        return traces.analyse(
                Pace.QUICK,
                "baseline",
                tenant,
                subjectId,
                selection,
                selected -> times.isEmpty()
                        ? Baselines.atReadings(selected, parameters)
                        : Baselines.at(selected, parameters, times));
    }

    /** Draw the trace with its baseline, and the value at each breakfast. */
    @GetMapping(path = "/api/v1/subjects/{subjectId}/charts/baseline", produces = Svg.TYPE)
    @Needs(READER)
    Drawing drawBaseline(
            Tenant tenant,
            @PathVariable String subjectId,
            @ParameterObject Selection selection,
            @ParameterObject BaselineOptions options) {
        return traces.analyse(
                Pace.QUICK,
                "chart",
                tenant,
                subjectId,
                selection,
                selected -> BaselineChart.of(
                        selected,
                        Baselines.atReadings(selected, options.parameters()),
                        meals.within(requireNonNull(selected.subject()), selected.period())));
    }
}
