package org.glucoscope.formats.container;

import java.util.List;
import org.glucoscope.formats.table.Table;

/**
 * One file, taken out of any zip or gzip around it.
 *
 * @param path Its path inside the zip, or else the upload's name.
 * @param tables One for a text file, one a sheet for a workbook, and none for anything else.
 */
public record Document(String path, Content content, List<Table> tables) {}
