package org.glucoscope.formats.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.glucoscope.formats.table.DateOrder;
import org.glucoscope.formats.table.Stamp;
import org.glucoscope.trace.Zones;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExifTimeTest {
    @ParameterizedTest
    @CsvSource({
        "true, +02:00, 2025-03-04T10:30:05Z",
        "false, -05:00, 2025-03-04T17:30:05Z",
        "false, '   :  ', 2025-03-04T12:30:05Z"
    })
    void theTimeIsFoundInEitherByteOrderBehindAFalseSignature(boolean bigEndian, String offset, Instant expected) {
        assertThat(Stamp.instant(ExifTime.stamp(photo(bigEndian, offset)), DateOrder.YMD, Zones.UTC.rules()))
                .isEqualTo(expected);
    }

    @Test
    void aPhotoCutShortHasNoTimeOrTheRightOne() {
        byte[] whole = photo(true, "+02:00");
        assertThat(IntStream.rangeClosed(0, whole.length)
                        .mapToLong(length -> ExifTime.stamp(Arrays.copyOf(whole, length)))
                        .distinct())
                .containsExactly(Stamp.INVALID, ExifTime.stamp(whole));
    }

    private static byte[] photo(boolean bigEndian, String offset) {
        return ByteBuffer.allocate(95)
                .put("MM\0*~~~~eXIf".getBytes(UTF_8))
                .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .put((bigEndian ? "MM\0*" : "II*\0").getBytes(UTF_8))
                .putInt(8)
                .putShort((short) 1)
                .put(entry(bigEndian, 0x8769, 1, 26))
                .putInt(0)
                .putShort((short) 2)
                .put(entry(bigEndian, 0x9003, 20, 56))
                .put(entry(bigEndian, 0x9011, 7, 76))
                .putInt(0)
                .put(("2025:03:04 12:30:05\0" + offset + "\0").getBytes(UTF_8))
                .array();
    }

    private static byte[] entry(boolean bigEndian, int tag, int count, int place) {
        return ByteBuffer.allocate(12)
                .order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putShort((short) tag)
                .putShort((short) 2)
                .putInt(count)
                .putInt(place)
                .array();
    }
}
