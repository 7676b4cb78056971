package org.hpdzeta.core.density;

import java.util.Arrays;
import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.Vectors;

/** Checks non-negative numbers that stand for probabilities, and draws from them. */
final class Masses {
    /** The rounding of a long sum. */
    private static final double SUMS_TO_ONE = 1e-12;

    private Masses() {
    }

    /** The sum of the values, each of which is a {@code what} of one {@code item}. */
    static double checkedSum(double[] values, String what, String item) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0) || values[i] == Double.POSITIVE_INFINITY) {
                throw new InvalidInputException("the " + what + " of " + item + " " + (i + 1) + " is "
                    + (values[i] < 0 ? "negative (" + values[i] + ")" : Double.toString(values[i])));
            }
            sum += values[i];
        }
        if (sum == 0) {
            throw new InvalidInputException("the " + what + " is zero for every " + item + " (all zero)");
        }
        if (sum == Double.POSITIVE_INFINITY) {
            throw new InvalidInputException("the " + what + " overflows when summed; scale it down");
        }
        return sum;
    }

    /** The sum of the values times their volumes. It is not finite if any is negative, which spares a second pass. */
    static double total(double[] values, double[] volumes) {
        double[] sums = Scratch.spare(values.length + Vectors.LANES);
        Arrays.fill(sums, 0, Vectors.LANES, 0);
        for (int i = 0; i < values.length; i++) {
            double negative = (Math.abs(values[i]) - values[i]) * Double.MAX_VALUE * Double.MAX_VALUE;
            sums[i + Vectors.LANES] = sums[i] + (values[i] * volumes[i] + negative * Double.MAX_VALUE);
        }
        return Vectors.sum(sums, values.length, values.length + Vectors.LANES);
    }

    /** Writes the values over their sum. Those that sum to one stay as they are, so that storing loses no bit. */
    static double[] normalised(double[] values, double sum, double[] target) {
        if (Math.abs(sum - 1) < SUMS_TO_ONE) {
            return values;
        }
        // A product is faster than a quotient, but an extreme sum has no full reciprocal.
        if (sum > Double.MIN_NORMAL && 1 / sum > Double.MIN_NORMAL) {
            return Vectors.rescale(values, 0, 1 / sum, target);
        }
        Arrays.setAll(target, i -> values[i] / sum);
        return target;
    }

    /** Draws indices in proportion to the masses. */
    static IntSupplier chooser(double[] masses, UniformRandomProvider random) {
        return GuideTableDiscreteSampler.of(random, masses)::sample;
    }
}
