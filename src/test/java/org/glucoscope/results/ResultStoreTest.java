package org.glucoscope.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValue;

import java.util.List;
import java.util.Map;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.Tenant;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

/** A stored result is served again only for the same readings and parameters. */
class ResultStoreTest extends ServiceTest {
    private static final String HIGHEST = "/glucose/quantiles/99";

    @Test
    void moreReadingsGiveANewResult() {
        String subject = subject("a", Samples.trace(5, 100, i -> 100));
        assertValue(api.get(subject + "/glucodensity").json().at(HIGHEST).asDouble(), 100);
        api.send(subject + "/uploads", Samples.csv(Samples.trace(5, 300, i -> i < 200 ? Double.NaN : 150)))
                .json();
        assertValue(api.get(subject + "/glucodensity").json().at(HIGHEST).asDouble(), 150);
    }

    @Test
    void anotherPeriodGivesANewResult() {
        String profile =
                subject("a", Samples.trace(5, 500, i -> i < 200 ? 100 : i < 300 ? Double.NaN : 150)) + "/glucodensity";
        assertValue(api.get(profile).json().at(HIGHEST).asDouble(), 150);
        assertValue(api.get(profile + "?to=2025-03-03").json().at(HIGHEST).asDouble(), 100);
    }

    @Test
    void otherParametersGiveANewResult() {
        String profile =
                subject("a", Samples.trace(5, 212, i -> i < 100 ? 100 : i < 200 ? Double.NaN : 150)) + "/glucodensity";
        assertValue(api.get(profile).json().at(HIGHEST).asDouble(), 100);
        assertValue(
                api.get(profile + "?shortestSegmentMinutes=30")
                        .json()
                        .at(HIGHEST)
                        .asDouble(),
                150);
    }

    @Test
    void everyPartOfTheProvenanceIsInTheKey(@Autowired ResultStore results, @Autowired SubjectRepository subjects) {
        api.put("subjects/a", "{}").json();
        Subject subject = subjects.get(new Tenant(tenant), "a");
        Provenance first = Provenance.of("method", 1, Map.of("k", 1), "input");
        List<Provenance> asked = List.of(
                first,
                Provenance.of("other", 1, Map.of("k", 1), "input"),
                Provenance.of("method", 2, Map.of("k", 1), "input"),
                first.with(Map.of("k", 2)),
                Provenance.of("method", 1, Map.of("k", 1), "more"),
                first);
        assertThat(Lists.of(
                        asked.size(),
                        i -> results.remember(subject, asked.get(i), Count.class, () -> new Count(i))
                                .value()))
                .containsExactly(0, 1, 2, 3, 4, 0);
    }

    record Count(int value) {}
}
