package org.glucoscope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.glucoscope.platform.Gzip;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Checks;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.DeclaredConstraints;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.Tour;
import org.junit.jupiter.api.Test;

/** Walks the OpenAPI document, so that a route added later is covered without being named. */
class EveryRouteTest extends ServiceTest {
    private static final String ERASED = "demo-001";

    @Test
    void everyRouteIsGuardedEveryExampleWorksAndErasureLeavesNoTrace() {
        api.await(api.send(
                "cohorts/demo/imports", operator.get("cohorts/demo/export").bytes()));
        List<Tour.Route> routes = new Tour(api, "demo", ERASED).routes();
        assertThat(routes).hasSizeGreaterThan(90);
        assertGuarded(routes.stream()
                .filter(route -> !route.operation().has("security")
                        || !route.operation().get("security").isEmpty())
                .toList());
        assertASubjectsKeyReachesNothingElse(routes);
        assertExamplesWork(routes);
        Checks.assertStudiesAreReported(api, 11);
        assertErasureLeavesNoTrace();
        Checks.assertStudiesAreReported(api, 11);
    }

    private void assertGuarded(List<Tour.Route> routes) {
        Client stranger = keyFor("other-" + tenant, "ADMIN");
        Client reader = keyFor(tenant, "READER");
        Client writer = keyFor(tenant, "WRITER");
        long rowsBefore = rowsOfTenant();
        for (Tour.Route route : routes) {
            assertThat(route.call(new Client(port, null)).status())
                    .as("%s without a key", route)
                    .isEqualTo(401);
            assertThat(route.call(new Client(port, "gsk_unknown")).status())
                    .as("%s with an unknown key", route)
                    .isEqualTo(401);
            if (route.template().matches(".*/(api-keys|audit-events|backup).*")) {
                assertThat(route.call(writer).status())
                        .as("%s as a writer", route)
                        .isEqualTo(403);
            } else if (!route.method().equals("GET")
                    && !route.template().matches(".*/(analyses.*|predictions|assignments|simulations|dynamics)")) {
                assertThat(route.call(reader).status())
                        .as("%s as a reader", route)
                        .isEqualTo(403);
            }
            // A route that creates what it names works for the stranger too, in their own tenant.
            if (route.template().startsWith("/nightscout")) {
                assertThat(route.call(stranger).status())
                        .as("%s with no subject's key", route)
                        .isEqualTo(403);
            } else if (route.template().contains("{")
                    && !route.method().equals("PUT")
                    && !route.template().matches(".*/(imports|import-plans)")) {
                assertThat(route.call(stranger).status())
                        .as("%s from another tenant", route)
                        .isEqualTo(404);
            } else if (route.method().equals("GET") && route.template().matches("/api/v1/[a-z-]+")) {
                Client.Reply list = route.call(stranger);
                assertThat(list.text())
                        .as("%s from another tenant", route)
                        .doesNotContain("demo")
                        .doesNotContain("\"" + tenant);
                assertThat(list.status()).isEqualTo(route.template().endsWith("backup") ? 403 : 200);
            }
        }
        assertThat(stranger.post(Bundles.SUBMIT, Bundles.of(Bundles.reading(ERASED, 0, 100)))
                        .json()
                        .at("/entry/0/response/status")
                        .asString())
                .startsWith("404");
        assertThat(rowsOfTenant()).isEqualTo(rowsBefore);
    }

    /** The routes name another subject than this key's, or none. */
    private void assertASubjectsKeyReachesNothingElse(List<Tour.Route> routes) {
        api.put("subjects/outsider", "{}").json();
        Client phone = keyOf("outsider", "WRITER");
        String before = rowsOf(ERASED) + " " + api.get("jobs").text()
                + api.get("cohorts").text();
        for (Tour.Route route : routes) {
            Client.Reply reply = route.call(phone);
            assertThat(reply.text()).as("%s with a subject's key", route).doesNotContain("demo");
            if (!route.template().matches("/api/v1/subjects|/fhir/(metadata|.submit.*)|/nightscout/.*")) {
                assertThat(reply.status()).as("%s with a subject's key", route).isIn(403, 404);
            }
        }
        assertThat(rowsOf(ERASED) + " " + api.get("jobs").text()
                        + api.get("cohorts").text())
                .isEqualTo(before);
        Client own = keyOf(ERASED, "WRITER");
        for (Tour.Route route : routes) {
            if (route.template().contains("{subjectId}") && route.template().matches("/(api/v1/subjects|fhir)/.*")) {
                if (route.method().equals("GET")) {
                    assertThat(route.call(own).status())
                            .as("%s with the subject's own key", route)
                            .isEqualTo(200);
                } else if (route.method().equals("DELETE") || route.template().endsWith("rereadings")) {
                    assertThat(route.call(own).status())
                            .as("%s with the subject's own key", route)
                            .isEqualTo(403);
                }
            } else if (route.template().matches("/api/v1/(?!subjects$).*")) {
                assertThat(route.call(own).status())
                        .as("%s with a member's key", route)
                        .isIn(403, 404);
            }
        }
    }

