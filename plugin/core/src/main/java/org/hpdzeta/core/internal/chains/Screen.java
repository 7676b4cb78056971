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
    /** For the values and for the distances, by parameter: the autocorrelation's standard score among Gaussians. */
    private final double[][] scores;
    /** How many parameters vary in each way. */
    private final int[] counts = new int[2];

    Screen(Draws draws, ChainSet chains, Scratch scratch) {
        this.draws = draws;
        this.chains = chains;
        centred = scratch.take(draws.size());
        scores = new double[2][draws.dimension()];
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
        note(VALUES, axis, sums.products / squares);
        if (foldedSquares > 0) {
            note(DISTANCES, axis, foldedProducts / foldedSquares);
        }
        return spread;
    }

    private static boolean varies(double squares) {
        return squares > 0 && Double.isFinite(squares);
    }

    private void note(int kind, int axis, double correlation) {
        counts[kind]++;
        scores[kind][axis] = correlation * Math.sqrt(centred.length);
    }

    /** The products of a parameter's steps with the next, over their sum of squares; all 0 if it does not vary. */
    private double[] products(int kind, int axis) {
        double squares = chains.centre(draws.column(axis), centred).squares();
        squares = kind == DISTANCES && varies(squares) ? ChainSet.fold(centred, squares) : squares;
        double[] next = Arrays.copyOfRange(centred, 1, centred.length + 1);
        return varies(squares) ? Vectors.multiply(next, centred, 1 / squares, next) : new double[next.length];
    }

    /** A sum over the root of its squares, which holds for heavy tails and for parameters that move together. */
    private static double score(double[] products) {
        double squares = Vectors.dot(products, products);
        return squares > 0 ? Vectors.sum(products, 0, products.length) / Math.sqrt(squares) : 0;
    }

    boolean isSuspect(boolean shortChain) {
        double chance = (shortChain ? CHANCE_IF_SHORT : CHANCE) / 3;
        double clear = -Normal.quantile(chance / Math.max(1, counts[VALUES] + counts[DISTANCES]));
        for (int kind = VALUES; kind <= DISTANCES; kind++) {
            double sum = 0;
            for (int axis = 0; axis < draws.dimension(); axis++) {
                sum += scores[kind][axis];
                // Only a sum that would be large among Gaussians needs its own error.
                if (scores[kind][axis] > clear && score(products(kind, axis)) > clear) {
                    return true;
                }
            }
            if ((shortChain || sum > WORTH_A_LOOK * Math.sqrt(counts[kind]))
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
            Vectors.addScaled(sums, 1, products(kind, axis));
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
