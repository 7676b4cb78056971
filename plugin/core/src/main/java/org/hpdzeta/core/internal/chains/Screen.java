package org.hpdzeta.core.internal.chains;

import java.util.Arrays;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.Vectors;

/**
 * Asks whether successive draws depend on each other, in their values or in their distances from the mean. It looks
 * at each parameter and at all together, and is wrong about independent draws equally seldom in any dimension.
 */
final class Screen {
    /** The chance of a false suspicion: for any draws, and for short chains, whose noise can hide what does harm. */
    private static final double CHANCE = 0.004;
    private static final double CHANCE_IF_SHORT = 0.12;
    /** In a long chain, products that sum to fewer standard errors of independent Gaussians are not worth a look. */
    private static final double WORTH_A_LOOK = 2;
    private static final int VALUES = 0;
    private static final int DISTANCES = 1;

    private final Draws draws;
    private final ChainSet chains;
    /** Takes one parameter after another. */
    private final double[] centred;
    /** No lower score is suspect, even in one short series. */
    private double largest = -Normal.quantile(CHANCE_IF_SHORT);
    /** For the values and for the distances: how many parameters vary, and the sum of their autocorrelations. */
    private final int[] counts = new int[2];
    private final double[] correlations = new double[2];

    Screen(Draws draws, ChainSet chains, Scratch scratch) {
        this.draws = draws;
        this.chains = chains;
        centred = scratch.take(draws.size());
    }

    /** Looks at one parameter, and gives its spread. */
    ChainSet.Spread add(int axis) {
        ChainSet.Spread spread = chains.centre(draws.column(axis), centred);
        double squares = spread.squares();
        if (!varies(squares)) {
            return spread;
        }
        int last = centred.length - 1;
        Sums sums = Sums.of(centred);
        double distance = sums.sizes / centred.length;
        double foldedSquares = ChainSet.foldedSquares(sums.sizes, squares, centred.length);
        double foldedProducts = sums.productSizes + distance
            * (last * distance - 2 * sums.sizes + Math.abs(centred[0]) + Math.abs(centred[last]));
        double ofValues = count(VALUES, sums.products / squares);
        // Only a sum that would be large among Gaussians needs its own error.
        if (ofValues > largest) {
            raise(ofValues);
        }
        double ofDistances = foldedSquares > 0 ? count(DISTANCES, foldedProducts / foldedSquares) : 0;
        if (ofDistances > largest) {
            ChainSet.fold(centred, squares);
            raise(ofDistances);
        }
        return spread;
    }

    private static boolean varies(double squares) {
        return squares > 0 && Double.isFinite(squares);
    }

    /** Returns the autocorrelation's standard score among Gaussians. */
    private double count(int kind, double correlation) {
        counts[kind]++;
        correlations[kind] += correlation;
        return correlation * Math.sqrt(centred.length);
    }

    private void raise(double amongGaussians) {
        largest = Math.max(largest, Math.min(amongGaussians, score(products())));
    }

    /** Each step's product with the next. */
    private double[] products() {
        double[] next = Arrays.copyOfRange(centred, 1, centred.length + 1);
        return Vectors.multiply(next, centred, next);
    }

    /** A sum over the root of its squares, which holds for heavy tails and for parameters that move together. */
    private static double score(double[] products) {
        double squares = Vectors.dot(products, products);
        return squares > 0 ? Vectors.sum(products, 0, products.length) / Math.sqrt(squares) : 0;
    }

    boolean isSuspect(boolean shortChain) {
        double chance = (shortChain ? CHANCE_IF_SHORT : CHANCE) / 3;
        int series = counts[VALUES] + counts[DISTANCES];
        if (series > 0 && Normal.cdf(-largest) * series < chance) {
            return true;
        }
        for (int kind = VALUES; kind <= DISTANCES; kind++) {
            if ((shortChain || correlations[kind] * Math.sqrt(centred.length) > WORTH_A_LOOK * Math.sqrt(counts[kind]))
                && Normal.cdf(-scoreOfAll(kind)) < chance) {
                return true;
            }
        }
        return false;
    }

    /** That of the products summed over the parameters. */
    private double scoreOfAll(int kind) {
        double[] sums = new double[centred.length];
        for (int axis = 0; axis < draws.dimension(); axis++) {
            double squares = chains.centre(draws.column(axis), centred).squares();
            squares = kind == DISTANCES && varies(squares) ? ChainSet.fold(centred, squares) : squares;
            if (varies(squares)) {
                Vectors.addScaled(sums, 1 / squares, products());
            }
        }
        return score(sums);
    }

    /** The sums of the values' sizes, of their products with the next value, and of those products' sizes. */
    private record Sums(double sizes, double products, double productSizes) {
        static Sums of(double[] values) {
            double sizes = values.length % 2 == 0 ? Math.abs(values[0]) : 0;
            double products = values.length % 2 == 0 ? values[0] * values[1] : 0;
            double productSizes = Math.abs(products);
            for (int i = 1 - values.length % 2; i < values.length - 2; i += 2) {
                double first = values[i] * values[i + 1];
                double second = values[i + 1] * values[i + 2];
                sizes += Math.abs(values[i]) + Math.abs(values[i + 1]);
                products += first + second;
                productSizes += Math.abs(first) + Math.abs(second);
            }
            return new Sums(sizes + Math.abs(values[values.length - 1]), products, productSizes);
        }
    }
}
