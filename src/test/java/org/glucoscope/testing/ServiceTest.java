package org.glucoscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Map;
import java.util.UUID;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.ActiveProfiles;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** Tests over HTTP against one running service. Each test has a tenant of its own; the operator's holds the demo cohort. */
@Tag("service")
@ActiveProfiles("demo")
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "glucoscope.admin-key=" + ServiceTest.OPERATOR_KEY,
            "glucoscope.limits.file-size=8MB",
            "glucoscope.limits.subject-readings=60000",
            "glucoscope.limits.queued-jobs=6",
            "logging.level.root=warn"
        })
public abstract class ServiceTest {
    public static final String OPERATOR_KEY = "operator-key-for-tests-only";

    @LocalServerPort
    protected int port;

    @Autowired
    protected JdbcClient jdbc;

    protected Client operator;
    protected String tenant;
    /** An admin of the test's tenant. */
    protected Client api;

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        TestDatabase database = TestDatabase.createForContext();
        properties.add("spring.datasource.url", database::url);
        properties.add("spring.datasource.username", database::user);
        properties.add("spring.datasource.password", database::password);
    }

    @BeforeEach
    void connect() {
        operator = new Client(port, OPERATOR_KEY);
        tenant = "t" + UUID.randomUUID();
        api = keyFor(tenant, "ADMIN");
    }

    protected Client keyFor(String owner, String role) {
        return new Client(
                port,
                operator.post("api-keys", Map.of("tenant", owner, "role", role))
                        .json()
                        .get("key")
                        .asString());
    }

    /** Creates a subject in UTC with these readings, and returns their path. */
    protected String subject(String id, Trace trace) {
        String path = "subjects/" + URLEncoder.encode(id, UTF_8).replace("+", "%20");
        api.put(path, Map.of("timeZone", "UTC")).json();
        api.send(path + "/uploads?allowSparse=true", Samples.csv(trace)).json();
        return path;
    }

    /** Imports simulated people p1, p2 and so on with their variables, and returns the cohort's path. */
    protected String cohort(String id, int people, int days) {
        api.await(api.upload("cohorts/" + id + "/imports?timeZone=UTC", Samples.cohort(people, days)));
        return "cohorts/" + id;
    }

    /** A key of the test's tenant that is limited to one subject. */
    protected Client keyOf(String subject, String role) {
        return new Client(
                port,
                api.post("api-keys", Map.of("subject", subject, "role", role))
                        .json()
                        .get("key")
                        .asString());
    }
}
