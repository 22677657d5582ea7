package org.glucoscope.fhir;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.digests.Digest;
import org.glucoscope.subjects.Subject;
import tools.jackson.databind.JsonNode;

/** Says who a patient is, in some system of numbering. */
record PatientIdentifier(String system, String value) {
    /** Nothing for an Identifier without a value. */
    static Stream<PatientIdentifier> of(JsonNode identifier) {
        String value = SubmittedBundle.text(identifier, "/value");
        return value.isEmpty()
                ? Stream.empty()
                : Stream.of(new PatientIdentifier(SubmittedBundle.text(identifier, "/system"), value));
    }

    /** Whether two sets can be one person's: they share an identifier, and contradict each other in no system. An empty set fits anybody. */
    static boolean agree(Set<PatientIdentifier> known, Set<PatientIdentifier> given) {
        Set<String> confirmed = given.stream()
                .filter(known::contains)
                .map(PatientIdentifier::system)
                .collect(Collectors.toSet());
        Set<String> knownSystems = known.stream().map(PatientIdentifier::system).collect(Collectors.toSet());
        return known.isEmpty()
                || given.isEmpty()
                || (!confirmed.isEmpty()
                        && given.stream()
                                .map(PatientIdentifier::system)
                                .filter(knownSystems::contains)
                                .allMatch(confirmed::contains));
    }

    /** As it is stored. The subject's key goes in, so that digests cannot be matched across subjects or tenants. */
    PatientIdentifier digestFor(Subject subject) {
        return new PatientIdentifier(
                Digest.of(subject.key() + " " + system),
                new Digest().add(subject.key() + " " + system).add(value).hex());
    }
}
