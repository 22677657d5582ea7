package org.glucoscope.fhir;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;
import org.glucoscope.formats.Units;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The value of a reading's Observation. */
record SensorReading(Instant time, double value, GlucoseUnit unit, int flags) {
    private static final Map<String, Integer> RANKS = Map.of(
            "preliminary", Flags.PRELIMINARY, "final", 0, "amended", Flags.CORRECTED, "corrected", Flags.CORRECTED);

    /** Null for an Observation that says why it has no value. {@code unit} is the one that its LOINC code stands for. */
    static @Nullable SensorReading of(JsonNode observation, GlucoseUnit unit) {
        int rank = rank(observation)
                .orElseThrow(() -> Refusal.invalid("status must be final, amended, corrected or preliminary."));
        Instant time = time(SubmittedBundle.text(observation, "/effectiveDateTime"));
        JsonNode quantity = observation.path("valueQuantity");
        if (quantity.isMissingNode() && observation.has("dataAbsentReason")) {
            return null;
        }
        if (!quantity.path("value").isNumber()) {
            throw Refusal.invalid("A reading needs valueQuantity.value as a number, or dataAbsentReason.");
        }
        if (!SubmittedBundle.text(quantity, "/code").equalsIgnoreCase(unit.toString())) {
            throw new Refusal(
                    ProblemCode.UNIT_MISMATCH, "With this LOINC code, valueQuantity.code must be " + unit + ".");
        }
        double value = quantity.path("value").asDouble(Double.NaN);
        if (!Units.isPlausible(unit.toMgDl(value))) {
            throw new Refusal(
                    ProblemCode.UNIT_MISMATCH, "No sensor reports this value in " + unit + ". Check the unit.");
        }
        int flags = switch (SubmittedBundle.text(quantity, "/comparator")) {
            case "" -> 0;
            case "<", "<=" -> Flags.LOW;
            case ">", ">=" -> Flags.HIGH;
            default -> throw Refusal.invalid("valueQuantity.comparator must be <, <=, >= or >.");
        };
        return new SensorReading(time, value, unit, flags | rank);
    }

    /** The flags that stand for its status. */
    static Optional<Integer> rank(JsonNode observation) {
        return Optional.ofNullable(RANKS.get(SubmittedBundle.text(observation, "/status")));
    }

    double mgDl() {
        return unit.toMgDl(value);
    }

    private static Instant time(String text) {
        try {
            return Check.time("effectiveDateTime", OffsetDateTime.parse(text).toInstant());
        } catch (DateTimeException e) {
            throw Refusal.invalid("A reading needs effectiveDateTime, with a time of day and its offset.");
        }
    }
}
