package org.glucoscope.uploads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RereadingTest extends ServiceTest {
    private static final String FILE = "time,glucose (mg/dL),carbs\n2025-03-03 00:00,100,\n2025-03-03 00:05,101,30\n";

    @Test
    void anotherZoneMovesAnUploadAndLeavesWhatOthersBrought() {
        String upload = upload("a", FILE, "");
        api.send("subjects/a/uploads", "time,glucose (mg/dL)\n2025-03-03 00:05,150\n")
                .json();
        JsonNode preview = api.send(upload + "/rereadings?timeZone=Asia/Tokyo&dryRun=true", "")
                .json();
        assertThat(readings("a")).containsExactly("2025-03-03T00:00:00Z=100", "2025-03-03T00:05:00Z=101");
        JsonNode report =
                api.send(upload + "/rereadings?timeZone=Asia/Tokyo", "").json();
        assertThat(readings("a"))
                .containsExactly("2025-03-02T15:00:00Z=100", "2025-03-02T15:05:00Z=101", "2025-03-03T00:05:00Z=150");
        assertThat(Samples.each(api.get("subjects/a/meals").json().get("items"), "time"))
                .containsExactly("2025-03-02T15:05:00Z");
        for (JsonNode each : List.of(preview, report, api.get(upload).json())) {
            assertThat(Stream.of("changed", "readingsGone", "readingsNew", "mealsChanged")
                            .map(field -> each.get("rereading").get(field).asString()))
                    .containsExactly("true", "2", "2", "2");
        }
        assertThat(api.send(upload + "/rereadings", "")
                        .json()
                        .at("/rereading/changed")
                        .asBoolean())
                .as("The zone stays")
                .isFalse();
    }

    @Test
    void optionsThatAreNotGivenStayAsTheyWere() {
        String upload = upload(
                "a",
                "when,x,y\n03/04/2025 10:00,100,200\n03/04/2025 10:05,101,201\n",
                "?timeColumn=when&glucoseColumn=x&dateOrder=DMY&sensorName=arm");
        assertThat(api.send(upload + "/rereadings?glucoseColumn=y", "")
                        .json()
                        .get("sensors")
                        .toString())
                .isEqualTo("[\"arm\"]");
        assertThat(readings("a")).containsExactly("2025-04-03T10:00:00Z=200", "2025-04-03T10:05:00Z=201");
        api.send(upload + "/rereadings?sourceUnit=mmol/L", "").problem(422, "UNREADABLE_ROWS");
        assertThat(readings("a")).hasSize(2);
    }

    @Test
    void aCohortIsReadAgainWholeOrNotAtAll() {
        upload("a", FILE, "");
        String odd = upload("b", "when,x\n2025-03-03 00:00,100\n", "?timeColumn=when&glucoseColumn=x");
        api.post("subjects/a/readings", "{'readings':[{'time':'2025-03-03T09:00:00Z','value':90}]}")
                .json();
        api.put("cohorts/c", "{'subjects':['a','b']}").json();
        assertThat(api.failure(
                        api.send("cohorts/c/rereadings?timeZone=Asia/Tokyo&glucoseColumn=glucose%20(mg/dL)", ""),
                        "UNKNOWN_FORMAT"))
                .contains(odd.replaceFirst(".*/", ""));
        assertThat(readings("a")).first().isEqualTo("2025-03-03T00:00:00Z=100");
        JsonNode changes = api.await(api.send("cohorts/c/rereadings?timeZone=Asia/Tokyo", ""));
        assertThat(changes.get("items")
                        .valueStream()
                        .map(member ->
                                member.at("/uploads/0/rereading/readingsNew").asInt()))
                .containsExactly(2, 1);
        assertThat(readings("a"))
                .containsExactly("2025-03-02T15:00:00Z=100", "2025-03-02T15:05:00Z=101", "2025-03-03T09:00:00Z=90");
        assertThat(api.get("subjects/b").json().at("/sensors/0/lastDay").asString())
                .as("An emptied day is gone")
                .isEqualTo("2025-03-02");
    }

    @Test
    void aFileThatAnEarlierVersionReadDifferentlyIsStillARepeat() {
        String upload = upload("a", FILE, "?sensorName=arm");
        jdbc.sql(
                        "update upload set content_digest = 'other', report_format = 1, report = report - 'readerVersion' - 'options' - 'findings' - 'localOffsets' where tenant = ?")
                .param(tenant)
                .update();
        Client.Reply again = api.send("subjects/a/uploads?sensorName=arm", FILE);
        assertThat(again.status()).isEqualTo(200);
        assertThat(again.text()).contains("READ_BY_EARLIER_VERSION");
        api.send("subjects/a/uploads?timeZone=Asia/Tokyo", FILE).problem(409, "UPLOAD_CONFLICT");
        JsonNode report = api.send(upload + "/rereadings", "").json();
        assertThat(List.of(
                        report.get("readerVersion").asString(),
                        report.at("/sensors/0").asString()))
                .containsExactly("3", "arm");
    }

    private String upload(String subject, String file, String query) {
        api.put("subjects/" + subject, "{'timeZone':'UTC'}").json();
        return "subjects/" + subject + "/uploads/"
                + api.send("subjects/" + subject + "/uploads" + query, file)
                        .json()
                        .get("id")
                        .asString();
    }

    private List<String> readings(String subject) {
        return api.get("subjects/" + subject + "/readings")
                .json()
                .get("items")
                .valueStream()
                .map(item ->
                        item.get("time").asString() + "=" + item.get("value").asInt())
                .toList();
    }
}
