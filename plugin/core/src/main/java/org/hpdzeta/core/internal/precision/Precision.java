package org.hpdzeta.core.internal.precision;

import java.util.stream.IntStream;

/**
 * The lattice on which some numbers lie. They show no more than their significant digits, their decimals and the
 * bits of their mantissa, so each of these limits may be the one that rounded them.
 */
public record Precision(int digits, int decimals, int bits) {
    /** No limit on the digits or decimals. */
    static final int ANY = 300;
    private static final int DOUBLE_BITS = 53;
    public static final Precision FULL = new Precision(ANY, ANY, DOUBLE_BITS);
    /** All that a double always keeps of a decimal number, and all that a float does. */
    private static final int DOUBLE_DIGITS = 15;
    private static final int FLOAT_DIGITS = 6;
    /** The most digits with which a float is written. */
    private static final int FLOAT_TEXT_DIGITS = 9;
    private static final int FLOAT_BITS = 24;
    /** The mantissas of bfloat16, float16 and float32. */
    private static final int[] USUAL_BITS = {8, 11, FLOAT_BITS};
    /** So many values all end in a zero once in 10^24 times. */
    private static final int SAMPLED = 24;
    /** Values shorter than this may be the atoms of a column that is finer elsewhere, so the search goes on. */
    private static final int TELLING_DIGITS = 5;
    /** So many values that have more digits than a float needs, and yet are floats, were printed from floats. */
    private static final int FEWEST_PRINTED_FLOATS = 8;
    private static final int NOISY_STEPS = 4;
    private static final double[] TENS = IntStream.rangeClosed(0, 308)
        .mapToDouble(power -> Double.parseDouble("1e" + power)).toArray();

    /** The precision of a column, from its first values or, with {@code all}, from every one. */
    static Precision of(double[] values, boolean all) {
        int bits = bitsOf(values, all);
        // Computed values show it at once.
        double first = values.length == 0 ? 0 : Math.abs(values[0]);
        return first > 0 && Double.isFinite(first) && writtenDigits(first, digitsOf(first), bits) == ANY
            ? new Precision(ANY, ANY, bits) : ofWritten(values, all, bits);
    }

    private static Precision ofWritten(double[] values, boolean all, int bits) {
        int digits = 0;
        int decimals = 0;
        int looked = 0;
        boolean widened = false;
        boolean likeFloats = true;
        int finerThanFloats = 0;
        double previous = 0;
        for (int i = 0; i < values.length && digits < ANY
            && (all || looked < SAMPLED || digits < TELLING_DIGITS); i++) {
            double value = Math.abs(values[i]);
            if (value == previous || value == 0 || !Double.isFinite(value)) {
                continue;
            }
            previous = value;
            if (++looked > SAMPLED && !likeFloats
                && toDecimals(value, Math.min(decimals, digits - 1 - decade(value))) == value) {
                continue;
            }
            int asDouble = digitsOf(value);
            int own = writtenDigits(value, asDouble, bits);
            widened |= asDouble > FLOAT_TEXT_DIGITS && bits <= FLOAT_BITS;
            int ownDecimals = own == ANY ? ANY : Math.min(ANY, own - 1 - decade(value));
            likeFloats &= own < ANY && toDecimals((float) value, ownDecimals) == value;
            finerThanFloats += likeFloats && shifted(Math.ulp((float) value), ownDecimals) > 2 ? 1 : 0;
            digits = Math.max(digits, own);
            decimals = Math.max(decimals, ownDecimals);
        }
        boolean printed = likeFloats && finerThanFloats >= FEWEST_PRINTED_FLOATS;
        // Whole numbers and halves have few bits without being rounded to them.
        int binary = widened || digits > FLOAT_DIGITS && looked >= SAMPLED ? bits : DOUBLE_BITS;
        // 10 and 0.9 say nothing against 11 or 1.1: nobody writes one digit, or rounds counts to two.
        return new Precision(Math.max(digits, decimals == 0 ? 3 : 2), decimals,
            printed ? Math.min(binary, FLOAT_BITS) : binary);
    }

    /** A short number that went through a float has many digits as a double. */
    private static int writtenDigits(double value, int asDouble, int bits) {
        if (asDouble <= FLOAT_TEXT_DIGITS || bits > FLOAT_BITS) {
            return asDouble;
        }
        double shorter = shortened(value, FLOAT_DIGITS);
        return (float) shorter == value ? digitsOf(shorter) : ANY;
    }

    /** The mantissa that holds the values. A few of them may be short by chance, so they show only a float32's. */
    private static int bitsOf(double[] values, boolean all) {
        long mantissas = 1L << DOUBLE_BITS - 1;
        int changes = 0;
        int used = 1;
        for (int i = 0; i < values.length && used <= FLOAT_BITS
            && (all || changes < SAMPLED || used < FLOAT_BITS / 2); i++) {
            mantissas |= Double.isFinite(values[i]) ? Double.doubleToRawLongBits(values[i]) : 0;
            used = DOUBLE_BITS - Long.numberOfTrailingZeros(mantissas);
            changes += i > 0 && values[i] != values[i - 1] ? 1 : 0;
        }
        for (int usual : USUAL_BITS) {
            if (used <= usual && (usual == FLOAT_BITS || changes >= FEWEST_PRINTED_FLOATS)) {
                return usual;
            }
        }
        return DOUBLE_BITS;
    }

