package org.glucoscope.platform.security;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;

/**
 * A token's SMART on FHIR scopes, in the syntax of version 1 or 2. They bear on the FHIR routes only.
 *
 * @param grants Empty if the credential has no such scope, and then its role alone decides.
 * @param alone Whether they are all that the token holds, so that it reaches nothing but FHIR.
 */
public record SmartScopes(List<Grant> grants, boolean alone) {
    public static final SmartScopes NONE = new SmartScopes(List.of(), false);

    private static final Pattern SCOPE = Pattern.compile("(patient|user|system)/(\\w+|\\*)\\.([^?]*)(?:\\?(.*))?");

    /** Every Observation and DiagnosticReport of the CGM guide is of this category. */
    private static final Pattern LABORATORY = Pattern.compile(
            "category=(http://terminology\\.hl7\\.org/CodeSystem/(observation-category|v2-0074)(\\||%7C))?(laboratory|LAB)");

    /** What can be done to a resource here. */
    public enum Action {
        CREATE('c'),
        READ('r'),
        SEARCH('s');

        private final char letter;

        Action(char letter) {
            this.letter = letter;
        }
    }

    /** One scope. It has no letters if it is malformed, or narrowed in a way that cannot be honoured. */
    record Grant(String context, String type, String letters) {
        boolean allows(Action action) {
            return letters.indexOf(action.letter) >= 0;
        }
    }

    /** A patient's scopes grant nothing without a patient, and a user's nothing without a role. */
    static SmartScopes of(List<String> scopes, boolean hasPatient, boolean hasRole) {
        return new SmartScopes(
                scopes.stream()
                        .map(SCOPE::matcher)
                        .filter(Matcher::matches)
                        .map(scope -> {
                            boolean applies = switch (scope.group(1)) {
                                case "patient" -> hasPatient;
                                case "user" -> hasRole;
                                default -> true;
                            };
                            boolean honoured = scope.group(4) == null
                                    || LABORATORY.matcher(scope.group(4)).matches();
                            return new Grant(
                                    scope.group(1), scope.group(2), applies && honoured ? letters(scope.group(3)) : "");
                        })
                        .toList(),
                !hasRole);
    }

    private static String letters(String permissions) {
        return switch (permissions) {
            case "read" -> "rs";
            case "write" -> "cud";
            case "*" -> "cruds";
            default -> permissions.matches("c?r?u?d?s?") ? permissions : "";
        };
    }

    boolean areAllOfAPatient() {
        return !grants.isEmpty()
                && grants.stream().allMatch(grant -> grant.context().equals("patient"));
    }

    /** The least role that can use them. */
    Optional<Role> role() {
        return grants.stream()
                .filter(grant -> !grant.letters().isEmpty())
                .map(grant -> grant.allows(Action.CREATE) ? Role.WRITER : Role.READER)
                .max(Comparator.naturalOrder());
    }

    public void require(Action action, String type) {
        if (!grants.isEmpty()
                && grants.stream()
                        .noneMatch(grant -> grant.allows(action)
                                && (grant.type().equals("*") || grant.type().equals(type)))) {
            throw new Refusal(
                    ProblemCode.FORBIDDEN,
                    "The token has no scope to " + action.name().toLowerCase(Locale.ROOT) + " this type of resource.");
        }
    }
}
