package org.glucoscope.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DateTimeException;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.glucoscope.records.Between;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Which page of a list to give.
 *
 * @param cursor The next of the page before.
 * @param limit How many items at most, up to 1000. Default 100.
 */
public record Paging(
        @Nullable String cursor,
        @Between(min = 1, max = 1000) @Nullable Integer limit) {
    /** One more than a page holds, which shows whether another follows. */
    public int rowsToFetch() {
        return Check.between("limit", limit, 100, 1, 1000) + 1;
    }

    /** The key of the last item of the page before, or {@code start} on the first. */
    public <K> K after(Function<String, K> parse, K start) {
        try {
            return cursor == null || cursor.isEmpty()
                    ? start
                    : parse.apply(Check.text(
                            "cursor", new String(Base64.getUrlDecoder().decode(cursor), UTF_8), 200));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw Refusal.invalid("cursor must be the next of an earlier page.");
        }
    }

    public UUID afterId() {
        return after(UUID::fromString, new UUID(0, 0));
    }

    public <T> Page<T> page(List<T> rows, Function<T, Object> key) {
        return page(rows, rowsToFetch() - 1, key);
    }

    public static <T> Page<T> page(List<T> rows, int size, Function<T, Object> key) {
        if (rows.size() <= size) {
            return new Page<>(rows, null);
        }
        return new Page<>(
                rows.subList(0, size),
                Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(key.apply(rows.get(size - 1)).toString().getBytes(UTF_8)));
    }
}
