package org.glucoscope.digests;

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

/** A SHA-256 digest of text, bytes and numbers, in hexadecimal. */
public final class Digest {
    private final MessageDigest sha256;

    public Digest() {
        sha256 = algorithm("SHA-256");
    }

    /** Only for protocols that prescribe it. */
    public static String sha1(String text) {
        return HexFormat.of().formatHex(algorithm("SHA-1").digest(text.getBytes(UTF_8)));
    }

    private static MessageDigest algorithm(String name) {
        try {
            return MessageDigest.getInstance(name);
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
        return add(buffer);
    }

    /** Consumes what remains in the buffer. */
    public Digest add(ByteBuffer bytes) {
        sha256.update(bytes);
        return this;
    }

    public String hex() {
        return HexFormat.of().formatHex(sha256.digest());
    }
}
