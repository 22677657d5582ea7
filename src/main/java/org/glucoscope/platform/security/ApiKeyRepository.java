package org.glucoscope.platform.security;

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
            null);

    private final JdbcClient jdbc;

    ApiKeyRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    ApiKey insert(Tenant tenant, Role role, String name, String digest) {
        return jdbc.sql("insert into api_key (id, tenant, role, name, digest) values (?, ?, ?, ?, ?) returning *")
                .params(Ids.next(), tenant.name(), role.name(), name, digest)
                .query(KEY)
                .single();
    }

    Optional<ApiKey> withDigest(String digest) {
        return jdbc.sql("select * from api_key where digest = ?")
                .param(digest)
                .query(KEY)
                .optional();
    }

    Page<ApiKey> list(@Nullable Tenant tenant, Paging paging) {
        return paging.page(
                jdbc.sql("select * from api_key where tenant = coalesce(?, tenant) and id > ? order by id limit ?")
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
