package org.hpdzeta.formats.io;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/** A thread's copy of a run of float32 numbers. Each copy out of a buffer has a fixed cost, so it takes many. */
final class Singles {
    /** No more can be asked for at once. */
    static final int MOST = 1 << 14;
    private static final ThreadLocal<Singles> OF_THREAD = ThreadLocal.withInitial(Singles::new);

    private final float[] values = new float[MOST];
    /** Stands for the bytes and their order, which this must not keep alive. */
    private Object source;
    private long start;
    private int length;
    /** The positions among the values of those that were last asked for. */
    private int from;
    private int to;

    static Singles ofThread() {
        return OF_THREAD.get();
    }

    /** Moves on to so many numbers at a position, if it holds them and they follow the last. */
    boolean advance(Object token, long position, int count) {
        if (!follows(token, position) || to + count > length) {
            return false;
        }
        from = to;
        to += count;
        return true;
    }

    private boolean follows(Object token, long position) {
        return token == source && position == start + (long) to * Float.BYTES;
    }

    /** Copies so many numbers, and those after them in the buffer if they are being read in order. */
    void fill(Object token, long position, int count, ByteBuffer bytes) {
        FloatBuffer floats = bytes.asFloatBuffer();
        length = follows(token, position) ? Math.min(MOST, floats.remaining()) : count;
        floats.get(values, 0, length);
        source = token;
        start = position;
        from = 0;
        to = count;
    }

    /** Writes them all into a target. */
    void widen(double[] target, int first) {
        for (int i = from, at = first, end = to; i < end; i++, at++) {
            target[at] = values[i];
        }
    }

    /** Writes one column of them into a target, if they are rows of a width. */
    void gather(int column, int width, double[] target, int first) {
        for (int i = from + column, at = first, end = first + (to - from) / width; at < end; i += width, at++) {
            target[at] = values[i];
        }
    }
}
