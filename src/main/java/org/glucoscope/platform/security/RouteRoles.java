package org.glucoscope.platform.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.glucoscope.platform.web.ProblemWriter;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Holds each request to what its route {@link Needs}, before any body is read. */
@Configuration(proxyBeanMethods = false)
public class RouteRoles implements HandlerInterceptor, WebMvcConfigurer {
    /** Empty for the pages, the contract and the error route, which {@link AccessFilter} alone guards. */
    public static Optional<Role> needed(Object handler) {
        return needs(handler).map(Needs::value);
    }

    private static Optional<Needs> needs(Object handler) {
        return handler instanceof HandlerMethod route
                ? Optional.ofNullable(route.getMethodAnnotation(Needs.class))
                : Optional.empty();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).order(Ordered.HIGHEST_PRECEDENCE);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        needs(handler)
                .filter(needs -> needs.value() != Role.READER || !AccessFilter.isPublic(request))
                .ifPresent(needs -> {
                    Caller caller = Caller.of(request)
                            .filter(known -> known.is(needs.value()))
                            .orElseThrow(() ->
                                    new Refusal(ProblemCode.FORBIDDEN, "This needs the role " + needs.value() + "."));
                    SubjectLimit.check(caller, needs.oneSubject(), request);
                });
        return true;
    }

    @Bean
    static SmartInitializingSingleton everyRouteNeedsARole(RequestMappingHandlerMapping requestMappingHandlerMapping) {
        return () -> requestMappingHandlerMapping.getHandlerMethods().values().forEach(RouteRoles::requireRole);
    }

    static void requireRole(HandlerMethod route) {
        Class<?> controller = route.getBeanType();
        if (controller.getName().startsWith("org.glucoscope.")
                && controller != ProblemWriter.class
                && needed(route).isEmpty()) {
            throw new IllegalStateException(route + " does not say which role it needs.");
        }
    }
}
