package org.glucoscope.trace;

import org.jspecify.annotations.Nullable;

/** The side on which glucose was beyond a sensor's range. */
public enum Clipping {
    LOW,
    HIGH;

    public static @Nullable Clipping of(int flags) {
        return (flags & Flags.LOW) != 0 ? LOW : (flags & Flags.HIGH) != 0 ? HIGH : null;
    }

    public int flag() {
        return this == LOW ? Flags.LOW : Flags.HIGH;
    }
}
