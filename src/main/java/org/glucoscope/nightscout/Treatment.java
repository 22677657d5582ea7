package org.glucoscope.nightscout;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Meal;
import org.jspecify.annotations.Nullable;

/**
 * A treatment as an uploader sent it.
 *
 * @param id The one that its sender gave it. Otherwise it is made so that only a repeat has it.
 * @param meal Null if it has no carbohydrate.
 * @param sent Its JSON, with the id.
 */
record Treatment(String id, String uuid, @Nullable Meal meal, Map<String, Object> sent) {
    private static final int MOST_CHARACTERS = 20_000;

    static Treatment of(Sent sent) {
        if (!sent.json().isObject() || sent.json().toString().length() > MOST_CHARACTERS) {
            throw Refusal.invalid("It must be an object of at most " + MOST_CHARACTERS + " characters.");
        }
        Optional<Instant> time = sent.time("created_at", "timestamp", "date", "mills");
        String uuid = Check.text("uuid", sent.text("uuid"), 200);
        String id = Check.text(
                "_id",
                sent.has("_id") && !sent.text("_id").isEmpty()
                        ? sent.text("_id")
                        : Digest.of(Stream.of(uuid, sent.text("identifier"), sent.text("syncIdentifier"))
                                        .filter(given -> !given.isEmpty())
                                        .findFirst()
                                        .orElse(time.map(Instant::toString).orElse("") + " " + sent.text("eventType")
                                                + " " + sent.number("carbs")))
                                .substring(0, 24),
                200);
        Map<String, Object> fields = StoredJson.toMap(sent.json());
        fields.put("_id", id);
        Double carbs = sent.isDeleted() ? null : grams(sent, "carbs");
        if (carbs == null) {
            return new Treatment(id, uuid, null, fields);
        }
        String note = sent.text("notes")
                .codePoints()
                .map(letter -> Check.isPrintable(letter) ? letter : ' ')
                .limit(Meal.LONGEST_NOTE)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .strip();
        return new Treatment(
                id,
                uuid,
                new Meal(
                        time.orElseThrow(
                                () -> Refusal.invalid(
                                        "It needs created_at with an offset, or timestamp in epoch milliseconds, and not in the future.")),
                        null,
                        carbs,
                        grams(sent, "protein"),
                        grams(sent, "fat"),
                        null,
                        null,
                        note.isEmpty() ? null : note,
                        null),
                fields);
    }

    /** Uploaders write zero for an amount that was not entered. */
    private static @Nullable Double grams(Sent sent, String field) {
        double grams = sent.has(field) ? Check.between(field, sent.number(field), 0, 0, Meal.MOST_GRAMS) : 0;
        return grams == 0 ? null : grams;
    }
}
