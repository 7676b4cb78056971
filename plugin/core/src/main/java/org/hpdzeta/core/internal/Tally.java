package org.hpdzeta.core.internal;

import java.util.Arrays;

/**
 * How much mass lies above, and exactly at, each of some levels.
 *
 * @param above the mass of the items higher than each level
 * @param at the mass of the items at each level
 */
public record Tally(double[] above, double[] at) {
    private static final int SCANNED_LEVELS = 4;
    private static final int LANES = Vectors.LANES;
    /** One sum holds two counts: the items that differ from the level, in this unit, and the signs of them. */
    private static final int UNIT = 1 << 26;
    /** From a level of this size, no difference is so small that adding the least normal number changes it. */
    private static final double LEAST_LEVEL = 0x1p-900;

    /** Tallies the first {@code count} items. With null {@code masses} each has mass 1. */
    public static Tally of(double[] levels, double[] heights, double[] masses, int count) {
        Tally tally = new Tally(new double[levels.length], new double[levels.length]);
        if (levels.length > SCANNED_LEVELS) {
            tally.bucket(levels, heights, masses, count);
            return tally;
        }
        for (int i = 0; i < levels.length; i++) {
            if (masses != null || !tally.count(i, levels[i], heights, count)) {
                tally.weigh(i, levels[i], heights, masses, count);
            }
        }
        return tally;
    }

    /** Adds up signs, since a comparison here is a coin toss that the processor cannot predict. False if it cannot. */
    private boolean count(int index, double level, double[] heights, int count) {
        if (Math.abs(level) < LEAST_LEVEL || count >= UNIT / 2) {
            return false;
        }
        double[] sums = Scratch.spare(count + LANES);
        Arrays.fill(sums, 0, LANES, 0);
        for (int item = 0; item < count; item++) {
            double difference = heights[item] - level;
            double sign = difference / (Math.abs(difference) + Double.MIN_NORMAL);
            sums[item + LANES] = sums[item] + (sign + Math.abs(sign) * UNIT);
        }
        double both = Vectors.sum(sums, count, count + LANES);
        double different = Math.rint(both / UNIT);
        above[index] = (different + both - different * UNIT) / 2;
        at[index] = count - different;
        return !Double.isNaN(both);
    }

    private void weigh(int index, double level, double[] heights, double[] masses, int count) {
        double higher = 0;
        double equal = 0;
        for (int item = 0; item < count; item++) {
            double mass = masses == null ? 1 : masses[item];
            if (heights[item] > level) {
                higher += mass;
            } else if (heights[item] == level) {
                equal += mass;
            }
        }
        above[index] = higher;
        at[index] = equal;
    }

    /** Sorts the levels, not the items, so that no mass has to be carried through a sort. */
    private void bucket(double[] levels, double[] heights, double[] masses, int count) {
        // Adding zero makes -0.0 and 0.0 one value to the binary search.
        double[] sorted = Arrays.stream(levels).map(level -> level + 0.0).sorted().toArray();
        int distinct = 0;
        for (double level : sorted) {
            if (distinct == 0 || level != sorted[distinct - 1]) {
                sorted[distinct++] = level;
            }
        }
        double[] sortedAt = new double[distinct];
        double[] sortedAbove = new double[distinct];
        for (int item = 0; item < count; item++) {
            int found = Arrays.binarySearch(sorted, 0, distinct, heights[item] + 0.0);
            double mass = masses == null ? 1 : masses[item];
            if (found >= 0) {
                sortedAt[found] += mass;
            } else if (found < -1) {
                sortedAbove[-found - 2] += mass;
            }
        }
        double beyond = 0;
        for (int i = distinct - 1; i >= 0; i--) {
            sortedAbove[i] += beyond;
            beyond = sortedAbove[i] + sortedAt[i];
        }
        for (int i = 0; i < levels.length; i++) {
            int slot = Arrays.binarySearch(sorted, 0, distinct, levels[i] + 0.0);
            above[i] = sortedAbove[slot];
            at[i] = sortedAt[slot];
        }
    }
}
