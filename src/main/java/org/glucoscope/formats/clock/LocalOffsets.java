package org.glucoscope.formats.clock;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.glucoscope.trace.LocalOffset;

/** Gathers the offsets of single readings into stretches. */
final class LocalOffsets {
    /** Fewer readings in a row are an uploader's slip. */
    private static final int SHORTEST_RUN = 3;

    private static final int MOST_STRETCHES = 1000;
    private static final int LARGEST_OFFSET = 18 * 3600;

    private static final class Run {
        final int offset;
        final LongSummaryStatistics times = new LongSummaryStatistics();

        Run(int offset) {
            this.offset = offset;
        }
    }

    private final List<Run> runs = new ArrayList<>();

    /** {@code rows} are in time order. A series that is in UTC throughout says nothing of local time. */
    void add(int[] rows, IntToLongFunction time, IntUnaryOperator offset) {
        if (Arrays.stream(rows).allMatch(row -> offset.applyAsInt(row) == 0)) {
            return;
        }
        Run run = null;
        for (int row : rows) {
            if (run == null || run.offset != offset.applyAsInt(row)) {
                run = new Run(offset.applyAsInt(row));
            }
            run.times.accept(time.applyAsLong(row));
            if (run.times.getCount() == Math.min(SHORTEST_RUN, rows.length) && Math.abs(run.offset) <= LARGEST_OFFSET) {
                runs.add(run);
            }
        }
    }

    /** Each lasts until the next begins. None, if the offset changes more often than anybody travels. */
    List<LocalOffset> stretches() {
        runs.sort(Comparator.comparingLong(run -> run.times.getMin()));
        long end = runs.stream().mapToLong(run -> run.times.getMax() + 1).max().orElse(0);
        List<Run> changes = IntStream.range(0, runs.size())
                .filter(i -> i == 0 || runs.get(i).offset != runs.get(i - 1).offset)
                .mapToObj(runs::get)
                .toList();
        List<LocalOffset> stretches = new ArrayList<>();
        for (int i = 0; i < changes.size() && changes.size() <= MOST_STRETCHES; i++) {
            long from = changes.get(i).times.getMin();
            long to = i + 1 < changes.size() ? changes.get(i + 1).times.getMin() : end;
            if (from < to) {
                stretches.add(new LocalOffset(
                        Instant.ofEpochSecond(from),
                        Instant.ofEpochSecond(to),
                        ZoneOffset.ofTotalSeconds(changes.get(i).offset)));
            }
        }
        return stretches;
    }
}
