package org.glucoscope.platform.security;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code glucoscope.oidc}. Without an issuer, only API keys are accepted.
 *
 * @param clients Applications whose tokens are accepted whatever their audience.
 * @param keysTtl How long the signing keys are used before they are fetched again.
 * @param jwksUri Where the signing keys are, if the issuer's discovery document cannot be used.
 * @param tenant The tenant of every token, in place of a claim.
 * @param tenantClaim Like {@code roleClaim}, a claim's name or a path of names joined by dots.
 */
@ConfigurationProperties("glucoscope.oidc")
record OidcSettings(
        @DefaultValue("") String issuer,
        @DefaultValue("") String audience,
        @DefaultValue List<String> clients,
        @DefaultValue("") String jwksUri,
        @DefaultValue("5m") Duration keysTtl,
        @DefaultValue("") String tenant,
        @DefaultValue("tenant") String tenantClaim,
        @DefaultValue("roles") String roleClaim,
        @DefaultValue("patient") String patientClaim,
        @DefaultValue("READER") String readerRole,
        @DefaultValue("WRITER") String writerRole,
        @DefaultValue("ADMIN") String adminRole) {

    /** Providers differ in whether they end it with a slash. */
    boolean isIssuer(@Nullable String named) {
        return named != null && withoutSlash(named).equals(withoutSlash(issuer));
    }

    static String withoutSlash(String address) {
        return address.replaceFirst("/$", "");
    }

    /** The value of the role claim that grants a role. */
    String nameOf(Role role) {
        return switch (role) {
            case READER -> readerRole;
            case WRITER -> writerRole;
            case ADMIN -> adminRole;
        };
    }
}
