package org.glucoscope.cohorts;

import java.util.Optional;
import java.util.function.Function;
import org.glucoscope.formats.container.Content;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.subjects.Subject;

/** Reads this service's own exports for an import. It is implemented above the features, whose data an export holds. */
public interface ExportReader {
    /** The first entry of an export. */
    String MANIFEST = "glucoscope-export.json";

    boolean recognises(Content file);

    /** {@code member} gives the subject to fill for an id in the export, or nothing if that one is to be left out. */
    void restore(Content file, Cohort cohort, Function<String, Optional<Subject>> member, JobContext job);
}
