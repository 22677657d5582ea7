package org.glucoscope.studies;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Finds the bean of a kind of study. They are looked up late, because some of them load studies themselves. */
@Component
class StudyTypes {
    private final SingletonSupplier<Map<String, StudyType<?, ?, ?, ?>>> byPath;

    StudyTypes(ObjectProvider<StudyType<?, ?, ?, ?>> types) {
        byPath = SingletonSupplier.of(() ->
                types.stream().collect(Collectors.toMap(type -> type.kind().path(), type -> type)));
    }

    StudyType<?, ?, ?, ?> at(String path) {
        return requireNonNull(byPath.obtain().get(path), path);
    }

    @SuppressWarnings("unchecked") // A type's kind has the type's own parameters.
    <S extends Record, R, M> StudyForms<S, R, M> forms(StudyKind<S, R, M> kind) {
        return new StudyForms<>((StudyType<?, S, R, M>) at(kind.path()));
    }
}
