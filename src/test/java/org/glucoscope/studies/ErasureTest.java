package org.glucoscope.studies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** Twelve ordinary people, and one who is alone in their category and far from the others. */
class ErasureTest extends ServiceTest {
    private static final String SUBJECT = "{'subject':'p11'}";

    @BeforeEach
    void importCohort() {
        StringBuilder readings = new StringBuilder("id,time,gl\n");
        StringBuilder variables = new StringBuilder("id,hba1c,site,arm,first,pregnant\n");
        for (int i = 0; i <= 12; i++) {
            boolean outlier = i == 12;
            double level = outlier ? 290 : 95 + 3 * i;
            String id = outlier ? "outlier" : "p" + i;
            double swing = 25 + i % 5;
            readings.append(Samples.rows(
                    id + ",", Samples.trace(5, 576, t -> Math.round(level + swing * Math.sin(t / 9.0)))));
            variables.append(String.format(
                    Locale.ROOT,
                    "%s,%.2f,%s,%s,%s,%d%n",
                    id,
                    (level + 46.7) / 28.7 + 0.2 * Math.sin(level),
                    outlier ? "rare" : i % 2 == 0 ? "east" : "west",
                    i >= 11 ? "rare" : "usual",
                    outlier ? "a-rare" : i % 2 == 0 ? "b" : "c",
                    outlier ? 1 : 0));
        }
        api.await(api.upload(
                "cohorts/c/imports?timeZone=UTC", Map.of("r.csv", readings.toString(), "v.csv", variables.toString())));
    }

    @Test
    void aClusterOfOneGoesWithItsMember() {
        String path = study("clusterings", "{'clusters':2}");
        assertThat(Samples.each(api.get(path).json().get("clusters"), "n")).containsExactly("12", "1");
        erase("outlier");
        JsonNode after = api.get(path).json();
        assertThat(Samples.each(after.get("clusters"), "name")).containsExactly("1");
        assertThat(codes(after)).contains("SUBJECTS_ERASED");
        assertThat(codes(api.post(path + "/assignments", SUBJECT).json())).contains("SUBJECTS_ERASED");
    }

    @Test
    void aLargerClusterNoLongerGivesTheErasedCurveBySubtraction() {
        String path = study("clusterings", "{'clusters':2}");
        erase("p0");
        JsonNode after = api.get(path).json();
        double mean = after.get("subjects")
                .valueStream()
                .filter(row -> row.get("cluster").asInt() == 1)
                .mapToDouble(row -> row.at("/quantiles/50").asDouble())
                .average()
                .orElseThrow();
        assertThat(after.at("/clusters/0/mean/50").asDouble()).isCloseTo(mean, within(1e-9));
        assertThat(Samples.each(after.get("clusters"), "n")).containsExactly("11", "1");
    }

    @Test
    void aKernelModelSaysThatItsAnswerHasChanged() {
        String predictions = study("kernel-models", "{'outcome':'hba1c'}") + "/predictions";
        JsonNode before = api.post(predictions, SUBJECT).json();
        erase("outlier");
        JsonNode after = api.post(predictions, SUBJECT).json();
        assertThat(codes(before)).doesNotContain("SUBJECTS_ERASED");
        assertThat(codes(after)).contains("SUBJECTS_ERASED");
        assertThat(after.at("/provenance/inputDigest")).isNotEqualTo(before.at("/provenance/inputDigest"));
    }

