package org.glucoscope.fhir;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What an entry says of who its patient is.
 *
 * @param id Empty if they are known only by identifier.
 * @param server The other server whose id that is; empty if none is named.
 * @param identifiers Those of the Patient, and those in the reference to it.
 */
record PatientClaim(String id, String server, List<Set<Identifier>> identifiers) {
    Set<Identifier> all() {
        return identifiers.stream().flatMap(Set::stream).collect(Collectors.toSet());
    }
}
