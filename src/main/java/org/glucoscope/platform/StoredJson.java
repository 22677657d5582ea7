package org.glucoscope.platform;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** JSON as it is kept in the database. It has its own mapper, so that no setting of the API can change what is stored. */
public final class StoredJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(new StoredNames())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .build();

    private static final int HEAP_BYTES_PER_TOKEN = 250;
    private static final JsonMapper FOREIGN = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxTokenCount(Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_TOKEN)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private StoredJson() {}

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }

    public static <T> T read(JsonNode json, Class<T> type) {
        return MAPPER.treeToValue(json, type);
    }

    /** Reads and closes a file that has been outside, and so may be damaged or hold more values than the heap. */
    public static <T> T readForeign(String name, InputStream json, Class<T> type) {
        try {
            return Check.present(name, FOREIGN.readValue(json, type));
        } catch (JacksonException e) {
            throw new Refusal(ProblemCode.MALFORMED_FILE, name + " cannot be read.");
        }
    }

    /** Reads a stream to its end, and closes it. */
    public static JsonNode tree(InputStream json) {
        return MAPPER.readTree(json);
    }

    public static ObjectNode tree(Map<String, Object> fields) {
        return MAPPER.valueToTree(fields);
    }

    public static ObjectNode tree(Record value) {
        return MAPPER.valueToTree(value);
    }

    public static Map<String, Object> toMap(Object value) {
        return MAPPER.convertValue(value, new TypeReference<TreeMap<String, Object>>() {});
    }

    public static byte[] pack(Object value) {
        return Gzip.compress(new ByteArrayInputStream(MAPPER.writeValueAsBytes(value)));
    }

    public static <T> T unpack(byte[] packed, Class<T> type) {
        return MAPPER.readValue(Gzip.open(packed), type);
    }
}
