package org.glucoscope.platform;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Compresses what is stored. */
public final class Gzip {
    /** Twice as fast as the default level, for a few percent in size. */
    private static final int LEVEL = 3;

    private Gzip() {}

    /** Reads the stream to its end and closes it. */
    public static byte[] compress(InputStream plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (plain;
                OutputStream out = new GZIPOutputStream(packed, 1 << 13) {
                    {
                        def.setLevel(LEVEL);
                    }
                }) {
            plain.transferTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public static InputStream open(byte[] packed) {
        try {
            return new GZIPInputStream(new ByteArrayInputStream(packed), 1 << 13);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
