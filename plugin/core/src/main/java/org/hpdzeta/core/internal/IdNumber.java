package org.hpdzeta.core.internal;

/** The number that an id spells in plain digits, without padding zeros. Holding that spares millions of strings. */
public final class IdNumber {
    /** A double holds so many exactly. */
    private static final int MOST_DIGITS = 15;

    private IdNumber() {
    }

    /** -1 for any other id, and for null. */
    public static long of(String id) {
        int length = id == null ? 0 : id.length();
        long number = length > 0 && mayBeNumber(length, id.charAt(0)) ? 0 : -1;
        for (int at = 0; number >= 0 && at < length; at++) {
            number = withDigit(number, id.charAt(at));
        }
        return number;
    }

    /** The same for an id in ASCII. */
    public static long of(byte[] bytes, int from, int to) {
        long number = to > from && mayBeNumber(to - from, bytes[from]) ? 0 : -1;
        for (int at = from; number >= 0 && at < to; at++) {
            number = withDigit(number, bytes[at]);
        }
        return number;
    }

    private static boolean mayBeNumber(int length, int first) {
        return length == 1 || length <= MOST_DIGITS && first != '0';
    }

    private static long withDigit(long number, int character) {
        return character < '0' || character > '9' ? -1 : 10 * number + character - '0';
    }
}
