package org.glucoscope.fhir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.uploads.UploadRepository;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Finds submitted resources. Each lies in the original of its upload, and its id is the upload's with its place there. */
@Repository
class FhirRepository {
    private static final Pattern LOCATION =
            Pattern.compile("(\\w+)/([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})\\.(\\d{1,8})");
    private final JdbcClient jdbc;
    private final SubjectRepository subjects;
    private final UploadRepository uploads;

    FhirRepository(JdbcClient jdbc, SubjectRepository subjects, UploadRepository uploads) {
        this.jdbc = jdbc;
        this.subjects = subjects;
        this.uploads = uploads;
    }

    static String location(String type, UUID upload, int place) {
        return type + "/" + upload + "." + place;
    }

    Optional<JsonNode> read(Caller caller, String location) {
        Tenant tenant = caller.tenant();
        Matcher parts = LOCATION.matcher(location);
        if (!parts.matches()) {
            return Optional.empty();
        }
        UUID upload = UUID.fromString(parts.group(2));
        return jdbc.sql(
                        "select s.id from upload u join subject s on s.key = u.subject where u.tenant = ? and u.id = ? and report ->> 'format' = 'FHIR'")
                .params(tenant.name(), upload)
                .query((row, number) -> row.getString(1))
                .optional()
                .filter(caller::reaches)
                .map(subject -> StoredJson.tree(uploads.original(subjects.get(tenant, subject), upload))
                        .at("/entry/" + parts.group(3) + "/resource"))
                .filter(resource -> SubmittedBundle.type(resource).equals(parts.group(1)))
                .map(resource -> ((ObjectNode) resource).put("id", upload + "." + parts.group(3)));
    }

    /** A stored Device, by the location that it was given or by the id that its sender gave it. */
    Optional<JsonNode> device(Caller caller, String subjectId, String reference) {
        if (LOCATION.matcher(reference).matches()) {
            return Optional.of(read(caller, reference)
                    .orElseThrow(() -> new Refusal(
                            ProblemCode.NOT_FOUND, "The Device is no longer at that location. Submit it again.")));
        }
        return jdbc.sql(
                        "select location from fhir_key k join subject s on s.key = k.subject where s.tenant = ? and id = ? and digest = ? order by upload desc limit 1")
                .params(caller.tenant().name(), subjectId, Digest.of(reference))
                .query((row, number) -> row.getString(1))
                .optional()
                .flatMap(location -> read(caller, location));
    }

    /** The locations that are held under any of some digests. */
    Map<String, List<String>> locations(Subject subject, Stream<String> digests) {
        Map<String, List<String>> found = new HashMap<>();
        jdbc.sql("select distinct digest, location from fhir_key where tenant = ? and subject = ? and digest = any (?)")
                .params(subject.tenant().name(), subject.key())
                .param(digests.toArray(String[]::new))
                .query((RowCallbackHandler) row -> found.computeIfAbsent(row.getString(1), digest -> new ArrayList<>())
                        .add(row.getString(2)));
        return found;
    }

    void insert(Subject subject, UUID upload, List<Map.Entry<String, String>> locationsByDigest) {
        jdbc.sql(
                        "insert into fhir_key select tenant, subject, key, unnest(?::text[]), unnest(?::text[]) from upload where tenant = ? and id = ?")
                .param(locationsByDigest.stream().map(Map.Entry::getKey).toArray(String[]::new))
                .param(locationsByDigest.stream().map(Map.Entry::getValue).toArray(String[]::new))
                .params(subject.tenant().name(), upload)
                .update();
    }

    Set<PatientIdentifier> identifiers(Subject subject) {
        return jdbc.sql("select system, value from fhir_identifier where tenant = ? and subject = ?")
                .params(subject.tenant().name(), subject.key())
                .query((row, number) -> new PatientIdentifier(row.getString(1), row.getString(2)))
                .set();
    }

    void remember(Subject subject, Set<PatientIdentifier> digests) {
        jdbc.sql("insert into fhir_identifier select ?, ?, unnest(?::text[]), unnest(?::text[]) on conflict do nothing")
                .params(subject.tenant().name(), subject.key())
                .param(digests.stream().map(PatientIdentifier::system).toArray(String[]::new))
                .param(digests.stream().map(PatientIdentifier::value).toArray(String[]::new))
                .update();
    }
}
