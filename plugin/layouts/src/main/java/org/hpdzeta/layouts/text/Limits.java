package org.hpdzeta.layouts.text;

import java.util.Locale;
import org.hpdzeta.core.InvalidInputException;

/** How large an input may be. The checks name the limit, and leave it to the caller to name the file. */
public final class Limits {
    /** The size of one file: 1 TiB. */
    public static final long FILE_BYTES = 1L << 40;
    /** The size of one file after decompression: 64 GiB. */
    public static final long DECOMPRESSED_BYTES = 1L << 36;
    /**
     * How many times its own size a file may unpack to, once past {@link #FREELY_DECOMPRESSED_BYTES}. Tables compress
     * about tenfold.
     */
    public static final int COMPRESSION_RATIO = 200;
    public static final long FREELY_DECOMPRESSED_BYTES = 1L << 28;
    public static final int COLUMNS = 100_000;
    /** The parameters of one density. */
    public static final int DIMENSION = 10_000;
    /** The depth of nested lists, objects, groups and folders. */
    public static final int NESTING = 64;

    private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();
    /** What is held whole leaves the other half of the heap to the work on it. */
    static final long HELD_BYTES = HEAP_BYTES / 2;

    /** The first few lines are held as bytes, as text, and split under each delimiter: up to this many copies. */
    private static final int LINE_COPIES = 96;
    private static final int LEAST_LINE_BYTES = 1 << 20;
    private static final int MOST_LINE_BYTES = 1 << 24;
    /** The length of one line: 16 MiB, or less in a small heap. */
    public static final int LINE_BYTES =
        (int) Math.max(LEAST_LINE_BYTES, Math.min(MOST_LINE_BYTES, Long.highestOneBit(HEAP_BYTES / LINE_COPIES)));

    /** Trimming, choosing columns and scoring each copy a density's numbers. */
    private static final int DENSITY_COPIES = 4;
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;
    /** A listed density takes a few hundred bytes, for its id and its place in the file. */
    private static final int HEAP_BYTES_PER_DENSITY = 512;
    private static final String MORE_HEAP = "raise it with -Xmx (in JAVA_OPTS, or in knime.ini)";

    private Limits() {
    }

    /** The most numbers that one density may hold. */
    public static long valuesPerDensity() {
        return Math.min(HEAP_BYTES / DENSITY_COPIES / Double.BYTES, LONGEST_ARRAY);
    }

    public static void checkFileSize(long bytes) {
        if (bytes > FILE_BYTES) {
            throw refusal("the file has %,d bytes, over the limit of 1 TiB", bytes);
        }
    }

    /** Checks the bytes unpacked so far from a file of {@code fileBytes}. */
    public static void checkDecompressed(long bytes, long fileBytes) {
        if (bytes > DECOMPRESSED_BYTES) {
            throw refusal("the file unpacks to more than the limit of 64 GiB; unpack it first");
        }
        if (bytes > FREELY_DECOMPRESSED_BYTES && bytes / COMPRESSION_RATIO > fileBytes) {
            throw refusal("the file unpacks to more than the limit of %d times its size; unpack it first",
                COMPRESSION_RATIO);
        }
    }

    public static void checkColumns(long columns) {
        if (columns > COLUMNS) {
            throw refusal("there are more columns than the limit of %,d", COLUMNS);
        }
    }

    public static void checkDimension(long parameters) {
        if (parameters > DIMENSION) {
            throw refusal("there are %,d parameters, over the limit of %,d; choose the parameters to read",
                parameters, DIMENSION);
        }
    }

    /** Checks the size of one density, before it is allocated. */
    public static void checkValues(long rows, long columns) {
        if (rows < 0 || columns < 0 || (double) rows * columns > valuesPerDensity()) {
            throw refusal("%,d rows of %,d values are over the limit of %,d values for one density in a heap of"
                + " %,d MiB; %s", rows, columns, valuesPerDensity(), HEAP_BYTES >> 20, MORE_HEAP);
        }
    }

    /** Checks the number of densities that one source lists. */
    public static void checkDensities(long count) {
        if (count > HEAP_BYTES / HEAP_BYTES_PER_DENSITY) {
            throw refusal("there are more ids than the limit of %,d for a heap of %,d MiB; %s",
                HEAP_BYTES / HEAP_BYTES_PER_DENSITY, HEAP_BYTES >> 20, MORE_HEAP);
        }
    }

    /** Checks the memory taken by something that is held whole, such as a table of points. */
    public static void checkHeld(long bytes) {
        if (!canHold(bytes)) {
            throw overHeld(Double.NaN);
        }
    }

    public static boolean canHold(long bytes) {
        return bytes <= HELD_BYTES;
    }

    /** The refusal of something that cannot be held, from an estimate of its whole size or NaN. */
    public static InvalidInputException overHeld(double wholeBytes) {
        return refusal("the content is over the limit of half the heap, which has %,d MiB; %s", HEAP_BYTES >> 20,
            Double.isFinite(wholeBytes) ? "to read it all, " + heapAdvice((long) (2 * wholeBytes)) : MORE_HEAP);
    }

    /** Says how to get a heap that holds so many bytes. */
    public static String heapAdvice(long bytes) {
        return "put -Xmx" + heapMebibytes(bytes) + "m in JAVA_OPTS, or in knime.ini";
    }

    /** A heap that holds so many bytes, with a quarter more for the garbage collector to work in, in steps of 64. */
    public static long heapMebibytes(long bytes) {
        return (bytes * 5 / 4 >> 26) + 1 << 6;
    }

    public static void checkNesting(int depth) {
        if (depth > NESTING) {
            throw refusal("the content is nested deeper than the limit of %d levels", NESTING);
        }
    }

    private static InvalidInputException refusal(String format, Object... values) {
        return new InvalidInputException(String.format(Locale.ROOT, format, values));
    }
}
