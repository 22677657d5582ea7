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
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.testing.Bundles;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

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
    private static volatile boolean down;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, JOSEException {
        key = new RSAKeyGenerator(2048).keyID("k").generate();
        provider = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        issuer = "http://127.0.0.1:" + provider.getAddress().getPort();
        provider.createContext("/", exchange -> {
            if (down) {
                exchange.sendResponseHeaders(502, -1);
                exchange.close();
                return;
            }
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
                "-Dglucoscope.oidc.issuer=" + issuer + "/",
                "-Dglucoscope.oidc.clients=phone,web",
                "-Dglucoscope.oidc.keys-ttl=300ms",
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
    void theIssuerMayEndInASlashAndTheTokenMayListManyGroups() throws JOSEException {
        signed(claims("READER").issuer(issuer + "/"), key).get("subjects").json();
        signed(
                        claims("READER")
                                .claim(
                                        "groups",
                                        Stream.generate(() -> "/staff/" + UUID.randomUUID())
                                                .limit(500)
                                                .toList()),
                        key)
                .get("subjects")
                .json();
    }

    @ParameterizedTest
    @CsvSource({
        ", client_id, glucoscope, 200",
        ", client_id, billing, 401",
        "billing, azp, glucoscope, 401",
        "account, azp, web, 200",
        ", client_id, phone, 200"
    })
    void aTokenMayNameAClientInPlaceOfAnAudience(String audience, String claim, String client, int status)
            throws JOSEException {
        assertThat(signed(claims("READER").audience(audience).claim(claim, client), key)
                        .get("subjects")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void knownKeysOutliveAnOutageWhichIsLogged() throws JOSEException {
        signed(claims("READER"), key).get("subjects").json();
        down = true;
        try {
            do {
                signed(claims("READER"), key).get("subjects").json();
            } while (!service.log().contains("cannot be fetched"));
            assertThat(service.log()).contains("502");
            signed(claims("READER"), new RSAKeyGenerator(2048).keyID("new").generate())
                    .get("subjects")
                    .problem(503, "IDENTITY_PROVIDER_UNAVAILABLE");
        } finally {
            down = false;
        }
        Client unknown =
                signed(claims("READER"), new RSAKeyGenerator(2048).keyID("new").generate());
        assertThat(Samples.eventually(
                        () -> Optional.of(unknown.get("subjects").status()).filter(status -> status != 503)))
                .isEqualTo(401);
    }

    @Test
    void aPatientsTokenReachesThatSubjectUntilTheyAreErased() throws JOSEException {
        Client admin = signed(claims("ADMIN"), key);
        admin.put("subjects/own", "{}").json();
        admin.put("subjects/other", "{}").json();
        Client patient = signed(claims("ADMIN").claim("patient", "Patient/own").issueTime(new Date()), key);
        patient.get("subjects/own").json();
        patient.get("subjects/other").problem(404, "NOT_FOUND");
        patient.post("api-keys", "{'role':'ADMIN'}").problem(403, "FORBIDDEN");
        signed(claims("ADMIN").claim("patient", List.of("own", "other")), key)
                .get("subjects")
                .problem(403, "FORBIDDEN");
        signed(claims("ADMIN").claim("patient", ""), key).get("subjects").problem(403, "FORBIDDEN");
        admin.delete("subjects/own");
        patient.put("subjects/own", "{}").problem(401, "UNAUTHENTICATED");
    }

    @Test
    void smartScopesDecideOnTheFhirRoutes() throws JOSEException {
        signed(claims("ADMIN"), key).put("subjects/smart", "{}").json();
        Client app =
                signed(claims("none").claim("patient", "smart").claim("scope", "openid patient/Observation.cr"), key);
        JsonNode outcomes = app.post(
                        Bundles.SUBMIT,
                        Bundles.of(
                                Bundles.reading("smart", Samples.START, 100),
                                Bundles.reading("other", Samples.START, 100),
                                Bundles.json("{'resourceType':'Device','patient':{'reference':'Patient/smart'}}")))
                .json();
        assertThat(outcomes.findValuesAsString("status"))
                .containsExactly("201 Created", "404 Not Found", "403 Forbidden");
        String reading = "/fhir/" + outcomes.at("/entry/0/response/location").asString();
        app.get(reading).json();
        assertThat(app.get("/fhir/Patient/smart").status()).isEqualTo(403);
        app.get("subjects/smart").problem(403, "FORBIDDEN");
        assertThat(signed(claims("none").claim("patient", "other").claim("scope", "patient/*.read"), key)
                        .get(reading)
                        .status())
                .isEqualTo(404);
        assertThat(signed(claims("READER").claim("scope", "patient/*.read"), key)
                        .get(reading)
                        .status())
                .isEqualTo(403);
        signed(claims("none").claim("scp", List.of("system/*.rs")), key)
                .get(reading)
                .json();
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
                        .keyID(with.getKeyID())
                        .type(new JOSEObjectType("at+jwt"))
                        .build(),
                claims.build());
        token.sign(new RSASSASigner(with));
        return new Client(port, token.serialize());
    }
}
