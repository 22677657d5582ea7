package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.glucoscope.formats.container.Content;
import org.glucoscope.formats.container.Document;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.container.Sizes;
import org.glucoscope.formats.container.Unpacker;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Variables;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.SensorChoice;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.FileOptions;

/** Reads text or bytes as an upload would be read, and writes workbooks to read. */
public final class Reads {
    static final long LIMIT = 4 << 20;

    private Reads() {}

    static Recording file(Object content) {
        return file(content, null, ReadOptions.NONE);
    }

    static Recording file(Object content, String zone, ReadOptions options) {
        return unpacked(
                content,
                documents -> ParsedFile.readOne(
                        documents, options, zone == null ? null : Zones.of(ZoneId.of(zone)), 200_000));
    }

    static <T> T unpacked(Object content, Function<List<Document>, T> then) {
        try (Scratch scratch = new Scratch(Path.of(System.getProperty("java.io.tmpdir")))) {
            return then.apply(new Unpacker(scratch, new Sizes(LIMIT, LIMIT, 4 * LIMIT, 100))
                    .unpack("", Content.of(Samples.bytes(content))));
        }
    }

    static Refusal refusal(Object content, ProblemCode code) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> file(content));
        assertThat(refusal).isNotNull();
        assertThat(refusal.code()).as(refusal.detail()).isEqualTo(code);
        return refusal;
    }

    static Trace trace(Recording recording) {
        return SensorChoice.of(SensorChoice.sources(recording.sensors()), null).trace();
    }

    /** Each reading as "time=value". */
    static List<String> readings(Recording recording) {
        Trace trace = trace(recording);
        return IntStream.range(0, trace.size())
                .mapToObj(i -> trace.instant(i) + "=" + Variables.category(trace.value(i)))
                .toList();
    }

    static List<String> warnings(Recording recording) {
        return recording.warnings().stream()
                .map(warning -> warning.code().name())
                .toList();
    }

    /** Sheets are given by name, as text with a bar between cells. Cells that are numbers are written as numbers. */
    public static byte[] xls(Map<String, String> sheets) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            new TreeMap<>(sheets).forEach((name, text) -> {
                HSSFSheet sheet = workbook.createSheet(name);
                List<String> lines = text.lines().toList();
                for (int line = 0; line < lines.size(); line++) {
                    HSSFRow row = sheet.createRow(line);
                    String[] cells = lines.get(line).split("\\|", -1);
                    for (int i = 0; i < cells.length; i++) {
                        if (cells[i].matches("[\\d.]+")) {
                            row.createCell(i).setCellValue(Double.parseDouble(cells[i]));
                        } else {
                            row.createCell(i).setCellValue(cells[i]);
                        }
                    }
                }
            });
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    static byte[] xlsx(String sheetName, String text, boolean from1904) {
        String rows = text.lines()
                .map(line -> Stream.of(line.split("\\|", -1))
                        .map(cell -> cell.matches("[\\d.]+")
                                ? "<c><v>" + cell + "</v></c>"
                                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining());
        return Samples.zip(Map.of(
                "xl/workbook.xml",
                        "<workbook xmlns:r='r'><workbookPr date1904='" + from1904 + "'/><sheets><sheet name='"
                                + sheetName + "' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='s' Target='worksheets/one.xml'/></Relationships>",
                "xl/worksheets/one.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }

    /** The options of a query. */
    static ReadOptions options(String query) {
        return Client.JSON
                .convertValue(
                        Stream.of(query.split("&"))
                                .filter(pair -> !pair.isEmpty())
                                .collect(Collectors.toMap(pair -> pair.split("=")[0], pair -> pair.split("=")[1])),
                        FileOptions.class)
                .readOptions();
    }

    /** The number and role of each column that was used. */
    static String roles(Recording recording) {
        return recording.source().columns().stream()
                .filter(column -> column.role() != ColumnRole.IGNORED)
                .map(column -> column.number() + " " + column.role())
                .collect(Collectors.joining(" "));
    }
}
