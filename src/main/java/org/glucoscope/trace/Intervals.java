package org.glucoscope.trace;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sampling interval of a trace, and the time that each reading stands for where that differs. It differs in a long stretch whose
 * spacings are all too long or all too short, in a backfill at the interval of a sensor's history, and where extra readings crowd in.
 * Missed readings make none of these.
 */
final class Intervals {
    private static final int SHORTEST_STRETCH = 12;
    private static final int SHORTEST_RUN = 2;

    /** The intervals at which sensors keep the history that fills a loss of signal. */
    private static final Set<Integer> BACKFILL_MINUTES = Set.of(5, 15);

    private static final int SINGLE_READING_MINUTES = 5;
    private static final int LONGEST_MINUTES = 24 * 60;
    private static final int DEEPEST_NESTING = 3;

    private final int overall;
    private short @Nullable [] perReading;
    private boolean hasLongStretch;

    Intervals(long[] times) {
        overall = times.length < 2 ? SINGLE_READING_MINUTES : medianMinutes(times, 0, times.length - 1);
        findStretches(times, 0, times.length - 1, overall, 0);
    }

    int overall() {
        return overall;
    }

    boolean isUniform() {
        return perReading == null;
    }

    boolean hasLongStretch() {
        return hasLongStretch;
    }

    int at(int index) {
        return perReading == null ? overall : perReading[index];
    }

    private void findStretches(long[] times, int first, int last, int around, int depth) {
        int start = first;
        while (start < last && depth < DEEPEST_NESTING) {
            int side = side(times[start + 1] - times[start], around);
            int end = start + 1;
            while (end < last && side(times[end + 1] - times[end], around) == side) {
                end++;
            }
            if (side != 0 && end - start >= SHORTEST_RUN) {
                int own = medianMinutes(times, start, end);
                boolean endsSegment = end == times.length - 1 || times[end + 1] - times[end] > Trace.GAP_SECONDS;
                if (end - start >= SHORTEST_STRETCH && own != around && own * 60 <= Trace.GAP_SECONDS) {
                    hasLongStretch = true;
                    mark(times.length, start, endsSegment ? end + 1 : end, own);
                    findStretches(times, start, end, own, depth + 1);
                } else if (side < 0 || isBackfill(times, start, end, own, around)) {
                    for (int i = start; i < end; i++) {
                        mark(times.length, i, i + 1, (int)
                                Math.min(Math.max(own, around), Math.round((times[i + 1] - times[i]) / 60.0)));
                    }
                    mark(times.length, end, side > 0 && endsSegment ? end + 1 : end, own);
                }
            }
            start = end;
        }
    }

    /** Missed readings often make twice the interval, and now and then three times twice in a row. A backfill is sparser or longer than that. */
    private static boolean isBackfill(long[] times, int start, int end, int own, int around) {
        long regular = IntStream.range(start, end)
                .filter(i -> Math.abs(times[i + 1] - times[i] - 60L * own) <= 6L * own)
                .count();
        return BACKFILL_MINUTES.contains(own)
                && own >= 3 * around
                && regular >= (own >= 5 * around ? SHORTEST_RUN : SHORTEST_RUN + 1)
                && 3 * regular >= 2L * (end - start);
    }

    private void mark(int size, int from, int to, int minutes) {
        if (perReading == null) {
            perReading = new short[size];
            Arrays.fill(perReading, (short) overall);
        }
        Arrays.fill(perReading, from, to, (short) minutes);
    }

    private static int side(long spacingSeconds, int minutes) {
        if (spacingSeconds > Trace.GAP_SECONDS || spacingSeconds * 10 < minutes * 60L * 7) {
            return spacingSeconds > Trace.GAP_SECONDS ? 0 : -1;
        }
        return spacingSeconds * 10 > minutes * 60L * 14 ? 1 : 0;
    }

    private static int medianMinutes(long[] times, int first, int last) {
        int count = last - first;
        long guess = Math.round((times[first + count / 2 + 1] - times[first + count / 2]) / 60.0);
        int agreeing = 0;
        for (int i = first; i < last; i++) {
            long offset = times[i + 1] - times[i] - guess * 60;
            agreeing += offset >= -30 && offset < 30 ? 1 : 0;
        }
        // A majority that rounds to one value holds the median, which spares the sort on all but odd traces.
        long minutes = 2 * agreeing > count + 1 ? guess : Math.round(medianSeconds(times, first, count) / 60);
        return (int) Math.max(1, Math.min(LONGEST_MINUTES, minutes));
    }

    private static double medianSeconds(long[] times, int first, int count) {
        long[] spacings = new long[count];
        Arrays.setAll(spacings, i -> times[first + i + 1] - times[first + i]);
        Arrays.sort(spacings);
        return (spacings[(count - 1) / 2] + spacings[count / 2]) / 2.0;
    }
}
