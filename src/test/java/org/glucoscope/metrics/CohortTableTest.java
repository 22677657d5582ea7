package org.glucoscope.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CohortTableTest extends ServiceTest {
    private static final String TABLE = "cohorts/c/metrics?";

    @BeforeEach
    void clinic() {
        member("well", i -> 110 + i % 7);
        member("high", i -> 200 + i % 7);
        member("low", i -> i % 96 < 6 ? 62 : 100 + i % 7);
        member("lower", i -> i % 96 < 12 ? 62 : 100 + i % 7);
        member("falling", i -> i >= 14 * 96 && i % 96 < 24 ? 190 + i % 7 : 150 + i % 7);
        member("rarely", i -> i / 96 % 2 == 1 ? Double.NaN : 120 + i % 7);
        member("stuck", i -> i < 96 ? 130 : 130 + i % 7);
        api.put("subjects/none", "{}").json();
        api.put("cohorts/c", "{'subjects':['well','high','low','lower','falling','rarely','stuck','none']}")
                .json();
    }

    @Test
    void thoseWhoNeedAttentionComeFirstAndCanBeFiltered() {
        assertThat(ids("sort=-attention"))
                .containsExactly("lower", "low", "falling", "none", "rarely", "stuck", "high", "well");
        assertThat(ids("attention=LOWS,DOUBTFUL_DATA")).containsExactly("low", "lower", "stuck");
        assertThat(ids("search=LOW&sort=-subject")).containsExactly("lower", "low");
        for (String period : List.of("", "&from=2025-03-17")) {
            JsonNode found = api.get(TABLE + "attention=FALLING" + period).json();
            assertThat(found.get("total").asInt()).isOne();
            assertValue(found.at("/items/0/inRangeChange/points").asDouble(), -25);
        }
    }

    @Test
    void pagesFollowTheOrderWithThoseWhoLackTheNumberLast() {
        assertThat(ids("sort=glucose.mean&limit=3"))
                .containsExactly("lower", "low", "well", "rarely", "stuck", "falling", "high", "none");
        assertThat(ids("sort=-ranges.below70&limit=1&unit=mmol/L"))
                .containsExactly("lower", "low", "falling", "high", "rarely", "stuck", "well", "none");
        assertThat(ids("limit=3")).hasSize(8).isSorted();
        assertThat(api.get(TABLE + "sort=-glucose.mean&format=csv")
                        .text()
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .startsWith("high,");
        assertThat(api.get(TABLE + "sort=ranges.below71").refusal(400, "INVALID_REQUEST"))
                .contains("-ranges.below70");
        api.get(TABLE + "sort=glucose.mean&cursor="
                        + api.get(TABLE + "limit=1").json().get("next").asString())
                .problem(400, "INVALID_REQUEST");
    }

    @Test
    void theOrderFollowsEveryChangeAndReadsOnlyThoseWhoChanged() {
        assertThat(ids("sort=-glucose.max")).startsWith("high");
        String upload = api.post("subjects/well/readings", "{'readings':[{'time':'2025-03-31T00:00:00Z','value':300}]}")
                .json()
                .get("id")
                .asString();
        assertThat(ids("sort=-glucose.max")).startsWith("well");
        api.post(
                        "subjects/high/exclusions",
                        "{'from':'2025-01-01T00:00:00Z','to':'2026-01-01T00:00:00Z','reason':'Not theirs'}")
                .json();
        api.delete("subjects/well/uploads/" + upload);
        assertThat(ids("sort=-glucose.max")).startsWith("falling").endsWith("high", "none");
        assertThat(ids("sort=-sufficiency.days")).startsWith("falling");
        api.put("subjects/stuck", "{'timeZone':'Asia/Tokyo'}").json();
        assertThat(ids("sort=-sufficiency.days")).startsWith("stuck");
        int before = api.get("audit-events?limit=1000").json().get("items").size();
        api.get(TABLE + "sort=risk.gri&limit=2").json();
        assertThat(api.get("audit-events?limit=1000").json().get("items")).hasSize(before + 2);
    }

    private void member(String id, IntToDoubleFunction mgDl) {
        subject(id, Samples.trace(15, 28 * 96, mgDl));
    }

    private List<String> ids(String query) {
        List<String> ids = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = api.get(TABLE + query + "&cursor=" + cursor).json();
            ids.addAll(Samples.each(page.get("items"), "subject"));
            cursor = page.get("next").stringValue(null);
        }
        return ids;
    }
}
