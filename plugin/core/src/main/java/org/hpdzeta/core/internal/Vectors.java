package org.hpdzeta.core.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Sums over the start of arrays, kept small so that they compile early and run fast. */
public final class Vectors {
    /** A running sum that takes up the one so far before it leaves the compiler free to vectorise. */
    public static final int LANES = 32;

    private Vectors() {
    }

    /** Four running sums let the processor overlap the additions. */
    public static double sum(double[] values, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += values[i];
            s1 += values[i + 1];
            s2 += values[i + 2];
            s3 += values[i + 3];
        }
        for (; i < to; i++) {
            s0 += values[i];
        }
        return s0 + s1 + (s2 + s3);
    }

    /** The sums of {@code values[i] - shift} and of its square, for {@code i} from {@code from} to below {@code to}. */
    public static Sums sums(double[] values, double shift, int from, int to) {
        double sum = 0;
        double squares = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            double a = values[i] - shift;
            double b = values[i + 1] - shift;
            double c = values[i + 2] - shift;
            double d = values[i + 3] - shift;
            sum += a + b + (c + d);
            squares += a * a + b * b + (c * c + d * d);
        }
        for (; i < to; i++) {
            sum += values[i] - shift;
            squares += (values[i] - shift) * (values[i] - shift);
        }
        return new Sums(sum, squares);
    }

    /** A sum of values, and of their squares. */
    public record Sums(double values, double squares) {
        /** The sum of the squares about the mean of so many. */
        public double scatter(double count) {
            return Math.max(0, squares - values * values / count);
        }
    }

    /** The sum of {@code a[i] * b[i + lag]} for {@code i} from {@code from} to below {@code to}. */
    public static double dot(double[] a, double[] b, int lag, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += a[i] * b[i + lag];
            s1 += a[i + 1] * b[i + lag + 1];
            s2 += a[i + 2] * b[i + lag + 2];
            s3 += a[i + 3] * b[i + lag + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i + lag];
        }
        return s0 + s1 + (s2 + s3);
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, 0, a.length);
    }

    /** Writes the products of {@code a} and {@code b} into {@code target}, and returns that. */
    public static double[] multiply(double[] a, double[] b, double[] target) {
        return multiply(a, b, 1, target);
    }

    /** The same, each times a factor. */
    public static double[] multiply(double[] a, double[] b, double factor, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a[i] * b[i] * factor;
        }
        return target;
    }

    /** Writes {@code (values - shift) * factor} into {@code target}, and returns that. */
    public static double[] rescale(double[] values, double shift, double factor, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = (values[i] - shift) * factor;
        }
        return target;
    }

    /** Writes {@code scale * (values - sum of factors[k] * columns[first + k])} into {@code target}. */
    public static void subtractCombination(double[] values, double[] factors, double[][] columns, int first,
        double scale, double[] target) {
        double[] rest = factors.length == 0 ? rescale(values, 0, scale, target) : values;
        for (int k = 0; k < factors.length; k += 4, rest = target) {
            subtractFour(rest, factors, k, columns, first, k + 4 < factors.length ? 1 : scale, target);
        }
    }

    /** Beyond the last factor, the last column is taken with a factor of 0. */
    private static void subtractFour(double[] values, double[] factors, int k, double[][] columns, int first,
        double scale, double[] target) {
        int last = factors.length - 1;
        double fa = factors[k];
        double fb = k + 1 > last ? 0 : factors[k + 1];
        double fc = k + 2 > last ? 0 : factors[k + 2];
        double fd = k + 3 > last ? 0 : factors[k + 3];
        double[] a = columns[first + k];
        double[] b = columns[first + Math.min(last, k + 1)];
        double[] c = columns[first + Math.min(last, k + 2)];
        double[] d = columns[first + Math.min(last, k + 3)];
        for (int i = 0; i < target.length; i++) {
            target[i] = (values[i] - (fa * a[i] + fb * b[i] + (fc * c[i] + fd * d[i]))) * scale;
        }
    }

    /** Adds the square of each value's distance from {@code centre} to {@code target}. */
    public static void addSquares(double[] target, double[] values, double centre) {
        for (int i = 0; i < target.length; i++) {
            target[i] += (values[i] - centre) * (values[i] - centre);
        }
    }

    /** Raises each of {@code target} to the size of its value in {@code a} or {@code b}, if that is larger. */
    public static void raiseToSizes(double[] target, double[] a, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.max(target[i], Math.max(Math.abs(a[i]), Math.abs(b[i])));
        }
    }

    /** Replaces each value by its size, and returns the array. */
    public static double[] dropSigns(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(values[i]);
        }
        return values;
    }

    /**
     * Steps of the power method, toward the direction that the rows have most in common. The result's length tends to
     * the sum of their squares along it.
     */
    public static double[] commonDirection(double[][] rows, double[] start, int steps) {
        double[] direction = start;
        for (int step = 0; step < steps; step++) {
            double length = Math.sqrt(dot(direction, direction));
            double[] next = new double[direction.length];
            for (double[] row : rows) {
                addScaled(next, dot(row, direction) / length, row);
            }
            direction = next;
        }
        return direction;
    }

    public static boolean isConstant(double[] values) {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return true;
    }

    /** One array after the other. */
    public static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** The value that a fraction of the others lie below; NaN for none. */
    public static double quantile(double[] values, double fraction) {
        double[] sorted = Sorting.sorted(values);
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.min(sorted.length - 1, fraction * sorted.length)];
    }

    /** Adds {@code factor * values} to {@code target}. */
    public static void addScaled(double[] target, double factor, double[] values) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * values[i];
        }
    }

    /** Writes {@code values - shift} into {@code target}, and returns that. */
    public static double[] subtract(double[] values, double shift, double[] target) {
        return rescale(values, shift, 1, target);
    }

    /** The numbers below {@code count} that are wanted. A stream costs too much for work done for each density. */
    public static int[] indices(int count, IntPredicate wanted) {
        int[] kept = new int[count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            if (wanted.test(i)) {
                kept[size++] = i;
            }
        }
        return Arrays.copyOf(kept, size);
    }

    /** At most {@code most} of the positions below {@code count}, evenly spaced from the first on. */
    public static int[] spaced(int count, int most) {
        int[] positions = new int[Math.min(count, most)];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = (int) ((long) i * count / positions.length);
        }
        return positions;
    }

    /** The values at {@code rows}; null for null. */
    public static double[] pick(double[] values, int[] rows) {
        return values == null ? null : pick(values, rows, new double[rows.length]);
    }

    /** Writes the values at {@code rows} into {@code target}, and returns that. */
    public static double[] pick(double[] values, int[] rows, double[] target) {
        for (int i = 0; i < rows.length; i++) {
            target[i] = values[rows[i]];
        }
        return target;
    }

    /** Each column's values at {@code rows}. */
    public static double[][] pick(double[][] columns, int[] rows) {
        double[][] picked = new double[columns.length][];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = pick(columns[i], rows);
        }
        return picked;
    }

    /** Rows from columns, or columns from rows. */
    public static double[][] transposed(double[][] matrix) {
        double[][] result = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < result.length; j++) {
                result[j][i] = matrix[i][j];
            }
        }
        return result;
    }
}
