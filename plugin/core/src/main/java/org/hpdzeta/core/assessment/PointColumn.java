package org.hpdzeta.core.assessment;

import java.util.Arrays;

/** A growing column with a number for each point of a group; NaN where there is none. */
final class PointColumn {
    private static final double[] NONE = {};

    private final int expected;
    private double[] values = NONE;

    /** It takes room for so many points with its first number. */
    PointColumn(int expected) {
        this.expected = expected;
    }

    void set(int slot, double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (slot >= values.length) {
            resize(Slots.grown(slot, expected));
        }
        values[slot] = value;
    }

    /** Sets each slot to its value, unless there are no values. */
    void set(Slots.Taken taken, double[] each) {
        int[] slots = taken.each();
        if (each != null && taken.allNew() && slots.length > 0 && !Double.isNaN(each[slots.length - 1])) {
            set(slots[slots.length - 1], each[slots.length - 1]);
            System.arraycopy(each, 0, values, slots[0], slots.length);
            return;
        }
        for (int i = 0; each != null && i < slots.length; i++) {
            if (slots[i] >= 0) {
                set(slots[i], each[i]);
            }
        }
    }

    private void resize(int size) {
        int length = Math.min(size, values.length);
        values = Arrays.copyOf(values, size);
        Arrays.fill(values, length, size, Double.NaN);
    }

    double get(int slot) {
        return slot < values.length ? values[slot] : Double.NaN;
    }

    boolean isEmpty() {
        return values == NONE;
    }

    /** The column's own array, of just this size. */
    double[] values(int size) {
        if (values.length != size) {
            resize(size);
        }
        return values;
    }
}
