package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.glucoscope.formats.rows.ColumnRole;
import org.glucoscope.formats.rows.FileColumn;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    /** 2025-03-03 08:00, counted by hand from 1899-12-30. */
    private static final double MORNING = 45_719 + 1.0 / 3;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "yyyy-mm-dd h:mm:ss | 45719.5 | 2025-03-03T12:00:00",
                "[$-409]d/m/yy;@ | 45719 | 2025-03-03",
                "dd.mm.yyyy | 45719.25 | 2025-03-03T06:00:00",
                "h:mm AM/PM | 0.75 | 18:00:00",
                "dd.mm.yyyy | 120 | 120",
                "[h]:mm | 1.5 | 1.5",
                "000 | 7 | 007",
                "0.0% | 0.057 | 5.7%",
                "0 \"mg/dL\" | 5000 | 5000",
                "[Red]0.0 | 5.55 | 5.55"
            })
    void aCellsFormatSaysWhatItsNumberIs(String format, double number, String expected) throws IOException {
        for (byte[] file :
                List.of(xls(format, number), xlsx("xl/workbook.xml", "worksheets/sheet1.xml", format, number))) {
            assertThat(firstRow(file)).containsExactly(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook.xml, ./worksheets/sheet1.xml",
        "xl/workbook.xml, /xl/Worksheets/Sheet%31.xml",
        "book/main.xml, ../xl/worksheets/sheet1.xml"
    })
    void relationshipsAreResolvedAgainstTheirPart(String mainPart, String target) {
        assertThat(firstRow(xlsx(mainPart, target, "yyyy-mm-dd hh:mm", MORNING)))
                .containsExactly("2025-03-03T08:00:00");
    }

    @Test
    void anAllocationTableThatEndsJustPastTheFileIsReadButAMissingSectorOfDataIsNot() throws IOException {
        byte[] whole = xls("0", 42);
        ByteBuffer header = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
        int sectors = header.getInt(44);
        header.putInt(44, sectors + 1).putInt(76 + 4 * sectors, whole.length / 512 - 1);
        assertThat(firstRow(header.array())).containsExactly("42");
        Reads.refusal(Arrays.copyOf(whole, whole.length - 1024), ProblemCode.MALFORMED_FILE);
    }

    @Test
    void codesAndPercentagesAreVariablesAsTheyAreShown() {
        Map<String, Map<String, Object>> read = Reads.unpacked(
                "id,site,hba1c\n007,012,5.7%\n008,120,6 %\n",
                documents -> VariableTable.read(documents.get(0).tables().get(0), ReadOptions.NONE)
                        .orElseThrow()
                        .bySubject());
        assertThat(read)
                .isEqualTo(
                        Map.of("007", Map.of("site", "012", "hba1c", 5.7), "008", Map.of("site", "120", "hba1c", 6.0)));
    }

    private static List<String> firstRow(byte[] file) {
        return Reads.unpacked(
                file,
                documents -> documents.get(0).tables().get(0).head().get(0).cells());
    }

    private static byte[] xls(String format, double number) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            org.apache.poi.ss.usermodel.Cell cell =
                    workbook.createSheet().createRow(0).createCell(0);
            cell.setCellValue(number);
            cell.setCellStyle(workbook.createCellStyle());
            cell.getCellStyle().setDataFormat(workbook.createDataFormat().getFormat(format));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static byte[] xlsx(String mainPart, String sheetTarget, String format, double number) {
        String relationship = "<Relationship Id='%s' Type='relationships/%s' Target='%s'/>";
        return Samples.zip(Map.of(
                "_rels/.rels",
                "<Relationships>" + relationship.formatted("a", "officeDocument", mainPart) + "</Relationships>",
                mainPart,
                "<workbook xmlns:r='r'><sheets><sheet name='s' r:id='a'/></sheets></workbook>",
                mainPart.replace("/", "/_rels/") + ".rels",
                "<Relationships>" + relationship.formatted("a", "worksheet", sheetTarget)
                        + relationship.formatted("b", "styles", "/xl/styles.xml") + "</Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                        + "'/></numFmts><cellStyleXfs><xf numFmtId='0'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData><row><c s='1'><v>" + number + "</v></c></row></sheetData></worksheet>"));
    }

    @Test
    void sharedStringsAndSparseCellsLandInTheirColumns() {
        byte[] file = Samples.zip(Map.of(
                "xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='s' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='s.xml'/><Relationship Id='b' Type='relationships/sharedStrings' Target='t.xml'/></Relationships>",
                "xl/t.xml",
                        "<sst><si><t>time</t></si><si><r><t>glu</t></r><r><t>cose</t></r><rPh><t>a reading aid</t></rPh></si><si><t>High</t></si></sst>",
                "xl/s.xml", """
    <worksheet><sheetData><row r='2'><c r='B2' t='s'><v>0</v></c><c r='AB2' t='s'><v>1</v></c></row>
    <row r='5'><c r='B5'><v>45719.5</v></c><c r='AB5'><v>390</v></c></row>
    <row><c r='B6'><v>45719.503472222</v></c><c r='AA6'/><c t='s'><v>2</v></c></row></sheetData></worksheet>"""));
        Recording read = Reads.file(file);
        assertThat(Reads.readings(read)).containsExactly("2025-03-03T12:00:00Z=390", "2025-03-03T12:05:00Z=400");
        assertThat(read.source().columns())
                .filteredOn(column -> column.role() != ColumnRole.IGNORED)
                .extracting(FileColumn::number, FileColumn::name)
                .containsExactly(tuple(2, "time"), tuple(28, "glucose"));
    }

    @Test
    void formulasAndTruthValuesOfABinaryWorkbookGiveTheirResults() throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFRow row = workbook.createSheet().createRow(0);
            row.createCell(0).setCellFormula("6*7");
            row.createCell(1).setCellFormula("\"a\"&\"b\"");
            row.createCell(3).setCellValue(true);
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            assertThat(firstRow(bytes.toByteArray())).containsExactly("42", "ab", "", "1");
        }
    }
}
