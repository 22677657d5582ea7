package org.glucoscope.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.platform.web.RecordColumn;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Which members come, and in which order.
 *
 * @param sort A number by its path, as in ranges.below70, or subject, or attention. A minus sign before it puts the highest first, and members who lack it come last. Default: subject.
 * @param attention Only members with any of these reasons for attention.
 * @param search Only members whose id holds this text, in any letter case.
 */
record MemberOrder(
        @Nullable String sort,
        @Nullable List<Attention.Reason> attention,
        @Nullable String search) {
    private static final List<RecordColumn> NUMBERS = RecordColumn.of(CohortMetrics.MemberMetrics.class).stream()
            .filter(RecordColumn::isNumber)
            .toList();

    /** The names of a member's {@link #keys}. */
    static final List<String> KEYS = Lists.concat(
            List.of("attention"), NUMBERS.stream().map(RecordColumn::name).toList());

    /** A member's place in the order. {@code value} is NaN if they lack it. */
    record Place(String id, double value, int attention) {}

    /** All that a member can be sorted by. The first is the weight of their attention, with their time below range as its fraction. */
    static double[] keys(CohortMetrics.MemberMetrics row) {
        double attention = row.attention().weight()
                + (row.metrics() == null ? 0 : row.metrics().ranges().below70() / 101);
        return Vectors.of(
                KEYS.size(),
                k -> k == 0
                        ? attention
                        : NUMBERS.get(k - 1).in(row) instanceof Number number ? number.doubleValue() : Double.NaN);
    }

    boolean needsKeys() {
        return !isById()
                || !Check.distinct("attention", attention, Attention.Reason.values().length)
                        .isEmpty();
    }

    /** The index of the key to sort by. */
    int key() {
        int key = isById() ? 0 : KEYS.indexOf(name());
        if (key < 0) {
            throw Refusal.invalid(
                    "sort must be subject, attention, or the path of one of a member's numbers, such as -ranges.below70 or glucose.mean.");
        }
        return key;
    }

    List<Place> arrange(List<Place> all) {
        int wanted = Stream.ofNullable(attention)
                .flatMap(List::stream)
                .mapToInt(Attention.Reason::weight)
                .sum();
        String text = requireNonNullElse(search, "").toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(place -> (wanted == 0 || (place.attention() & wanted) != 0)
                        && place.id().toLowerCase(Locale.ROOT).contains(text))
                .sorted(order())
                .toList();
    }

    /** The cursor holds a place and not a count, so that nobody is skipped when others come or go. By id it is the id alone. */
    Page<Place> page(List<Place> arranged, Paging paging) {
        Optional<Place> last = paging.after(cursor -> Optional.of(place(cursor)), Optional.empty());
        Comparator<Place> order = order();
        return Paging.page(
                arranged.stream()
                        .filter(place -> last.isEmpty() || order.compare(place, last.get()) > 0)
                        .toList(),
                paging.limit() == null ? Integer.MAX_VALUE : paging.rowsToFetch() - 1,
                place -> isById() ? place.id() : place.value() + "/" + place.id());
    }

    private Place place(String cursor) {
        int slash = cursor.indexOf('/');
        if (isById() != (slash < 0)) {
            throw new IllegalArgumentException();
        }
        return new Place(cursor.substring(slash + 1), isById() ? 0 : Double.parseDouble(cursor.substring(0, slash)), 0);
    }

    private Comparator<Place> order() {
        boolean falling = sort != null && sort.startsWith("-");
        Comparator<Place> byId =
                Comparator.comparing(Place::id, (a, b) -> Arrays.compareUnsigned(a.getBytes(UTF_8), b.getBytes(UTF_8)));
        // NaN sorts above every number.
        return isById()
                ? (falling ? byId.reversed() : byId)
                : Comparator.<Place>comparingDouble(place -> falling ? -place.value() : place.value())
                        .thenComparing(byId);
    }

    private boolean isById() {
        return name().equals("subject");
    }

    private String name() {
        return requireNonNullElse(sort, "subject").replaceFirst("^[-+ ]", "");
    }
}
