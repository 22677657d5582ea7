package org.glucoscope.platform.openapi;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.github.therapi.runtimejavadoc.CommentFormatter;
import com.github.therapi.runtimejavadoc.RuntimeJavadoc;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.records.Between;
import org.glucoscope.records.Inline;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;

/** Describes records as they are written: Javadoc gives the descriptions, and whatever is not {@code @Nullable} is required. */
@Component
class RecordSchemas implements ModelConverter {
    private static final CommentFormatter PLAIN = new CommentFormatter();

    private final Map<String, Class<?>> named = new ConcurrentHashMap<>();

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> chain) {
        ResolvableType type = annotated.getType() == null
                ? ResolvableType.NONE
                : resolvable(Json.mapper().constructType(annotated.getType()));
        if (type.toClass().isRecord() || type.toClass().isEnum()) {
            return schema(type, context);
        }
        return chain.hasNext() ? chain.next().resolve(annotated, context, chain) : null;
    }

    static String describe(Class<?> type) {
        return oneLine(PLAIN.format(RuntimeJavadoc.getJavadoc(type).getComment()));
    }

    /** The Javadoc of one component of a record. */
    static Optional<String> describe(Class<?> type, String component) {
        return RuntimeJavadoc.getJavadoc(type).getRecordComponents().stream()
                .filter(parameter -> parameter.getName().equals(component))
                .findFirst()
                .map(parameter -> oneLine(PLAIN.format(parameter.getComment())));
    }

    /** A list of an enum's values with their Javadoc. */
    private static String describeValues(Class<?> type) {
        return RuntimeJavadoc.getJavadoc(type).getEnumConstants().stream()
                .map(value -> "\n- `" + value.getName() + "`: " + oneLine(PLAIN.format(value.getComment())))
                .collect(Collectors.joining());
    }

    static String oneLine(String javadoc) {
        return javadoc.replaceAll("\\s+", " ").replaceAll("</?code>", "`").strip();
    }

    private static ResolvableType resolvable(JavaType type) {
        return type.getRawClass().isRecord() && type.hasGenericTypes()
                ? ResolvableType.forClassWithGenerics(
                        type.getRawClass(),
                        type.getBindings().getTypeParameters().stream()
                                .map(JavaType::getRawClass)
                                .toArray(Class<?>[]::new))
                : ResolvableType.forClass(type.getRawClass());
    }

    private Schema<?> schema(ResolvableType type, ModelConverterContext context) {
        Class<?> raw = type.toClass();
        if (raw.isRecord()) {
            return raw == Drawing.class ? new StringSchema() : reference(type, context);
        }
        if (raw.isEnum()) {
            return new StringSchema()
                    ._enum(Arrays.stream(raw.getEnumConstants())
                            .map(Object::toString)
                            .toList());
        }
        if (raw.isArray() || Collection.class.isAssignableFrom(raw)) {
            return new ArraySchema()
                    .items(schema(raw.isArray() ? type.getComponentType() : type.getGeneric(0), context));
        }
        if (Map.class.isAssignableFrom(raw)) {
            return new ObjectSchema().additionalProperties(schema(type.getGeneric(1), context));
        }
        return switch (raw.getSimpleName()) {
            case "double", "Double" -> new Schema<>().type("number").format("double");
            case "int", "Integer" -> new Schema<>().type("integer").format("int32");
            case "long", "Long" -> new Schema<>().type("integer").format("int64");
            case "boolean", "Boolean" -> new Schema<>().type("boolean");
            case "Instant" -> new StringSchema().format("date-time");
            case "LocalDate" -> new StringSchema().format("date");
            case "UUID" -> new StringSchema().format("uuid");
            case "String", "ZoneId", "ZoneOffset", "LocalTime" -> new StringSchema();
            case "Object" -> new Schema<>();
            default -> throw new IllegalArgumentException("No schema for " + raw);
        };
    }

    private Schema<?> reference(ResolvableType type, ModelConverterContext context) {
        Class<?> raw = type.toClass();
        String name = (type.hasGenerics() ? type.getGeneric(0).toClass().getSimpleName() : "") + raw.getSimpleName();
        if (named.computeIfAbsent(name, key -> raw) != raw) {
            throw new IllegalStateException("Two records in the API are called " + name);
        }
        if (!context.getDefinedModels().containsKey(name)) {
            Schema<?> object = new ObjectSchema().description(describe(raw));
            context.defineModel(name, object);
            addProperties(type, object, false, context);
        }
        return new Schema<>().$ref(name);
    }

    /** The fields of an inline record that may be null are absent when it is. */
    private void addProperties(
            ResolvableType owner, Schema<?> object, boolean mayBeAbsent, ModelConverterContext context) {
        for (RecordComponent component : owner.toClass().getRecordComponents()) {
            ResolvableType type = ResolvableType.forType(component.getGenericType(), owner);
            boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
            if (component.getAccessor().isAnnotationPresent(Inline.class)) {
                addProperties(type, object, mayBeAbsent || nullable, context);
                continue;
            }
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            String name = renamed == null ? component.getName() : renamed.value();
            Schema<?> property = schema(type, context);
            if (property.get$ref() != null) {
                // OpenAPI 3.0 ignores whatever stands beside a reference.
                property = new ObjectSchema().addAllOfItem(property);
            }
            describe(owner.toClass(), component.getName()).ifPresent(property::setDescription);
            if (component.getType() == WarningCode.class) {
                property.setDescription(property.getDescription() + "\n" + describeValues(WarningCode.class));
            }
            if (nullable) {
                Constraints.add(
                        property, component.getAccessor().getAnnotation(Between.class), property.getDescription());
                allowNull(property);
            } else if (!mayBeAbsent) {
                object.addRequiredItem(name);
            }
            if (hasNullElements(component)) {
                allowNull((Schema<?>) requireNonNullElse(property.getItems(), property.getAdditionalProperties()));
            }
            object.addProperty(name, property);
        }
    }

    private static boolean hasNullElements(RecordComponent component) {
        return component.getAnnotatedType() instanceof AnnotatedParameterizedType container
                && Stream.of(container.getAnnotatedActualTypeArguments())
                        .anyMatch(element ->
                                element.isAnnotationPresent(Nullable.class) && element.getType() != Object.class);
    }

    /** In OpenAPI 3.0 nullable does not override an enum. Nor does it a reference, which {@link OpenApiConfiguration} sees to. */
    private static <T> void allowNull(Schema<T> schema) {
        schema.setNullable(true);
        if (schema.getEnum() != null) {
            List<T> values = new ArrayList<>(schema.getEnum());
            values.add(null);
            schema.setEnum(values);
        }
    }
}
