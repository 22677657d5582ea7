package org.glucoscope.trace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Which zone a person's clock was in at each moment. */
public final class Zones {
    public static final Zones UTC = of(ZoneOffset.UTC);

    private static final int DAY_SECONDS = 86_400;

    /**
     * A move to another zone.
     *
     * @param from When the person's clock was set to it.
     * @param timeZone The zone, which holds until the next change.
     */
    public record ZoneChange(Instant from, ZoneId timeZone) {}

    private final NavigableMap<Long, ZoneId> byStart;

    private Zones(NavigableMap<Long, ZoneId> byStart) {
        this.byStart = byStart;
    }

    public static Zones of(ZoneId zone) {
        return new Zones(new TreeMap<>(Map.of(Long.MIN_VALUE, zone)));
    }

    /** These zones until the first of some changes, and from then on those. */
    public Zones then(List<ZoneChange> changes) {
        NavigableMap<Long, ZoneId> all = new TreeMap<>(byStart.headMap(
                changes.isEmpty() ? Long.MAX_VALUE : changes.get(0).from().getEpochSecond(), false));
        changes.forEach(change -> all.put(change.from().getEpochSecond(), change.timeZone()));
        return new Zones(all);
    }

    /** These zones, but for the stretches in which a clock is known to have had another offset. */
    public Zones except(List<LocalOffset> offsets) {
        Zones changed = new Zones(new TreeMap<>(byStart));
        for (LocalOffset offset : offsets) {
            long from = offset.from().getEpochSecond();
            long to = offset.to().getEpochSecond();
            if (!agreesWith(offset)) {
                ZoneId after = changed.at(to);
                changed.byStart.subMap(from, to).clear();
                changed.byStart.put(from, offset.offset());
                changed.byStart.put(to, after);
            }
        }
        return changed;
    }

    /** A file's offset changes with its first reading after the zone's, so the edges of a stretch are not compared. */
    public boolean agreesWith(LocalOffset offset) {
        long from = offset.from().getEpochSecond();
        long to = offset.to().getEpochSecond();
        long edge = Math.min(Trace.GAP_SECONDS, (to - from) / 3);
        for (long time = from + edge; time < to - edge; time = nextChange(time)) {
            if (offsetAt(time) != offset.offset().getTotalSeconds()) {
                return false;
            }
        }
        return true;
    }

    /** The zone before any change. */
    public ZoneId first() {
        return at(Long.MIN_VALUE);
    }

    public ZoneId at(long epochSecond) {
        return requireNonNull(byStart.floorEntry(epochSecond)).getValue();
    }

    /** The changes after the first instant of a period and before its end. */
    public List<ZoneChange> changesWithin(Period period) {
        return byStart
                .subMap(period.from().getEpochSecond(), false, period.to().getEpochSecond(), false)
                .entrySet()
                .stream()
                .filter(change -> !change.getValue().equals(at(change.getKey() - 1)))
                .map(change -> new ZoneChange(Instant.ofEpochSecond(change.getKey()), change.getValue()))
                .toList();
    }

    /** In seconds. */
    public int offsetAt(long epochSecond) {
        return at(epochSecond)
                .getRules()
                .getOffset(Instant.ofEpochSecond(epochSecond))
                .getTotalSeconds();
    }

    /** When the offset may next change, by a move or by the season. */
    long nextChange(long epochSecond) {
        ZoneOffsetTransition season = at(epochSecond).getRules().nextTransition(Instant.ofEpochSecond(epochSecond));
        return Math.min(
                season == null ? Long.MAX_VALUE : season.toEpochSecond(),
                requireNonNullElse(byStart.higherKey(epochSecond), Long.MAX_VALUE));
    }

    /** The first instant at which the clock shows a date, or a later one. */
    public Instant startOf(LocalDate date) {
        long midnight = date.toEpochDay() * DAY_SECONDS;
        for (long from = midnight - DAY_SECONDS; ; from = nextChange(from)) {
            long start = Math.max(from, midnight - offsetAt(from));
            if (start < nextChange(from)) {
                return Instant.ofEpochSecond(start);
            }
        }
    }

    /** For how long the clock shows a date. On a journey that can be far from 24 hours. */
    public Duration lengthOf(LocalDate date) {
        long midnight = date.toEpochDay() * DAY_SECONDS;
        long seconds = 0;
        for (long from = midnight - DAY_SECONDS; from < midnight + 2 * DAY_SECONDS; from = nextChange(from)) {
            long start = midnight - offsetAt(from);
            seconds += Math.max(0, Math.min(nextChange(from), start + DAY_SECONDS) - Math.max(from, start));
        }
        return Duration.ofSeconds(seconds);
    }

    /** For reading clock times. A move skips or repeats clock times just as the seasons do. */
    public ZoneRules rules() {
        if (byStart.size() == 1) {
            return first().getRules();
        }
        long begin = Period.EARLIEST.getEpochSecond();
        List<ZoneOffsetTransition> transitions = new ArrayList<>();
        for (long time = nextChange(begin); time < Period.LATEST.getEpochSecond(); time = nextChange(time)) {
            ZoneOffset before = ZoneOffset.ofTotalSeconds(offsetAt(time - 1));
            ZoneOffset after = ZoneOffset.ofTotalSeconds(offsetAt(time));
            if (!before.equals(after)) {
                transitions.add(ZoneOffsetTransition.of(LocalDateTime.ofEpochSecond(time, 0, before), before, after));
            }
        }
        ZoneOffset base = ZoneOffset.ofTotalSeconds(offsetAt(begin));
        return ZoneRules.of(base, base, List.of(), transitions, List.of());
    }
}
