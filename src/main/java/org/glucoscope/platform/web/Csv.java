package org.glucoscope.platform.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.records.Inline;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Writes RFC 4180 rows. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
public final class Csv {
    private final Appendable out;

    public Csv(Appendable out) {
        this.out = out;
    }

    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<? extends @Nullable Object> cells) {
        try {
            for (int i = 0; i < cells.size(); i++) {
                out.append(i == 0 ? "" : ",").append(cell(cells.get(i)));
            }
            out.append("\r\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A header and a row for each record. Nested records give columns such as glucose.mean; lists and arrays are left out, but for the codes of warnings. */
    public void records(Class<?> type, List<?> records) {
        List<List<RecordComponent>> columns = columns(type, List.of()).toList();
        row(columns.stream()
                .map(path -> path.stream()
                        .filter(step -> !step.getAccessor().isAnnotationPresent(Inline.class))
                        .map(RecordComponent::getName)
                        .collect(Collectors.joining(".")))
                .toList());
        records.forEach(record -> row(columns.stream()
                .<@Nullable Object>map(path -> follow(record, path))
                .toList()));
    }

    private static Stream<List<RecordComponent>> columns(Class<?> type, List<RecordComponent> path) {
        if (!type.isRecord()) {
            boolean warnings =
                    !path.isEmpty() && path.get(path.size() - 1).getName().equals("warnings");
            return type.isArray() || (Collection.class.isAssignableFrom(type) && !warnings)
                    ? Stream.empty()
                    : Stream.of(path);
        }
        return Arrays.stream(type.getRecordComponents())
                .flatMap(component -> columns(
                        component.getType(),
                        Stream.concat(path.stream(), Stream.of(component)).toList()));
    }

    private static @Nullable Object follow(Object record, List<RecordComponent> path) {
        Object value = record;
        for (int i = 0; i < path.size() && value != null; i++) {
            ReflectionUtils.makeAccessible(path.get(i).getAccessor());
            value = ReflectionUtils.invokeMethod(path.get(i).getAccessor(), value);
        }
        return value instanceof List<?> warnings
                ? warnings.stream()
                        .map(warning -> ((Warning) warning).code().name())
                        .collect(Collectors.joining(" "))
                : value;
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        String text = value.toString();
        if (value instanceof Number) {
            return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        }
        String safe = !text.isBlank() && "=+-@".indexOf(text.stripLeading().charAt(0)) >= 0 ? "'" + text : text;
        return safe.chars().anyMatch(c -> ",;\t\"\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
