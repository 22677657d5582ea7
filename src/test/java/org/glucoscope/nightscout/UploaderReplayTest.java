package org.glucoscope.nightscout;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.Uploader;
import org.glucoscope.trace.Trace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The requests of each app, in the order and with the fields that its source gives them, over simulated readings. */
class UploaderReplayTest extends ServiceTest {
    private final Trace worn = Samples.simulated(5, 2);
    private Uploader phone;

    @BeforeEach
    void pair() {
        api.put("subjects/a", "{'timeZone':'Europe/Madrid'}").json();
        phone = new Uploader(keyOf("a", "WRITER"));
    }

    @Test
    void xdrip() {
        assertThat(ok("GET", "status.json", null).get("version").asString()).doesNotStartWith("0.");
        phone.heed(phone.call("POST", "entries", entries(0, 300, this::ofXdrip)));
        assertThat(phone.compresses()).isTrue();
        for (int next = 300; next < worn.size(); next += 12) {
            // When an answer is lost, the queue is sent again with what has joined it.
            ok("POST", "entries", entries(next, next + 1, this::ofXdrip));
            ok("POST", "entries", entries(next, next + 12, this::ofXdrip));
            ok("POST", "devicestatus", "{'device':'Pixel','uploader':{'battery':71,'type':'PHONE'}}");
        }
        ok(
                "POST",
                "entries",
                "[{'device':'xDrip-DexcomG5','type':'mbg','date':1741000000000,'mbg':250},{'device':'xDrip-DexcomG5','type':'cal','date':1741000000000,'slope':1000,'intercept':0,'scale':1}]");
        String treatment =
                "{'timestamp':1740988800000,'eventType':'<none>','enteredBy':'xdrip','notes':'Oats','uuid':'u-%1$d','carbs':%2$d,'insulin':3,'created_at':'2025-03-03T0%1$d:00:00Z','sysTime':'2025-03-03T09:00:00.000+0100','_id':'00000000000000000000000%1$d'}";
        Stream.of(
                        treatment.formatted(7, 30),
                        treatment.formatted(8, 40),
                        treatment.formatted(8, 45),
                        treatment.formatted(8, 45),
                        treatment.formatted(9, 0))
                .forEach(sent -> ok("PUT", "treatments", sent));
        ok(
                "DELETE",
                "treatments/"
                        + ok("GET", "treatments.json?find[uuid]=u-7", null)
                                .at("/0/_id")
                                .asString(),
                null);
        assertThat(ok("GET", "treatments", null)).containsExactly(Bundles.json(treatment.formatted(8, 45)));

        assertTheTraceIsWhatWasWorn();
        assertThat(meals()).containsExactly("2025-03-03T08:00:00Z 45.0 Oats");
    }

    @Test
    void juggluco() {
        ok("POST", "entries", entries(0, 500, this::ofJuggluco));
        IntStream.range(500, worn.size())
                .forEach(next -> ok("POST", "entries", entries(next, next + 1, this::ofJuggluco)));
        String uploads = api.get("subjects/a/uploads").text();
        // Its button to resend starts from the beginning.
        ok("POST", "entries", entries(0, worn.size(), this::ofJuggluco));
        assertThat(api.get("subjects/a/uploads").text()).isEqualTo(uploads);
        String treatment =
                "{'_id':'ba0e%dbbbbbbbbbbbbbbbbbbb','date':1740988800000,'eventType':'<none>','enteredBy':'Juggluco','created_at':'2025-03-03T08:00:00.000Z','carbs':%s,'insulin':%s}";
        ok("PUT", "treatments", treatment.formatted(0, 60, null));
        ok("PUT", "treatments", treatment.formatted(1, null, 5));
        // After an edit it deletes from the end back to that entry, and sends them again.
        ok("DELETE", "treatments/ba0e1bbbbbbbbbbbbbbbbbbb", null);
        ok("DELETE", "treatments/ba0e0bbbbbbbbbbbbbbbbbbb", null);
        ok("PUT", "treatments", treatment.formatted(0, 50, null));
        ok("PUT", "treatments", treatment.formatted(1, null, 5));

        assertTheTraceIsWhatWasWorn();
        assertThat(meals()).containsExactly("2025-03-03T08:00:00Z 50.0 ");
    }

    private void assertTheTraceIsWhatWasWorn() {
        JsonNode held = api.get("subjects/a/readings").json().get("items");
        assertThat(held.valueStream()
                        .map(item -> item.get("time").asString() + " "
                                + item.get("value").asDouble()))
                .isEqualTo(Lists.of(worn.size(), i -> worn.instant(i) + " " + worn.value(i)));
        assertThat(api.get("subjects/a/uploads").json().get("items")).hasSize(3);
        assertThat(Samples.each(api.get("subjects/a/metrics").json().get("warnings"), "code"))
                .containsExactly("BELOW_CONSENSUS_MINIMUM");
    }

    private String ofXdrip(int i) {
        return "{'device':'xDrip-DexcomG5','date':%d,'dateString':'%s','sgv':%d,'delta':-1.2,'direction':'Flat','type':'sgv','filtered':0,'unfiltered':0,'rssi':100,'noise':1,'sysTime':'%2$s'}"
                .formatted(1000 * worn.time(i) + 417, local(i, "yyyy-MM-dd'T'HH:mm:ss'.417'Z"), (int) worn.value(i));
    }

    private String ofJuggluco(int i) {
        return "{'type':'sgv','device':'0M0008B8CT0','dateString':'%s','date':%d,'sgv':%d,'delta':0.500,'direction':'','noise':1,'filtered':%3$d000,'unfiltered':%3$d000,'rssi':100}"
                .formatted(local(i, "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"), 1000 * worn.time(i), (int) worn.value(i));
    }

    private String local(int i, String pattern) {
        return DateTimeFormatter.ofPattern(pattern).format(worn.instant(i).atZone(ZoneId.of("Europe/Madrid")));
    }

    private static String entries(int from, int to, IntFunction<String> entry) {
        return IntStream.range(from, to).mapToObj(entry).collect(Collectors.joining(",", "[", "]"));
    }

    /** Juggluco takes any other status for a failure. */
    private JsonNode ok(String method, String path, String body) {
        Client.Reply reply = phone.call(method, path, body);
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return reply.json();
    }

    private List<String> meals() {
        return api.get("subjects/a/meals")
                .json()
                .get("items")
                .valueStream()
                .map(meal -> meal.get("time").asString() + " "
                        + meal.get("carbsGrams").asDouble() + " "
                        + meal.get("note").asString(""))
                .toList();
    }
}
