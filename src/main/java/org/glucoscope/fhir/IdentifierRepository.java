package org.glucoscope.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import org.glucoscope.platform.Tenant;
import org.glucoscope.subjects.Subject;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What senders have said of who a subject is. Only digests are kept. */
@Repository
class IdentifierRepository {
    private final JdbcClient jdbc;

    IdentifierRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    Set<Identifier> digests(Subject subject) {
        return jdbc.sql("select system, value from fhir_identifier where tenant = ? and subject = ?")
                .params(subject.tenant().name(), subject.key())
                .query((row, number) -> new Identifier(row.getString(1), row.getString(2)))
                .set();
    }

    /** Only an identifier that is {@code findable} will lead later submissions to the subject. */
    void remember(Subject subject, Identifier identifier, boolean findable) {
        Identifier digest = identifier.digestFor(subject);
        jdbc.sql("""
                        insert into fhir_identifier values (?, ?, ?, ?, ?) on conflict (subject, system, value)
                        do update set lookup = excluded.lookup where excluded.lookup not in ('', coalesce(fhir_identifier.lookup, ''))""")
                .params(
                        subject.tenant().name(),
                        subject.key(),
                        digest.system(),
                        digest.value(),
                        findable ? identifier.lookupIn(subject.tenant()) : "")
                .update();
    }

    /** The ids of the subjects who have it. Others who look for it wait until the transaction ends, so that a new patient is made once. */
    List<String> subjectsWith(Tenant tenant, Identifier identifier) {
        jdbc.sql("select pg_advisory_xact_lock(2, hashtext(?))")
                .param(identifier.lookupIn(tenant))
                .query()
                .listOfRows();
        // For rows without a lookup, this computes what Identifier.digestFor does.
        return jdbc.sql("""
                        select id from fhir_identifier i join subject s on key = subject where i.tenant = ?
                        and (lookup = ? or (lookup is null and value = encode(sha256(convert_to(key::text, 'UTF8') || ?), 'hex')))""")
                .params(tenant.name(), identifier.lookupIn(tenant))
                .param((" " + identifier.system() + "\0" + identifier.value() + "\0").getBytes(UTF_8))
                .query((row, number) -> row.getString(1))
                .list();
    }
}
