package org.glucoscope.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a parser remembers of a file is bounded, not only the file's size. */
class ParserMemoryTest {
    @ParameterizedTest
    @ValueSource(strings = {"<n%d/>", "<a n%d=''/>", "<a xmlns='urn:%d'/>", "<a xmlns:n%d='urn:a'/>", "<?n%d ?>"})
    void endlessNamesInXmlAreRefused(String element) {
        assertThat(Reads.refusal("<HealthData>" + repeated(element) + "</HealthData>", ProblemCode.LIMIT_EXCEEDED)
                        .detail())
                .contains("different names");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<!DOCTYPE HealthData []>",
                "<!DOCTYPE HealthData SYSTEM 'none.dtd'>",
                "<!DOCTYPE HealthData [<!ENTITY % a 'b'> %a;]>"
            })
    void unknownEntitiesAreNotPassedOver(String head) {
        Reads.refusal(head + "<HealthData>" + repeated("<a b='&n%d;'/>") + "</HealthData>", ProblemCode.MALFORMED_FILE);
    }

    @Test
    void endlessNamesInAWorkbookAreRefused() {
        assertThat(Reads.refusal(workbook("", repeated("<n%d/>")), ProblemCode.LIMIT_EXCEEDED)
                        .detail())
                .contains("different names");
    }

    @Test
    void endlessRelationshipsAreRefused() {
        assertThat(Reads.refusal(
                                workbook(repeated("<Relationship Id='r%d' Target='workbook.xml'/>"), ""),
                                ProblemCode.LIMIT_EXCEEDED)
                        .detail())
                .contains("relationships");
    }

    @Test
    void theSheetsOfAllWorkbooksInAZipCountTogether() {
        byte[] sparse = Samples.zip(Map.of(
                "xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='r' Target='s.xml'/></Relationships>",
                "xl/workbook.xml", "<workbook><sheet name='a' id='r'/></workbook>",
                "xl/s.xml", "<sheetData>" + "<row><c r='XFD1'><v>1</v></c></row>".repeat(200) + "</sheetData>"));
        assertThat(Reads.refusal(Samples.zip(Map.of("a.xlsx", sparse, "b.xlsx", sparse)), ProblemCode.LIMIT_EXCEEDED)
                        .detail())
                .contains("cells");
    }

    @Test
    void aBinaryWorkbookThatDeclaresEndlessStringsIsRefused() throws IOException {
        byte[] workbook = Reads.xls(Map.of("a", "time"));
        int table = new String(workbook, ISO_8859_1).indexOf("\4\0\0time") - Integer.BYTES;
        ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN).putInt(table, 50_000_000);
        assertThat(Reads.refusal(workbook, ProblemCode.LIMIT_EXCEEDED).detail()).contains("too much text");
    }

    private static byte[] workbook(String relationships, String main) {
        return Samples.zip(Map.of(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + relationships + "</Relationships>",
                "xl/workbook.xml",
                "<workbook>" + main + "</workbook>"));
    }

    private static String repeated(String pattern) {
        return IntStream.range(0, 20_000).mapToObj(pattern::formatted).collect(Collectors.joining());
    }
}
