package org.glucoscope.platform.security;

import java.util.List;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.ProblemWriter;
import org.glucoscope.platform.web.RequestValue;
import org.glucoscope.trace.Refusal;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Bearer credentials only: with no cookies or sessions, there is no request for another site to forge. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration implements WebMvcConfigurer {
    private static final String POLICY = "Content-Security-Policy";
    private static final String STRICT =
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' blob:;"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final String SWAGGER_UI =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; base-uri 'none'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain filterChain(HttpSecurity http, ApiKeyService keys, ProblemWriter problems) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .sessionManagement(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .headers(headers -> headers.referrerPolicy(
                                referrer -> referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.NO_REFERRER))
                        .addHeaderWriter((request, response) -> {
                            if (!response.containsHeader(POLICY)) {
                                response.setHeader(
                                        POLICY,
                                        request.getServletPath().startsWith("/swagger-ui/") ? SWAGGER_UI : STRICT);
                            }
                        }))
                .addFilterBefore(new AccessFilter(keys, problems), AuthorizationFilter.class)
                .build();
    }

    @Bean
    RequestRejectedHandler rejectedRequests(ProblemWriter problems) {
        return (request, response, rejection) -> problems.write(
                Refusal.invalid("The path or a header is malformed. An id cannot contain / \\ ; or %."),
                request,
                response);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(
                new RequestValue<>(Caller.class, request -> Caller.of(request).orElseThrow()));
        resolvers.add(new RequestValue<>(
                Tenant.class, request -> Caller.of(request).orElseThrow().tenant()));
    }
}
