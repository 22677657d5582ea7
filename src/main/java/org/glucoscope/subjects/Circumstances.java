package org.glucoscope.subjects;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.trace.Finding;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.trace.Zones;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/**
 * What is known about some readings beside their values.
 *
 * @param zone The subject's, or the one that was given with a file.
 * @param notes Where the offsets of two overlap, the later in the list holds.
 */
public record Circumstances(
        @Nullable ZoneId zone, List<Zones.ZoneChange> zoneHistory, List<Exclusion> exclusions, List<UploadNote> notes) {
    /** Of a file that is not stored. */
    public static Circumstances of(@Nullable ZoneId zone, UploadNote note) {
        return new Circumstances(zone, List.of(), List.of(), List.of(note));
    }

    /** The subject's history goes before the offsets in files, and those go before the subject's zone. */
    Zones zones() {
        List<LocalOffset> offsets = offsets();
        Zones usual = zone != null ? Zones.of(zone) : lastKnown(offsets);
        return usual.except(offsets).then(zoneHistory);
    }

    boolean knowsLocalTime() {
        return zone != null || !offsets().isEmpty();
    }

    /** The stretches in which a file's offset takes the place of the zone that was given. A clock that was changed has its own finding. */
    Stream<Finding> zoneFindings() {
        ZoneId given = zone;
        return given == null
                ? Stream.empty()
                : notes.stream()
                        .filter(note -> note.warnings().stream()
                                .noneMatch(warning -> warning.code() == WarningCode.DEVICE_CLOCK_CHANGED))
                        .flatMap(Circumstances::offsets)
                        .filter(offset -> (zoneHistory.isEmpty()
                                        || offset.from()
                                                .isBefore(zoneHistory.get(0).from()))
                                && !Zones.of(given).agreesWith(offset))
                        .map(offset -> new Finding(
                                WarningCode.LOCAL_TIME_FROM_FILE,
                                offset.from(),
                                offset.to(),
                                "Local days and nights follow the offset " + offset.offset()
                                        + " that a file gives, and not " + given
                                        + ". A subject's zoneHistory goes before both."));
    }

    private List<LocalOffset> offsets() {
        return notes.stream().flatMap(Circumstances::offsets).toList();
    }

    private static Stream<LocalOffset> offsets(UploadNote note) {
        return Stream.ofNullable(note.localOffsets()).flatMap(List::stream);
    }

    /** With no zone, each offset holds until the next, and the first also before it. */
    private static Zones lastKnown(List<LocalOffset> offsets) {
        List<Zones.ZoneChange> changes = offsets.stream()
                .map(offset -> new Zones.ZoneChange(offset.from(), offset.offset()))
                .sorted(Comparator.comparing(Zones.ZoneChange::from))
                .toList();
        return changes.isEmpty()
                ? Zones.UTC
                : Zones.of(changes.get(0).timeZone()).then(changes);
    }
}
