package org.glucoscope.platform.web;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glucoscope.numerics.Lists;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Fills a record from the query. Spring's own binder reflects on every component of every request, which took a tenth of an analysis. */
final class ParameterRecords implements HandlerMethodArgumentResolver {
    private record Shape(Constructor<?> constructor, List<MethodParameter> parameters) {}

    private final Map<Class<?>, Shape> shapes = new ConcurrentHashMap<>();

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(ParameterObject.class);
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        Shape shape = shapes.computeIfAbsent(parameter.getParameterType(), ParameterRecords::shapeOf);
        Map<String, String[]> query = request.getParameterMap();
        Object[] values = new Object[shape.parameters().size()];
        for (int i = 0; i < values.length; i++) {
            MethodParameter component = shape.parameters().get(i);
            String name = component.getParameter().getName();
            String[] given = query.get(name);
            try {
                if (given != null) {
                    values[i] = requireNonNull(binders)
                            .createBinder(request, null, name)
                            .convertIfNecessary(
                                    given.length == 1 ? given[0] : given, component.getParameterType(), component);
                }
            } catch (TypeMismatchException mismatch) {
                throw new MethodArgumentTypeMismatchException(
                        given, mismatch.getRequiredType(), name, component, mismatch.getCause());
            }
        }
        return BeanUtils.instantiateClass(shape.constructor(), values);
    }

    private static Shape shapeOf(Class<?> type) {
        Constructor<?> constructor = BeanUtils.getResolvableConstructor(type);
        return new Shape(
                constructor, Lists.of(constructor.getParameterCount(), i -> new MethodParameter(constructor, i)));
    }
}
