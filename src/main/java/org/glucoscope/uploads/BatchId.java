package org.glucoscope.uploads;

import java.util.Optional;
import java.util.UUID;
import org.glucoscope.platform.Ids;

/**
 * Where a gathered batch lies. Its id is that of its upload, whose last 16 bits are zero, with the place in those.
 *
 * @param line From 0, below {@link #LINES}.
 */
public record BatchId(UUID upload, int chunk, int line) {
    static final int LINES = 255;

    private static final long PLACE_BITS = 0xFFFF;

    /** The first batch of a new upload. */
    static BatchId first() {
        return new BatchId(uploadOf(Ids.next()), 0, 0);
    }

    /** The upload that holds an id, should it be a gathered batch's. */
    public static UUID uploadOf(UUID id) {
        return new UUID(id.getMostSignificantBits(), id.getLeastSignificantBits() & ~PLACE_BITS);
    }

    static Optional<BatchId> of(UUID id) {
        int place = (int) (id.getLeastSignificantBits() & PLACE_BITS) - 1;
        return place < 0 ? Optional.empty() : Optional.of(new BatchId(uploadOf(id), place / LINES, place % LINES));
    }

    UUID id() {
        return new UUID(upload.getMostSignificantBits(), upload.getLeastSignificantBits() | (place() + 1));
    }

    int place() {
        return chunk * LINES + line;
    }
}