    private String rowsOf(String subject) {
        return jdbc.sql("select subject::text from subject where tenant = ? and id = ?")
                .params(tenant, subject)
                .query(String.class)
                .single();
    }

    private void assertExamplesWork(List<Tour.Route> routes) {
        Client phone = keyOf(ERASED, "WRITER");
        DeclaredConstraints constraints = new DeclaredConstraints();
        for (Tour.Route route : routes) {
            boolean needsMore = route.template().matches(".*/(backup|photos|api-keys)")
                    || route.method().equals("DELETE");
            Client client = route.template().startsWith("/nightscout") ? phone : api;
            if (!needsMore && !route.operation().get("responses").has("202")) {
                Client.Reply reply = route.call(client);
                assertThat(reply.status()).as(() -> route + " " + reply.text()).isBetween(200, 201);
                assertThat(reply.text()).as(route.toString()).doesNotContain("\"NaN\"", "Infinity\"");
            }
            if (!needsMore && !route.template().matches(".*/(imports|cohorts/.*/rereadings)")) {
                constraints.check(route, client);
            }
        }
        assertThat(constraints.bounds()).isGreaterThan(40);
    }

    private void assertErasureLeavesNoTrace() {
        long key = jdbc.sql("select key from subject where tenant = ? and id = ?")
                .params(tenant, ERASED)
                .query(Long.class)
                .single();
        assertThat(tablesWithTrace(key))
                .contains(
                        "subject",
                        "upload",
                        "upload_series",
                        "series_day",
                        "meal",
                        "result",
                        "study_subject",
                        "cohort_member",
                        "fhir_key",
                        "api_key",
                        "nightscout_treatment");
        assertThat(api.delete("subjects/" + ERASED).status()).isEqualTo(204);
        assertThat(tablesWithTrace(key)).containsExactly("audit_event");
        assertThat(jdbc.sql(
                                "select count(*) from upload_series s where not exists (select from upload where key = s.upload)")
                        .query(Long.class)
                        .single())
                .isZero();
        jdbc.sql("select model from study where tenant = ? and model is not null")
                .param(tenant)
                .query((row, number) ->
                        StoredJson.tree(Gzip.open(row.getBytes(1))).toString())
                .list()
                .forEach(model -> assertThat(model.contains(ERASED)).isFalse());
    }

    /** Tables with a row that refers to the subject, directly or through an upload, or that spells their id anywhere. */
    private List<String> tablesWithTrace(long key) {
        return tables().stream()
                .filter(table -> jdbc.sql(
                                "select exists (select from " + table
                                        + " t where tenant = :tenant and (strpos(t::text, :id) > 0"
                                        + " or to_jsonb(t) ->> 'subject' = :key or to_jsonb(t) ->> 'upload' in (select key::text from upload where subject::text = :key)))")
                        .params(Map.of("tenant", tenant, "id", ERASED, "key", String.valueOf(key)))
                        .query(Boolean.class)
                        .single())
                .toList();
    }

    private long rowsOfTenant() {
        return tables().stream()
                .mapToLong(table -> jdbc.sql("select count(*) from " + table + " where tenant = ?")
                        .param(tenant)
                        .query(Long.class)
                        .single())
                .sum();
    }

    /** Each has a tenant column, or the queries above fail. */
    private List<String> tables() {
        return jdbc.sql(
                        "select tablename from pg_tables where schemaname = 'public' and tablename not in ('flyway_schema_history', 'scheduled_tasks')")
                .query(String.class)
                .list();
    }
}
