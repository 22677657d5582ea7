package org.glucoscope.platform.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.MessageDigest;
import java.util.Optional;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.database.DataDirectory;
import org.glucoscope.platform.database.StartupRefusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The operator's key: the one configured, or with the embedded database one that is made and kept beside it. */
@Component
class OperatorKey {
    private static final Logger LOG = LoggerFactory.getLogger(OperatorKey.class);
    private static final String FILE = "operator.key";
    private static final int SHORTEST = 16;

    private final byte[] digest;
    private final String inShell;

    OperatorKey(@Value("${glucoscope.admin-key:}") String configured, Optional<DataDirectory> directory)
            throws IOException {
        String key = configured.strip();
        if (key.isEmpty() && directory.isPresent()) {
            key = directory.get().secret(FILE);
            inShell = "$(cat '" + directory.get().resolve(FILE) + "')";
        } else {
            inShell = "$GLUCOSCOPE_ADMIN_KEY";
        }
        if (key.length() < SHORTEST) {
            throw new StartupRefusal(
                    key.isEmpty()
                            ? "An external database is configured, but no operator key."
                            : "The operator key is too short.",
                    "Set GLUCOSCOPE_ADMIN_KEY to a secret of at least " + SHORTEST
                            + " characters, such as the output of: openssl rand -hex 32");
        }
        digest = Digest.of(key).getBytes(UTF_8);
    }

    boolean hasDigest(String candidate) {
        return MessageDigest.isEqual(digest, candidate.getBytes(UTF_8));
    }

    /** Shows where the key is, never the key, since logs travel. */
    @EventListener
    void printUsage(ApplicationReadyEvent ready) {
        String port = ready.getApplicationContext().getEnvironment().getProperty("local.server.port");
        LOG.info("""
                Glucoscope is ready.

                  Swagger UI  http://localhost:{}/swagger-ui.html
                  Your key    echo "{}"
                  Try it      curl -H "Authorization: Bearer {}" -F file=@export.csv http://localhost:{}/api/v1/analyses
                """, port, inShell, inShell, port);
    }
}
