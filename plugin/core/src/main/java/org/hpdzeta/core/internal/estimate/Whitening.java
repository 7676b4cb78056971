package org.hpdzeta.core.internal.estimate;

import org.hpdzeta.core.internal.Vectors;

/**
 * Takes from each column what the columns before it explain, and scales the rest to unit variance: Cholesky's
 * factorisation, which has no iteration that could fail. A column that the others explain down to its rounding is
 * left out, so that no structure is resolved which the digits do not hold.
 */
public final class Whitening {
    /** Correlations are followed within runs of this many columns, which keeps the cost linear in the dimension. */
    public static final int BLOCK = 64;
    /** A part of a variance that sums of doubles cannot tell from none. */
    private static final double NUMERICAL_NOISE = 1e-12;
    /** A column is derived if what is left of it is under this many times the rounding's variance... */
    private static final double ROUNDING_MARGIN = 4;
    /** ...and under this part of its own. More is left of a discrete parameter, whose steps are no noise. */
    private static final double LARGEST_DERIVED_REST = 0.05;
    /** A column keeps its shape if the others explain no more of it than this, against what they leave. */
    private static final double UNMIXED = 0.05;

    /** By column: its regression on the whitened columns before it in its block. */
    private final double[][] lower;
    /** One over the standard deviation of what is left of each column; 0 if it is left out. */
    private final double[] inverse;

    /**
     * Factors a covariance.
     *
     * @param noise the variance of each column's rounding, or null
     */
    public Whitening(int dimension, Covariance covariance, double[] noise) {
        lower = new double[dimension][];
        inverse = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            int start = i - i % BLOCK;
            double[] row = new double[i - start];
            for (int j = 0; j < row.length; j++) {
                row[j] = inverse[start + j] == 0 ? 0
                    : (covariance.of(i, start + j) - Vectors.dot(row, lower[start + j], 0, 0, j)) * inverse[start + j];
            }
            lower[i] = row;
            double variance = covariance.of(i, i);
            double rest = variance - Vectors.dot(row, row);
            boolean kept = rest > NUMERICAL_NOISE * variance && (noise == null
                || rest > LARGEST_DERIVED_REST * variance || rest > ROUNDING_MARGIN * noiseOfRest(i, noise));
            inverse[i] = kept ? 1 / Math.sqrt(rest) : 0;
        }
    }

    /** Columns of mean 0. With few rows the covariance is pulled toward its diagonal, or all would be equally far. */
    public static Whitening of(double[][] centred, double[] noise) {
        int n = centred[0].length;
        int block = Math.min(BLOCK, centred.length);
        double inflation = isComplete(block, n) ? 1 : 1 + (double) block / n;
        double[][] products = Products.withinBlocks(centred, BLOCK);
        return new Whitening(centred.length, (i, j) -> products[i][j % BLOCK] / n * (i == j ? inflation : 1), noise);
    }

    /** Whether so many rows are enough to take the correlations out whole. */
    public static boolean isComplete(int dimension, double rows) {
        return rows > 2 * Math.min(BLOCK, dimension) + 1;
    }

    /** The rounding of a column, and of those that explain it as they enter its regression. */
    private double noiseOfRest(int column, double[] noise) {
        int start = column - column % BLOCK;
        double[] slopes = lower[column].clone();
        double sum = noise[column];
        for (int j = slopes.length - 1; j >= 0; j--) {
            slopes[j] *= inverse[start + j];
            sum += slopes[j] * slopes[j] * noise[start + j];
            for (int k = 0; k < j; k++) {
                slopes[k] -= slopes[j] * lower[start + j][k];
            }
        }
        return sum;
    }

    public boolean keeps(int column) {
        return inverse[column] > 0;
    }

    /** Whether whitening changes a column by enough to give it another shape. */
    public boolean mixes(int column) {
        return Vectors.dot(lower[column], lower[column]) * inverse[column] * inverse[column] > UNMIXED;
    }

    /** The logarithm of the factor by which volumes grow. */
    double logStretch() {
        double sum = 0;
        for (double factor : inverse) {
            sum += factor > 0 ? Math.log(factor) : 0;
        }
        return sum;
    }

    /** Whitens centred columns. Those that are left out become 0. */
    public double[][] apply(double[][] centred) {
        double[][] white = new double[centred.length][];
        for (int i = 0; i < white.length; i++) {
            white[i] = new double[centred[i].length];
            apply(i, centred[i], white);
        }
        return white;
    }

    /** Whitens one centred column into its place in {@code white}, where the columns before it are whitened already. */
    public void apply(int column, double[] centred, double[][] white) {
        Vectors.subtractCombination(centred, lower[column], white, column - lower[column].length, inverse[column],
            white[column]);
    }

    /** Whitens one centred point. */
    public double[] apply(double[] centred) {
        double[] white = new double[centred.length];
        for (int i = 0; i < white.length; i++) {
            white[i] = (centred[i] - Vectors.dot(lower[i], white, i - lower[i].length, 0, lower[i].length))
                * inverse[i];
        }
        return white;
    }

    /** The sum of the squares of each row of some columns. */
    public static double[] squaredLengths(double[][] columns) {
        return squaredDistances(columns, new double[columns.length]);
    }

    /** Each row's squared distance from a point. */
    public static double[] squaredDistances(double[][] columns, double[] point) {
        return addSquaredDistances(new double[columns[0].length], columns, point);
    }

    /** Adds them to {@code sums}, and returns that. */
    public static double[] addSquaredDistances(double[] sums, double[][] columns, double[] point) {
        for (int axis = 0; axis < columns.length; axis++) {
            Vectors.addSquares(sums, columns[axis], point[axis]);
        }
        return sums;
    }

    /** The entries of a covariance on and below its diagonal. */
    public interface Covariance {
        double of(int row, int column);
    }
}
