package org.glucoscope.warnings;

import static java.util.Objects.requireNonNull;

/**
 * Something that limits how far a result can be trusted.
 *
 * @param code A stable name for the kind of warning.
 * @param message What happened and what it means, for people.
 */
public record Warning(WarningCode code, String message) {
    public Warning {
        requireNonNull(code);
        requireNonNull(message);
    }
}
