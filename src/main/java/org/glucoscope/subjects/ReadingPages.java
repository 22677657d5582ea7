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
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.SensorChoice;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Pages through readings, loading only about as many days as a page needs. */
@Service
class ReadingPages {
    private static final Duration STRIDE = Duration.ofDays(30);
    private static final Comparator<ReadingPage.Reading> ORDER =
            Comparator.comparing(ReadingPage.Reading::time).thenComparing(ReadingPage.Reading::sensor);

    private final SeriesRepository series;
    private final Traces traces;

    ReadingPages(SeriesRepository series, Traces traces) {
        this.traces = traces;
        this.series = series;
    }

    ReadingPage page(Subject subject, Selection selection, @Nullable String cursor, int limit) {
        Period period = traces.period(subject, selection);
        String wanted = selection.checked().sensor();
        ReadingPage.Reading after = new Paging(cursor, null)
                .after(ReadingPages::position, new ReadingPage.Reading(period.from(), 0, "", null, null));
        List<ReadingPage.Reading> items = new ArrayList<>();
        Instant from = Collections.max(List.of(after.time(), period.from()));
        while (items.size() <= limit && from.isBefore(period.to())) {
            Instant day = series.firstDay(subject, Quantity.GLUCOSE, new Period(from, period.to()))
                    .orElse(period.to());
            Period stride = new Period(from, Collections.min(List.of(day.plus(STRIDE), period.to())));
            series.load(subject, Quantity.GLUCOSE, stride).entrySet().stream()
                    .filter(entry -> SensorChoice.matches(entry.getKey(), wanted))
                    .flatMap(entry -> IntStream.range(0, entry.getValue().size())
                            .mapToObj(i -> ReadingPage.Reading.of(
                                    entry.getValue(), i, entry.getKey(), selection.unitOrDefault())))
                    .filter(reading -> ORDER.compare(reading, after) > 0)
                    .sorted(ORDER)
                    .limit(limit + 1L)
                    .forEach(items::add);
            from = stride.to();
        }
        Page<ReadingPage.Reading> page = Paging.page(items, limit, last -> last.time() + " " + last.sensor());
        return new ReadingPage(selection.unitOrDefault(), page.items(), page.next());
    }

    private static ReadingPage.Reading position(String cursor) {
        int space = Math.max(0, cursor.indexOf(' '));
        return new ReadingPage.Reading(
                Check.time("cursor", Instant.parse(cursor.substring(0, space))),
                0,
                cursor.substring(space + 1),
                null,
                null);
    }
}
