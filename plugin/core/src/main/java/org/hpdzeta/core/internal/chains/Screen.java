package org.hpdzeta.core.internal.chains;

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

    /** By step: the products with the next step, summed over the parameters. */
    private final double[] ofValues;
    private final double[] ofDistances;
    private final double[] next;
    /** No lower score is suspect, even in one short series. */
    private double largest = -Normal.quantile(CHANCE_IF_SHORT);
    private int series;

    Screen(int size, Scratch scratch) {
        ofValues = scratch.zeros(size);
        ofDistances = scratch.zeros(size);
        next = scratch.zeros(size);
    }

    /** Looks at one parameter's centred values, whose squares have this sum. They are overwritten. */
    void add(double[] centred, double squares) {
        if (!(squares > 0 && Double.isFinite(squares))) {
            return;
        }
        int last = centred.length - 1;
        Sums sums = Sums.of(centred);
        double distance = sums.sizes / centred.length;
        double foldedSquares = ChainSet.foldedSquares(sums.sizes, squares, centred.length);
        double foldedProducts = sums.productSizes + distance
            * (last * distance - 2 * sums.sizes + Math.abs(centred[0]) + Math.abs(centred[last]));
        // Copying the shift lets the compiler use vector instructions.
        System.arraycopy(centred, 1, next, 0, last);
        addProducts(centred, 1 / squares, distance, foldedSquares > 0 ? 1 / foldedSquares : 0);
        series += foldedSquares > 0 ? 2 : 1;
        // Only a sum that would be large among Gaussians needs its own error.
        double root = Math.sqrt(centred.length);
        if (sums.products * root > largest * squares) {
            raise(sums.products * root / squares, centred);
        }
        if (foldedSquares > 0 && foldedProducts * root > largest * foldedSquares) {
            ChainSet.fold(centred, squares);
            raise(foldedProducts * root / foldedSquares, centred);
        }
    }

    private void addProducts(double[] centred, double weight, double distance, double foldedWeight) {
        double[] later = next;
        double[] values = ofValues;
        double[] distances = ofDistances;
        for (int i = 0; i < centred.length - 1; i++) {
            double a = centred[i];
            double b = later[i];
            values[i] += a * b * weight;
            distances[i] += (Math.abs(a) - distance) * (Math.abs(b) - distance) * foldedWeight;
        }
    }

    private void raise(double amongGaussians, double[] centred) {
        System.arraycopy(centred, 1, next, 0, next.length - 1);
        largest = Math.max(largest, Math.min(amongGaussians, score(Vectors.multiply(next, centred, next))));
    }

    /** A sum over the root of its squares, which holds for heavy tails and for parameters that move together. */
    private static double score(double[] products) {
        double squares = Vectors.dot(products, products);
        return squares > 0 ? Vectors.sum(products, 0, products.length) / Math.sqrt(squares) : 0;
    }

    boolean isSuspect(boolean shortChain) {
        double chance = (shortChain ? CHANCE_IF_SHORT : CHANCE) / 3;
        return series > 0 && (Normal.cdf(-largest) * series < chance
            || Normal.cdf(-Math.max(score(ofValues), score(ofDistances))) < chance);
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
