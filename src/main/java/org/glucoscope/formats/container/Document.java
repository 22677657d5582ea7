package org.glucoscope.formats.container;

import java.util.List;
import org.glucoscope.formats.table.Table;
import org.glucoscope.warnings.WarningCode;

/**
 * One file, taken out of any zip or gzip around it.
 *
 * @param path Its path inside the zip, or else the upload's name.
 * @param tables One for a text file, one a sheet for a workbook, and none for anything else.
 */
public record Document(String path, Content content, List<Table> tables) {
    /** Whether it stands for a file that was too large to keep. */
    public boolean isExtract() {
        return tables.stream()
                .flatMap(table -> table.warnings().stream())
                .anyMatch(warning -> warning.code() == WarningCode.EXTRACT_KEPT);
    }
}
