package org.glucoscope.platform.security;

import java.util.List;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.Failures;
import org.glucoscope.platform.web.ProblemWriter;
import org.glucoscope.platform.web.RequestValue;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Bearer credentials only: with no cookies or sessions, there is no request for another site to forge. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(OidcSettings.class)
class SecurityConfiguration implements WebMvcConfigurer {
    private static final String POLICY = "Content-Security-Policy";
    private static final String STRICT =
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' blob:;"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final String SWAGGER_UI =
            "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; base-uri 'none'; frame-ancestors 'none'";

    @Bean
    SecurityFilterChain filterChain(
            HttpSecurity http,
            ApiKeyService keys,
            OidcTokens tokens,
            Limits limits,
            ProblemWriter problems,
            @Value("${glucoscope.cors-origins:}") List<String> origins) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .cors(cors -> {
                    if (origins.isEmpty()) {
                        cors.disable();
                    } else {
                        cors.configurationSource(request -> allowing(origins));
                    }
                })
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
                .addFilterBefore(
                        new AccessFilter(
                                keys, tokens, new RateLimiter(limits.requestsPerMinute(), System::nanoTime), problems),
                        AuthorizationFilter.class)
                .build();
    }

    private static CorsConfiguration allowing(List<String> origins) {
        CorsConfiguration cors = new CorsConfiguration();
        cors.setAllowedOrigins(origins);
        cors.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT", "DELETE"));
        cors.setAllowedHeaders(List.of(
                HttpHeaders.AUTHORIZATION, HttpHeaders.CONTENT_TYPE, "Idempotency-Key", AccessFilter.API_SECRET));
        cors.setExposedHeaders(List.of(
                HttpHeaders.LOCATION,
                HttpHeaders.RETRY_AFTER,
                HttpHeaders.CONTENT_DISPOSITION,
                HttpHeaders.LINK,
                HttpHeaders.WARNING));
        return cors;
    }

    @Bean
    RequestRejectedHandler rejectedRequests(ProblemWriter problems) {
        return (request, response, rejection) -> problems.write(Failures.malformedRequest(), request, response);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(
                new RequestValue<>(Caller.class, request -> Caller.of(request).orElseThrow()));
        resolvers.add(new RequestValue<>(
                Tenant.class, request -> Caller.of(request).orElseThrow().tenant()));
    }
}
