package org.glucoscope.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.formats.container.Scratch;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.testing.Samples;
import org.glucoscope.warnings.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CohortFilesTest {
    @Test
    void eachSubjectKeepsOnlyTheirOwnRowsUnderTheHeader(@TempDir Path folder) {
        String file =
                "Study\nid;time;gl;note\na;2024-03-20 08:00;100;x,y\nb;2024-03-20 08:00;90;\"say \"\"hi\"\"\"\na;2024-03-20 08:05;101;\n";
        List<String> kept = Reads.unpacked(file, documents -> {
            List<Recognition> tables = new Contents(documents, ReadOptions.NONE).tables();
            try (Scratch scratch = new Scratch(folder);
                    RowArchive archive = new RowArchive(scratch, tables.get(0))) {
                assertThat(ParsedFile.read(tables, ReadOptions.NONE, 1000, archive::add)
                                .subjects())
                        .containsExactly("a", "b");
                return List.of(
                        new String(archive.take("a").head(999), UTF_8),
                        new String(archive.take("b").head(999), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(kept)
                .containsExactly(
                        "id,time,gl,note\na,2024-03-20 08:00,100,\"x,y\"\na,2024-03-20 08:05,101,\n",
                        "id,time,gl,note\nb,2024-03-20 08:00,90,\"say \"\"hi\"\"\"\n");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theTablesOfCgmacrosGetItsIdsAndPlainNamesAndLoseItsErrorCodes() {
        assertThat(CgmacrosVariables.adapt(variables("subject,A1c PDL (Lab),Gender,LDL (Cal)\n7,5.4,F,800\n"), false)
                        .bySubject())
                .isEqualTo(Map.of("CGMacros-007", Map.of("hba1c", 5.4, "sex", "F")));
        assertThat(CgmacrosVariables.adapt(variables("subject,Gut Lining Health\n7,2\n"), false)
                        .bySubject())
                .isEqualTo(Map.of("CGMacros-007", Map.of("gut:Gut Lining Health", 2.0)));
        VariableTable other = variables("subject,age\n7,30\n");
        assertThat(CgmacrosVariables.adapt(other, false)).isSameAs(other);
        assertThat(CgmacrosVariables.adapt(other, true).bySubject())
                .isEqualTo(Map.of("CGMacros-007", Map.of("age", 30.0)));
    }

    @Test
    void aVariableOfNumbersAndTextWarnsAndARowTooWideIsRefused() {
        assertThat(variables("id,crp,age\na,<5,30\nb,7,40\n").warnings())
                .extracting(Warning::message)
                .singleElement()
                .asString()
                .contains("crp");
        assertThatThrownBy(() -> variables("id,age\na,30,5\n")).hasMessageContaining("Line 2, column 3");
        assertThat(variables("id;steps\na;1,234\n").bySubject().get("a")).containsEntry("steps", 1.234);
    }

    @Test
    void rowsWithoutAnIdAreCountedApart() {
        String file =
                "id,time,gl\n" + Samples.rows("a,", Samples.trace(5, 30, i -> 100)) + ",2025-03-04T00:00:00Z,100\n";
        assertThat(Reads.file(file).warnings())
                .extracting(Warning::message)
                .contains("1 rows have no usable subject id and are left out. The first is line 32.");
    }

    @Test
    void theSameContentHasTheSameDigest() {
        assertThat(Stream.of("100,", "101,", "100,20")
                        .map(row -> Reads.file("time,gl,carbs\n2024-03-20 08:00," + row)
                                .data()
                                .digest()))
                .doesNotHaveDuplicates();
    }

    private static VariableTable variables(String file) {
        return Reads.unpacked(
                file,
                documents -> VariableTable.read(documents.get(0).tables().get(0), ReadOptions.NONE)
                        .orElseThrow());
    }
}