    @Test
    void noStoredStudyKeepsTheErasedPersonsCategory() {
        study("homeostasis-studies", "{'compareBy':['site']}");
        study("group-tests", "{'groupBy':'arm'}");
        study("distribution-models", "{'covariates':['site']}");
        study("outcome-models", "{'outcome':'hba1c','covariates':['site'],'signals':[]}");
        assertThat(storedStudies()).hasSize(4).allMatch(stored -> stored.contains("rare"));
        erase("outlier");
        assertThat(storedStudies()).hasSize(4).noneMatch(stored -> stored.contains("rare"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"site", "first"})
    void modelsPredictAsBeforeForTheCategoriesThatStay(String variable) {
        String outcome = study("outcome-models", "{'outcome':'hba1c','covariates':['" + variable + "'],'signals':[]}");
        String distribution = study("distribution-models", "{'covariates':['hba1c','" + variable + "']}");
        String question = "{'variables':{'hba1c':5.5,'site':'west','first':'c'}}";
        JsonNode predicted = api.post(outcome + "/predictions", SUBJECT).json();
        double[] quantiles = Samples.numbers(
                api.post(distribution + "/predictions", question).json().get("quantiles"));
        erase("outlier");
        JsonNode after = api.post(outcome + "/predictions", SUBJECT).json();
        for (String field : List.of("predicted", "low", "standardError")) {
            assertThat(after.get(field).asDouble())
                    .as(field)
                    .isCloseTo(predicted.get(field).asDouble(), within(1e-9));
        }
        assertThat(Samples.numbers(
                        api.post(distribution + "/predictions", question).json().get("quantiles")))
                .containsExactly(quantiles, within(1e-8));
        assertThat(api.get(outcome).json().get("coefficients")).hasSize(2);
        api.post(distribution + "/predictions", "{'variables':{'hba1c':11,'site':'rare','first':'a-rare'}}")
                .problem(422, "UNSUITABLE_VARIABLE");
    }

    @Test
    void aYesThatOnlyTheErasedPersonHadGoesLikeACategory() {
        String predictions = study("distribution-models", "{'covariates':['pregnant']}") + "/predictions";
        String outcome = study("outcome-models", "{'outcome':'hba1c','covariates':['pregnant'],'signals':[]}");
        double[] others = Samples.numbers(
                api.post(predictions, "{'variables':{'pregnant':false}}").json().get("quantiles"));
        erase("outlier");
        api.post(predictions, "{'variables':{'pregnant':true}}").problem(422, "UNSUITABLE_VARIABLE");
        assertThat(Samples.numbers(api.post(predictions, "{'variables':{'pregnant':false}}")
                        .json()
                        .get("quantiles")))
                .containsExactly(others, within(1e-8));
        assertThat(api.get(outcome).json().get("coefficients")).hasSize(1);
    }

    @Test
    void aRareCategoryOfSomebodyElseStays() {
        String path = study("outcome-models", "{'outcome':'hba1c','covariates':['site'],'signals':[]}");
        api.put("subjects/outlier", "{'variables':{'site':'recoded'}}").json();
        erase("p0");
        assertThat(api.get(path).json().get("coefficients")).hasSize(3);
    }

    @Test
    void aCategoryThatWasFittedOnManyOutlivesThem() {
        String path = study("outcome-models", "{'outcome':'hba1c','covariates':['site'],'signals':[]}");
        JsonNode before = api.get(path).json().get("coefficients");
        IntStream.range(0, 12).forEach(i -> erase("p" + i));
        assertThat(api.get(path).json().get("coefficients")).isEqualTo(before);
    }

    @Test
    void surfacesNoLongerShowTheOutliersCurve() {
        String surfaces = study("outcome-models", "{'outcome':'hba1c'}") + "/surfaces";
        double[] medians = Stream.of("outlier", "p11", "p10")
                .mapToDouble(id -> api.get("subjects/" + id + "/glucodensity")
                        .json()
                        .at("/glucose/quantiles/52")
                        .asDouble())
                .toArray();
        assertThat(api.get(surfaces).json().at("/surfaces/0/highest/10").asDouble())
                .isEqualTo(medians[0]);
        erase("outlier");
        assertThat(api.get(surfaces).json().at("/surfaces/0/highest/10").asDouble())
                .isCloseTo((medians[0] + medians[1] + medians[2]) / 3, within(1e-9));
    }

    @Test
    void aQuantilePlotLosesTheErasedPoint() {
        String path = study("homeostasis-studies", "{}");
        assertThat(api.get(path).json().at("/distributions/0/qqSample")).hasSize(13);
        erase("p3");
        assertThat(api.get(path).json().at("/distributions/0/qqSample")).hasSize(12);
    }

    @Test
    void aCohortThatTakesADeletedOnesIdDoesNotTakeItsStudies() throws IOException {
        study("clusterings", "{'clusters':2}");
        api.delete("cohorts/c");
        assertThat(api.get("studies?cohort=c").json().get("items")).hasSize(1);
        api.put("cohorts/c", "{}").json();
        assertThat(api.get("studies?cohort=c").json().get("items")).isEmpty();
        assertThat(api.get("studies").json().get("items")).hasSize(1);
        try (ZipInputStream zip = new ZipInputStream(
                new ByteArrayInputStream(api.get("cohorts/c/export").bytes()))) {
            zip.getNextEntry();
            assertThat(zip.getNextEntry().getName()).isEqualTo("studies.json");
            assertThat(new String(zip.readAllBytes(), UTF_8)).isEqualTo("[]");
        }
    }

    @Test
    void erasuresUnderAnEarlierVersionAreCaughtUpOn(@Autowired StudyErasure erasure) {
        String path = study("clusterings", "{'clusters':2}");
        jdbc.sql("delete from subject where tenant = ? and id = 'outlier'")
                .param(tenant)
                .update();
        jdbc.sql("update study set awaits_revision = true where tenant = ?")
                .param(tenant)
                .update();
        erasure.afterSingletonsInstantiated();
        assertThat(api.get(path).json().get("clusters")).hasSize(1);
    }

    private String study(String kind, String request) {
        return api.await(api.post("cohorts/c/" + kind, request)).get("path").asString();
    }

    private void erase(String id) {
        assertThat(api.delete("subjects/" + id).status()).isEqualTo(204);
    }

    private List<String> storedStudies() {
        return jdbc.sql("select summary, model from study where tenant = ?")
                .param(tenant)
                .query((row, number) ->
                        row.getString(1) + (row.getBytes(2) == null ? "" : StoredJson.tree(Gzip.open(row.getBytes(2)))))
                .list();
    }

    private static List<String> codes(JsonNode result) {
        return Samples.each(result.get("warnings"), "code");
    }
}
