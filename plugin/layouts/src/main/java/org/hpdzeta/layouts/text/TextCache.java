package org.hpdzeta.layouts.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/** Decodes cells, and hands out the same string again for a cell that it has met twice lately. */
final class TextCache {
    private static final int SLOTS = 1 << 10;
    private static final int BYTES_PER_STRING = 48;

    private final int[] hashes = new int[SLOTS];
    private final String[] recent = new String[SLOTS];
    private final byte[][] spellings = new byte[SLOTS][];
    private final Consumer<String> onGuess;
    private long bytesMade;

    /** Text that is not UTF-8 is passed to {@code onGuess}. */
    TextCache(Consumer<String> onGuess) {
        this.onGuess = onGuess;
    }

    String text(byte[] bytes, int from, int to) {
        int hash = 0;
        int bits = 0;
        for (int i = from; i < to; i++) {
            hash = 31 * hash + bytes[i];
            bits |= bytes[i] | bytes[i] - '!';
        }
        int slot = (hash ^ hash >>> 10) & SLOTS - 1;
        if (hashes[slot] == hash && spellings[slot] != null
            && Arrays.equals(spellings[slot], 0, spellings[slot].length, bytes, from, to)) {
            return recent[slot];
        }
        bytesMade += BYTES_PER_STRING + to - from;
        // Visible ASCII, as most ids are, has nothing to decode or strip.
        String text = bits >= 0 ? new String(bytes, from, to - from, StandardCharsets.ISO_8859_1)
            : Texts.strip(Encodings.decode(bytes, from, to, onGuess));
        // Only a cell that seems to come a second time is worth keeping.
        boolean kept = hashes[slot] == hash && to - from <= SLOTS;
        hashes[slot] = hash;
        spellings[slot] = kept ? Arrays.copyOfRange(bytes, from, to) : null;
        if (kept) {
            recent[slot] = text;
        }
        return text;
    }

    /** Counts a string that was made elsewhere. */
    String counted(String text) {
        bytesMade += BYTES_PER_STRING + text.length();
        return text;
    }

    /** The heap that the strings handed out so far take, if all are kept. */
    long bytesMade() {
        return bytesMade;
    }
}
