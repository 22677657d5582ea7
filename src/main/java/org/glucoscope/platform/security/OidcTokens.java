package org.glucoscope.platform.security;

import com.nimbusds.jwt.JWTClaimsSet;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.audit.AuditTrail;
import org.glucoscope.platform.database.StartupRefusal;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Recognises access tokens of the operator's OpenID Connect provider. It is first asked for its keys when a token arrives. */
@Component
class OidcTokens {
    private static final Pattern JWT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]*");
    /** The longest that a token is taken to have lived, if it does not say when it was issued. */
    private static final Duration LONGEST_LIFE = Duration.ofDays(1);

    private final OidcSettings settings;
    private final TokenVerifier verifier;
    private final AuditTrail audit;

    OidcTokens(OidcSettings settings, AuditTrail audit) {
        this.audit = audit;
        this.settings = settings;
        verifier = new TokenVerifier(settings);
        if (settings.issuer().isEmpty()) {
            return;
        }
        if (settings.audience().isEmpty() && settings.clients().isEmpty()) {
            throw new StartupRefusal(
                    "An OIDC issuer is set without an audience, so tokens meant for any application would be accepted.",
                    "Set GLUCOSCOPE_OIDC_AUDIENCE or GLUCOSCOPE_OIDC_CLIENTS.");
        }
        if (!ProviderKeys.isTrusted(settings.jwksUri().isEmpty() ? settings.issuer() : settings.jwksUri())) {
            throw new StartupRefusal(
                    "The OIDC provider's signing keys would be fetched without TLS.", "Use an https address.");
        }
    }

    /** Nothing if the credential is no token, or no provider is set. */
    Optional<Caller> identify(String credential) {
        if (settings.issuer().isEmpty() || !JWT.matcher(credential).matches()) {
            return Optional.empty();
        }
        JWTClaimsSet token = verifier.verify(credential);
        String subject = token.getSubject();
        if (token.getExpirationTime() == null
                || subject == null
                || subject.length() > 255
                || !subject.codePoints().allMatch(Check::isPrintable)) {
            throw new Refusal(ProblemCode.UNAUTHENTICATED, "The token needs the claims exp and sub.");
        }
        Tenant tenant = tenant(token);
        String patient = patient(token, tenant);
        Optional<Role> role = role(token);
        SmartScopes scopes = SmartScopes.of(
                Stream.of("scope", "scp").flatMap(name -> words(token, name)).toList(),
                patient != null,
                role.isPresent());
        if (patient == null && scopes.areAllOfAPatient()) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN,
                    "The token has a patient's scopes, but no claim " + settings.patientClaim() + ".");
        }
        return Optional.of(new Caller(
                tenant,
                role.or(scopes::role)
                        .orElseThrow(() -> new Refusal(
                                ProblemCode.FORBIDDEN,
                                "The token's claim " + settings.roleClaim() + " grants no role here.")),
                "oidc:" + subject,
                false,
                patient,
                scopes));
    }

    /** A claim that is there but names nobody is refused, since ignoring it would open the whole tenant. */
    private @Nullable String patient(JWTClaimsSet token, Tenant tenant) {
        Object claim = value(token, settings.patientClaim());
        if (claim == null) {
            return null;
        }
        String id = claim instanceof String || claim instanceof Long
                ? claim.toString().replaceFirst("^Patient/", "")
                : "";
        if (!Check.isId(id)) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN,
                    "The token's claim " + settings.patientClaim() + " must be the id of one subject.");
        }
        Instant issued = Stream.of(token.getIssueTime(), token.getNotBeforeTime())
                .filter(Objects::nonNull)
                .map(Date::toInstant)
                .findFirst()
                .orElseGet(() -> token.getExpirationTime().toInstant().minus(LONGEST_LIFE));
        if (audit.wasErasedSince(tenant, id, issued)) {
            throw new Refusal(ProblemCode.UNAUTHENTICATED, "The token has been revoked.");
        }
        return id;
    }

    private Tenant tenant(JWTClaimsSet token) {
        List<String> names =
                settings.tenant().isEmpty() ? claim(token, settings.tenantClaim()) : List.of(settings.tenant());
        if (names.size() != 1 || !Tenant.isName(names.get(0))) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN, "The token's claim " + settings.tenantClaim() + " must name one tenant.");
        }
        return new Tenant(names.get(0));
    }

    private Optional<Role> role(JWTClaimsSet token) {
        List<String> granted = settings.roleClaim().matches("scope|scp")
                ? words(token, settings.roleClaim()).toList()
                : claim(token, settings.roleClaim());
        return Stream.of(Role.values())
                .filter(role -> granted.contains(settings.nameOf(role)))
                .max(Comparator.naturalOrder());
    }

    private static Stream<String> words(JWTClaimsSet token, String name) {
        return claim(token, name).stream().flatMap(value -> Stream.of(value.split(" ", -1)));
    }

    private static List<String> claim(JWTClaimsSet token, String name) {
        Object value = value(token, name);
        return (value instanceof Collection<?> values ? values.stream() : Stream.ofNullable(value))
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }

    /** Some providers put dots in a claim's name, so the whole name is tried before the path. */
    private static @Nullable Object value(JWTClaimsSet token, String name) {
        Object value = token.getClaims().get(name);
        if (value == null) {
            value = token.getClaims();
            for (String step : name.split("\\.", -1)) {
                value = value instanceof Map<?, ?> claims ? claims.get(step) : null;
            }
        }
        return value;
    }
}
