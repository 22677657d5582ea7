package org.glucoscope.cohorts.imports;

import org.glucoscope.formats.container.Content;

/** Reads this service's own exports for an import. It is implemented above the features, whose data an export holds. */
public interface ExportReader {
    /** The first entry of an export. */
    String MANIFEST = "glucoscope-export.json";

    boolean recognises(Content file);

    /** Adds all that an export holds to an import. {@code place} says which of its files this is. */
    void read(Content file, String place, PreparedImport into, ImportRun run);
}
