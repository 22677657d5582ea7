package org.glucoscope.formats.container;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A scratch file of entries, each a list of blocks of bytes, which are found again by where they begin. */
public final class Spool implements Closeable {
    private final RandomAccessFile file;

    public Spool(Scratch scratch) throws IOException {
        file = new RandomAccessFile(scratch.newFile().toFile(), "rw");
    }

    public long append(List<byte[]> blocks) {
        try {
            long start = file.length();
            file.seek(start);
            ByteBuffer lengths =
                    ByteBuffer.allocate(Integer.BYTES * (1 + blocks.size())).putInt(blocks.size());
            blocks.forEach(block -> lengths.putInt(block.length));
            file.write(lengths.array());
            for (byte[] block : blocks) {
                file.write(block);
            }
            return start;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<byte[]> read(long start) {
        try {
            file.seek(start);
            ByteBuffer lengths = ByteBuffer.wrap(next(Integer.BYTES * file.readInt()));
            List<byte[]> blocks = new ArrayList<>();
            while (lengths.hasRemaining()) {
                blocks.add(next(lengths.getInt()));
            }
            return blocks;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private byte[] next(int length) throws IOException {
        byte[] bytes = new byte[length];
        file.readFully(bytes);
        return bytes;
    }
}
