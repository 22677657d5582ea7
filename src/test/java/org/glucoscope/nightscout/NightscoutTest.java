package org.glucoscope.nightscout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.testing.Bundles;
import org.glucoscope.testing.Client;
import org.glucoscope.testing.Samples;
import org.glucoscope.testing.ServiceTest;
import org.glucoscope.testing.Uploader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class NightscoutTest extends ServiceTest {
    private static final long MIDNIGHT = 1000 * Samples.START;
    private Client key;
    private Uploader phone;

    @BeforeEach
    void pair() {
        api.put("subjects/a", "{'timeZone':'UTC'}").json();
        key = keyOf("a", "WRITER");
        phone = new Uploader(key);
    }

    @Test
    void onlyASubjectsKeyOpensItAndItsSha1OpensNothingElse() {
        assertThat(phone.get("verifyauth").json().at("/message/canWrite").asBoolean())
                .isTrue();
        key.get("/nightscout/api/v1/status").json();
        api.get("/nightscout/api/v1/entries").problem(403, "FORBIDDEN");
        new Uploader(api).get("entries").problem(401, "UNAUTHENTICATED");
        new Uploader(keyOf("a", "READER")).call("POST", "entries", "[]").problem(403, "FORBIDDEN");
        new Client(port, null)
                .call("GET", "subjects/a", null, "api-secret", Digest.sha1(key.key()))
                .problem(401, "UNAUTHENTICATED");
        api.put("subjects/b", "{}").json();
        phone.call("POST", "treatments", "{'_id':'t','created_at':'2025-03-03T08:00:00Z','carbs':20}")
                .json();
        Uploader other = new Uploader(keyOf("b", "WRITER"));
        assertThat(other.get("treatments").json()).isEmpty();
        assertThat(other.call("DELETE", "treatments/t", null).json().get("n").asInt())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "entries.json, 199, 190",
        "entries/sgv.json?count=3, 199, 197",
        "entries/current.json, 199, 199",
        "entries/?count=999999&find[date][$gt]=1740967200000&find[date][$lte]=1740978000000, 105, 103",
        "entries?count=99&find[dateString][$gte]=2025-03-04&find[dateString][$lt]=2025-03-05T03:00:00%2B01:00, 149, 124",
        "entries?find[date]=1740967200000&find[type]=sgv, 102, 102"
    })
    void readingsComeBackNewestFirst(String path, int first, int last) {
        api.send("subjects/a/uploads?allowSparse=true", Samples.csv(Samples.trace(60, 100, hour -> 100 + hour)))
                .json();
        JsonNode entries = phone.get(path).json();
        assertThat(entries.valueStream().map(entry -> entry.get("sgv").asInt()))
                .isEqualTo(IntStream.rangeClosed(0, first - last)
                        .mapToObj(back -> first - back)
                        .toList());
        assertThat(entries.at("/0/date").asLong()).isEqualTo(MIDNIGHT + 3_600_000L * (first - 100));
    }

    @Test
    void aFilterThatIsNotOfferedIsRefused() {
        Stream.of("find[sgv][$gte]=180", "find[date][$ne]=1", "find[date][$gte]=yesterday", "count=0", "sort[date]=1")
                .forEach(query -> phone.get("entries?" + query).problem(400, "INVALID_REQUEST"));
        assertThat(phone.get("entries?limit=5").header().apply("Warning")).contains("UNKNOWN_PARAMETER");
    }

    @Test
    void whatIsNoReadingStaysOutAndWhatCannotBeReadIsReported() {
        List<String> values = List.of(
                "'sgv':100",
                "'sgv':'110'",
                "'sgv':5",
                "'sgv':1500",
                "'sgv':'Low'",
                "'sgv':null",
                "'sgv':1e999",
                "'sgv':120,'isValid':false",
                "'sgv':130,'type':'mbg'",
                "'sgv':140,'type':'raw'");
        Client.Reply reply = phone.call(
                "POST",
                "entries",
                IntStream.range(0, values.size())
                        .mapToObj(i -> "{'date':" + (MIDNIGHT + 300_000 * i) + "," + values.get(i) + "}")
                        .collect(
                                Collectors.joining(
                                        ",",
                                        "[",
                                        ",{'date':1740960000,'sgv':150},{'dateString':'2025-03-03T09:00:00','sgv':160},{'dateString':'2025-03-03T09:00:00Z','sgv':170},null]")));
        assertThat(Samples.each(reply.json(), "sgv")).containsExactly("100", "110", "170");
        assertThat(reply.header().apply("Warning")).contains("8 items cannot be read", "number 4");
        assertThat(api.get("subjects/a/uploads").json().at("/items/0/rows").toString())
                .contains("\"total\":14", "\"STATUS_CODE\":1", "\"DELETED\":1", "\"FINGERSTICK\":1");
        assertThat(api.get("subjects/a/metrics").text()).contains("UNREADABLE_ROWS");
        assertThat(phone.call("POST", "entries", "{'date':1740960000000,'sgv':6.1}")
                        .refusal(400, "INVALID_REQUEST"))
                .contains("mg/dL");
        phone.call(
                        "POST",
                        "entries",
                        "[{'date':1741000000000,'sgv':15},{'date':1741000300000,'sgv':14.8},{'date':1741000600000,'sgv':7}]")
                .problem(400, "INVALID_REQUEST");
        assertThat(phone.call(
                                "POST",
                                "entries",
                                "[{'type':'mbg','mbg':90},{'date':1e20,'sgv':100},{'date':4000000000000,'sgv':100}]")
                        .header()
                        .apply("Warning"))
                .contains("2 items", "future");
        for (String treatment : List.of(
                "{'created_at':'2025-03-03 08:00','carbs':20}",
                "{'timestamp':1e30,'carbs':20}",
                "{'created_at':'2025-03-03T08:00:00Z','carbs':'a lot'}")) {
            Client.Reply left = phone.call("PUT", "treatments", treatment);
            assertThat(left.json()).isEmpty();
            assertThat(left.header().apply("Warning")).contains("UNREADABLE_MEALS");
        }
    }

    @Test
    void treatmentsWithoutIdsAtOneTimeDoNotReplaceEachOther() {
        phone.call(
                        "POST",
                        "treatments",
                        Stream.of("'carbs':40", "'insulin':4", "'carbs':10", "'carbs':40")
                                .map(amount ->
                                        "{'eventType':'Meal Bolus','created_at':'2025-03-03T08:00:00Z'," + amount + "}")
                                .collect(Collectors.joining(",", "[", "]")))
                .json();
        assertThat(Samples.each(api.get("subjects/a/meals").json().get("items"), "carbsGrams"))
                .containsExactly("10.0", "40.0");
    }

    @Test
    void anotherValueForAHeldTimeIsKeptOnceAndWarnedOf() {
        phone.call("POST", "entries", "{'date':1740960000000,'sgv':100}").json();
        for (int retry = 0; retry < 2; retry++) {
            phone.call("POST", "entries", "{'date':1740960000000,'sgv':150}").json();
        }
        assertThat(Samples.each(phone.get("entries").json(), "sgv")).containsExactly("100");
        assertThat(api.get("subjects/a/uploads").text()).contains("DIFFERS_FROM_STORED", "\"batches\":2");
    }

    @Test
    void aNameThatKeepsChangingDoesNotMakeEndlessSensors() {
        IntStream.range(0, 20)
                .forEach(i -> phone.call(
                                "POST",
                                "entries",
                                "{'date':%d,'sgv':100,'device':'battery %d'}".formatted(MIDNIGHT + 300_000 * i, i))
                        .json());
        assertThat(api.get("subjects/a").json().get("sensors")).hasSize(9);
        assertThat(api.get("subjects/a/metrics").json().at("/trace/readings").asInt())
                .isEqualTo(20);
    }

    @Test
    void localDaysFollowAPhoneThatIsAbroad() {
        IntStream.range(0, 6)
                .forEach(i -> phone.call(
                                "POST",
                                "entries",
                                "{'dateString':'2025-03-03T10:%d0:00.000+0900','sgv':100}".formatted(i))
                        .json());
        phone.call("POST", "entries", "{'date':1740967200000,'dateString':'2025-03-02T22:30:00.000-03:-30','sgv':100}")
                .json();
        assertThat(api.get("subjects/a/uploads").json().at("/items/0/localOffsets"))
                .containsExactly(
                        Bundles.json("{'from':'2025-03-03T01:00:00Z','to':'2025-03-03T02:35:00Z','offset':'+09:00'}"));
        assertThat(api.get("subjects/a/metrics").text()).contains("LOCAL_TIME_FROM_FILE");
    }

    @Test
    void whatAnExportOfTheSameSiteHoldsCountsOnce() {
        String entries =
                "[{'type':'sgv','device':'xDrip-G6','date':1740960000000,'sgv':100},{'type':'sgv','device':'xDrip-G6','date':1740960300000,'sgv':105}]";
        String treatments =
                "[{'eventType':'Meal Bolus','created_at':'2025-03-03T08:00:00Z','carbs':20,'fat':5,'notes':'Toast\\nand jam'}]";
        Stream.of(entries, treatments)
                .forEach(file ->
                        api.send("subjects/a/uploads", file.replace('\'', '"')).json());
        phone.call("POST", "entries", entries).json();
        IntStream.range(0, 2)
                .forEach(retry -> phone.call("POST", "treatments", treatments).json());
        assertThat(phone.get("entries").json()).hasSize(2);
        assertThat(Samples.each(api.get("subjects/a/meals").json().get("items"), "note"))
                .containsExactly("Toast and jam");
        api.delete("subjects/a/uploads/"
                + api.get("subjects/a/uploads").json().at("/items/0/id").asString());
        assertThat(phone.get("entries").json()).hasSize(2);
    }

    @Test
    void aGzippedBodyIsHeldToTheLimitOnceUnpacked() {
        BiFunction<byte[], String, Client.Reply> send = (body, encoding) -> key.call(
                "POST",
                "/nightscout/api/v1/entries",
                body,
                "Content-Type",
                "application/json",
                "Content-Encoding",
                encoding);
        send.apply(Samples.gzip("[" + " ".repeat(11 << 20) + "]"), "gzip").problem(413, "LIMIT_EXCEEDED");
        assertThat(send.apply(Samples.bytes("[]"), "gzip").refusal(400, "INVALID_REQUEST"))
                .contains("gzip");
        assertThat(send.apply(Arrays.copyOf(Samples.gzip("[{\"date\":1740960000000,\"sgv\":100}]"), 30), "gzip")
                        .refusal(400, "INVALID_REQUEST"))
                .contains("cut short");
        send.apply(Samples.bytes("[]"), "br").problem(415, "UNSUPPORTED_MEDIA_TYPE");
    }
}
