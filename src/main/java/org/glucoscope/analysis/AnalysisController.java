package org.glucoscope.analysis;

import static org.glucoscope.platform.security.Role.READER;
import static org.glucoscope.platform.web.BodyLimit.Size.RECORDING;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.glucoscope.metrics.EpisodeOptions;
import org.glucoscope.metrics.GoalOptions;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.platform.web.BodyLimit;
import org.glucoscope.platform.web.IncomingFiles;
import org.glucoscope.refusals.Check;
import org.glucoscope.subjects.Selection;
import org.glucoscope.uploads.FileOptions;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** One file in, results out, nothing stored. Start here. */
@Tag(name = "Analyses")
@RestController
record AnalysisController(AnalysisService service) {
    /** Analyse a file without storing it. A part that the trace is too short for is null, with its reason.
     *
     * @param parts Which methods to run. The metrics are always given. Default: all; the homeostasis model takes the longest.
     */
    @PostMapping("/api/v1/analyses")
    @Needs(READER)
    @BodyLimit(RECORDING)
    Analysis analyse(
            Tenant tenant,
            @ParameterObject FileOptions options,
            @ParameterObject Selection selection,
            @ParameterObject GoalOptions goals,
            @ParameterObject EpisodeOptions episodes,
            @RequestParam(required = false) @Nullable List<Part.AnalysisPart> parts,
            IncomingFiles files) {
        Set<Part.AnalysisPart> wanted = parts == null || parts.isEmpty()
                ? EnumSet.allOf(Part.AnalysisPart.class)
                : Set.copyOf(Check.distinct("parts", parts, 4));
        return service.ofFile(
                tenant,
                files,
                options,
                selection,
                file -> service.summarise(file.report(), file.selected(), goals, episodes.basis(), wanted));
    }
}
