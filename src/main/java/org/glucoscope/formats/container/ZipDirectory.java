package org.glucoscope.formats.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Looks at a zip's central directory, by the layout in PKWARE's APPNOTE section 4.3.16. */
final class ZipDirectory {
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final long LARGEST_DIRECTORY_BYTES = 16 << 20;

    private ZipDirectory() {}

    /** The count that the end record gives; as many as an int holds if the directory is too large to load. */
    static int declaredEntries(Path file) throws IOException {
        try (RandomAccessFile zip = new RandomAccessFile(file.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(zip.length(), 0xFFFF + END_LENGTH)];
            zip.seek(zip.length() - tail.length);
            zip.readFully(tail);
            ByteBuffer bytes = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = tail.length - END_LENGTH; at >= 0; at--) {
                if (bytes.getInt(at) == END_SIGNATURE) {
                    int count = Short.toUnsignedInt(bytes.getShort(at + 10));
                    long size = Math.min(zip.length(), Integer.toUnsignedLong(bytes.getInt(at + 12)));
                    // A streaming writer may leave the count to a Zip64 record, which the size then bounds.
                    return size > LARGEST_DIRECTORY_BYTES ? Integer.MAX_VALUE : count == 0xFFFF ? 0 : count;
                }
            }
            throw new ZipException("no end record");
        }
    }

    /** Entry names are UTF-8 from most tools, and in the DOS code page from Windows Explorer. */
    static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), UTF_8);
        } catch (ZipException e) {
            return new ZipFile(file.toFile(), Charset.forName("IBM437"));
        }
    }
}
