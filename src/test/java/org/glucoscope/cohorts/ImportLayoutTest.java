package org.glucoscope.cohorts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Whose the files of an import are. */
class ImportLayoutTest extends ServiceTest {
    private static final String IMPORT = "cohorts/c/imports?timeZone=UTC";
    private static final String READINGS = Samples.csv(Samples.trace(5, 12, i -> 100 + i));
    private static final String FOOD = "time,food,carbs\n2025-03-03 08:00,Toast,30\n2025-03-03 08:00,Jam,12.5\n";

    @ParameterizedTest
    @CsvSource({
        "001/cgm_001 001/food_001 002/cgm_002 002/food_002 003/cgm_003, 001:12:1 002:12:1 003:12:0",
        "all/x/cgm/cgm all/x/log/food all/y/cgm/cgm all/y/log/food, x:12:1 y:12:1",
        "x/cgm y/cgm, x:12:0 y:12:0",
        "data/cgm_a data/cgm_b, cgm_a:12:0 cgm_b:12:0",
        "x/cgm_a y/cgm_b, cgm_a:12:0 cgm_b:12:0",
        "cgm/a cgm/b food/a food/b, a:12:1 b:12:1",
        "data/cgm_a data/cgm_b data/food_a, cgm_a:12:0 cgm_b:12:0 food_a:0:1"
    })
    void aFolderNamesThePersonOnlyWhereTheFilesCannot(String paths, String expected) {
        byte[] zip = Samples.zip(Stream.of(paths.split(" "))
                .collect(Collectors.toMap(path -> path + ".csv", path -> path.contains("food") ? FOOD : READINGS)));
        JsonNode plan = api.send("cohorts/c/import-plans?timeZone=UTC", zip).json();
        assertThat(plan.get("subjects")
                        .valueStream()
                        .map(subject -> subject.get("id").asString() + ":" + subject.get("readings") + ":"
                                + subject.get("meals")))
                .containsExactly(expected.split(" "));
        assertThat(Samples.each(plan.get("warnings"), "code").contains("MEALS_WITHOUT_READINGS"))
                .isEqualTo(expected.contains(":0:1"));
        assertThat(api.get("subjects").json().get("items")).isEmpty();
        api.get("cohorts/c").problem(404, "NOT_FOUND");
        assertThat(api.await(api.send(IMPORT, zip))
                        .get("subjects")
                        .valueStream()
                        .map(JsonNode::asString))
                .containsExactlyElementsOf(Samples.each(plan.get("subjects"), "id"));
    }

    @Test
    void thePlanNamesColumnsVariablesAndWhoIsStored() {
        api.put("subjects/a", "{}").json();
        JsonNode plan = api.upload(
                        "cohorts/c/import-plans",
                        new TreeMap<>(Map.of(
                                "1.csv",
                                "person,id,time,gl\n" + Samples.rows("adult,a,", Samples.trace(5, 3, i -> 99)),
                                "2.csv",
                                "id,age\nb,40\n")))
                .json();
        assertThat(Samples.each(plan.get("subjects"), "standing")).containsExactly("OUTSIDE_COHORT", "NEW");
        assertThat(Samples.each(plan.at("/files/0/columns"), "role"))
                .containsExactly("IGNORED", "SUBJECT", "TIME", "GLUCOSE");
        assertThat(plan.at("/files/1/variables").toString()).isEqualTo("[\"age\"]");
    }

    @Test
    void aLaboratorysTableIsPeopleAndItsRefusalAsAnUploadSaysWhereItGoes() {
        String table = IntStream.rangeClosed(1, 12)
                .mapToObj(i -> "p%d,2025-03-03 08:%02d,%d,%d\n".formatted(i, 4 * i, 90 + i, 30 + i))
                .collect(Collectors.joining("", "id,time,glucose,age\n", ""));
        assertThat(api.send("analyses", table).refusal(422, "UNKNOWN_FORMAT")).contains("POST cohorts/{id}/imports");
        assertThat(api.await(api.send(IMPORT, table)).get("subjects")).hasSize(12);
        assertThat(api.get("subjects/p2").json().at("/variables/glucose").asInt())
                .isEqualTo(92);
    }

    @Test
    void aMetersLogbookIsLeftOutOfAnImportAndAloneFailsIt() {
        String logbook = Samples.csv(Samples.trace(300, 20, i -> 120));
        assertThat(api.failure(api.upload(IMPORT, Map.of("meter.csv", logbook)), "NO_READINGS"))
                .contains("allowSparse");
        JsonNode job = api.end(api.upload(IMPORT, Map.of("meter.csv", logbook, "a.csv", READINGS)));
        assertThat(Samples.each(job.get("warnings"), "code")).contains("NOT_A_SENSOR");
        assertThat(api.get("cohorts/c").json().get("subjects").toString()).isEqualTo("[\"a\"]");
    }

    @Test
    void spellingsAreOneUnlessTheyAreStoredApart() {
        String composed = "Zo\u00EB";
        String decomposed = "Zoe\u0308";
        Map<String, String> files = new TreeMap<>(
                Map.of("1.csv", "id,HbA1c\n" + composed + ",5\n", "2.csv", "id,hba1c,age\n" + decomposed + ",6,40\n"));
        assertThat(api.await(api.upload(IMPORT, files)).get("subjects")).hasSize(1);
        api.await(api.send(IMPORT, "id,AGE\n" + decomposed + ",41\n"));
        assertThat(api.get("subjects/Zo%C3%AB").json().get("variables"))
                .isEqualTo(Client.JSON.readTree("{\"HbA1c\":6.0,\"age\":41.0}"));
        api.put("subjects/Zoe%CC%88", "{}").json();
        assertThat(api.await(api.upload(IMPORT + "&merge=true", files)).get("subjects"))
                .hasSize(2);
        assertThat(api.get("subjects/Zo%C3%AB").json().at("/variables/HbA1c").asInt())
                .isEqualTo(5);
    }
}
