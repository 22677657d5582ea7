package org.glucoscope.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 digest of text, bytes and traces, in hexadecimal. */
public final class Digest {
    private final MessageDigest sha256;

    public Digest() {
        try {
            sha256 = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String of(String text) {
        return new Digest().add(text).hex();
    }

    public Digest add(String text) {
        sha256.update(text.getBytes(UTF_8));
        sha256.update((byte) 0);
        return this;
    }

    public Digest add(InputStream bytes) {
        try (bytes) {
            bytes.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha256));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Digest add(double[] numbers) {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * numbers.length);
        buffer.asDoubleBuffer().put(numbers);
        sha256.update(buffer);
        return this;
    }

    public Digest add(Trace trace) {
        ByteBuffer buffer = ByteBuffer.allocate(17 * 512);
        for (int i = 0; i < trace.size(); i++) {
            if (!buffer.hasRemaining()) {
                sha256.update(buffer.flip());
                buffer.clear();
            }
            buffer.putLong(trace.time(i)).putDouble(trace.value(i)).put((byte) trace.flags(i));
        }
        sha256.update(buffer.flip());
        return this;
    }

    public String hex() {
        return HexFormat.of().formatHex(sha256.digest());
    }
}
