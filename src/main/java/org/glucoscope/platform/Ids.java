package org.glucoscope.platform;

import java.util.UUID;

/** The ids that the server gives out. */
public final class Ids {
    private Ids() {}

    /** A version 7 UUID (RFC 9562): random, but ordered by time, so that a list by id is a list by age. */
    public static UUID next() {
        UUID random = UUID.randomUUID();
        return new UUID(
                (System.currentTimeMillis() << 16) | 0x7000 | (random.getMostSignificantBits() & 0xFFF),
                random.getLeastSignificantBits());
    }
}
