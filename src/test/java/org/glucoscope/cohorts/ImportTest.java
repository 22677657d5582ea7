package org.glucoscope.cohorts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.formats.Reads;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportTest extends ServiceTest {
    private static final String IMPORT = "cohorts/c/imports?timeZone=UTC";

    @Test
    void tablesAreToldApartByContentAlsoInsideAZip() {
        Map<String, Object> files = new HashMap<>(Samples.cohort(2, 1));
        files.put("exports/p3.csv", Samples.csv(Samples.simulated(3, 1)));
        files.put("README.txt", "Nothing to read here.");
        Client.Reply job = api.upload(IMPORT + "&idPrefix=x-", Map.of("study.zip", Samples.zip(files)));
        assertThat(api.await(job).get("subjects").toString()).isEqualTo("[\"x-p1\",\"x-p2\",\"x-p3\"]");
        assertThat(Samples.each(api.end(job).get("warnings"), "code")).contains("FILES_IGNORED");
        JsonNode subject = api.get("subjects/x-p1").json();
        assertThat(subject.at("/sensors/0/readings").asInt()).isEqualTo(288);
        assertThat(subject.at("/variables/age").asDouble())
                .isEqualTo(SimulatedPerson.of(1, 1).variables().get("age"));
        assertThat(api.get("subjects/x-p1/meals").json().get("items")).hasSize(3);
    }

    @Test
    void eachSubjectKeepsOnlyTheirOwnRowsOfALongTable() {
        api.await(api.upload(
                IMPORT,
                Map.of(
                        "all.csv",
                        "id,time,gl\nann,2025-01-01 00:00,90\nbob,2025-01-01 00:00,120\nann,2025-01-01 00:05,91\n")));
        String upload = api.get("subjects/ann/uploads").json().at("/items/0/id").asString();
        assertThat(api.get("subjects/ann/uploads/" + upload + "/original").text())
                .isEqualTo("id,time,gl\nann,2025-01-01 00:00,90\nann,2025-01-01 00:05,91\n");
    }

    @Test
    void twoFilesOfOneNameAreNotTakenForOnePerson() {
        byte[] zip = Samples.zip(Map.of(
                "week1/p7.csv",
                Samples.csv(Samples.simulated(1, 1)),
                "week2/p7.csv",
                Samples.csv(Samples.simulated(2, 1))));
        assertThat(api.failure(api.send("cohorts/c/imports", zip), "SUBJECT_EXISTS"))
                .contains("Name each file after its subject");
        assertThat(api.await(api.send("cohorts/c/imports?merge=true", zip)).get("subjects"))
                .hasSize(1);
    }

    @Test
    void aWorkbookWithoutIdsIsOneSubjectsAndHoldsNobodyElse() throws IOException {
        Map<String, String> sheets = new HashMap<>(Map.of(
                "a",
                "time|glucose\n2025-03-03 08:00|100\n2025-03-03 08:05|110",
                "b",
                "time|carbs\n2025-03-03 08:00|40"));
        api.await(api.upload("cohorts/c/imports", Map.of("ann.xls", Reads.xls(sheets))));
        JsonNode upload = api.get("subjects/ann/uploads").json().at("/items/0");
        assertThat(List.of(upload.get("added").asInt(), upload.get("meals").asInt()))
                .containsExactly(2, 1);
        sheets.put("c", "id|age\nann|40\nbob|50");
        api.failure(api.upload("cohorts/c/imports", Map.of("ann.xls", Reads.xls(sheets))), "MULTIPLE_SUBJECTS");
    }

    @Test
    void twoStudiesSubjectOneNeverBecomeOnePerson() {
        cohort("first", 1, 1);
        assertThat(api.failure(api.upload(IMPORT, Samples.cohort(2, 2)), "SUBJECT_EXISTS"))
                .contains("idPrefix", "merge");
        api.get("cohorts/c").problem(404, "NOT_FOUND");
        api.await(api.upload(IMPORT + "&merge=true", Samples.cohort(2, 2)));
        api.await(api.upload(IMPORT, Samples.cohort(2, 2)));
        assertThat(api.get("subjects/p2").json().at("/sensors/0/readings").asInt())
                .isEqualTo(576);
    }

    @Test
    void oneBadFileFailsTheWholeImportWithoutNamingAnyone() {
        Client.Reply job = api.upload(
                IMPORT,
                Map.of(
                        "a.csv",
                        Samples.csv(Samples.simulated(1, 1)),
                        "jane-doe.csv",
                        "time,glucose\n2025-01-01 00:00,abc\n"));
        assertThat(api.failure(job, "UNREADABLE_ROWS"))
                .contains("File 2", "line 2")
                .doesNotContain("jane");
        assertThat(api.get("subjects").json().get("items")).isEmpty();
    }

    @Test
    void membershipIsReplacedWholeOrNotAtAll() {
        String cohort = cohort("c", 3, 1);
        api.put(cohort, "{'subjects':['p1','nobody']}").problem(404, "NOT_FOUND");
        assertThat(api.get(cohort).json().get("subjects")).hasSize(3);
        assertThat(api.put(cohort, "{'subjects':['p2']}").json().get("subjects"))
                .hasSize(1);
        api.delete(cohort);
        assertThat(api.get("subjects").json().get("items")).hasSize(3);
    }
}
