package org.glucoscope.formats.clock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;

/**
 * How far to move the readings of a file whose clock jumped. Those before the first jump stay where the zone puts them. A clock that goes
 * forward mostly shows only as a gap, so a jump back is paired with a gap of its size, as the other leg of a journey. Without one, the
 * readings return to the zone's time at a later gap, so that one journey does not move years of them.
 */
record ClockPlan(List<ClockJump> jumps) {
    private static final int DAY = 86_400;
    private static final int LONGEST_JOURNEY = 90 * DAY;
    private static final int USUAL_JOURNEY = 14 * DAY;

    /** Shorter gaps are common, as when a sensor is changed. */
    private static final int TELLING_GAP = 2 * 3600;

    private static final int MATCH = 20 * 60;

    /** {@code gaps} gives the times on either side of each, in order. */
    static ClockPlan of(List<ClockJump> seen, List<long[]> gaps) {
        List<ClockJump> all = new ArrayList<>();
        long total = 0;
        long settled = Period.EARLIEST.getEpochSecond();
        for (int i = 0; i < seen.size(); i++) {
            ClockJump jump = seen.get(i);
            total += jump.shift();
            ClockJump next = i + 1 < seen.size() ? seen.get(i + 1) : null;
            boolean undoneByNext = next != null
                    && next.before() - jump.before() <= LONGEST_JOURNEY
                    && Math.abs(total + next.shift()) < Math.abs(total);
            if (total < -MATCH && !undoneByNext) {
                // A clock that only goes forward leaves a gap and loses nothing, and it may have been set right.
                all.add(new ClockJump(jump.before(), jump.after(), jump.shift() - total));
                total = 0;
            } else {
                all.add(jump);
            }
            Optional<long[]> gap = total == 0 || undoneByNext
                    ? Optional.empty()
                    : otherLeg(
                            jump,
                            total,
                            gaps,
                            settled,
                            next == null ? Long.MAX_VALUE : Math.min(next.before(), next.after()));
            settled = Math.max(jump.before(), jump.after());
            if (gap.isPresent()) {
                all.add(new ClockJump(gap.get()[0], gap.get()[1], -total));
                settled = Math.max(settled, gap.get()[1]);
                total = 0;
            }
        }
        return new ClockPlan(all);
    }

    /** For something at a time that could be on either side of a jump, it is taken to be before. */
    long shiftAt(long time) {
        return jumps.stream()
                .filter(jump -> time > jump.before())
                .mapToLong(ClockJump::shift)
                .sum();
    }

    private static Optional<long[]> otherLeg(
            ClockJump jump, long total, List<long[]> gaps, long notBefore, long notAfter) {
        long end = Math.max(jump.before(), jump.after());
        List<long[]> roomy = gaps.stream()
                .filter(gap ->
                        gap[0] >= notBefore && gap[1] <= notAfter && gap[1] - gap[0] - total > Trace.DUPLICATE_SECONDS)
                .toList();
        long reach = total >= TELLING_GAP ? LONGEST_JOURNEY : 2 * DAY;
        return roomy.stream()
                .filter(gap -> (gap[0] >= end || gap[1] <= jump.after())
                        && gap[1] - gap[0] - total <= MATCH
                        && Math.abs(gap[0] - end) <= reach)
                .min(Comparator.comparingLong(gap -> Math.abs(gap[0] - end)))
                .or(() -> roomy.stream()
                        .filter(gap -> gap[0] >= end + USUAL_JOURNEY && gap[1] - gap[0] - total > Trace.GAP_SECONDS)
                        .findFirst());
    }
}
