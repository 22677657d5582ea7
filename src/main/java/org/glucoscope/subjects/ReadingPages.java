package org.glucoscope.subjects;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.Check;
import org.glucoscope.subjects.ReadingPage.Reading;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.SensorChoice;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Pages through readings, loading only about as many days as a page needs. */
@Service
public class ReadingPages {
    /**
     * Which readings to give.
     *
     * @param sensor A sensor or a family; null for all.
     */
    public record Query(Period period, @Nullable String sensor, GlucoseUnit unit, boolean newestFirst) {}

    private static final int LONGEST_STRIDE_DAYS = 32;
    private static final Comparator<Reading> ORDER =
            Comparator.comparing(Reading::time).thenComparing(Reading::sensor);

    private final SeriesRepository series;

    ReadingPages(SeriesRepository series) {
        this.series = series;
    }

    public ReadingPage page(Subject subject, Query query, @Nullable String cursor, int limit) {
        boolean back = query.newestFirst();
        Instant from = query.period().from();
        Instant to = query.period().to();
        Reading after = new Paging(cursor, null).after(ReadingPages::position, position(back ? to : from, ""));
        Comparator<Reading> order = back ? ORDER.reversed() : ORDER;
        if (back) {
            to = Collections.min(List.of(after.time().plusSeconds(1), to));
        } else {
            from = Collections.max(List.of(after.time(), from));
        }
        List<Reading> items = new ArrayList<>();
        for (int days = 1; items.size() <= limit && from.isBefore(to); days = Math.min(2 * days, LONGEST_STRIDE_DAYS)) {
            Period stride = stride(subject, new Period(from, to), days, back);
            series.load(subject, Quantity.GLUCOSE, stride).entrySet().stream()
                    .filter(entry -> SensorChoice.matches(entry.getKey(), query.sensor()))
                    .flatMap(entry -> IntStream.range(0, entry.getValue().size())
                            .mapToObj(i -> Reading.of(entry.getValue(), i, entry.getKey(), query.unit())))
                    .filter(reading -> order.compare(reading, after) > 0)
                    .sorted(order)
                    .limit(limit + 1L)
                    .forEach(items::add);
            from = back ? from : stride.to();
            to = back ? stride.from() : to;
        }
        Page<Reading> page = Paging.page(items, limit, last -> last.time() + " " + last.sensor());
        return new ReadingPage(query.unit(), page.items(), page.next());
    }

    /** The part of what is left that reaches some days past the nearest day with readings. */
    private Period stride(Subject subject, Period left, int days, boolean back) {
        return series.edgeDay(subject, Quantity.GLUCOSE, left, back)
                .map(day -> back
                        ? new Period(
                                Collections.max(List.of(day.minus(Duration.ofDays(days - 1L)), left.from())), left.to())
                        : new Period(left.from(), Collections.min(List.of(day.plus(Duration.ofDays(days)), left.to()))))
                .orElse(left);
    }

    private static Reading position(String cursor) {
        int space = Math.max(0, cursor.indexOf(' '));
        return position(Check.time("cursor", Instant.parse(cursor.substring(0, space))), cursor.substring(space + 1));
    }

    private static Reading position(Instant time, String sensor) {
        return new Reading(time, 0, sensor, null, null, null);
    }
}
