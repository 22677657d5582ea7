package org.glucoscope.formats.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.glucoscope.formats.table.DateText;
import org.glucoscope.formats.table.Stamp;

/**
 * The time at which a photo was taken, by CIPA DC-008 (Exif). JPEG, HEIF, PNG, WebP and raw files all hold it in a TIFF structure, which
 * is found by its signature. No container is parsed and nothing is unpacked, so no length in the file is believed.
 */
public final class ExifTime {
    private static final int BIG_ENDIAN_TIFF = 0x4D4D002A;
    private static final int LITTLE_ENDIAN_TIFF = 0x49492A00;
    private static final int MOST_CANDIDATES = 64;
    private static final int ENTRY_BYTES = 12;
    private static final int EXIF_DIRECTORY = 0x8769;
    private static final int DATE_TIME_ORIGINAL = 0x9003;
    private static final int OFFSET_TIME_ORIGINAL = 0x9011;
    private static final int LONGEST_TEXT = 40;

    private ExifTime() {}

    /** A {@link Stamp}; INVALID if the file has none. */
    public static long stamp(byte[] photo) {
        ByteBuffer bytes = ByteBuffer.wrap(photo);
        return IntStream.range(0, photo.length - Integer.BYTES)
                .filter(at -> bytes.getInt(at) == BIG_ENDIAN_TIFF || bytes.getInt(at) == LITTLE_ENDIAN_TIFF)
                .limit(MOST_CANDIDATES)
                .mapToLong(at -> stamp(bytes.slice(at, photo.length - at)
                        .order(photo[at] == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)))
                .filter(Stamp::isPossible)
                .findFirst()
                .orElse(Stamp.INVALID);
    }

    private static long stamp(ByteBuffer tiff) {
        try {
            return entry(tiff, tiff.getInt(4), EXIF_DIRECTORY).stream()
                    .map(pointer -> tiff.getInt(pointer + 8))
                    .mapToLong(directory -> DateText.parse(
                            text(tiff, directory, DATE_TIME_ORIGINAL).replaceFirst("^(\\d{4}):(\\d\\d):", "$1-$2-")
                                    + text(tiff, directory, OFFSET_TIME_ORIGINAL)
                                            .replaceFirst("^[ :]*$", ""),
                            false))
                    .findFirst()
                    .orElse(Stamp.INVALID);
        } catch (IndexOutOfBoundsException notTiffAfterAll) {
            return Stamp.INVALID;
        }
    }

    /** Where a tag's entry begins. It holds the tag, a type, a count, and then the value or where that is. */
    private static OptionalInt entry(ByteBuffer tiff, int directory, int tag) {
        return IntStream.range(0, Short.toUnsignedInt(tiff.getShort(directory)))
                .map(index -> directory + Short.BYTES + ENTRY_BYTES * index)
                .filter(at -> Short.toUnsignedInt(tiff.getShort(at)) == tag)
                .findFirst();
    }

    private static String text(ByteBuffer tiff, int directory, int tag) {
        int at = entry(tiff, directory, tag).orElse(-1);
        int length = at < 0 ? 0 : tiff.getInt(at + 4);
        return length <= Integer.BYTES || length > LONGEST_TEXT
                ? ""
                : UTF_8.decode(tiff.slice(tiff.getInt(at + 8), length))
                        .toString()
                        .trim();
    }
}
