package org.glucoscope.platform.security;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code glucoscope.oidc}. Without an issuer, only API keys are accepted.
 *
 * @param jwksUri Where the signing keys are, if the issuer's discovery document cannot be used.
 * @param tenant The tenant of every token, in place of a claim.
 * @param tenantClaim Like {@code roleClaim}, a claim's name or a path of names joined by dots.
 */
@ConfigurationProperties("glucoscope.oidc")
record OidcSettings(
        @DefaultValue("") String issuer,
        @DefaultValue("") String audience,
        @DefaultValue("") String jwksUri,
        @DefaultValue("") String tenant,
        @DefaultValue("tenant") String tenantClaim,
        @DefaultValue("roles") String roleClaim,
        @DefaultValue("READER") String readerRole,
        @DefaultValue("WRITER") String writerRole,
        @DefaultValue("ADMIN") String adminRole) {

    /** The value of the role claim that grants a role. */
    String nameOf(Role role) {
        return switch (role) {
            case READER -> readerRole;
            case WRITER -> writerRole;
            case ADMIN -> adminRole;
        };
    }
}
