package org.glucoscope.trace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sampling interval of a trace, and of each stretch that was sampled at another. Such a stretch is at least twelve
 * spacings in a row that are all too long, or all too short, for the interval around it; missed readings make none.
 */
final class Intervals {
    private static final int SHORTEST_STRETCH = 12;
    private static final int SINGLE_READING_MINUTES = 5;
    private static final int LONGEST_MINUTES = 24 * 60;
    private static final int DEEPEST_NESTING = 3;

    private final int overall;
    private short @Nullable [] perReading;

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
            if (side != 0 && end - start >= SHORTEST_STRETCH) {
                int own = medianMinutes(times, start, end);
                if (own != around && own * 60 <= Trace.GAP_SECONDS) {
                    boolean endsSegment = end == times.length - 1 || times[end + 1] - times[end] > Trace.GAP_SECONDS;
                    mark(times.length, start, endsSegment ? end + 1 : end, own);
                    findStretches(times, start, end, own, depth + 1);
                }
            }
            start = end;
        }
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
