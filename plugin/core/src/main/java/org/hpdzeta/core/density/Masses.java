package org.hpdzeta.core.density;

import java.util.function.IntSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.hpdzeta.core.InvalidInputException;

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

    /** The sum of the values times their volumes. It is NaN if any value is negative, which spares a second pass. */
    static double total(double[] values, double[] volumes) {
        double even = 0;
        double odd = 0;
        double negative = 0;
        int i = 0;
        for (; i < values.length - 1; i += 2) {
            even += values[i] * volumes[i];
            odd += values[i + 1] * volumes[i + 1];
            negative += Math.abs(values[i]) - values[i] + (Math.abs(values[i + 1]) - values[i + 1]);
        }
        if (i < values.length) {
            even += values[i] * volumes[i];
            negative += Math.abs(values[i]) - values[i];
        }
        return negative > 0 ? Double.NaN : even + odd;
    }

    /** Writes the values over their sum. Those that sum to one stay as they are, so that storing loses no bit. */
    static double[] normalised(double[] values, double sum, double[] target) {
        if (Math.abs(sum - 1) < SUMS_TO_ONE) {
            return values;
        }
        for (int i = 0; i < values.length; i++) {
            target[i] = values[i] / sum;
        }
        return target;
    }

    /** Draws indices in proportion to the masses. */
    static IntSupplier chooser(double[] masses, UniformRandomProvider random) {
        return GuideTableDiscreteSampler.of(random, masses)::sample;
    }
}
