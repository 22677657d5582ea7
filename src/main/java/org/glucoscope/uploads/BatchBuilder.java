package org.glucoscope.uploads;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.glucoscope.formats.Recording;
import org.glucoscope.formats.Units;
import org.glucoscope.formats.WholeMgDl;
import org.glucoscope.formats.rows.Format;
import org.glucoscope.formats.rows.ReadOptions;
import org.glucoscope.formats.rows.RowCounts;
import org.glucoscope.formats.rows.RowKind;
import org.glucoscope.formats.rows.SkippedRow;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;

/** Makes a recording of values that a client sent one by one, and checks each. {@code name} says where a value stood. */
public final class BatchBuilder {
    private final Format format;
    private final Map<Channel, TraceBuilder> series = new TreeMap<>();
    private final List<Meal> meals = new ArrayList<>();
    private final Recording.Tally tally = new Recording.Tally();
    private final Map<RowKind, Integer> otherKinds = new TreeMap<>();
    private final List<SkippedRow> skipped = new ArrayList<>();
    private final List<LocalOffset> offsets = new ArrayList<>();
    private @Nullable GlucoseUnit sourceUnit;

    public BatchBuilder(Format format) {
        this.format = format;
    }

    public void reading(String name, Channel channel, Instant time, double value, GlucoseUnit unit, int flags) {
        OptionalDouble factor =
                unit == GlucoseUnit.MMOL_L ? WholeMgDl.factor(DoubleStream.of(value)) : OptionalDouble.empty();
        double mgDl = factor.isPresent() ? WholeMgDl.of(value, factor) : unit.toMgDl(value);
        if (!Units.isPlausible(mgDl)) {
            throw Refusal.invalid(name + " has a value that no sensor reports in " + unit + ". Check the unit.");
        }
        long second = Check.time(name + ".time", time).getEpochSecond();
        series.computeIfAbsent(channel, key -> new TraceBuilder())
                .add(second, mgDl, flags | (unit == GlucoseUnit.MMOL_L && factor.isEmpty() ? Flags.MMOL : 0));
        tally.add(second, mgDl);
        sourceUnit = unit;
    }

    public void activity(String name, Quantity quantity, Instant time, @Nullable Double value) {
        if (value != null) {
            series.computeIfAbsent(Channel.activity(quantity), key -> new TraceBuilder())
                    .add(Check.time(name + ".time", time).getEpochSecond(), Check.between(name, value, 0, 0, 1e6));
        }
    }

    public void meal(String name, Meal meal) {
        meals.add(checked(name, meal));
    }

    /** Counts an item that is no reading. */
    public void other(RowKind kind) {
        otherKinds.merge(kind, 1, Integer::sum);
    }

    /** Counts an item that cannot be read, from 1, for a sender whose batches are not refused for one bad item. */
    public void unreadable(int number, String reason) {
        skipped.add(new SkippedRow(number, null, reason));
    }

    /** The offset of the sender's clock at a reading. It is taken to hold until the next one is overdue. */
    public void localOffset(Instant time, ZoneOffset offset) {
        offsets.add(new LocalOffset(time, time.plusSeconds(Trace.GAP_SECONDS), offset));
    }

    /** A client's meal, with its times in whole seconds. */
    public static Meal checked(String name, Meal meal) {
        Instant photo = meal.photoTime() == null
                ? null
                : Check.time(name + ".photoTime", meal.photoTime()).truncatedTo(ChronoUnit.SECONDS);
        Stream.of(meal.carbsGrams(), meal.proteinGrams(), meal.fatGrams(), meal.fibreGrams())
                .forEach(grams -> Check.between("The grams of " + name, grams, 0, 0, Meal.MOST_GRAMS));
        Check.text(name + ".note", requireNonNullElse(meal.note(), ""), Meal.LONGEST_NOTE);
        String treatment = Check.text(
                        name + ".treatment", requireNonNullElse(meal.treatment(), ""), Meal.LONGEST_TREATMENT)
                .strip();
        return meal.as(treatment.isEmpty() ? null : treatment)
                .at(
                        Check.time(name + ".time", Check.present(name + ".time", meal.time()))
                                .truncatedTo(ChronoUnit.SECONDS),
                        photo);
    }

    public Recording build() {
        SortedMap<Channel, Trace> channels = new TreeMap<>();
        series.forEach((channel, builder) -> channels.put(channel, builder.build()));
        int conflicts = series.entrySet().stream()
                .filter(entry -> entry.getKey().isGlucose())
                .mapToInt(entry -> entry.getValue().conflicts())
                .sum();
        Recording.Found found = tally.found();
        List<Warning> warnings = new ArrayList<>();
        if (conflicts > 0) {
            warnings.add(
                    new Warning(
                            WarningCode.CONFLICTING_READINGS,
                            conflicts
                                    + " readings have the time of another reading but a different value. The first of each was kept."));
        }
        if (!skipped.isEmpty()) {
            warnings.add(new Warning(
                    WarningCode.UNREADABLE_ROWS,
                    skipped.size() + " items cannot be read and are left out. The first is number "
                            + skipped.get(0).line() + ": " + skipped.get(0).reason() + "."));
        }
        return new Recording(
                format,
                channels,
                meals.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Meal::time))
                        .toList(),
                found,
                rows(found == null ? 0 : found.count()),
                sourceUnit,
                null,
                Recording.Source.current(ReadOptions.NONE, List.of()),
                LocalOffset.joined(offsets),
                List.of(),
                List.copyOf(warnings));
    }

    private RowCounts rows(int readings) {
        Map<RowKind, Integer> kinds = new TreeMap<>(otherKinds);
        if (!meals.isEmpty()) {
            kinds.put(RowKind.MEAL, meals.size());
        }
        int others = kinds.values().stream().mapToInt(Integer::intValue).sum();
        return new RowCounts(
                readings + others + skipped.size(),
                readings,
                0,
                kinds,
                skipped.size(),
                skipped.stream().limit(100).toList());
    }
}
