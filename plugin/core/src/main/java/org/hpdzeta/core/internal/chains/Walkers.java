package org.hpdzeta.core.internal.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.internal.estimate.Moments;

/** Finds chains that take turns row by row without a label, as in a flattened ensemble. */
final class Walkers {
    private static final int MOST = 512;
    /** Enough to show a correlation of a half, and few enough to try at every lag. */
    private static final int SAMPLED_PRODUCTS = 96;
    /** How much more the rows must correlate at the lag of the walkers than at a lag of one. */
    private static final double CLEAR_PEAK = 0.25;
    /** The correlation that the steps of different walkers may have, beyond so many standard errors. */
    private static final double COUPLED = 0.1;
    private static final double COUPLED_ERRORS = 4;
    /** That correlation must also be this far from zero, since hundreds of lags are tried. */
    private static final double STANDARD_ERRORS = 5.5;
    /** Short chains show little in one parameter, so parameters are added until they hold about this many values. */
    private static final int AMPLE_VALUES = 1000;
    /** Rows so far apart share one copy, since vector instructions can be used at whole multiples of their width. */
    private static final int APART = 8;

    private Walkers() {
    }

    /** The draws with their chains labelled, if the first parameters correlate clearly more at some lag than at one. */
    static Draws labelled(Draws draws, Scratch scratch) {
        int n = draws.size();
        int longest = Math.min(MOST, n / 4);
        double[][] series = standardised(draws, scratch);
        if (longest < 2 || series.length == 0) {
            return draws;
        }
        int products = Math.min(SAMPLED_PRODUCTS, n - longest);
        double[] glimpses = new double[longest + 1];
        for (double[] x : series) {
            addGlimpses(x, products, glimpses);
        }
        double clear = Math.max(0, correlation(series, 1)) + CLEAR_PEAK;
        double shortest = Double.POSITIVE_INFINITY;
        int period = 1;
        for (int lag = 2; lag <= longest && clear < 1; lag++) {
            if (glimpses[lag] > CLEAR_PEAK * products * series.length && correlation(series, lag) > clear
                && correlation(series, lag) > STANDARD_ERRORS * error(products(series, lag), 1)) {
                // Two walkers can agree by chance, but each is nearest to its own last step.
                double step = 0;
                for (double[] x : series) {
                    double[] steps = steps(x, lag);
                    step += Vectors.dot(steps, steps) / steps.length;
                }
                period = step < shortest ? lag : period;
                shortest = Math.min(shortest, step);
            }
        }
        int walkers = period;
        return walkers == 1 || !moveApart(series, walkers) ? draws
            : draws.select(IntStream.range(0, n).toArray())
                .chains(IntStream.range(0, n).map(row -> row % walkers).toArray()).build();
    }

    /** The first parameters that vary, with mean 0 and variance 1. */
    private static double[][] standardised(Draws draws, Scratch scratch) {
        List<double[]> series = new ArrayList<>();
        for (int axis = 0; axis < draws.dimension() && series.size() * draws.size() < AMPLE_VALUES; axis++) {
            double[] column = draws.column(axis);
            if (!Vectors.isConstant(column)) {
                series.add(Moments.of(column).standardise(column, scratch.take(column.length)));
            }
        }
        return series.toArray(double[][]::new);
    }

    /** By row, the mean over the parameters of its product with a later row. */
    private static double[] products(double[][] series, int lag) {
        double[] products = new double[series[0].length - lag];
        for (double[] x : series) {
            double[] later = Arrays.copyOfRange(x, lag, x.length);
            Vectors.addScaled(products, 1.0 / series.length, Vectors.multiply(x, later, later));
        }
        return products;
    }

    private static double mean(double[] products) {
        return Vectors.sum(products, 0, products.length) / products.length;
    }

    /** The products' own scatter tells how much the parameters add to each other. One alone has {@code variance}. */
    private static double error(double[] products, double variance) {
        double scatter = Vectors.dot(products, products) / products.length - Math.pow(mean(products), 2);
        return Math.sqrt(Math.max(0, Math.min(variance * variance, scatter)) / products.length);
    }

    /** The mean of the {@link #products}. */
    private static double correlation(double[][] series, int lag) {
        double sum = 0;
        for (double[] x : series) {
            sum += Vectors.dot(x, x, lag, 0, x.length - lag) / (x.length - lag);
        }
        return sum / series.length;
    }

    private static double[] steps(double[] x, int lag) {
        double[] steps = new double[x.length - lag];
        Arrays.setAll(steps, row -> x[row + lag] - x[row]);
        return steps;
    }

    /** Adds, by lag, the first few products. Copying each shift lets the compiler use vector instructions. */
    private static void addGlimpses(double[] x, int products, double[] sums) {
        double[] shifted = new double[sums.length + 3 * APART];
        double[] factors = Arrays.copyOf(Arrays.copyOf(x, products), products + 3 * APART);
        for (int row = 0; row < products; row += row % APART == APART - 1 ? 3 * APART + 1 : 1) {
            System.arraycopy(x, row, shifted, 0, Math.min(shifted.length, x.length - row));
            addFourRows(sums, factors, row, shifted);
        }
    }

    private static void addFourRows(double[] sums, double[] factors, int row, double[] shifted) {
        double a = factors[row];
        double b = factors[row + APART];
        double c = factors[row + 2 * APART];
        double d = factors[row + 3 * APART];
        for (int lag = 0; lag < sums.length; lag++) {
            sums[lag] += a * shifted[lag] + b * shifted[lag + APART]
                + (c * shifted[lag + 2 * APART] + d * shifted[lag + 3 * APART]);
        }
    }

    /** Walkers take steps of their own. In one chain that swings to and fro, neighbouring rows step together. */
    private static boolean moveApart(double[][] series, int walkers) {
        double[][] steps = Arrays.stream(series).map(x -> steps(x, walkers)).toArray(double[][]::new);
        double variance = mean(products(steps, 0));
        return IntStream.range(1, walkers).mapToObj(lag -> products(steps, lag))
            .allMatch(products -> Math.abs(mean(products)) <= COUPLED * variance
                + COUPLED_ERRORS * error(products, variance));
    }
}
