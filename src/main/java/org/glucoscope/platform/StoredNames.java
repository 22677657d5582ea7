package org.glucoscope.platform;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.stream.Stream;
import org.glucoscope.records.StoredAs;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;

/** Teaches Jackson {@link StoredAs}. */
final class StoredNames extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(MapperConfig<?> config, Annotated type) {
        return type instanceof AnnotatedClass
                ? Stream.concat(
                                Stream.of(type.getRawType()),
                                Stream.of(type.getRawType().getInterfaces()))
                        .filter(Class::isInterface)
                        .flatMap(family -> Stream.ofNullable(family.getAnnotation(StoredAs.class)))
                        .map(field -> JsonTypeInfo.Value.construct(
                                JsonTypeInfo.Id.NAME, JsonTypeInfo.As.PROPERTY, field.value(), null, false, null))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    @Override
    public @Nullable String findTypeName(MapperConfig<?> config, AnnotatedClass type) {
        StoredAs name = type.getRawType().getAnnotation(StoredAs.class);
        return name == null ? null : name.value();
    }
}
