package org.glucoscope.platform.security;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.BadJWTException;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.security.Key;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/** Checks that a token is in date, is meant for this service, and was signed by the provider. */
final class TokenVerifier {
    /** How long keys that were fetched stay in use while the provider cannot be reached. */
    private static final Duration OUTAGE = Duration.ofHours(24);

    /** How often, in the lifetime of the keys, tokens with an unknown key can make the service ask again. */
    private static final int MOST_REFRESHES = 30;

    private final OidcSettings settings;
    private final ProviderKeys provider;
    private final JWSKeySelector<SecurityContext> keys;
    private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();

    TokenVerifier(OidcSettings settings) {
        this.settings = settings;
        provider = new ProviderKeys(settings);
        long ttl = settings.keysTtl().toMillis();
        keys = new JWSVerificationKeySelector<>(
                Stream.of(JWSAlgorithm.Family.RSA, JWSAlgorithm.Family.EC)
                        .flatMap(Set::stream)
                        .collect(Collectors.toSet()),
                JWKSourceBuilder.create(provider)
                        .cache(ttl, JWKSourceBuilder.DEFAULT_CACHE_REFRESH_TIMEOUT)
                        .refreshAheadCache(false)
                        .rateLimited(ttl / MOST_REFRESHES)
                        .outageTolerant(OUTAGE.toMillis())
                        .build());
        processor.setJWSKeySelector(this::keysFor);
        // Providers label access tokens in many ways.
        processor.setJWSTypeVerifier((type, context) -> {});
    }

    JWTClaimsSet verify(String token) {
        JWTClaimsSet claims;
        try {
            claims = processor.process(token, null);
        } catch (KeySourceException e) {
            throw provider.isDown() ? unavailable() : unsound("is signed with a key that the issuer does not list");
        } catch (BadJWTException e) {
            throw unsound("has expired, is not valid yet, or has malformed claims");
        } catch (ParseException | BadJOSEException | JOSEException e) {
            throw unsound("was not signed by the issuer");
        }
        if (!settings.isIssuer(claims.getIssuer())) {
            throw unsound("is from another issuer");
        }
        if (!isMeantForUs(claims)) {
            throw unsound("is meant for another audience");
        }
        return claims;
    }

    /** A key that is not known during an outage may be a new one, so that is no verdict on the token. */
    private List<? extends Key> keysFor(JWSHeader header, @Nullable SecurityContext context) throws KeySourceException {
        List<? extends Key> found = keys.selectJWSKeys(header, context);
        if (found.isEmpty() && provider.isDown()) {
            throw new KeySourceException();
        }
        return found;
    }

    /** Some providers give an access token no audience, and name the client instead. */
    private boolean isMeantForUs(JWTClaimsSet claims) {
        List<String> clients = Stream.of("client_id", "azp", "appid", "cid")
                .map(claims::getClaim)
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
        return clients.stream().anyMatch(settings.clients()::contains)
                || (!settings.audience().isEmpty()
                        && (claims.getAudience().isEmpty() ? clients : claims.getAudience())
                                .contains(settings.audience()));
    }

    private static Refusal unavailable() {
        return new Refusal(
                ProblemCode.IDENTITY_PROVIDER_UNAVAILABLE,
                "The identity provider's keys cannot be fetched. Try again shortly.");
    }

    private static Refusal unsound(String fault) {
        return new Refusal(ProblemCode.UNAUTHENTICATED, "The token " + fault + ".");
    }
}
