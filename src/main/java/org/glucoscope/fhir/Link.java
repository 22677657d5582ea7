package org.glucoscope.fhir;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a reference, taken apart. A version is dropped.
 *
 * @param base The server of an absolute reference, without its scheme. Empty for this one.
 * @param condition Of a conditional reference, what follows its question mark.
 */
record Link(String base, String type, String id, String condition) {
    private static final Pattern LITERAL =
            Pattern.compile("(?:https?://(.+)/)?([A-Z][A-Za-z]+)(?:/([^/]+)(?:/_history/[^/]+)?|\\?(.+))");

    /** All is empty for a reference of another form, such as a URN. */
    static Link of(String reference, String ownBase) {
        int query = reference.indexOf('?');
        Matcher parts = LITERAL.matcher(
                reference.length() > 2000 ? "" : query < 0 ? reference : reference.substring(0, query + 1) + "x");
        if (!parts.matches()) {
            return new Link("", "", "", "");
        }
        String base = requireNonNullElse(parts.group(1), "").toLowerCase(Locale.ROOT);
        return new Link(
                ownBase.replaceFirst("^https?://", "").equalsIgnoreCase(base) ? "" : base,
                parts.group(2),
                requireNonNullElse(parts.group(3), ""),
                query < 0 ? "" : reference.substring(query + 1));
    }

    /** The same for all ways to write a reference to one resource. */
    String canonical() {
        return (base.isEmpty() ? "" : base + "/") + type + "/" + id;
    }
}
