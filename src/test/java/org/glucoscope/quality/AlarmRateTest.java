package org.glucoscope.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glucoscope.testing.Figures;
import org.glucoscope.testing.Reference;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Alarms must be rare on sound data. */
class AlarmRateTest extends ServiceTest {
    @ParameterizedTest
    @CsvSource({"hall2018, 1", "colas2019, 1", "t1d-uom, 5"})
    void fewDaysHaveAFinding(String cohort, double mostInAHundredDays) {
        api.await(api.upload("cohorts/c/imports?timeZone=UTC", filesBySubject(cohort)));
        Map<String, List<String>> subjectsByCode = new TreeMap<>();
        double days = 0;
        for (JsonNode member : api.get("cohorts/c").json().get("subjects")) {
            String subject = "subjects/" + member.asString();
            days += api.get(subject + "/metrics")
                    .json()
                    .at("/sufficiency/coveredDays")
                    .asDouble();
            for (JsonNode finding : api.get(subject + "/quality").json().get("findings")) {
                subjectsByCode
                        .computeIfAbsent(finding.get("code").asString(), code -> new ArrayList<>())
                        .add(subject);
            }
        }
        subjectsByCode.remove("GAP");
        Figures.report("alarms", "%s: %.0f days", cohort, days);
        subjectsByCode.forEach((code, subjects) -> Figures.report(
                "alarms", "%s %s: %d / %d", cohort, code, Set.copyOf(subjects).size(), subjects.size()));
        assertThat(100 * subjectsByCode.values().stream().mapToInt(List::size).sum() / days)
                .isLessThan(mostInAHundredDays);
        assertThat(subjectsByCode).doesNotContainKeys("DEVICE_CLOCK_CHANGED", "STRAY_DATE");
    }

    /** One table of a whole cohort can be larger than the tests' limit for a file. */
    private static Map<String, byte[]> filesBySubject(String cohort) {
        Map<String, StringBuilder> tables = new TreeMap<>();
        Reference.table("data/" + cohort + "/readings.csv")
                .forEach(row -> tables.computeIfAbsent(row.get("id"), id -> new StringBuilder("time,gl\n"))
                        .append(row.get("time") + "," + row.get("gl") + "\n"));
        return tables.entrySet().stream()
                .collect(Collectors.toMap(
                        table -> table.getKey() + ".csv",
                        table -> table.getValue().toString().getBytes(StandardCharsets.UTF_8)));
    }
}
