package org.glucoscope.subjects;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.trace.SensorChoice;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/** The parts of an upload's report that bear on analyses. Reports of format 1 have no findings and no offsets. */
public record UploadNote(
        @Nullable Instant first,
        @Nullable Instant last,
        List<String> sensors,
        int meals,
        List<Warning> warnings,
        @Nullable List<Finding> findings,
        @Nullable List<LocalOffset> localOffsets) {
    /** Its findings, and for each carried warning that has none, one that spans the whole upload. */
    Stream<Finding> allFindings() {
        List<Finding> placed = requireNonNullElse(findings, List.of());
        Instant from = first;
        Instant to = last;
        return from == null || to == null
                ? Stream.empty()
                : Stream.concat(
                        placed.stream(),
                        carried()
                                .filter(warning ->
                                        placed.stream().noneMatch(finding -> finding.code() == warning.code()))
                                .map(warning -> new Finding(warning.code(), from, to, warning.message())));
    }

    Stream<Warning> carried() {
        return warnings.stream().filter(warning -> warning.code().isCarried());
    }

    boolean concerns(List<String> used) {
        return used.stream()
                .anyMatch(source -> sensors.stream().anyMatch(sensor -> SensorChoice.matches(source, sensor)));
    }
}
