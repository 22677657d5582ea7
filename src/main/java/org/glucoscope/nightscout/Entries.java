package org.glucoscope.nightscout;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.Units;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.vendor.Nightscout;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.HeldReadings;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Zones;
import org.glucoscope.uploads.BatchBuilder;
import org.glucoscope.uploads.Batches;
import org.glucoscope.warnings.Warning;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Stores the sensor readings among a request's entries. An uploader retries a refused request for ever, so one bad entry does not refuse the others. */
@Service
class Entries {
    /** The readings that are now held, and what to check. */
    record Taken(List<NightscoutEntry> entries, List<Warning> warnings) {}

    private record Reading(Sent sent, Instant time, double mgDl) {}

    /** Sensors give whole numbers, so a fraction below this shows that such values of the request are in mmol/L. */
    private static final double LOWEST_FRACTION = 39;

    /** Some uploaders put changing details into their name. Beyond this many around a day, the rest share one. */
    private static final int MOST_DEVICES_A_DAY = 8;

    private final SubjectRepository subjects;
    private final Traces traces;
    private final Batches batches;

    Entries(SubjectRepository subjects, Traces traces, Batches batches) {
        this.subjects = subjects;
        this.traces = traces;
        this.batches = batches;
    }

    /** Nothing is stored if this route has brought every reading before. */
    @Transactional
    public Taken store(Subject found, List<Sent> entries, Object body) {
        BatchBuilder batch = new BatchBuilder(Format.NIGHTSCOUT_BATCH);
        boolean inMmol = entries.stream()
                .map(entry -> entry.number("sgv"))
                .anyMatch(value -> value > 1 && value < LOWEST_FRACTION && value != Math.rint(value));
        List<Reading> readings = IntStream.range(0, entries.size())
                .boxed()
                .flatMap(i -> read(entries.get(i), i + 1, inMmol, batch).stream())
                .toList();
        if (readings.isEmpty()) {
            Recording none = batch.build();
            if (none.rows().skipped() > 0 && none.rows().otherKinds().isEmpty()) {
                throw Refusal.invalid(none.warnings().get(0).message());
            }
            return new Taken(List.of(), none.warnings());
        }
        Subject subject = subjects.lock(found);
        List<Instant> times = readings.stream().map(Reading::time).toList();
        HeldReadings held = traces.heldAround(subject, times);
        Set<String> sensors = new HashSet<>(held.sensors());
        long mostSensors = Math.min(
                Nightscout.MOST_DEVICES,
                MOST_DEVICES_A_DAY
                        + Duration.between(Collections.min(times), Collections.max(times))
                                .toDays());
        Zones zones = subject.zones();
        List<NightscoutEntry> taken = new ArrayList<>();
        boolean allHeld = true;
        for (Reading reading : readings) {
            String own = Channel.sensorName(
                    Nightscout.SENSOR, reading.sent().text("device").strip());
            boolean shared = held.sensors().contains(Nightscout.SENSOR)
                    && held.judge(Nightscout.SENSOR, reading.time(), reading.mgDl(), 0) == HeldReadings.Verdict.REPEAT;
            String sensor = !shared && (sensors.contains(own) || (sensors.size() < mostSensors && sensors.add(own)))
                    ? own
                    : Nightscout.SENSOR;
            allHeld &= held.judge(sensor, reading.time(), reading.mgDl(), 0) == HeldReadings.Verdict.REPEAT;
            batch.reading("An entry", Channel.glucose(sensor), reading.time(), reading.mgDl(), GlucoseUnit.MG_DL, 0);
            offset(reading)
                    .filter(offset -> zones == null
                            || zones.offsetAt(reading.time().getEpochSecond()) != offset.getTotalSeconds())
                    .ifPresent(offset -> batch.localOffset(reading.time(), offset));
            taken.add(NightscoutEntry.of(reading.time(), reading.mgDl(), sensor));
        }
        Recording recording = batch.build();
        return new Taken(
                taken,
                allHeld && !batches.meetsOtherFormat(subject, recording)
                        ? recording.warnings()
                        : batches.storeLocked(subject, recording, body).report().warnings());
    }

    private static Optional<Reading> read(Sent entry, int number, boolean inMmol, BatchBuilder batch) {
        String type = entry.text("type").isEmpty() && !entry.has("sgv") && entry.has("mbg")
                ? "mbg"
                : entry.text("type").toLowerCase(Locale.ROOT);
        double value = entry.number("sgv");
        Optional<Instant> time = entry.time("date", "dateString");
        if (entry.isDeleted()) {
            batch.other(RowKind.DELETED);
        } else if (type.matches("mbg|cal")) {
            batch.other(type.equals("mbg") ? RowKind.FINGERSTICK : RowKind.CALIBRATION);
        } else if (!type.matches("|sgv")) {
            if (entry.has("sgv")) {
                batch.unreadable(number, "it has a value but an unknown type");
            } else {
                batch.other(RowKind.OTHER);
            }
        } else if (Nightscout.isStatusCode(value) && !inMmol) {
            batch.other(RowKind.STATUS_CODE);
        } else if (!Units.isPlausible(value) || (value < LOWEST_FRACTION && inMmol)) {
            batch.unreadable(number, "sgv must be glucose in mg/dL");
        } else if (time.isEmpty()) {
            batch.unreadable(
                    number, "it needs date in epoch milliseconds, or dateString with an offset, and not in the future");
        } else {
            return Optional.of(new Reading(entry, time.get(), value));
        }
        return Optional.empty();
    }

    /** Many uploaders write every time in UTC, so an offset of zero says nothing of where the phone is. */
    private static Optional<ZoneOffset> offset(Reading reading) {
        double minutes = reading.sent().number("utcOffset");
        return (Math.abs(minutes) <= 14 * 60 && minutes % 15 == 0
                        ? Optional.of(ZoneOffset.ofTotalSeconds(60 * (int) minutes))
                        : reading.sent()
                                .written("dateString")
                                .filter(written -> Duration.between(written.toInstant(), reading.time())
                                                .abs()
                                                .toMinutes()
                                        == 0)
                                .map(OffsetDateTime::getOffset))
                .filter(offset -> offset.getTotalSeconds() != 0);
    }
}
