package org.hpdzeta.core.assessment;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.Sorting;
import org.hpdzeta.core.internal.Vectors;

/** Arithmetic on columns in which NaN is a missing value. */
final class Columns {
    private Columns() {
    }

    static int count(double[] values) {
        int count = values.length;
        // One quick pass clears most columns.
        if (Double.isNaN(Vectors.sum(values, 0, count))) {
            for (double value : values) {
                count -= Double.isNaN(value) ? 1 : 0;
            }
        }
        return count;
    }

    static boolean isEmpty(double[] values) {
        for (double value : values) {
            if (!Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    /** The numbers that there are; the column itself if it lacks none. */
    static double[] present(double[] values) {
        int count = count(values);
        if (count == values.length) {
            return values;
        }
        double[] present = new double[count];
        int next = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                present[next++] = value;
            }
        }
        return present;
    }

    static double[] of(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }

    static double[] missing(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** NaN for none. */
    static double mean(double[] values) {
        double[] present = present(values);
        return Vectors.sum(present, 0, present.length) / present.length;
    }

    static double median(double[] values) {
        return Vectors.quantile(present(values), 0.5);
    }

    /** The standard deviation that a Gaussian would have whose central four fifths are as wide. */
    static double spread(double[] values) {
        return (Vectors.quantile(present(values), 0.9) - Vectors.quantile(present(values), 0.1))
            / (2 * Normal.quantile(0.9));
    }

    /** The numbers that there are, in order. */
    static double[] sorted(double[] values) {
        return Sorting.sorted(present(values));
    }
}
