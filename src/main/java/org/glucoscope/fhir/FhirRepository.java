package org.glucoscope.fhir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.glucoscope.uploads.BatchId;
import org.glucoscope.uploads.BatchRemoval;
import org.glucoscope.uploads.Batches;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Finds submitted resources. Each lies in the original of its batch, and its id is the batch's with its place there. Devices without a patient lie apart. */
@Repository
class FhirRepository {
    private static final String UUID_TEXT = "[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}";
    private static final Pattern LOCATION = Pattern.compile("(\\w+)/(" + UUID_TEXT + ")\\.(\\d{1,8})");
    private static final Pattern LONE_DEVICE = Pattern.compile("Device/(" + UUID_TEXT + ")\\.d");

    private final JdbcClient jdbc;
    private final SubjectRepository subjects;
    private final Batches batches;

    FhirRepository(JdbcClient jdbc, SubjectRepository subjects, Batches batches) {
        this.jdbc = jdbc;
        this.subjects = subjects;
        this.batches = batches;
    }

    static String location(String type, UUID upload, int place) {
        return type + "/" + upload + "." + place;
    }

    static boolean isLocation(String reference) {
        return LOCATION.matcher(reference).matches()
                || LONE_DEVICE.matcher(reference).matches();
    }

    /** As it is served. */
    Optional<JsonNode> read(Caller caller, String location) {
        return find(caller, location, false, References::toServe)
                .map(resource -> ((ObjectNode) resource).put("id", location.replaceFirst(".*/", "")));
    }

    /** With the id that its sender gave it. A Device that belongs to nobody yet is found for any caller. */
    Optional<JsonNode> asSent(Caller caller, String location) {
        return find(
                caller,
                location,
                true,
                (batch, batchId, place, subjectId) ->
                        batch.path("entry").path(place).path("resource"));
    }

    private interface View {
        JsonNode of(JsonNode batch, UUID batchId, int place, String subjectId);
    }

    private Optional<JsonNode> find(Caller caller, String location, boolean orNobodys, View view) {
        Matcher parts = LOCATION.matcher(location);
        if (!parts.matches()) {
            return loneDevice(caller, location, orNobodys);
        }
        UUID batch = UUID.fromString(parts.group(2));
        int place = Integer.parseInt(parts.group(3));
        return jdbc.sql(
                        "select s.id from upload u join subject s on s.key = u.subject where u.tenant = ? and u.id in (?, ?) and report ->> 'format' = 'FHIR'")
                .params(caller.tenant().name(), batch, BatchId.uploadOf(batch))
                .query((row, number) -> row.getString(1))
                .optional()
                .filter(caller::reaches)
                .flatMap(subjectId -> batches.originalOfBatch(subjects.get(caller.tenant(), subjectId), batch)
                        .map(StoredJson::tree)
                        .filter(stored -> SubmittedBundle.type(
                                        stored.path("entry").path(place).path("resource"))
                                .equals(parts.group(1)))
                        .map(stored -> view.of(stored, batch, place, subjectId)));
    }

    /** The {@link Flags} that the status of a held reading stands for. Nothing for another resource. */
    Optional<Integer> rank(Caller caller, String location) {
        return asSent(caller, location).flatMap(SensorReading::rank);
    }

    /** The subject's latest Device under a digest. */
    Optional<String> deviceLocation(Tenant tenant, String subjectId, String digest) {
        return jdbc.sql(
                        "select location from fhir_key k join subject s on s.key = k.subject where s.tenant = ? and id = ? and digest = ? order by location desc limit 1")
                .params(tenant.name(), subjectId, digest)
                .query((row, number) -> row.getString(1))
                .optional();
    }

    /** The locations, latest first, of the Devices without a patient under a digest. Given a subject, those of others are left out. */
    List<String> loneDevices(Tenant tenant, String digest, @Nullable String subjectId) {
        return jdbc.sql("""
                        select 'Device/' || d.id || '.d' from fhir_device d left join subject s on key = subject
                        where d.tenant = ? and digests @> array[?::text] and coalesce(s.id = ?, true) order by d.id desc""")
                .params(tenant.name(), digest)
                .param(subjectId)
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** Returns its location. */
    String insertLoneDevice(Tenant tenant, SubmittedEntry device) {
        UUID id = Ids.next();
        jdbc.sql("insert into fhir_device (id, tenant, resource, digests) values (?, ?, ?, ?)")
                .params(id, tenant.name(), StoredJson.write(device.resource()))
                .param(device.keys().toArray(String[]::new))
                .update();
        return "Device/" + id + ".d";
    }

    /** If that is a Device of nobody's, it becomes the subject's, and is erased with them. */
    void claim(Subject subject, String location) {
        Matcher lone = LONE_DEVICE.matcher(location);
        if (lone.matches()) {
            jdbc.sql("update fhir_device set subject = ? where tenant = ? and id = ?::uuid and subject is null")
                    .params(subject.key(), subject.tenant().name(), lone.group(1))
                    .update();
        }
    }

    private Optional<JsonNode> loneDevice(Caller caller, String location, boolean orNobodys) {
        Matcher lone = LONE_DEVICE.matcher(location);
        return !lone.matches()
                ? Optional.empty()
                : jdbc.sql("""
                        select resource from fhir_device d left join subject s on key = subject
                        where d.tenant = :tenant and d.id = :id::uuid and (:own::text is null or s.id = :own or (:nobodys and subject is null))""")
                        .params(Map.of("tenant", caller.tenant().name(), "id", lone.group(1), "nobodys", orNobodys))
                        .param("own", caller.subject())
                        .query((row, number) -> StoredJson.read(row.getString(1), JsonNode.class))
                        .optional();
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

    void insert(Subject subject, UUID batch, List<Map.Entry<String, String>> locationsByDigest) {
        jdbc.sql(
                        "insert into fhir_key select tenant, subject, key, unnest(?::text[]), unnest(?::text[]) from upload where tenant = ? and id in (?, ?)")
                .param(locationsByDigest.stream().map(Map.Entry::getKey).toArray(String[]::new))
                .param(locationsByDigest.stream().map(Map.Entry::getValue).toArray(String[]::new))
                .params(subject.tenant().name(), batch, BatchId.uploadOf(batch))
                .update();
    }

    void forget(Subject subject, List<String> digests) {
        jdbc.sql("delete from fhir_key where tenant = ? and subject = ? and digest = any (?)")
                .params(subject.tenant().name(), subject.key())
                .param(digests.toArray(String[]::new))
                .update();
    }

    @EventListener
    void forget(BatchRemoval removal) {
        jdbc.sql("delete from fhir_key where tenant = ? and upload = ? and strpos(location, ?) > 0")
                .params(
                        removal.subject().tenant().name(),
                        removal.upload(),
                        removal.batch().toString())
                .update();
    }
}
