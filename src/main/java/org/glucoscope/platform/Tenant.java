package org.glucoscope.platform;

import org.glucoscope.refusals.Refusal;

/** An organisation whose data no other can see. Every repository method takes one, or something that belongs to one. */
public record Tenant(String name) {
    /** The tenant in which the operator's key works. */
    public static final Tenant DEFAULT = new Tenant("default");

    public Tenant {
        if (!isName(name)) {
            throw Refusal.invalid("tenant must be 1 to 128 letters, digits, dots, dashes or underscores.");
        }
    }

    public static boolean isName(String text) {
        return text.matches("[A-Za-z0-9][A-Za-z0-9_.:@-]{0,127}");
    }
}
