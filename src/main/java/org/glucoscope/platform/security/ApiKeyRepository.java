package org.glucoscope.platform.security;

import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.glucoscope.platform.Ids;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.database.Columns;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** API keys by their digests. A null tenant stands for the operator, who sees those of all. */
@Repository
class ApiKeyRepository {
    private static final RowMapper<ApiKey> KEY = (row, number) -> new ApiKey(
            row.getObject("id", UUID.class),
            row.getString("tenant"),
            Role.valueOf(row.getString("role")),
            row.getString("name"),
            Columns.instant(row, "created"),
            row.getString("subject_id"),
            Columns.instantOrNull(row, "expires"),
            null);

    private static final String SELECT =
            "select *, (select id from subject where key = api_key.subject) as subject_id from api_key where ";

    private final JdbcClient jdbc;

    ApiKeyRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Nothing if there is no such subject. */
    Optional<ApiKey> insert(ApiKeyService.Terms terms, String digest, @Nullable String sha1Digest) {
        return jdbc.sql("""
                        with own as (select key from subject where tenant = :tenant and id = :subject for key share)
                        insert into api_key (id, tenant, role, name, digest, sha1_digest, expires, subject)
                        select :id, :tenant, :role, :name, :digest, :sha1, :expires::timestamptz, (select key from own)
                        where :subject::text is null or exists (select from own)
                        returning *, :subject::text as subject_id""")
                .params(Map.of(
                        "id",
                        Ids.next(),
                        "tenant",
                        terms.tenant().name(),
                        "role",
                        terms.role().name(),
                        "name",
                        terms.name(),
                        "digest",
                        digest))
                .param("sha1", sha1Digest)
                .param("subject", terms.subject())
                .param("expires", Columns.sql(terms.expires()))
                .query(KEY)
                .optional();
    }

    Optional<ApiKey> withSha1Digest(String digest) {
        return jdbc.sql(SELECT + "sha1_digest = ?").param(digest).query(KEY).optional();
    }

    Optional<ApiKey> withDigest(String digest) {
        return jdbc.sql(SELECT + "digest = ?").param(digest).query(KEY).optional();
    }

    Page<ApiKey> list(@Nullable Tenant tenant, Paging paging) {
        return paging.page(
                jdbc.sql(SELECT + "tenant = coalesce(?, tenant) and id > ? order by id limit ?")
                        .param(tenant == null ? null : tenant.name())
                        .param(paging.afterId())
                        .param(paging.rowsToFetch())
                        .query(KEY)
                        .list(),
                ApiKey::id);
    }

    boolean delete(@Nullable Tenant tenant, UUID id) {
        return jdbc.sql("delete from api_key where tenant = coalesce(?, tenant) and id = ?")
                        .param(tenant == null ? null : tenant.name())
                        .param(id)
                        .update()
                > 0;
    }
}
