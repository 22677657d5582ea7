package org.glucoscope.studies;

import java.util.List;
import java.util.Map;
import org.glucoscope.digests.Digest;
import org.glucoscope.results.Provenance;
import org.glucoscope.warnings.Warning;

/**
 * A stored study, as a prediction uses it.
 *
 * @param rows Empty unless they were asked for.
 */
public record Trained<S, R, M>(StudyHead head, S summary, M model, List<R> rows) {
    public List<Warning> warnings() {
        return Studies.erasureWarnings(head);
    }

    /** Rows only ever go, so the study and the number that are gone say which are in use. An erasure changes the digest. */
    public Provenance provenance(String method, int version, Map<String, Object> parameters, String inputDigest) {
        return Provenance.of(
                        method,
                        version,
                        parameters,
                        head.erasedSubjects() == 0
                                ? inputDigest
                                : Digest.of(inputDigest + " " + head.id() + " " + head.erasedSubjects()))
                .with(Map.of("erasedSubjects", head.erasedSubjects()));
    }
}
