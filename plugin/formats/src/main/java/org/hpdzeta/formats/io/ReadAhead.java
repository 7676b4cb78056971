package org.hpdzeta.formats.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * Serves threads that read a large file from front to back. One read of many pages costs much less than a visit to
 * each of them through a mapping. The file is closed when this is collected.
 */
final class ReadAhead {
    private static final int BYTES = 1 << 17;
    private static final ThreadLocal<Window> WINDOWS = ThreadLocal.withInitial(Window::new);

    private final FileChannel channel;
    /** Stands for this file in the threads' windows, which must not keep it open. */
    private final Object token = new Object();

    ReadAhead(FileChannel channel) {
        this.channel = channel;
    }

    /** The bytes, until this thread asks again; null unless they are at hand or follow those it last asked for. */
    ByteBuffer bytes(long position, int count) {
        Window window = WINDOWS.get();
        boolean follows = position == window.next || window.holds(token, position, 0);
        window.next = position + count;
        if (follows && !window.holds(token, position, count)) {
            window.token = token;
            window.start = position;
            try {
                channel.read(window.bytes.clear(), position);
                window.bytes.flip();
            } catch (IOException leftToTheMapping) {
                // An interrupt closes the channel, and the file may be needed again.
                window.bytes.limit(0);
            }
        }
        return window.holds(token, position, count) ? window.bytes.position((int) (position - window.start)) : null;
    }

    private static final class Window {
        private final ByteBuffer bytes = ByteBuffer.allocateDirect(BYTES);
        private Object token;
        private long start;
        private long next;

        boolean holds(Object file, long position, int count) {
            return token == file && position >= start && position + count <= start + bytes.limit();
        }
    }
}
