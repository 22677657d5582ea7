package org.glucoscope.platform.security;

import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.stereotype.Service;

/** Makes, recognises and revokes keys. They have 256 random bits, so a plain digest is as hard to reverse as a slow one. */
@Service
class ApiKeyService {
    private static final String PREFIX = "gsk_";

    private final SecureRandom random = new SecureRandom();
    private final ApiKeyRepository keys;
    private final OperatorKey operatorKey;

    ApiKeyService(ApiKeyRepository keys, OperatorKey operatorKey) {
        this.keys = keys;
        this.operatorKey = operatorKey;
    }

    Optional<Caller> identify(String secret) {
        String digest = Digest.of(secret);
        if (operatorKey.hasDigest(digest)) {
            return Optional.of(new Caller(Tenant.DEFAULT, Role.ADMIN, "operator", true));
        }
        return secret.startsWith(PREFIX)
                ? keys.withDigest(digest)
                        .map(key -> new Caller(new Tenant(key.tenant()), key.role(), "key:" + key.id(), false))
                : Optional.empty();
    }

    ApiKey make(Caller caller, Tenant tenant, Role role, String name) {
        if (!caller.operator() && !caller.tenant().equals(tenant)) {
            throw new Refusal(ProblemCode.FORBIDDEN, "Only the operator's key can make keys for another tenant.");
        }
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        String secret = PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
        ApiKey stored = keys.insert(tenant, role, name, Digest.of(secret));
        return new ApiKey(stored.id(), stored.tenant(), role, name, stored.created(), secret);
    }

    Page<ApiKey> list(Caller caller, Paging paging) {
        return keys.list(caller.operator() ? null : caller.tenant(), paging);
    }

    void revoke(Caller caller, UUID id) {
        if (!keys.delete(caller.operator() ? null : caller.tenant(), id)) {
            throw Refusal.notFound("key");
        }
    }
}
