package org.glucoscope.trace.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValue;

import java.time.ZoneId;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.SensorComparison;
import org.glucoscope.trace.Span;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.WarningCode;
import org.junit.jupiter.api.Test;

class InspectionTest {
    private static final Inspection IN_BERLIN =
            new Inspection(Zones.of(ZoneId.of("Europe/Berlin")), GlucoseUnit.MMOL_L);

    @Test
    void faultsAreToldInLocalTimeAndTheUnit() {
        Trace trace = Samples.trace(
                5,
                200,
                i -> i < 49 ? 108 : i < 55 ? 60 : i == 100 ? 360 : i == 199 ? 18 : i > 180 ? Double.NaN : 108 + i % 2);
        assertThat(IN_BERLIN.faults(trace))
                .extracting(Finding::message)
                .satisfiesExactly(
                        stuck -> assertThat(stuck)
                                .startsWith("Glucose stays at exactly 6.0 mmol/L for 4 hours from 3 Mar 2025 01:00"),
                        jump -> assertThat(jump)
                                .startsWith("A jump between 6.1 mmol/L and 20.0 mmol/L on 3 Mar 2025 09:15"),
                        beyond -> assertThat(beyond).startsWith("A reading of 1.0 mmol/L on 3 Mar 2025 17:35"),
                        low -> assertThat(low).startsWith("The low on 3 Mar 2025 05:05"));
    }

    @Test
    void aGapRunsFromTheReadingBeforeItToTheOneAfter() {
        Trace trace = Samples.at(0, 300, 3900, 4200);
        assertThat(IN_BERLIN.gaps(trace))
                .containsExactly(new Finding(
                        WarningCode.GAP, trace.instant(1), trace.instant(2), "There are no readings for 60 minutes."));
    }

    @Test
    void straysAreCounted() {
        assertThat(IN_BERLIN.strays(Samples.at(0, 300), new Span(0, 2)).message())
                .contains("2 readings dated 3 Mar 2025 01:00");
        assertThat(IN_BERLIN.strays(Samples.at(0, 300), new Span(1, 2)).message())
                .contains("a reading dated 3 Mar 2025 01:05");
    }

    @Test
    void aDisagreementSaysWhichSensorReadsLower() {
        Finding finding = IN_BERLIN.disagreement(new SensorComparison("libre", Period.ALL, 600, -36.032, 0.3, 1, 12));
        assertThat(finding.message())
                .startsWith(
                        "Over 10 hours together, the sensor libre reads 2.0 mmol/L lower than the one in use on average, and is below 3.9 mmol/L for 12.0 % of the time against 1.0 %.");
        assertValue(finding.meanDifference(), -2);
    }
}
