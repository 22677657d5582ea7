package org.glucoscope.platform.web;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param items The items, in a stable order.
 * @param next The cursor of the next page; null on the last.
 */
public record Page<T>(List<T> items, @Nullable String next) {
    public <U> Page<U> map(Function<T, U> convert) {
        return new Page<>(items.stream().map(convert).toList(), next);
    }
}
