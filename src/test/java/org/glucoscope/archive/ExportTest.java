package org.glucoscope.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class ExportTest extends ServiceTest {
    @Test
    void anExportImportsAgainWithTheSameResults() {
        String cohort = cohort("c", 14, 2);
        api.put("subjects/p1", "{'timeZone':'Asia/Kolkata'}").json();
        api.post(
                        "subjects/p1/readings",
                        "{'unit':'mmol/L','readings':[{'time':'2025-03-03T00:00:00Z','value':9.9},{'time':'2025-03-05T00:00:00Z','value':2.2,'clipped':'LOW','newWearPeriod':true}]}")
                .json();
        api.post("subjects/p1/activity", "{'samples':[{'time':'2025-03-03T10:00:00Z','steps':80}]}")
                .json();
        api.post("subjects/p1/meals", "{'meals':[{'time':'2025-03-04T16:00:00Z','note':'=tea, ü'}]}")
                .json();
        Client other = keyFor("other-" + tenant, "ADMIN");
        other.await(other.send(cohort + "/imports", api.get(cohort + "/export").bytes()));
        for (String path : List.of(
                "subjects/p1/readings?limit=1000",
                "subjects/p1/meals",
                "subjects/p1/metrics",
                "subjects/p1/homeostasis",
                "subjects/p1/meal-responses",
                cohort + "/metrics",
                cohort + "/glucodensity")) {
            assertThat(other.get(path).json()).as(path).isEqualTo(api.get(path).json());
        }
        String model = "{'outcome':'hba1c','signals':['glucose']}";
        assertThat(other.await(other.post(cohort + "/outcome-models", model)).required("subjects"))
                .isEqualTo(
                        api.await(api.post(cohort + "/outcome-models", model)).get("subjects"));
        assertThat(uploads(other)).hasSize(5).isEqualTo(uploads(api));
        other.await(
                other.send(cohort + "/imports", api.get("subjects/p1/export").bytes()));
        assertThat(uploads(other)).hasSize(5);
    }

    @Test
    void aDamagedExportStoresNothing() throws IOException {
        byte[] export = api.get(cohort("c", 2, 1) + "/export").bytes();
        Client other = keyFor("other-" + tenant, "ADMIN");
        other.failure(other.send("cohorts/c/imports", Arrays.copyOf(export, export.length * 2 / 3)), "MALFORMED_FILE");
        Map<String, String> entries = new HashMap<>();
        ByteArrayOutputStream edited = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(export));
                ZipOutputStream out = new ZipOutputStream(edited)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String text = new String(in.readAllBytes(), UTF_8);
                entries.put("folder/" + entry.getName(), text);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().matches("subjects/2/.*series.csv")
                                ? text.replaceFirst("Z,\\d+", "Z,399")
                                : text)
                        .getBytes(UTF_8));
            }
        }
        assertThat(other.failure(other.send("cohorts/c/imports", edited.toByteArray()), "MALFORMED_FILE"))
                .contains("changed after the export");
        assertThat(other.failure(other.send("cohorts/c/imports", Samples.zip(entries)), "MALFORMED_FILE"))
                .contains("as it was downloaded");
        assertThat(other.get("subjects").json().get("items")).isEmpty();
    }

    /** Each report without its id, and the original. */
    private static List<String> uploads(Client client) {
        return client.get("subjects/p1/uploads")
                .json()
                .get("items")
                .valueStream()
                .map(report -> client.get("subjects/p1/uploads/"
                                        + ((ObjectNode) report).remove("id").asString() + "/original")
                                .text()
                        + report)
                .toList();
    }

    @Test
    void aLongNoteWithAnEmojiComesBack() {
        api.put("subjects/a", "{'timeZone':'UTC'}").json();
        api.send(
                        "subjects/a/uploads",
                        "time,carbs,note\n2025-01-01T08:00:00Z,40,\uD83C\uDF55" + "soup ".repeat(200) + "\n")
                .json();
        api.await(api.send(
                "cohorts/c/imports?idPrefix=again-",
                api.get("subjects/a/export").bytes()));
        assertThat(api.get("subjects/again-a/meals").json())
                .isEqualTo(api.get("subjects/a/meals").json());
    }
}
