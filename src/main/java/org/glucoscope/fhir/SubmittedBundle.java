package org.glucoscope.fhir;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.refusals.Refusal;
import tools.jackson.databind.JsonNode;

/** A submission as it arrived, within which references are resolved. What is wrong with one entry is a refusal of that entry. */
final class SubmittedBundle {
    private final String ownBase;
    private final List<JsonNode> entries;
    private final List<Integer> patientEntries;
    private final Map<String, Integer> byReference = new HashMap<>();
    private final List<PatientClaim> patients;

    /** The body is the Bundle, or Parameters that hold it. */
    SubmittedBundle(JsonNode body, String ownBase) {
        JsonNode bundle = type(body).equals("Parameters")
                ? body.path("parameter")
                        .valueStream()
                        .filter(parameter -> text(parameter, "/name").equals("resource"))
                        .findFirst()
                        .orElse(body)
                        .path("resource")
                : body;
        if (!type(bundle).equals("Bundle")
                || !text(bundle, "/type").equals("transaction")
                || !bundle.path("entry").isArray()
                || bundle.path("entry").isEmpty()) {
            throw Refusal.invalid("The body must be a Bundle of type transaction, with at least one entry.");
        }
        this.ownBase = ownBase;
        entries = bundle.path("entry").valueStream().toList();
        for (int index = 0; index < entries.size(); index++) {
            JsonNode resource = resource(index);
            byReference.put(address(index), index);
            byReference.put(type(resource) + "/" + text(resource, "/id"), index);
            for (Identifier identifier : identifiers(resource)) {
                byReference.put(identifier.keyOf(type(resource)), index);
            }
        }
        byReference.remove("");
        patientEntries = IntStream.range(0, entries.size())
                .filter(index -> type(resource(index)).equals("Patient"))
                .boxed()
                .toList();
        if (patientEntries.size() > 1) {
            throw Refusal.invalid("A submission may hold at most one Patient.");
        }
        patients = IntStream.range(0, entries.size())
                .mapToObj(this::named)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    static String type(JsonNode resource) {
        return text(resource, "/resourceType");
    }

    static String patientField(JsonNode resource) {
        return type(resource).equals("Device") ? "patient" : "subject";
    }

    /** Empty where there is no string. */
    static String text(JsonNode node, String pointer) {
        return node.at(pointer).stringValue("");
    }

    static List<Identifier> identifiers(JsonNode resource) {
        return resource.path("identifier").valueStream().flatMap(Identifier::of).toList();
    }

    static Optional<JsonNode> contained(JsonNode resource, JsonNode reference) {
        return resource.path("contained")
                .valueStream()
                .filter(inner -> text(reference, "/reference").equals("#" + text(inner, "/id")))
                .findFirst();
    }

    List<JsonNode> entries() {
        return entries;
    }

    JsonNode resource(int index) {
        return entries.get(index).path("resource");
    }

    Link link(JsonNode reference) {
        return Link.of(text(reference, "/reference"), ownBase);
    }

    /** The one in a Reference, or in its condition. */
    Optional<Identifier> identifier(JsonNode reference) {
        return Identifier.ofCondition(link(reference).condition())
                .or(() -> Identifier.of(reference.path("identifier")).findFirst());
    }

    /** The entry that a Reference points to. One without text is taken to be of {@code usualType}. */
    Optional<Integer> target(JsonNode reference, String usualType) {
        Link link = link(reference);
        if (!link.condition().isEmpty() || !reference.has("reference")) {
            return identifier(reference)
                    .map(identifier ->
                            byReference.get(identifier.keyOf(link.type().isEmpty() ? usualType : link.type())));
        }
        return Optional.ofNullable(byReference.get(canonical(text(reference, "/reference"))))
                .or(() -> Optional.ofNullable(byReference.get(link.type() + "/" + link.id()))
                        .filter(index -> !link.id().isEmpty() && serverOf(index).isEmpty()));
    }

    /** A Device that names no patient belongs to the only one of the Bundle, or else to nobody. */
    Optional<PatientClaim> patient(int index) {
        JsonNode resource = resource(index);
        if (type(resource).equals("Device") && !resource.has("patient")) {
            long people = patients.stream()
                    .map(claim -> claim.id().isEmpty() ? claim.all() : claim.id())
                    .distinct()
                    .count();
            return patients.stream().filter(claim -> people == 1).findFirst();
        }
        return Optional.of(
                named(index)
                        .orElseThrow(
                                () -> Refusal.invalid(
                                        "The resource must refer to its patient, as Patient/{id} with the id of a subject, or by an identifier.")));
    }

    private Optional<PatientClaim> named(int index) {
        JsonNode resource = resource(index);
        if (type(resource).equals("Patient")) {
            return Optional.of(claim(text(resource, "/id"), serverOf(index), identifiersOfPatient(index), Set.of()));
        }
        JsonNode reference = resource.path(patientField(resource));
        Set<Identifier> given = identifier(reference).stream().collect(Collectors.toSet());
        Link link = link(reference);
        Optional<Integer> entry = target(reference, "Patient").filter(patientEntries::contains);
        if (entry.isPresent()) {
            return Optional.of(claim(
                    text(resource(entry.get()), "/id"),
                    link.base().isEmpty() ? serverOf(entry.get()) : link.base(),
                    identifiersOfPatient(entry.get()),
                    given));
        }
        // The id of a contained resource means nothing outside its container.
        Optional<JsonNode> inner =
                contained(resource, reference).filter(found -> type(found).equals("Patient"));
        if (inner.isPresent()) {
            return Optional.of(claim("", "", Set.copyOf(identifiers(inner.get())), given));
        }
        boolean isPatient = reference.has("reference")
                ? link.type().equals("Patient")
                : text(reference, "/type").matches("|(.*/)?Patient");
        return isPatient && !(link.id().isEmpty() && given.isEmpty())
                ? Optional.of(claim(link.id(), link.id().isEmpty() ? "" : link.base(), Set.of(), given))
                : Optional.empty();
    }

    /** An identifier without a system is how a subject is named whose id is no FHIR id. A Patient's own may as well be a record number. */
    private static PatientClaim claim(String id, String server, Set<Identifier> own, Set<Identifier> inReference) {
        List<Identifier> all =
                Stream.concat(own.stream(), inReference.stream()).distinct().toList();
        if (id.isEmpty()
                && all.size() == 1
                && all.get(0).system().isEmpty()
                && (own.isEmpty() || !Guide.ID.matcher(all.get(0).value()).matches())) {
            return new PatientClaim(all.get(0).value(), "", List.of());
        }
        Set<Identifier> inSystems = inReference.stream()
                .filter(identifier -> !identifier.system().isEmpty())
                .collect(Collectors.toSet());
        return new PatientClaim(
                id,
                id.isEmpty() ? "" : server,
                Stream.of(own, inSystems)
                        .filter(some -> !some.isEmpty())
                        .distinct()
                        .toList());
    }

    /** A Patient's own, or else that of its entry's condition, whether or not the entry is sound. */
    private Set<Identifier> identifiersOfPatient(int index) {
        List<Identifier> own = identifiers(resource(index));
        return Set.copyOf(
                own.isEmpty()
                        ? Identifier.ofCondition(text(entries.get(index), "/request/ifNoneExist")).stream()
                                .toList()
                        : own);
    }

    private String serverOf(int index) {
        return Link.of(text(entries.get(index), "/fullUrl"), ownBase).base();
    }

    /** The address of an entry, in the form of {@link Link#canonical}. */
    String address(int index) {
        return canonical(text(entries.get(index), "/fullUrl"));
    }

    private String canonical(String reference) {
        Link link = Link.of(reference, ownBase);
        return link.id().isEmpty() ? reference : link.canonical();
    }
}
