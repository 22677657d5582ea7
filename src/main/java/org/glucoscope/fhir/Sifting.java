package org.glucoscope.fhir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.HeldReadings;
import org.glucoscope.subjects.HeldReadings.Verdict;
import org.glucoscope.trace.Flags;

/** Goes through one subject's entries, and sets apart those that are new. Until they are stored, their locations are {@link References#within}. */
final class Sifting {
    /** An entry with its Device. */
    record Placed(SubmittedEntry entry, Devices.Worn device) {}

    private final Map<String, List<String>> known;
    private final HeldReadings held;
    private final Function<String, Optional<Integer>> ranks;
    private final List<Placed> fresh = new ArrayList<>();
    private final List<String> superseded = new ArrayList<>();

    /** {@code known} has the locations that are held under the entries' lookups, and {@code ranks} gives the status of the reading at one. */
    Sifting(Map<String, List<String>> known, HeldReadings held, Function<String, Optional<Integer>> ranks) {
        this.ranks = ranks;
        this.known = known;
        this.held = held;
    }

    EntryOutcome take(Placed placed) {
        SubmittedEntry entry = placed.entry();
        SensorReading reading = entry.reading();
        Verdict verdict = reading == null
                ? Verdict.NEW
                : held.judge(placed.device().sensor(), reading.time(), reading.mgDl(), reading.flags());
        List<String> matches = entry.lookup() == null ? List.of() : known.getOrDefault(entry.lookup(), List.of());
        if (verdict == Verdict.SUPERSEDES) {
            superseded.addAll(entry.keys());
            entry.keys().forEach(known::remove);
        } else if (!matches.isEmpty()) {
            return reading != null && isLostChange(reading, verdict, matches.get(0))
                    ? EntryOutcome.refused(
                            new Refusal(
                                    ProblemCode.UPLOAD_CONFLICT,
                                    "This would change a held reading, but it has another time or device, or that one is corrected already. Delete that one's upload first."))
                    : EntryOutcome.matching(matches);
        } else if (verdict != Verdict.NEW) {
            return verdict == Verdict.REPEAT
                    ? EntryOutcome.known(null)
                    : EntryOutcome.refused(
                            new Refusal(
                                    ProblemCode.UPLOAD_CONFLICT,
                                    "This device has another value at this time. It stands until its upload is deleted, or a reading of higher status replaces it: final after preliminary, corrected after final."));
        }
        if (reading != null) {
            held.add(placed.device().sensor(), reading.time(), reading.mgDl(), reading.flags());
        }
        String location = References.within(fresh.size());
        fresh.add(placed);
        entry.keys()
                .forEach(key ->
                        known.computeIfAbsent(key, digest -> new ArrayList<>()).add(location));
        return EntryOutcome.created(location);
    }

    /** A condition that matches says that the reading is held, which must not pass for a change that cannot be made. */
    private boolean isLostChange(SensorReading reading, Verdict verdict, String match) {
        return verdict == Verdict.CONFLICT
                ? (reading.flags() & Flags.CORRECTED) != 0
                : verdict == Verdict.NEW
                        && ranks.apply(match)
                                .filter(rank -> Flags.supersedes(reading.flags(), rank))
                                .isPresent();
    }

    List<Placed> fresh() {
        return fresh;
    }

    /** The digests that no longer lead to what was stored under them. */
    List<String> superseded() {
        return superseded;
    }

    /** Each digest with a location that it leads to. */
    Stream<Map.Entry<String, String>> keys() {
        return known.entrySet().stream()
                .flatMap(key -> key.getValue().stream().map(location -> Map.entry(key.getKey(), location)));
    }
}
