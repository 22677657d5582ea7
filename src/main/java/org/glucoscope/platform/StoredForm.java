package org.glucoscope.platform;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glucoscope.records.StoredAs;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A record as it is stored, in numbered formats. Rows keep the format that they were written in, and are made current as they are read.
 *
 * @param format The one that is written today.
 */
public record StoredForm<T>(Class<T> type, int format, Upgrade upgrade) {
    /** Changes the JSON of one format into that of the next. */
    public interface Upgrade {
        void toNext(int storedFormat, ObjectNode json);
    }

    /** Of an array, each element is upgraded. */
    public T read(int storedFormat, JsonNode json) {
        if (storedFormat > format) {
            throw new Refusal(ProblemCode.UNKNOWN_FORMAT, "This was stored by a later version of Glucoscope.");
        }
        for (int from = storedFormat; from < format; from++) {
            for (JsonNode record : json.isArray() ? json : List.of(json)) {
                upgrade.toNext(from, (ObjectNode) record);
            }
        }
        return StoredJson.read(json, type);
    }

    public T read(int storedFormat, String json) {
        return storedFormat == format
                ? StoredJson.read(json, type)
                : read(storedFormat, StoredJson.read(json, JsonNode.class));
    }

    public T unpack(int storedFormat, byte[] packed) {
        return storedFormat == format
                ? StoredJson.unpack(packed, type)
                : read(storedFormat, StoredJson.tree(Gzip.open(packed)));
    }

    /** A line for each value in a record, with its path and type, by which a change of shape is noticed. */
    public static List<String> shapeOf(Class<?> type) {
        return shape(ResolvableType.forClass(type), "", false).toList();
    }

    private static Stream<String> shape(ResolvableType type, String path, boolean optional) {
        Class<?> raw = type.toClass();
        if (raw.isArray() || Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)) {
            ResolvableType element =
                    raw.isArray() ? type.getComponentType() : type.getGeneric(type.getGenerics().length - 1);
            return shape(element, path + (Map.class.isAssignableFrom(raw) ? "{}" : "[]"), optional);
        }
        if (raw.isSealed() && raw.isInterface()) {
            return Stream.of(raw.getPermittedSubclasses())
                    .flatMap(kind -> shape(
                            ResolvableType.forClass(kind),
                            path + "<"
                                    + requireNonNull(kind.getAnnotation(StoredAs.class))
                                            .value() + ">",
                            optional));
        }
        if (raw.isRecord()) {
            return Stream.of(raw.getRecordComponents())
                    .flatMap(component -> shape(
                            ResolvableType.forType(component.getGenericType(), type),
                            path + "." + component.getName(),
                            optional || component.getAnnotatedType().isAnnotationPresent(Nullable.class)));
        }
        return Stream.of(path + " " + (raw.isEnum() ? "enum" : raw.getSimpleName()) + (optional ? "?" : ""));
    }
}
