package org.glucoscope.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.Sheets;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Every kind is also reported on by EveryRouteTest, before and after an erasure, and by ReleaseTest. */
class StudyReportTest extends ServiceTest {
    @Test
    void aTrialsReportTellsItsContrastAndWhoWasLeftOut() {
        // Triangles over two hours. The control's peak is 60, and the other's 28, 30 or 32: an iAUC lower by 1800, with
        // an SE of 69.3 on two degrees of freedom.
        for (int person = 0; person < 3; person++) {
            double peak = 28 + 2 * person;
            String path = subject(
                    "p" + person,
                    Samples.trace(
                            5,
                            576,
                            i -> 100 + (i < 288 ? 60 : peak) * Math.max(0, 1 - Math.abs(i % 288 - 108) / 12.0)));
            api.post(
                            path + "/meals",
                            "{'meals':[{'time':'2025-03-03T08:00:00Z','treatment':'bread'},{'time':'2025-03-04T08:00:00Z','treatment':'<i>rye'}]}")
                    .json();
        }
        api.put("subjects/absent", "{}").json();
        api.put("cohorts/c", "{'subjects':['p0','p1','p2','absent']}").json();
        assertThat(api.get("cohorts/c/treatments").json().get("items"))
                .extracting(item -> item.get("name").asString() + item.get("subjects"))
                .containsExactly("<i>rye3", "bread3");
        String report = "studies/"
                + api.await(api.post("cohorts/c/trials", "{'control':'bread'}"))
                        .get("id")
                        .asString() + "/report";
        assertThat(words(report))
                .contains(
                        "&lt;i&gt;rye had a lower response than bread: −1800 (95 % interval −2100 to −1500; adjusted p = 0.001)",
                        "bread|3|3|3600",
                        "used 3 subjects and left out 1",
                        "Included: p0, p1, p2",
                        "There are no sensor readings.|absent|1|",
                        "1 of 4 members could not be used",
                        "above the value at the meal",
                        "doi 10.3389/fnut.2023.1203899")
                .doesNotContain("Simulated");
        assertThat(String.join("", Sheets.of(api.get(report + "?format=pdf").bytes())))
                .contains("<i>rye had a lower response", "Holm");
    }

    @Test
    void aLaddersReportHasTheStudysOwnFiguresAndSettings() {
        String cohort = cohort("c", 24, 2);
        api.put("subjects/p3", "{'variables':{'age':50}}").json();
        JsonNode study = api.await(api.post(
                cohort + "/ladders",
                "{'outcomes':['ogtt_2h'],'covariates':['age'],'folds':4,'selection':{'from':'2025-03-03'}}"));
        JsonNode rung = study.at("/outcomes/0/rungs/2");
        assertThat(words("studies/" + study.get("id").asString() + "/report").replace('−', '-'))
                .contains(
                        study.at("/outcomes/0/conclusion").asString(),
                        String.format(
                                Locale.ROOT,
                                "3. covariates and glucose|%.2f|%.2f|",
                                rung.get("adjustedR2").asDouble(),
                                rung.at("/crossValidation/r2").asDouble()),
                        "better than age alone",
                        "It uses the readings from 2025-03-03",
                        "by 4-fold cross-validation, and",
                        "only once",
                        "No value for ogtt_2h.|p3|1|");
        assertThat(api.get(cohort + "/variables").json().get("items"))
                .extracting(JsonNode::toString)
                .contains("{\"name\":\"sex\",\"members\":23,\"numeric\":false,\"values\":[\"F\",\"M\"]}");
    }

    private String words(String path) {
        return api.get(path).text().replaceAll("(<[^>]*>)+", "|");
    }
}
