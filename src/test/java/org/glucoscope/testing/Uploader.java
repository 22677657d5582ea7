package org.glucoscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A phone that speaks to a Nightscout site: with the SHA-1 of its secret, and in gzip once it is told that it may. */
public final class Uploader {
    private final Client client;
    private final String secret;
    private boolean compresses;

    public Uploader(Client key) {
        client = new Client(key.port(), null);
        try {
            secret = HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-1").digest(key.key().getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Single quotes in the body stand for double ones. */
    public Client.Reply call(String method, String path, String body) {
        String json = body == null ? null : body.replace('\'', '"');
        return client.call(
                method,
                "/nightscout/api/v1/" + path.replace("[", "%5B").replace("]", "%5D"),
                json == null ? null : compresses ? Samples.gzip(json) : Samples.bytes(json),
                "api-secret",
                secret,
                "Content-Type",
                "application/json; charset=utf-8",
                "Content-Encoding",
                compresses ? "gzip" : "identity");
    }

    public Client.Reply get(String path) {
        return call("GET", path, null);
    }

    public void heed(Client.Reply reply) {
        compresses = String.valueOf(reply.header().apply("Accept-Encoding")).contains("gzip");
    }

    public boolean compresses() {
        return compresses;
    }
}
