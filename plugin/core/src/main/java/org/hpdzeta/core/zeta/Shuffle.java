package org.hpdzeta.core.zeta;

import org.hpdzeta.core.Seed;
import org.hpdzeta.core.internal.RowSeeds;

/**
 * The draws and then the truths of some columns, in a uniformly random order that their values alone decide.
 *
 * @param digest a number that the values alone decide too
 */
record Shuffle(int[] rows, long digest) {
    /** So many columns tell continuous rows apart, even at a few digits each. */
    private static final int USUALLY_DISTINCT = 2;

    static Shuffle of(Members[] columns, Seed seed) {
        long[] hashes = hashes(columns, Math.min(USUALLY_DISTINCT, columns.length));
        long digest = digest(hashes);
        int[] rows = inOrder(RowSeeds.ofDistinct(hashes, seed), true);
        if (rows != null) {
            return new Shuffle(rows, digest);
        }
        hashes = hashes(columns, columns.length);
        return new Shuffle(inOrder(RowSeeds.of(hashes, seed), false), digest(hashes));
    }

    private static long digest(long[] hashes) {
        long digest = 0;
        for (long hash : hashes) {
            digest += hash;
        }
        return digest;
    }

    private static long[] hashes(Members[] columns, int count) {
        int draws = columns[0].draws().length;
        long[] hashes = new long[draws + columns[0].truths().length];
        for (int axis = 0; axis < count; axis++) {
            RowSeeds.fold(hashes, 0, columns[axis].draws());
            RowSeeds.fold(hashes, draws, columns[axis].truths());
        }
        return hashes;
    }

    /** The rows by their random keys; null if two keys are equal and {@code distinct} rules that out. */
    private static int[] inOrder(long[] keys, boolean distinct) {
        // With over twice as many buckets as keys, few share one, and the processor seldom guesses a branch wrong.
        int shift = Long.numberOfLeadingZeros(keys.length) - 1;
        int[] next = starts(keys, shift);
        int[] rows = new int[keys.length];
        for (int row = 0; row < rows.length; row++) {
            rows[next[(int) (keys[row] >>> shift)]++] = row;
        }
        return insert(rows, keys, distinct) ? rows : null;
    }

    private static int[] starts(long[] keys, int shift) {
        int[] starts = new int[(1 << Long.SIZE - shift) + 1];
        for (long key : keys) {
            starts[(int) (key >>> shift) + 1]++;
        }
        for (int bucket = 0, sum = 0; bucket < starts.length; bucket++) {
            sum += starts[bucket];
            starts[bucket] = sum;
        }
        return starts;
    }

    private static boolean insert(int[] rows, long[] keys, boolean distinct) {
        for (int i = 1; i < rows.length; i++) {
            int row = rows[i];
            long key = keys[row] >>> 1;
            for (int place = i; place > 0 && keys[rows[place - 1]] >>> 1 >= key; place--) {
                if (distinct && keys[rows[place - 1]] >>> 1 == key) {
                    return false;
                }
                rows[place] = rows[place - 1];
                rows[place - 1] = row;
            }
        }
        return true;
    }
}
