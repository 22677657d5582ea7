package org.glucoscope.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.formats.container.Content;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these files a slash is a line end. Rows are shown with their line and a bar between cells. */
class TablesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "a,b/ \"x,\"\"y\" ,2//\"two/lines\",3/ ! 1:a|b 2:x,\"y|2 4:two lines|3",
                "a;b/1,5;2 ! 1:a|b 2:1,5|2",
                "a,b/5\"x,\"\" ! 1:a|b 2:5\"x|",
                "[{\"a\":1},{\"b\":{\"c\":[true]},\"a\":null}] ! 0:a|b 1:1| 1:|{\"c\":[\"true\",]}",
                "{\"a\":1}/{\"a\":2} ! 0:a 1:1 2:2",
                "{\"n\":2,\"list\":[{\"a\":1}]} ! 0:a 1:1"
            })
    void textIsSplitIntoRows(String file, String rows) {
        assertThat(show(table(file))).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "time,gl/1,2/time,gl/3,4 ! =1:time|gl 2:1|2 3:time|gl 4:3|4",
                "Day 1/time,gl/1,2/Day 2/time,gl/3,4/Food/time,g/5,6/the end ! day 1=2:time|gl 3:1|2 4:Day 2 5:time|gl 6:3|4 + food=8:time|g 9:5|6",
                "time,gl/(local),mgdl/1,2 ! =2:time (local)|gl mgdl 3:1|2",
                "time,gl/1,2/sensor time changed,by user/3,4 ! =1:time|gl 2:1|2 3:sensor time changed|by user 4:3|4",
                "time,gl/1,2//meal eaten time of,g/3,4 ! =1:time|gl 2:1|2 + =4:meal eaten time of|g 5:3|4",
                "{\"people\":[{\"days\":[{\"t\":1,\"x\":{\"y\":2}}],\"id\":\"a\"}]} ! /people/days=0:t|x.y|subject id 1:1|2|a + //people=0:id 1:a",
                "<r><e k=\"1\"><v>2</v></e><e k=\"3\">x</e></r> ! /r/e=0:k|v|value 1:1|2| 1:3||x"
            })
    void aFileIsTakenApartIntoItsTables(String file, String parts) {
        assertThat(table(file).parts().stream()
                        .map(part -> part.sheetName() + "=" + show(part))
                        .collect(Collectors.joining(" + ")))
                .isEqualTo(parts);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-32LE, true",
        "UTF-32BE, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-8, true",
        "UTF-8, false",
        "windows-1252, false"
    })
    void theEncodingIsFound(Charset charset, boolean marked) {
        Table table = Tables.of(Content.of(((marked ? "\uFEFF" : "") + "Mär,b\r\n1,2").getBytes(charset))::open)
                .get(0);
        assertThat(show(table)).isEqualTo("1:Mär|b 2:1|2");
        assertThat(table.warnings()).hasSize(charset.equals(Text.LEGACY) ? 1 : 0);
    }

    @Test
    void aFaultIsPlaced() {
        assertThat(catchThrowableOfType(Refusal.class, () -> show(table("a,b/1,\"x/y\"z"))))
                .extracting(Refusal::line, Refusal::column)
                .containsExactly(2, 2);
        assertThat(catchThrowableOfType(
                                Refusal.class,
                                () -> table("<r><e t='2024-03-20 08:00'></e>/</x>")
                                        .parts())
                        .line())
                .isEqualTo(2);
        assertThat(table("<r><e>").parts()).isEmpty();
    }

    @Test
    void xmlHasLimitsOnDepthAndNames() {
        String dated = "<r><e t='2024-03-20 08:00'></e>";
        assertThat(table(dated + "<a>".repeat(63) + "</a>".repeat(63) + "</r>").parts())
                .hasSize(1);
        assertThatThrownBy(() -> table(dated + "<a>".repeat(64)).parts()).hasMessageContaining("64 deep");
        for (String pattern : List.of("<a%d></a%1$d>", "<a b%d='1'></a>", "<a xmlns='u%d'></a>", "<?p%d ?>")) {
            assertThatThrownBy(() -> table(dated
                                    + IntStream.range(0, 5000)
                                            .mapToObj(pattern::formatted)
                                            .collect(Collectors.joining()))
                            .parts())
                    .hasMessageContaining("5000 different names");
        }
    }

    private static Table table(String file) {
        return Tables.of(Content.of(Samples.bytes(file.replaceAll("(?<!<)/", "\n")))::open)
                .get(0);
    }

    private static String show(Table table) {
        return table.head().stream()
                .map(row -> row.line() + ":" + String.join("|", row.cells()))
                .collect(Collectors.joining(" "));
    }
}