    /** The significant digits of a positive number, forgiving the last bits that arithmetic leaves on a short one. */
    private static int digitsOf(double value) {
        int decimals = DOUBLE_DIGITS - 1 - decade(value);
        if (Math.abs(decimals) >= ANY) {
            return ANY;
        }
        int digits = DOUBLE_DIGITS;
        long whole = (long) Math.rint(shifted(value, decimals));
        for (; whole % 10 == 0 && digits > 1; whole /= 10) {
            digits--;
        }
        return digits == DOUBLE_DIGITS && toDecimals(value, decimals) != value ? ANY : digits;
    }

    /** Half the last digit of a fraction as it was written. One digit, or a whole number, is taken to be exact. */
    static double leeway(double value) {
        double size = Math.abs(value);
        int digits = size % 1 > 0 ? digitsOf(size) : ANY;
        return digits == 1 ? 0 : new Precision(digits, ANY, DOUBLE_BITS).step(size) / 2;
    }

    /** The power of ten of a positive number's first digit. */
    private static int decade(double value) {
        // 1233/4096 is just under log10(2).
        int lower = Math.max(-ANY, Math.min(ANY, Math.getExponent(value) * 1233 >> 12));
        return shifted(value, -lower) >= 10 ? lower + 1 : lower;
    }

    private static double shifted(double value, int places) {
        return places >= 0 ? value * TENS[places] : value / TENS[-places];
    }

    private static double toDecimals(double value, int decimals) {
        return Math.abs(decimals) >= ANY ? value : shifted(Math.rint(shifted(value, decimals)), -decimals);
    }

    static Precision ofDecimals(int decimals) {
        return new Precision(ANY, decimals, DOUBLE_BITS);
    }

    /** The limits of both. */
    Precision and(Precision other) {
        return new Precision(Math.min(digits, other.digits), Math.min(decimals, other.decimals),
            Math.min(bits, other.bits));
    }

    /** The limit on the mantissa alone. */
    Precision binary() {
        return new Precision(ANY, ANY, bits);
    }

    private int decimalsAt(double value) {
        return digits == ANY || value == 0 ? decimals : Math.min(decimals, digits - 1 - decade(Math.abs(value)));
    }

    private double binaryStep(double value) {
        return bits == DOUBLE_BITS ? 0 : Math.ulp(value) * (1L << DOUBLE_BITS - bits);
    }

    /** The error that a few steps of arithmetic leave on a value. */
    public double noise(double value) {
        return NOISY_STEPS * Math.max(NOISY_STEPS * Math.ulp(value), bits < FLOAT_BITS ? 0 : binaryStep(value));
    }

    /** The same if the value may be a float32 that was written as text, which a few values cannot show; else 0. */
    public double noiseOfFloatText(double value) {
        return digits <= FLOAT_TEXT_DIGITS && Double.isFinite(value) && round((float) value) == value
            ? NOISY_STEPS * Math.ulp((float) value) : 0;
    }

    private double decimalStep(double value) {
        int places = decimalsAt(value);
        return Math.abs(places) >= ANY ? 0 : shifted(1, -places);
    }

    /** The distance between neighbours on the lattice near a value; 0 at full precision. */
    public double step(double value) {
        return Math.max(binaryStep(value), decimalStep(value));
    }

    /** The nearest value on the binary lattice, and then on the decimal one if that is coarser. */
    public double round(double value) {
        if (!Double.isFinite(value)) {
            return value;
        }
        double binary = binaryStep(value);
        double rounded = binary > 0 ? Math.rint(value / binary) * binary : value;
        return (binary > 0 && binary > decimalStep(value) ? rounded : toDecimals(rounded, decimalsAt(rounded))) + 0.0;
    }

    /** Each value rounded; the same array at full precision. */
    public double[] round(double[] values) {
        if (digits == ANY && decimals == ANY && bits == DOUBLE_BITS) {
            return values;
        }
        double[] rounded = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            rounded[i] = round(values[i]);
        }
        return rounded;
    }

    /** A size from which the binary lattice is surely the coarser; infinite if it is not known to be. */
    private double leastBinary() {
        return bits <= FLOAT_BITS && digits >= FLOAT_TEXT_DIGITS ? shifted(1L << bits, -decimals)
            : Double.POSITIVE_INFINITY;
    }

    /** Whether rounding leaves values like these as they are, judged by the first of them. */
    public boolean holds(double[] values) {
        int looked = digits < TELLING_DIGITS ? values.length : Math.min(values.length, SAMPLED);
        int changes = 0;
        long spareBits = (1L << DOUBLE_BITS - bits) - 1;
        double leastBinary = leastBinary();
        for (int i = 0; i < values.length && changes < looked; i++) {
            if (Math.abs(values[i]) >= leastBinary ? (Double.doubleToRawLongBits(values[i]) & spareBits) != 0
                : round(values[i]) != values[i]) {
                return false;
            }
            changes += i > 0 && values[i] != values[i - 1] ? 1 : 0;
        }
        return true;
    }

    /** The value with so many significant digits, which keeps a table short where no more are needed. */
    public static double shortened(double value, int digits) {
        return value == 0 || !Double.isFinite(value) ? value
            : toDecimals(value, digits - 1 - decade(Math.abs(value)));
    }
}
