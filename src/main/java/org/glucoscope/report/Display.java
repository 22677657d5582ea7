package org.glucoscope.report;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.glucoscope.metrics.method.Cut;
import org.glucoscope.platform.reports.Prose;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.GlucoseUnit;
import org.jspecify.annotations.Nullable;

/** Glucose and times as a subject's report shows them. */
record Display(SelectedTrace selected) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy HH:mm", Locale.ENGLISH);

    /** Those of a meter. */
    int decimals() {
        return selected.unit() == GlucoseUnit.MG_DL ? 0 : 1;
    }

    String value(@Nullable Double glucose) {
        return Prose.fixed(glucose, decimals());
    }

    String glucose(@Nullable Double glucose) {
        return glucose == null ? Prose.NONE : value(glucose) + " " + selected.unit();
    }

    String cut(Cut cut) {
        return glucose(cut.in(selected.unit()));
    }

    String date(Instant time) {
        return DATE.format(time.atZone(selected.zones().at(time.getEpochSecond())));
    }

    String time(Instant time) {
        return TIME.format(time.atZone(selected.zones().at(time.getEpochSecond())));
    }

    /** The latest rows of a list that could fill dozens of sheets. */
    static <T> List<T> latest(List<T> all, int most) {
        return all.subList(Math.max(0, all.size() - most), all.size());
    }

    /** Says where the rows are that {@link #latest} leaves out. */
    static String rest(List<?> all, int most, String route) {
        return all.size() <= most
                ? ""
                : "These are the latest " + most + " of " + all.size() + ". A shorter period, or the route " + route
                        + ", gives the others.";
    }
}
