package org.glucoscope.platform.security;

import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Makes, recognises and revokes keys. They have 256 random bits, so a plain digest is as hard to reverse as a slow one. */
@Service
class ApiKeyService {
    /** What a new key may do, and until when. */
    record Terms(
            Tenant tenant,
            Role role,
            String name,
            @Nullable String subject,
            @Nullable Instant expires) {}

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
        return secret.startsWith(PREFIX) ? keys.withDigest(digest).map(ApiKeyService::caller) : Optional.empty();
    }

    /** By the hexadecimal SHA-1 of a subject's key. */
    Optional<Caller> identifyBySha1(String sha1) {
        return keys.withSha1Digest(Digest.of(sha1.toLowerCase(Locale.ROOT))).map(ApiKeyService::caller);
    }

    private static Caller caller(ApiKey key) {
        if (hasPassed(key.expires())) {
            throw new Refusal(ProblemCode.UNAUTHENTICATED, "The key expired at " + key.expires() + ".");
        }
        return new Caller(
                new Tenant(key.tenant()), key.role(), "key:" + key.id(), false, key.subject(), SmartScopes.NONE);
    }

    private static boolean hasPassed(@Nullable Instant time) {
        return time != null && !time.isAfter(Instant.now());
    }

    ApiKey make(Caller caller, Terms terms) {
        if (!caller.operator() && !caller.tenant().equals(terms.tenant())) {
            throw new Refusal(ProblemCode.FORBIDDEN, "Only the operator's key can make keys for another tenant.");
        }
        if (terms.subject() != null && terms.role() == Role.ADMIN) {
            throw Refusal.invalid("A key for one subject must be a READER or a WRITER.");
        }
        if (hasPassed(terms.expires())) {
            throw Refusal.invalid("expires must lie in the future.");
        }
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        String secret = PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
        return keys.insert(terms, Digest.of(secret), terms.subject() == null ? null : Digest.of(Digest.sha1(secret)))
                .orElseThrow(() -> Refusal.notFound("subject"))
                .showing(secret);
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
