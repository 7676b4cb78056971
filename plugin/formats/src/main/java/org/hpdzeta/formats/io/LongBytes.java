package org.hpdzeta.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hpdzeta.core.InvalidInputException;

/** Bytes that may be more than an array holds: on the heap if they are few, otherwise mapped from a file. */
public final class LongBytes {
    /** Up to this size, bytes are read rather than mapped, since a mapping lasts until it is collected. */
    public static final int FEW = 1 << 23;

    /** From this size on, a file is worth keeping open for a {@link ReadAhead}. */
    private static final int MANY = 1 << 26;
    private static final int SEGMENT_BITS = 30;
    private static final int OVERLAP = Singles.MOST * Float.BYTES;
    /** Up to so many numbers, copying them in bulk costs more than it saves. */
    private static final int FEW_NUMBERS = 32;

    private final ByteBuffer[] segments;
    private final long length;
    /** Null unless the file is large. */
    private final ReadAhead ahead;
    /** What stands for these bytes in {@link Singles}: as big-endian numbers, and as little-endian ones. */
    private final Object[] tokens = {new Object(), new Object()};

    public LongBytes(byte[] bytes) {
        segments = new ByteBuffer[] {ByteBuffer.wrap(bytes)};
        length = bytes.length;
        ahead = null;
    }

    private LongBytes(FileChannel channel, ReadAhead ahead) throws IOException {
        this.ahead = ahead;
        length = channel.size();
        segments = new ByteBuffer[(int) (length >> SEGMENT_BITS) + 1];
        for (int i = 0; i < segments.length; i++) {
            long start = (long) i << SEGMENT_BITS;
            // Segments overlap, so that no run of numbers straddles two.
            segments[i] = channel.map(FileChannel.MapMode.READ_ONLY, start,
                Math.min(length - start, (1L << SEGMENT_BITS) + OVERLAP));
        }
    }

    public static LongBytes of(Path file) throws IOException {
        return Files.size(file) <= FEW ? new LongBytes(Files.readAllBytes(file)) : mapped(file);
    }

    public static LongBytes mapped(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return new LongBytes(channel, channel.size() < MANY ? null : new ReadAhead(FileChannel.open(file)));
        }
    }

    /** Writes bytes. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Keeps the content in a temporary file, which goes when it is no longer mapped. */
    static LongBytes written(Content content) {
        try (LocalFile file = LocalFile.empty()) {
            try (OutputStream out = Files.newOutputStream(file.path())) {
                content.writeTo(out);
            }
            return of(file.path());
        } catch (IOException e) {
            throw new InvalidInputException("an array cannot be copied to the temporary folder (" + e.getMessage()
                + "); make room there, or name another with -Djava.io.tmpdir", e);
        }
    }

    public long length() {
        return length;
    }

    /** The signed integer of 1, 2, 4 or 8 bytes at a position. */
    public long integer(long position, int size, boolean littleEndian) {
        ByteBuffer segment = segments[(int) (position >> SEGMENT_BITS)];
        int at = (int) (position & (1 << SEGMENT_BITS) - 1);
        return switch (size) {
            case Long.BYTES -> littleEndian ? Long.reverseBytes(segment.getLong(at)) : segment.getLong(at);
            case Integer.BYTES -> littleEndian ? Integer.reverseBytes(segment.getInt(at)) : segment.getInt(at);
            case Short.BYTES -> littleEndian ? Short.reverseBytes(segment.getShort(at)) : segment.getShort(at);
            default -> segment.get(at);
        };
    }

    /** Reads adjacent floating-point numbers of 4 or 8 bytes, 64 KiB at most. */
    void floats(long position, int size, boolean littleEndian, double[] values, int from, int count) {
        if (count <= FEW_NUMBERS) {
            for (int i = 0; i < count; i++) {
                long bits = integer(position + (long) i * size, size, littleEndian);
                values[from + i] = size == Float.BYTES ? Float.intBitsToFloat((int) bits)
                    : Double.longBitsToDouble(bits);
            }
            return;
        }
        if (size == Double.BYTES) {
            run(position, count * size, littleEndian).asDoubleBuffer().get(values, from, count);
        } else {
            singles(position, littleEndian, count).widen(values, from);
        }
    }

    /** Up to {@link Singles#MOST} adjacent numbers of 4 bytes, until this thread asks again. */
    Singles singles(long position, boolean littleEndian, int count) {
        Singles singles = Singles.ofThread();
        Object token = tokens[littleEndian ? 1 : 0];
        if (!singles.advance(token, position, count)) {
            singles.fill(token, position, count, run(position, count * Float.BYTES, littleEndian));
        }
        return singles;
    }

    /** A buffer with at least so many bytes remaining. */
    private ByteBuffer run(long position, int count, boolean littleEndian) {
        ByteBuffer run = ahead == null ? null : ahead.bytes(position, count);
        if (run == null) {
            run = segments[(int) (position >> SEGMENT_BITS)].slice((int) (position & (1 << SEGMENT_BITS) - 1), count);
        }
        return run.order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    public String text(long position, int count, Charset charset) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) integer(position + i, 1, false);
        }
        return new String(bytes, charset);
    }

    /** So many bytes from a position on, or those that are left. */
    public InputStream stream(long position, long count) {
        return new InputStream() {
            private final long end = Math.min(length, position + count);
            private long at = position;

            @Override
            public int read() {
                return at < end ? (int) integer(at++, 1, false) & 0xFF : -1;
            }

            @Override
            public int read(byte[] target, int offset, int wanted) {
                int taken = (int) Math.min(Math.min(wanted, OVERLAP), end - at);
                if (taken <= 0) {
                    return wanted == 0 ? 0 : -1;
                }
                segments[(int) (at >> SEGMENT_BITS)].get((int) (at & (1 << SEGMENT_BITS) - 1), target, offset, taken);
                at += taken;
                return taken;
            }
        };
    }
}
