package org.glucoscope.platform.web;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.glucoscope.refusals.Refusal;
import org.jspecify.annotations.Nullable;

/** A gzipped request body, whose damage is the client's fault. */
final class GzipBody extends InputStream {
    private final InputStream packed;
    private @Nullable InputStream plain;

    GzipBody(InputStream packed) {
        this.packed = packed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            if (plain == null) {
                plain = new GZIPInputStream(packed, 1 << 13);
            }
            return plain.read(buffer, offset, length);
        } catch (ZipException | EOFException e) {
            throw Refusal.invalid("The body is said to be gzip, but is not, or is damaged or cut short.");
        }
    }
}
