package org.hpdzeta.report.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * Writes a number in the fewest digits that read back exactly. A ζ table has tens of millions, nearly all without an
 * exponent; those go straight into the buffer, and the rest through Jackson, whose spelling this follows.
 */
final class ShortestDecimal {
    /** The room that {@link #write} may need. */
    static final int LONGEST = 26;

    private static final int DIGITS = 17;
    private static final int LEAST_EXPONENT = -3;
    private static final double[] DECADES = {1e-3, 1e-2, 1e-1, 1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7};
    private static final long[] FIVES = LongStream.iterate(1, power -> 5 * power).limit(DIGITS - LEAST_EXPONENT)
        .toArray();
    private static final long HIDDEN_BIT = 1L << 52;
    private static final int FOUR_DIGITS = 10_000;
    private static final int[] QUADS = new int[FOUR_DIGITS];
    private static final long EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = 0x3030303030303030L;
    private static final VarHandle EIGHT_BYTES = MethodHandles.byteArrayViewVarHandle(long[].class,
        ByteOrder.LITTLE_ENDIAN);

    static {
        for (int number = 1; number < FOUR_DIGITS; number++) {
            QUADS[number] = QUADS[number / 10] >>> Byte.SIZE | number % 10 << 3 * Byte.SIZE;
        }
    }

    private ShortestDecimal() {
    }

    /** Returns where the number ends. Bytes after that may be overwritten. */
    static int write(double value, byte[] bytes, int from) {
        double size = Math.abs(value);
        long fraction = Double.doubleToRawLongBits(size) & HIDDEN_BIT - 1;
        if (!(size >= DECADES[0] && size < DECADES[DECADES.length - 1])) {
            byte[] text = NumberOutput.toString(value, true).getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(text, 0, bytes, from, text.length);
            return from + text.length;
        }
        // 1233/4096 is just under log10(2).
        int lower = Math.getExponent(size) * 1233 >> 12;
        int exponent = lower + 1 - sign(size - DECADES[lower + 1 - LEAST_EXPONENT]);
        bytes[from] = '-';
        return spell(digits(fraction | HIDDEN_BIT, Math.getExponent(size), DIGITS - 1 - exponent), exponent, bytes,
            from + sign(value));
    }

    /** 1 for a minus sign. Here and below, arithmetic stands in for branches that no processor could predict. */
    private static int sign(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> Long.SIZE - 1);
    }

    /** Of the 17 digits that read back as this double, the nearest of those that end in the most zeros. */
    private static long digits(long mantissa, int binaryExponent, int decimals) {
        int shift = 53 - binaryExponent - decimals;
        // Those above low and up to high read back. They are fewer than a hundred. Below a power of two the gap is
        // narrower, but such a number ends in more zeros than any near it.
        long low = scaled(2 * mantissa - 1, FIVES[decimals], shift);
        long high = scaled(2 * mantissa + 1, FIVES[decimals], shift);
        long twice = scaled(2 * mantissa, FIVES[decimals], shift - 1);
        long hundreds = high / 100 * 100;
        if (hundreds > low) {
            return hundreds;
        }
        long tens = (twice + 10) / 20 * 10;
        long tensFail = (tens - low - 1 | high - tens) >> Long.SIZE - 1;
        return tens + ((twice + 1 >>> 1) - tens & tensFail);
    }

    /** The 128-bit product, shifted down. */
    private static long scaled(long a, long b, int shift) {
        return Math.multiplyHigh(a, b) << 64 - shift | a * b >>> shift;
    }

    private static int spell(long digits, int exponent, byte[] bytes, int from) {
        int nine = (int) (digits / EIGHT_DIGITS);
        long middle = spread(nine % (int) EIGHT_DIGITS);
        long last = spread((int) (digits - nine * EIGHT_DIGITS));
        int first = from + 1 + Math.max(0, -exponent);
        EIGHT_BYTES.set(bytes, from, ZEROS);
        bytes[first] = (byte) ('0' + nine / (int) EIGHT_DIGITS);
        EIGHT_BYTES.set(bytes, first + 1, middle | ZEROS);
        EIGHT_BYTES.set(bytes, first + 1 + Long.BYTES, last | ZEROS);
        int point = from + 1 + Math.max(0, exponent);
        for (int at = from; at <= from + exponent; at++) {
            bytes[at] = bytes[at + 1];
        }
        bytes[point] = '.';
        int zeroBits = last == 0 ? Long.SIZE + Long.numberOfLeadingZeros(middle) : Long.numberOfLeadingZeros(last);
        return Math.max(point + 2, first + DIGITS - zeroBits / Byte.SIZE);
    }

    /** Eight digits, one in each byte and the first in the lowest. */
    private static long spread(int number) {
        int upper = number / FOUR_DIGITS;
        return QUADS[upper] | (long) QUADS[number - FOUR_DIGITS * upper] << Integer.SIZE;
    }
}
