package org.glucoscope.platform.web;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.records.Inline;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A value within a record and the records nested in it, under a name such as glucose.mean. */
public record RecordColumn(List<RecordComponent> path) {

    /** Lists and arrays are left out, but for warnings. */
    public static List<RecordColumn> of(Class<?> type) {
        return paths(type, List.of()).map(RecordColumn::new).toList();
    }

    public String name() {
        return path.stream()
                .filter(step -> !step.getAccessor().isAnnotationPresent(Inline.class))
                .map(RecordComponent::getName)
                .collect(Collectors.joining("."));
    }

    public boolean isNumber() {
        return Number.class.isAssignableFrom(
                ClassUtils.resolvePrimitiveIfNecessary(path.get(path.size() - 1).getType()));
    }

    /** Of warnings, their codes. */
    public @Nullable Object in(Object record) {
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

    private static Stream<List<RecordComponent>> paths(Class<?> type, List<RecordComponent> path) {
        if (!type.isRecord()) {
            boolean warnings =
                    !path.isEmpty() && path.get(path.size() - 1).getName().equals("warnings");
            return type.isArray() || (Collection.class.isAssignableFrom(type) && !warnings)
                    ? Stream.empty()
                    : Stream.of(path);
        }
        return Arrays.stream(type.getRecordComponents())
                .flatMap(component -> paths(component.getType(), Lists.concat(path, List.of(component))));
    }
}
