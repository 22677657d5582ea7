package org.glucoscope.platform.security;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSetUnavailableException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jose.util.ResourceRetriever;
import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fetches the identity provider's signing keys, and logs why when it cannot. */
final class ProviderKeys implements JWKSetSource<SecurityContext> {
    private static final Logger LOG = LoggerFactory.getLogger(ProviderKeys.class);
    private static final Pattern TRUSTED_ADDRESS =
            Pattern.compile("https://.+|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/.*)?");
    private static final int TIMEOUT_MILLIS = 3000;
    private static final int LARGEST_BYTES = 1 << 20;

    private final ResourceRetriever http = new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_BYTES);
    private final OidcSettings settings;
    private volatile boolean down;

    ProviderKeys(OidcSettings settings) {
        this.settings = settings;
    }

    static boolean isTrusted(String address) {
        return TRUSTED_ADDRESS.matcher(address).matches();
    }

    /** Whether the last try failed. */
    boolean isDown() {
        return down;
    }

    @Override
    public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator refresh, long now, @Nullable SecurityContext context)
            throws JWKSetUnavailableException {
        try {
            JWKSet keys = JWKSet.parse(fetch(settings.jwksUri().isEmpty() ? discover() : settings.jwksUri()));
            if (keys.isEmpty()) {
                throw new IOException("it lists no keys");
            }
            down = false;
            return keys;
        } catch (IOException | ParseException | IllegalArgumentException e) {
            down = true;
            LOG.warn(
                    "The signing keys of the identity provider {} cannot be fetched: {}",
                    settings.issuer(),
                    e.toString().replaceAll("\\p{Cntrl}", " "));
            throw new JWKSetUnavailableException("The identity provider is unavailable", e);
        }
    }

    @Override
    public void close() {}

    private String discover() throws IOException, ParseException {
        Map<String, Object> document = JSONObjectUtils.parse(discoveryDocument());
        if (!settings.isIssuer(JSONObjectUtils.getString(document, "issuer"))) {
            throw new IOException("it calls itself " + document.get("issuer") + ". Set GLUCOSCOPE_OIDC_ISSUER to that");
        }
        return String.valueOf(document.get("jwks_uri"));
    }

    /** From where OpenID Connect puts it, or else from the two places of RFC 8414. */
    private String discoveryDocument() throws IOException {
        URI issuer = URI.create(OidcSettings.withoutSlash(settings.issuer()));
        try {
            return fetch(issuer + "/.well-known/openid-configuration");
        } catch (SocketException | SocketTimeoutException unreachable) {
            throw unreachable;
        } catch (IOException notThere) {
            for (String name : List.of("openid-configuration", "oauth-authorization-server")) {
                try {
                    return fetch(issuer.resolve("/.well-known/" + name + issuer.getRawPath())
                            .toString());
                } catch (IOException norHere) {
                    notThere.addSuppressed(norHere);
                }
            }
            throw notThere;
        }
    }

    private String fetch(String address) throws IOException {
        if (!isTrusted(address)) {
            throw new IOException(address + " is no https address");
        }
        return http.retrieveResource(URI.create(address).toURL()).getContent();
    }
}
