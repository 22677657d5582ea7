package org.glucoscope.results;

import java.util.Map;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.trace.Digest;

/**
 * How a result was made. The same method, version, parameters and input give the same result.
 *
 * @param method The method's name.
 * @param version Its version, which rises whenever its results change.
 * @param parameters The values that were used, defaults included.
 * @param inputDigest A SHA-256 digest of the data that it ran on.
 */
public record Provenance(String method, int version, Map<String, Object> parameters, String inputDigest) {
    /** {@code parameters} is a record, or a map. */
    public static Provenance of(String method, int version, Object parameters, String inputDigest) {
        return new Provenance(method, version, StoredJson.toMap(parameters), inputDigest);
    }

    String digest() {
        return Digest.of(StoredJson.write(this));
    }
}
