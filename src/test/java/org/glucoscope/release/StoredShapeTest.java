package org.glucoscope.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.glucoscope.platform.StoredForm;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobHandler;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.ResultStore;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.uploads.LoggedBatch;
import org.glucoscope.uploads.UploadReport;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** Pins the shape of every stored record, so that none changes without a new format and its upgrade. */
class StoredShapeTest extends ServiceTest {
    private static final Path PINNED = Path.of("src/test/resources/stored-shapes.txt");

    record Before(int count) {}

    record After(int count, double mean) {}

    @Test
    void everyStoredShapeIsPinnedUnderItsFormat(
            @Autowired List<StudyType<?, ?, ?, ?>> types, @Autowired List<JobHandler<?>> handlers) throws IOException {
        List<String> lines = new ArrayList<>(shape("upload-report " + UploadReport.FORM.format(), UploadReport.class));
        lines.addAll(shape("logged-batch", LoggedBatch.class));
        handlers.forEach(handler -> lines.addAll(
                shape("job " + handler.kind().name(), handler.kind().requestType())));
        for (StudyType<?, ?, ?, ?> type : types) {
            String name = type.kind().path() + " " + type.kind().format();
            lines.addAll(shape(name + " summary", type.kind().summary()));
            lines.addAll(shape(name + " rows", type.kind().rows()));
            lines.addAll(shape(name + " model", type.kind().model()));
            lines.addAll(shape("job " + type.job().name(), type.job().requestType()));
        }
        Collections.sort(lines);
        Files.write(Path.of("target/stored-shapes.txt"), lines);
        assertThat(lines)
                .as(
                        "A stored shape has changed. Unless it only gained optional fields, raise its format and add the upgrade. Then copy target/stored-shapes.txt to %s.",
                        PINNED)
                .containsExactlyElementsOf(Files.readAllLines(PINNED));
    }

    @Test
    void aCachedResultOfAnOlderShapeIsComputedAgain(
            @Autowired ResultStore results, @Autowired SubjectRepository subjects) {
        api.put("subjects/a", "{}").json();
        Subject subject = subjects.get(new Tenant(tenant), "a");
        Provenance same = Provenance.of("method", 1, Map.of(), "input");
        results.remember(subject, same, Before.class, () -> new Before(1));
        assertThat(results.remember(subject, same, Before.class, () -> new Before(2)))
                .isEqualTo(new Before(1));
        assertThat(results.remember(subject, same, After.class, () -> new After(3, 4)))
                .isEqualTo(new After(3, 4));
    }

    private static List<String> shape(String name, Class<?> type) {
        return type == Void.class
                ? List.of()
                : StoredForm.shapeOf(type).stream()
                        .map(line -> name + " " + line)
                        .toList();
    }
}
