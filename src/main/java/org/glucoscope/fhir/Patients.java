package org.glucoscope.fhir;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.refusals.Check;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.SubjectRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Tells which subject a submission's patient is, and keeps two people from sharing one. */
@Service
class Patients {
    /** A subject's id, and whether they were made for this submission. */
    record Found(String id, boolean created) {}

    private static final int MOST_IDENTIFIERS = 50;

    private final SubjectRepository subjects;
    private final IdentifierRepository identifiers;

    Patients(SubjectRepository subjects, IdentifierRepository identifiers) {
        this.subjects = subjects;
        this.identifiers = identifiers;
    }

    /** Nothing if it takes a search by identifier. A caller who has one subject can only mean that one. */
    static Optional<Found> named(Caller caller, @Nullable PatientClaim claim) {
        return Optional.ofNullable(
                        claim == null || claim.id().isEmpty()
                                ? caller.subject()
                                : caller.reach(Check.id("The patient's id", claim.id())))
                .map(id -> new Found(id, false));
    }

    /** With {@code create}, one who is not found becomes a subject under a random id. */
    @Transactional
    public Found search(Tenant tenant, PatientClaim claim, boolean create) {
        List<Identifier> given = claim.all().stream()
                .filter(identifier -> !identifier.system().isEmpty())
                .sorted(Comparator.comparing(identifier -> identifier.lookupIn(tenant)))
                .toList();
        if (given.isEmpty() || given.size() > MOST_IDENTIFIERS) {
            throw Refusal.invalid(
                    "A Patient needs an id, or 1 to " + MOST_IDENTIFIERS + " identifiers with their systems.");
        }
        List<String> ids = given.stream()
                .flatMap(identifier -> identifiers.subjectsWith(tenant, identifier).stream())
                .distinct()
                .toList();
        if (ids.size() > 1) {
            throw new Refusal(
                    ProblemCode.MULTIPLE_MATCHES,
                    "Several subjects have the patient's identifiers. Name one by their id.");
        }
        if (ids.size() == 1) {
            return new Found(ids.get(0), false);
        }
        if (!create) {
            throw new Refusal(ProblemCode.NOT_FOUND, "No subject has that identifier. Submit the Patient too.");
        }
        Subject subject =
                subjects.create(tenant, UUID.randomUUID().toString(), null).orElseThrow();
        given.forEach(identifier -> identifiers.remember(subject, identifier, true));
        return new Found(subject.id(), true);
    }

    /**
     * A Patient's id may be local to its Bundle or its server, so that many people come as Patient/1. Their identifiers
     * tell them apart, and failing those their servers do. The subject must be locked.
     */
    void requireSamePerson(Caller caller, Subject subject, PatientClaim claim) {
        if (caller.subject() != null) {
            // The key says who it is. What it sends may show that to be wrong, but must not bind or lead other senders.
            require(!Identifier.contradict(
                    identifiers.digests(subject),
                    claim.all().stream()
                            .map(identifier -> identifier.digestFor(subject))
                            .collect(Collectors.toSet())));
            return;
        }
        boolean confirmed = false;
        String serverSystem =
                new Identifier(Identifier.SERVER, "").digestFor(subject).system();
        for (Set<Identifier> given : claim.identifiers()) {
            Set<Identifier> known =
                    held(subject, identifier -> !identifier.system().equals(serverSystem));
            require(Identifier.agree(
                    known,
                    given.stream()
                            .map(identifier -> identifier.digestFor(subject))
                            .collect(Collectors.toSet())));
            confirmed |= !known.isEmpty() && given.equals(claim.identifiers().get(0));

            given.forEach(identifier -> identifiers.remember(subject, identifier, true));
        }
        if (!claim.server().isEmpty()) {
            Identifier server = new Identifier(Identifier.SERVER, claim.server());
            require(confirmed
                    || Identifier.agree(
                            held(subject, identifier -> identifier.system().equals(serverSystem)),
                            Set.of(server.digestFor(subject))));
            identifiers.remember(subject, server, false);
        }
    }

    private Set<Identifier> held(Subject subject, Predicate<Identifier> wanted) {
        return identifiers.digests(subject).stream().filter(wanted).collect(Collectors.toSet());
    }

    private static void require(boolean samePerson) {
        if (!samePerson) {
            throw new Refusal(
                    ProblemCode.IDENTIFIER_MISMATCH,
                    "The subject with this id was submitted with other identifiers or from another server, so this may be another person, and nothing was stored."
                            + " Give each person an id of their own. If it is the same person, leave out the identifiers that have changed, and refer to Patient/{id}.");
        }
    }
}
