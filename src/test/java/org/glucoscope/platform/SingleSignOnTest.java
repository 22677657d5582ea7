package org.glucoscope.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceProcess;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.TestDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A service set up as a clinic would: an identity provider on loopback, a rate limit and one allowed origin. */
@Tag("service")
class SingleSignOnTest {
    private static final int PER_MINUTE = 20;
    private static final String ORIGIN = "https://clinic.example";
    private static HttpServer provider;
    private static String issuer;
    private static RSAKey key;
    private static ServiceProcess service;
    private static int port;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, JOSEException {
        key = new RSAKeyGenerator(2048).keyID("k").generate();
        provider = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        issuer = "http://127.0.0.1:" + provider.getAddress().getPort();
        provider.createContext("/", exchange -> {
            byte[] body = Client.JSON.writeValueAsBytes(
                    exchange.getRequestURI().getPath().equals("/keys")
                            ? new JWKSet(key).toJSONObject()
                            : Map.of("issuer", issuer, "jwks_uri", issuer + "/keys"));
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        provider.start();
        service = ServiceProcess.on(
                TestDatabase.create(),
                folder,
                ServiceProcess.QUICK_START,
                "-Dglucoscope.oidc.issuer=" + issuer,
                "-Dglucoscope.oidc.audience=glucoscope",
                "-Dglucoscope.oidc.tenant-claim=https://clinic.example/site",
                "-Dglucoscope.oidc.role-claim=realm_access.roles",
                "-Dglucoscope.oidc.writer-role=nurse",
                "-Dglucoscope.limits.requests-per-minute=" + PER_MINUTE,
                "-Dglucoscope.cors-origins=" + ORIGIN);
        port = service.client(null).port();
    }

    @AfterAll
    static void stop() {
        service.close();
        provider.stop(0);
    }

    @Test
    void aTokenGivesItsTenantAndRoleBesideKeys() throws JOSEException {
        Client nurse = signed(claims("nurse").subject("n1"), key);
        nurse.put("subjects/a", "{}").json();
        nurse.get("audit-events").problem(403, "FORBIDDEN");
        signed(claims("READER"), key).delete("subjects/a").problem(403, "FORBIDDEN");
        signed(claims("visitor"), key).get("subjects").problem(403, "FORBIDDEN");
        signed(claims("ADMIN").claim("https://clinic.example/site", null), key)
                .get("subjects")
                .problem(403, "FORBIDDEN");
        signed(claims("ADMIN").claim("https://clinic.example/site", "south"), key)
                .get("subjects/a")
                .problem(404, "NOT_FOUND");
        assertThat(Samples.each(
                        signed(claims("ADMIN"), key)
                                .get("audit-events?subject=a")
                                .json()
                                .get("items"),
                        "actor"))
                .containsExactly("oidc:n1");
        new Client(port, ServiceTest.OPERATOR_KEY).get("subjects/a").problem(404, "NOT_FOUND");
    }

    @Test
    void unsoundTokensAreRefused() throws JOSEException {
        SignedJWT symmetric =
                new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims("ADMIN").build());
        symmetric.sign(new MACSigner(key.toPublicKey().getEncoded()));
        Map.of(
                        "expired",
                        signed(
                                claims("ADMIN")
                                        .expirationTime(Date.from(Instant.now().minusSeconds(600))),
                                key),
                        "never expiring",
                        signed(claims("ADMIN").expirationTime(null), key),
                        "wrong audience",
                        signed(claims("ADMIN").audience("billing"), key),
                        "wrong issuer",
                        signed(claims("ADMIN").issuer(issuer + "/other"), key),
                        "wrong key",
                        signed(
                                claims("ADMIN"),
                                new RSAKeyGenerator(2048).keyID("k").generate()),
                        "signed with the public key",
                        new Client(port, symmetric.serialize()),
                        "unsigned",
                        new Client(port, new PlainJWT(claims("ADMIN").build()).serialize()))
                .forEach((fault, client) ->
                        assertThat(client.get("subjects").status()).as(fault).isEqualTo(401));
    }

    @Test
    void eachCredentialHasItsOwnRateLimit() throws JOSEException {
        Client eager = signed(claims("READER"), key);
        IntStream.range(0, PER_MINUTE).forEach(request -> eager.get("jobs").json());
        Client.Reply refused = Stream.generate(() -> eager.get("jobs"))
                .limit(100)
                .filter(reply -> reply.status() != 200)
                .findFirst()
                .orElseThrow();
        refused.problem(429, "RATE_LIMITED");
        assertThat(Integer.parseInt(refused.header().apply("Retry-After"))).isBetween(1, 60 / PER_MINUTE);
        signed(claims("READER"), key).get("jobs").json();
    }

    @Test
    void onlyTheConfiguredOriginMayCall() {
        Function<String, String> allowed = origin -> new Client(port, null)
                .call(
                        "OPTIONS",
                        "subjects",
                        null,
                        "Origin",
                        origin,
                        "Access-Control-Request-Method",
                        "GET",
                        "Access-Control-Request-Headers",
                        "authorization")
                .header()
                .apply("Access-Control-Allow-Origin");
        assertThat(allowed.apply(ORIGIN)).isEqualTo(ORIGIN);
        assertThat(allowed.apply("https://other.example")).isNull();
    }

    private static JWTClaimsSet.Builder claims(String role) {
        return new JWTClaimsSet.Builder()
                .issuer(issuer)
                .audience("glucoscope")
                .subject(UUID.randomUUID().toString())
                .expirationTime(Date.from(Instant.now().plusSeconds(600)))
                .claim("https://clinic.example/site", "north")
                .claim("realm_access", Map.of("roles", List.of("offline_access", role)));
    }

    private static Client signed(JWTClaimsSet.Builder claims, RSAKey with) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .keyID("k")
                        .type(new JOSEObjectType("at+jwt"))
                        .build(),
                claims.build());
        token.sign(new RSASSASigner(with));
        return new Client(port, token.serialize());
    }
}
