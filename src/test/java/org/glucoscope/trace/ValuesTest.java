package org.glucoscope.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glucoscope.testing.Checks.assertValues;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.testing.Checks;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.junit.jupiter.api.Test;

/** The small types beside a trace. */
class ValuesTest {
    private static final Instant NOON = Instant.parse("2025-03-03T12:00:00Z");
    private static final Period HOUR = new Period(NOON, NOON.plusSeconds(3600));

    @Test
    void unitsConvertParseAndRoundAsAMeterDoes() {
        GlucoseUnit mmol = GlucoseUnit.parse("mmol/L");
        assertValues(
                new double[] {mmol.toMgDl(5), mmol.fromMgDlOrNull(90.08), mmol.fromMgDl(new double[] {180.16})[0]},
                90.08,
                5,
                10);
        assertThat(mmol.fromMgDlOrNull(Double.NaN)).isNull();
        assertThat(mmol.format(5.26) + " " + mmol + " "
                        + GlucoseUnit.parse("MG_DL").format(94.7))
                .isEqualTo("5.3 mmol/L 95");
        Checks.refusal(ProblemCode.INVALID_REQUEST, () -> GlucoseUnit.parse("g/L"));
    }

    @Test
    void aSensorsNameHidesItsSerialNumber() {
        // The SHA-256 of "ABC" and a zero byte begins with these digits.
        assertThat(Channel.sensorName("dexcom", "abc")).isEqualTo("dexcom-7423bb");
        assertThat(List.of(Channel.sensorName("libre", ""), Channel.sensorName(" Arm.1 ")))
                .containsExactly("libre", "arm.1");
        Checks.refusal(ProblemCode.INVALID_REQUEST, () -> Channel.sensorName("a b"));
        assertThat(SensorChoice.family("dexcom-0a1b2c-other2")).isEqualTo("dexcom");
    }

    @Test
    void channelsSortGlucoseFirstAndThenBySensor() {
        assertThat(Stream.of(Channel.activity(Quantity.STEPS), Channel.glucose("b"), Channel.glucose("a"))
                        .sorted()
                        .map(channel -> channel.sensor() + channel.isGlucose()))
                .containsExactly("atrue", "btrue", "false");
    }

    @Test
    void clippingIsReadFromTheFlags() {
        assertThat(Stream.of(Flags.LOW, Flags.HIGH | Flags.MMOL, Flags.MMOL).map(Clipping::of))
                .containsExactly(Clipping.LOW, Clipping.HIGH, null);
        assertThat(Stream.of(Clipping.values()).map(Clipping::flag)).containsExactly(1, 2);
    }

    @Test
    void periodsAndSpansLeaveOutTheirEnds() {
        assertThat(LongStream.of(-1, 0, 3599, 3600).mapToObj(second -> HOUR.contains(NOON.plusSeconds(second))))
                .containsExactly(false, true, true, false);
        assertThat(HOUR.widened(Duration.ofHours(1), Duration.ofHours(2)))
                .isEqualTo(new Period(NOON.minusSeconds(3600), NOON.plusSeconds(10_800)));
        Checks.refusal(ProblemCode.INVALID_REQUEST, () -> new Period(NOON, NOON));
        assertThat(Stream.of(new Span(0, 2), new Span(0, 3), new Span(5, 9)).map(new Span(2, 5)::overlaps))
                .containsExactly(false, true, false);
    }

    @Test
    void findingsOfOneKindMakeOneWarning() {
        Finding first = new Finding(WarningCode.STUCK_SENSOR, NOON.minusSeconds(60), NOON, "Flat.");
        Finding later = new Finding(WarningCode.STUCK_SENSOR, HOUR.to(), HOUR.to(), "Again.");
        Finding earlier = new Finding(WarningCode.STRAY_DATE, Instant.EPOCH, Instant.EPOCH, "Stray.");
        assertThat(Stream.of(first, later, earlier).map(finding -> finding.touches(HOUR)))
                .containsExactly(true, false, false);
        assertThat(Finding.warnings(List.of(first, earlier, later)))
                .extracting(Warning::message)
                .containsExactly("Flat. This is the first of 2 such findings.", "Stray.");
    }

    @Test
    void aMealStartsAtItsPhoto() {
        Meal meal = new Meal(NOON, null, 40.0, null, null, null, null, null, null);
        assertThat(List.of(meal.start(), meal.at(NOON, HOUR.to()).start(), meal.typeOrOther()))
                .containsExactly(NOON, HOUR.to(), MealType.OTHER);
    }
}
