package org.glucoscope.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Bytes with their encoding: by byte-order mark, else UTF-16 by its zero bytes, else UTF-8, else Windows-1252. */
record Text(Supplier<InputStream> bytes, Charset charset, int markLength) {
    static final Charset LEGACY = Charset.forName("windows-1252");

    private static final int START_CHARACTERS = 1 << 16;

    static Text decode(Supplier<InputStream> bytes) {
        try (InputStream in = bytes.get()) {
            byte[] head = in.readNBytes(512);
            String mark = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
            if (mark.equals("fffe0000") || mark.equals("0000feff")) {
                return new Text(bytes, Charset.forName(mark.startsWith("ff") ? "UTF-32LE" : "UTF-32BE"), 4);
            }
            int markLength = mark.startsWith("fffe") || mark.startsWith("feff") ? 2 : 0;
            if (mark.startsWith("fffe") || hasZeros(head, 1)) {
                return new Text(bytes, StandardCharsets.UTF_16LE, markLength);
            }
            if (mark.startsWith("feff") || hasZeros(head, 0)) {
                return new Text(bytes, StandardCharsets.UTF_16BE, markLength);
            }
            return new Text(bytes, isUtf8(bytes) ? UTF_8 : LEGACY, mark.startsWith("efbbbf") ? 3 : 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Reader open() throws IOException {
        InputStream in = bytes.get();
        in.skipNBytes(markLength);
        return new InputStreamReader(in, charset);
    }

    String start() {
        try (Reader reader = open()) {
            CharBuffer start = CharBuffer.allocate(START_CHARACTERS);
            int read = 0;
            while (read >= 0 && start.hasRemaining()) {
                read = reader.read(start);
            }
            return start.flip().toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasZeros(byte[] head, int parity) {
        long zeros = IntStream.range(0, head.length / 2)
                .filter(i -> head[2 * i + parity] == 0 && head[2 * i + 1 - parity] != 0)
                .count();
        return zeros > head.length / 4;
    }

    private static boolean isUtf8(Supplier<InputStream> bytes) throws IOException {
        try (Reader reader = new InputStreamReader(bytes.get(), UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
