package org.glucoscope.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/** A stream that stops or refuses at a number of bytes. Closing it leaves its source open. */
final class Bounded extends InputStream {
    private final InputStream source;
    private final long limit;
    private final @Nullable Supplier<Refusal> beyond;
    private long count;

    /** Without a refusal it ends at the limit. */
    Bounded(InputStream source, long limit, @Nullable Supplier<Refusal> beyond) {
        this.source = source;
        this.limit = limit;
        this.beyond = beyond;
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        int read = beyond != null
                ? source.read(buffer, offset, length)
                : count < limit ? source.read(buffer, offset, (int) Math.min(length, limit - count)) : -1;
        count += Math.max(0, read);
        if (beyond != null && count > limit) {
            throw beyond.get();
        }
        return read;
    }
}
