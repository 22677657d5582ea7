package org.glucoscope.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class TableTest {
    @net.jqwik.api.Tag("simulation")
    @Property(tries = 300, seed = "1")
    void aTraceWrittenInAnyDialectReadsBack(@ForAll long seed) {
        check(seed);
    }

    @Test
    void aFewDialectsReadBack() {
        LongStream.range(0, 25).forEach(seed -> check(seed * 7919));
    }

    private static void check(long seed) {
        Random random = new Random(seed);
        boolean mmol = random.nextBoolean();
        String separator = pick(random, ",", ";", "\t", "|");
        String end = pick(random, "\n", "\r\n", "\r");
        String mark = pick(random, ".", ",");
        String pad = pick(random, "", " ", "\u00A0");
        boolean quoteAll = random.nextBoolean();
        Function<List<String>, String> line = cells -> cells.stream()
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + pad + cell + '"' : pad + cell + pad)
                        .collect(Collectors.joining(separator))
                + end;
        DateTimeFormatter format = DateTimeFormatter.ofPattern(
                        pick(
                                random,
                                "yyyy-MM-dd HH:mm:ss",
                                "dd.MM.yyyy HH:mm",
                                "M/d/yy h:mm a",
                                "d MMM yyyy HH:mm",
                                "MMM d, yyyy h:mm a",
                                "yyyy-MM-dd'T'HH:mmXXX"),
                        Locale.US)
                .withZone(ZoneId.of("America/Chicago"));
        double[] values = Vectors.of(120, i -> mmol ? (30 + random.nextInt(150)) / 10.0 : 50 + random.nextInt(250));
        Trace trace = Samples.trace(15, 120, i -> mmol ? values[i] * 18.016 : values[i]);
        List<String> rows = IntStream.range(0, 120)
                .mapToObj(i -> line.apply(List.of(
                        format.format(trace.instant(i)),
                        String.valueOf(values[i]).replace(".", mark))))
                .collect(Collectors.toList());
        rows.add(
                random.nextInt(120),
                pick(random, end, separator + end, line.apply(List.of(format.format(trace.first()), "NA"))));
        if (random.nextBoolean()) {
            Collections.reverse(rows);
        }
        String text = pick(
                        random,
                        "",
                        "Glucose export" + end + end,
                        "sep=" + separator + end,
                        line.apply(List.of("Export, März", "Glucose data")))
                + line.apply(List.of(
                        pick(random, "time", "TIMESTAMP", "Date/Time"),
                        pick(random, "gl", "Glukose", "glucose_value")
                                + pick(random, "", mmol ? " (mmol/L)" : " mg/dl")))
                + String.join("", rows);
        String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        byte[] bytes = ((charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(charset));
        Trace read = Reads.trace(
                Assertions.assertDoesNotThrow(() -> Reads.file(bytes, "America/Chicago", ReadOptions.NONE), text));
        assertThat(read.values()).as(text).containsExactly(trace.values());
        assertThat(List.of(read.first(), read.last())).as(text).containsExactly(trace.first(), trace.last());
    }

    @Test
    void aUnitThatIsUnclearOrContradictedIsRefusedUntilSourceUnitSettlesIt() {
        String unclear = Samples.csv(Samples.trace(5, 10, i -> 30)).replace(" (mg/dL)", "");
        String wrong = Samples.csv(Samples.trace(5, 10, i -> 5));
        assertThat(Reads.refusal(unclear, ProblemCode.AMBIGUOUS_UNIT)).hasMessageContaining("sourceUnit");
        assertThat(Reads.refusal(wrong, ProblemCode.UNIT_MISMATCH)).hasMessageContaining("sourceUnit");
        ReadOptions mmol = ReadOptions.of(null, GlucoseUnit.MMOL_L, null);
        assertThat(Reads.trace(Reads.file(unclear, null, mmol)).values()).containsOnly(540.48);
        assertThat(Reads.trace(Reads.file(wrong, null, mmol)).values()).containsOnly(90.08);
    }

    @Test
    void theClientCanNameTheColumnsOfAnUnknownTable() {
        String file = "wann,puls2,zucker\n2024-03-20 08:00,70,100\n";
        assertThat(Reads.refusal(file, ProblemCode.UNKNOWN_FORMAT)).hasMessageContaining("glucoseColumn");
        for (String column : List.of("Zucker", "3")) {
            assertThat(Reads.trace(Reads.file(file, null, Reads.options("timeColumn=wann&glucoseColumn=" + column)))
                            .values())
                    .containsExactly(100);
        }
        Reads.refusal("time,glucose left,glucose right\n2024-03-20 08:00,90,100\n", ProblemCode.AMBIGUOUS_COLUMN);
    }

    @Test
    void whatWouldBeMisreadIsRefused() {
        assertThat(Reads.refusal("time,glucose\n2024-03-20 08:00,5,6\n", ProblemCode.UNREADABLE_ROWS))
                .hasMessageContaining("decimal comma");
        assertThat(Reads.refusal(
                                "time,glucose,note\n2024-03-20 08:00,90,\"open\n2024-03-20 08:05,91,\n",
                                ProblemCode.MALFORMED_FILE)
                        .line())
                .isEqualTo(2);
        Reads.refusal(
                Samples.csv(Samples.simulated(1, 2)).replaceAll("T[\\d:]+Z", ""), ProblemCode.CONFLICTING_READINGS);
        Reads.refusal(
                "id,time,gl\na,2024-03-20 08:00,90\na,2024-03-20 08:05,90\nb,2024-03-20 08:00,90\n",
                ProblemCode.MULTIPLE_SUBJECTS);
    }

    @Test
    void fivePercentOfUnreadableRowsIsToleratedAndMoreIsNot() {
        String bad = "2024-03-20 08:00,oops\n";
        assertThat(Reads.warnings(Reads.file(Samples.csv(Samples.trace(5, 95, i -> 100)) + bad.repeat(5))))
                .contains("UNREADABLE_ROWS");
        assertThat(Reads.refusal(
                                Samples.csv(Samples.trace(5, 94, i -> 100)) + bad.repeat(6),
                                ProblemCode.UNREADABLE_ROWS)
                        .line())
                .isEqualTo(96);
    }

    @Test
    void variablesGoThroughTheSameTableLayer() {
        assertThat(variables("Study 7\n\n Subject ID ;BMI;steps;sex;x;x\r\n007;21,5;1.234;F;NA;2\r\n"
                        .getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(Map.of("007", Map.of("BMI", 21.5, "steps", 1234.0, "sex", "F", "x (2)", 2.0)));
        assertThat(variables("id,bmi,steps\na,21.5,\"1,234\"\n"))
                .isEqualTo(Map.of("a", Map.of("bmi", 21.5, "steps", 1234.0)));
        assertThatThrownBy(() -> variables("id,steps\na,\"1,234\"\n"))
                .hasMessageContaining("Line 2, column 2", "thousands");
        assertThatThrownBy(() -> variables("id,age\na,40\na,41\n")).hasMessageContaining("Line 3", "earlier row");
    }

    private static Map<String, Map<String, Object>> variables(Object content) {
        return Reads.unpacked(
                content,
                documents -> VariableTable.read(documents.get(0).tables().get(0), ReadOptions.NONE)
                        .orElseThrow()
                        .bySubject());
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
