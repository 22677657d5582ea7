package org.glucoscope.platform.security;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.database.StartupRefusal;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;
import org.springframework.stereotype.Component;

/** Recognises access tokens of the operator's OpenID Connect provider. It is first asked for its keys when a token arrives. */
@Component
class OidcTokens {
    private static final Pattern JWT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]*");
    private static final Pattern TRUSTED_ADDRESS =
            Pattern.compile("https://.+|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/.*)?");
    private final OidcSettings settings;
    private final JwtDecoder decoder;

    OidcTokens(OidcSettings settings) {
        this.settings = settings;
        decoder = new SupplierJwtDecoder(() -> connect(settings));
        if (settings.issuer().isEmpty()) {
            return;
        }
        if (settings.audience().isEmpty()) {
            throw new StartupRefusal(
                    "An OIDC issuer is set without an audience, so tokens meant for any application would be accepted.",
                    "Set GLUCOSCOPE_OIDC_AUDIENCE.");
        }
        if (!TRUSTED_ADDRESS
                .matcher(settings.jwksUri().isEmpty() ? settings.issuer() : settings.jwksUri())
                .matches()) {
            throw new StartupRefusal(
                    "The OIDC provider's signing keys would be fetched without TLS.", "Use an https address.");
        }
    }

    /** Nothing if the credential is no token, or no provider is set. */
    Optional<Caller> identify(String credential) {
        if (settings.issuer().isEmpty() || !JWT.matcher(credential).matches()) {
            return Optional.empty();
        }
        Jwt token = decode(credential);
        String subject = token.getSubject();
        if (token.getExpiresAt() == null
                || subject == null
                || subject.length() > 255
                || !subject.codePoints().allMatch(Check::isPrintable)) {
            throw new Refusal(ProblemCode.UNAUTHENTICATED, "The token needs the claims exp and sub.");
        }
        return Optional.of(new Caller(tenant(token), role(token), "oidc:" + subject, false));
    }

    private Jwt decode(String credential) {
        try {
            return decoder.decode(credential);
        } catch (BadJwtException e) {
            throw new Refusal(
                    ProblemCode.UNAUTHENTICATED,
                    "The token has expired, is meant for another audience, or was not signed by the issuer.");
        } catch (JwtException | JwtDecoderInitializationException e) {
            throw new Refusal(
                    ProblemCode.IDENTITY_PROVIDER_UNAVAILABLE,
                    "The identity provider's keys cannot be fetched. Try again shortly.");
        }
    }

    private Tenant tenant(Jwt token) {
        List<String> names =
                settings.tenant().isEmpty() ? claim(token, settings.tenantClaim()) : List.of(settings.tenant());
        if (names.size() != 1 || !Tenant.isName(names.get(0))) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN, "The token's claim " + settings.tenantClaim() + " must name one tenant.");
        }
        return new Tenant(names.get(0));
    }

    private Role role(Jwt token) {
        List<String> granted = claim(token, settings.roleClaim()).stream()
                .flatMap(value ->
                        settings.roleClaim().matches("scope|scp") ? Stream.of(value.split(" ", -1)) : Stream.of(value))
                .toList();
        return Stream.of(Role.values())
                .filter(role -> granted.contains(settings.nameOf(role)))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> new Refusal(
                        ProblemCode.FORBIDDEN, "The token's claim " + settings.roleClaim() + " grants no role here."));
    }

    /** Some providers put dots in a claim's name, so the whole name is tried before the path. */
    private static List<String> claim(Jwt token, String name) {
        Object value = token.getClaims().get(name);
        if (value == null) {
            value = token.getClaims();
            for (String step : name.split("\\.", -1)) {
                value = value instanceof Map<?, ?> claims ? claims.get(step) : null;
            }
        }
        return (value instanceof Collection<?> values ? values.stream() : Stream.ofNullable(value))
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }

    private static JwtDecoder connect(OidcSettings settings) {
        NimbusJwtDecoder decoder = (settings.jwksUri().isEmpty()
                        ? NimbusJwtDecoder.withIssuerLocation(settings.issuer())
                        : NimbusJwtDecoder.withJwkSetUri(settings.jwksUri()))
                .jwsAlgorithms(algorithms -> Collections.addAll(algorithms, SignatureAlgorithm.values()))
                .build();
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                new JwtTimestampValidator(),
                new JwtIssuerValidator(settings.issuer()),
                new JwtAudienceValidator(settings.audience())));
        return decoder;
    }
}
