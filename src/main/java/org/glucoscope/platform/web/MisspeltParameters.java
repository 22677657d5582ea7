package org.glucoscope.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.glucoscope.refusals.Refusal;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses a query parameter that is nearly one of the route's, such as timezone. Ignoring it would silently give another result. */
final class MisspeltParameters implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route && request.getQueryString() != null) {
            List<String> known = Arrays.stream(route.getMethodParameters())
                    .flatMap(MisspeltParameters::names)
                    .toList();
            for (String pair : request.getQueryString().split("&", -1)) {
                String given = pair.replaceFirst("=.*", "");
                Optional<String> meant = known.contains(given)
                        ? Optional.empty()
                        : known.stream()
                                .filter(name -> stem(name).equals(stem(given)))
                                .findFirst();
                if (meant.isPresent()) {
                    throw Refusal.invalid("There is no parameter " + given + ". Did you mean " + meant.get() + "?");
                }
            }
        }
        return true;
    }

    private static Stream<String> names(MethodParameter parameter) {
        if (parameter.hasParameterAnnotation(ParameterObject.class)) {
            return Arrays.stream(parameter.getParameterType().getRecordComponents())
                    .map(RecordComponent::getName);
        }
        return parameter.hasParameterAnnotation(RequestParam.class)
                ? Stream.of(parameter.getParameter().getName())
                : Stream.empty();
    }

    private static String stem(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[_-]|s$", "");
    }
}
