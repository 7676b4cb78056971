package org.hpdzeta.core.internal;

import org.hpdzeta.core.Seed;

/** Gives each row a seed that depends on its values and not on its place, so that row order changes nothing. */
public final class RowSeeds {
    private static final long ODD = 0x9e3779b97f4a7c15L;

    private RowSeeds() {
    }

    /** A hash of each row of some columns, equal for equal rows. */
    public static long[] hashes(double[][] columns) {
        long[] hashes = new long[columns[0].length];
        for (double[] column : columns) {
            fold(hashes, 0, column);
        }
        return hashes;
    }

    /** Adds a column to the hashes of the rows from {@code first} on. */
    public static void fold(long[] hashes, int first, double[] column) {
        for (int row = 0; row < column.length; row++) {
            hashes[first + row] = hash(hashes[first + row], column[row]);
        }
    }

    /** A hash with one more value in it. */
    public static long hash(long hash, double value) {
        long product = (hash ^ Double.doubleToRawLongBits(value + 0.0)) * ODD + ODD;
        return product ^ product >>> 32;
    }

    /** For each row, the first row of the same hash. */
    public static int[] firstRows(long[] hashes) {
        int bits = 34 - Integer.numberOfLeadingZeros(hashes.length);
        int[] slots = new int[1 << bits];
        int[] firsts = new int[hashes.length];
        for (int row = 0; row < hashes.length; row++) {
            int slot = (int) (hashes[row] * ODD >>> 64 - bits);
            while (slots[slot] > 0 && hashes[slots[slot] - 1] != hashes[row]) {
                slot = slot + 1 & slots.length - 1;
            }
            if (slots[slot] == 0) {
                slots[slot] = row + 1;
            }
            firsts[row] = slots[slot] - 1;
        }
        return firsts;
    }

    /** Whether each row is its own of the {@link #firstRows}. */
    public static boolean areDistinct(int[] firsts) {
        for (int row = 0; row < firsts.length; row++) {
            if (firsts[row] != row) {
                return false;
            }
        }
        return true;
    }

    /** For each of the {@link #firstRows}, how many rows it stands for; 0 for the other rows. */
    public static int[] copies(int[] firsts) {
        int[] copies = new int[firsts.length];
        for (int first : firsts) {
            copies[first]++;
        }
        return copies;
    }

    /** The value of each row's seed. Equal rows are numbered as they come, so that each has randomness of its own. */
    public static long[] of(double[][] columns, Seed seed) {
        return of(hashes(columns), seed);
    }

    /** The same from the rows' hashes. */
    public static long[] of(long[] hashes, Seed seed) {
        int[] firsts = firstRows(hashes);
        int[] seen = new int[hashes.length];
        long[] numbered = new long[hashes.length];
        for (int row = 0; row < numbered.length; row++) {
            numbered[row] = hashes[row] + ODD * seen[firsts[row]]++;
        }
        return ofDistinct(numbered, seed);
    }

    /** The same where no two hashes are equal, in their place. */
    public static long[] ofDistinct(long[] hashes, Seed seed) {
        for (int row = 0; row < hashes.length; row++) {
            hashes[row] = seed.with(hashes[row]).value();
        }
        return hashes;
    }
}
