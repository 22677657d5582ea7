package org.glucoscope.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.platform.Tenant;
import org.glucoscope.subjects.Subject;
import tools.jackson.databind.JsonNode;

/** Names a patient or a resource in some system of numbering. */
record Identifier(String system, String value) {
    /** The system under which the server that gave a patient their id is remembered. */
    static final String SERVER = "urn:glucoscope:server";

    private static final Pattern CONDITION = Pattern.compile("(?:\\w*\\?)?identifier=([^|&,]+)\\|([^|&,]+)");

    /** Of a conditional create or reference. Nothing for one of another form. */
    static Optional<Identifier> ofCondition(String condition) {
        return Optional.of(CONDITION.matcher(condition.replaceAll("(?i)%7C", "|")))
                .filter(Matcher::matches)
                .map(parts -> new Identifier(decoded(parts.group(1)), decoded(parts.group(2))));
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }

    /** Nothing for an Identifier without a value. */
    static Stream<Identifier> of(JsonNode identifier) {
        String value = SubmittedBundle.text(identifier, "/value");
        return value.isEmpty()
                ? Stream.empty()
                : Stream.of(new Identifier(SubmittedBundle.text(identifier, "/system"), value));
    }

    /** Whether two sets can be one person's: they share an identifier, and contradict each other in no system. An empty set fits anybody. */
    static boolean agree(Set<Identifier> known, Set<Identifier> given) {
        return known.isEmpty() || given.isEmpty() || (!Collections.disjoint(known, given) && !contradict(known, given));
    }

    /** Whether in some system both have identifiers, and none in common. */
    static boolean contradict(Set<Identifier> known, Set<Identifier> given) {
        Set<String> unconfirmed = known.stream().map(Identifier::system).collect(Collectors.toCollection(HashSet::new));
        given.stream().filter(known::contains).map(Identifier::system).forEach(unconfirmed::remove);
        return given.stream().map(Identifier::system).anyMatch(unconfirmed::contains);
    }

    /** As it is stored. The subject's key goes in, so that digests cannot be matched across subjects or tenants. */
    Identifier digestFor(Subject subject) {
        return new Identifier(
                Digest.of(subject.key() + " " + system),
                new Digest().add(subject.key() + " " + system).add(value).hex());
    }

    /** The digest by which it finds its subject. */
    String lookupIn(Tenant tenant) {
        return new Digest().add(tenant.name()).add(system).add(value).hex();
    }

    /** The digest by which it finds a resource of some type. */
    String keyOf(String type) {
        return Digest.of(type + " " + system + "|" + value);
    }
}
