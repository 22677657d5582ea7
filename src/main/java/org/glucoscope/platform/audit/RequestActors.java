package org.glucoscope.platform.audit;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.security.Role;
import org.glucoscope.platform.security.RouteRoles;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Makes each request's caller the actor of its thread. The operation is the route's pattern, which holds no values. */
@Component
class RequestActors implements HandlerInterceptor, WebMvcConfigurer {
    private static final String ATTRIBUTE = Actor.class.getName();

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Caller.of(request)
                .ifPresent(caller -> request.setAttribute(
                        ATTRIBUTE,
                        Actor.begin(
                                caller.identity(),
                                request.getMethod() + " "
                                        + request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE),
                                request.getMethod().matches("GET|HEAD")
                                        || RouteRoles.needed(handler).equals(Optional.of(Role.READER)))));
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(ATTRIBUTE) instanceof Actor actor) {
            actor.close();
        }
    }
}
