package org.glucoscope.platform.security;

import static java.util.Objects.requireNonNullElse;
import static org.glucoscope.platform.security.Role.ADMIN;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.UUID;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.Check;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Keys for apps and people. */
@Tag(name = "API keys")
@RestController
@RequestMapping("/api/v1/api-keys")
record ApiKeyController(ApiKeyService keys) {
    /**
     * A key to make.
     *
     * @param tenant The tenant in which it will work. Default: the caller's. A tenant exists as soon as it has a key.
     * @param role What it may do there.
     * @param name What it is for.
     * @param subject The id of the only subject that it will reach, as for their phone. Erasing them revokes it.
     * @param expires When it will stop working. Default: never.
     */
    record ApiKeyRequest(
            @Nullable String tenant,
            Role role,
            @Nullable String name,
            @Nullable String subject,
            @Nullable Instant expires) {}

    /** Make a key. The secret is in this response only. */
    @PostMapping
    @Needs(ADMIN)
    @ResponseStatus(HttpStatus.CREATED)
    ApiKey createApiKey(Caller caller, @RequestBody ApiKeyRequest request) {
        Tenant tenant = request.tenant() == null ? caller.tenant() : new Tenant(request.tenant());
        return keys.make(
                caller,
                new ApiKeyService.Terms(
                        tenant,
                        Check.present("role", request.role()),
                        Check.text("name", requireNonNullElse(request.name(), ""), 200),
                        request.subject() == null ? null : Check.id("subject", request.subject()),
                        request.expires() == null ? null : Check.time("expires", request.expires())));
    }

    /** List keys. An admin sees those of their tenant, the operator those of all. */
    @GetMapping
    @Needs(ADMIN)
    Page<ApiKey> listApiKeys(Caller caller, @ParameterObject Paging paging) {
        return keys.list(caller, paging);
    }

    /** Revoke a key. It stops working at once, on every replica. */
    @DeleteMapping("/{keyId}")
    @Needs(ADMIN)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeApiKey(Caller caller, @PathVariable UUID keyId) {
        keys.revoke(caller, keyId);
    }
}
