package org.glucoscope.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.platform.security.Needs;
import org.glucoscope.records.Inline;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/**
 * Warns of the query parameters that a route ignores: in a header, and among the warnings of a response that has some.
 * One that is nearly the route's own, such as timezone, is refused, since ignoring it would give another result.
 */
@ControllerAdvice
class UnknownParameters implements HandlerInterceptor, ResponseBodyAdvice<Object> {
    private static final String WARNING = UnknownParameters.class.getName();
    private static final List<String> ON_EVERY_ROUTE = List.of("format", "_format", "_pretty");
    private static final int MOST_NAMED = 10;

    private final Map<Method, List<String>> byRoute = new ConcurrentHashMap<>();

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route
                && route.hasMethodAnnotation(Needs.class)
                && request.getQueryString() != null
                && !takesAny(route)) {
            List<String> known = byRoute.computeIfAbsent(
                    route.getMethod(),
                    method -> Arrays.stream(route.getMethodParameters())
                            .flatMap(UnknownParameters::names)
                            .toList());
            List<String> unknown = Stream.of(request.getQueryString().split("&", -1))
                    .map(UnknownParameters::name)
                    .filter(given -> !given.isEmpty() && !known.contains(given) && !ON_EVERY_ROUTE.contains(given))
                    .distinct()
                    .toList();
            unknown.forEach(given -> refuseIfMisspelt(given, known));
            if (!unknown.isEmpty()) {
                String none = "This route has no parameter "
                        + unknown.stream()
                                .limit(MOST_NAMED)
                                .map(UnknownParameters::shown)
                                .collect(Collectors.joining(", "));
                if (route.hasMethodAnnotation(StrictQuery.class)) {
                    throw Refusal.invalid(none + ". It has " + String.join(", ", known) + ".");
                }
                Warning warning = new Warning(WarningCode.UNKNOWN_PARAMETER, none + ", so that was ignored.");
                request.setAttribute(WARNING, warning);
                WarningHeader.add(response, warning);
            }
        }
        return true;
    }

    @Override
    public boolean supports(MethodParameter returnType, Class<? extends HttpMessageConverter<?>> converterType) {
        return true;
    }

    @Override
    public @Nullable Object beforeBodyWrite(
            @Nullable Object body,
            MethodParameter returnType,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converterType,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        return body instanceof Record result
                        && request instanceof ServletServerHttpRequest servlet
                        && servlet.getServletRequest().getAttribute(WARNING) instanceof Warning warning
                        && MediaType.APPLICATION_JSON.includes(type)
                ? with(result, warning)
                : body;
    }

    /** A copy with one more warning, or the record itself if it has no list of them. */
    private static Object with(Record result, Warning warning) {
        Object[] values = Stream.of(result.getClass().getRecordComponents())
                .map(component -> {
                    ReflectionUtils.makeAccessible(component.getAccessor());
                    Object value = ReflectionUtils.invokeMethod(component.getAccessor(), result);
                    if (component.getName().equals("warnings") && value instanceof List<?> warnings) {
                        return Stream.concat(warnings.stream(), Stream.of(warning))
                                .toList();
                    }
                    return value instanceof Record inner
                                    && component.getAccessor().isAnnotationPresent(Inline.class)
                            ? with(inner, warning)
                            : value;
                })
                .toArray();
        return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(result.getClass()), values);
    }

    private static void refuseIfMisspelt(String given, List<String> known) {
        known.stream()
                .filter(name -> stem(name).equals(stem(given)))
                .findFirst()
                .ifPresent(meant -> {
                    throw Refusal.invalid("There is no parameter " + given + ". Did you mean " + meant + "?");
                });
    }

    private static boolean takesAny(HandlerMethod route) {
        return Arrays.stream(route.getMethodParameters())
                .anyMatch(parameter -> parameter.hasParameterAnnotation(RequestParam.class)
                        && Map.class.isAssignableFrom(parameter.getParameterType()));
    }

    private static Stream<String> names(MethodParameter parameter) {
        if (parameter.hasParameterAnnotation(ParameterObject.class)) {
            return Arrays.stream(parameter.getParameterType().getRecordComponents())
                    .map(RecordComponent::getName);
        }
        return Stream.ofNullable(parameter.getParameterAnnotation(RequestParam.class))
                .map(declared ->
                        declared.name().isEmpty() ? parameter.getParameter().getName() : declared.name());
    }

    private static String name(String pair) {
        try {
            return URLDecoder.decode(pair.replaceFirst("=.*", ""), UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw Refusal.invalid("The query is malformed.");
        }
    }

    private static String shown(String name) {
        return name.substring(0, Math.min(40, name.length())).replaceAll("[^\\w.:$\\[\\]-]", "?");
    }

    private static String stem(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[_-]|s$", "");
    }
}
