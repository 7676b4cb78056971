package org.hpdzeta.core.internal.estimate;

import java.util.stream.IntStream;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.Vectors;

/** Asks whether values show anything that one Gaussian misses. If not, that Gaussian is the best estimate. */
public final class Normality {
    private static final int BINS = 128;
    private static final double REACH = 4;
    private static final double BINS_PER_SD = BINS / (2 * REACH);
    private static final double OUTERMOST = REACH - 0.5 / BINS_PER_SD;
    /** Adding this leaves the nearest whole number in the last bits, faster than a cast gives it. */
    private static final double ROUNDER = 0x1.8p52;
    /** Standard errors from which a departure counts. A false one costs only time. */
    private static final double CLEAR = 3.8;
    /** The same for sums of high powers and of squares, whose upper tails are long. */
    private static final double CLEARLY_HIGH = 5;
    /** The kurtosis scatters far less below its mean than above, and two modes can lower it only so far. */
    private static final double CLEARLY_FLAT = 2.2;
    private static final double[] CENTRES = IntStream.range(0, BINS)
        .mapToDouble(bin -> (bin + 0.5) / BINS_PER_SD - REACH).toArray();
    private static final double[] CUBES = IntStream.range(0, BINS).mapToDouble(bin -> Math.pow(CENTRES[bin], 3))
        .toArray();
    private static final double[] RARITIES = IntStream.range(0, BINS).mapToDouble(
        bin -> 1 / (Normal.cdf(CENTRES[bin] + 0.5 / BINS_PER_SD) - Normal.cdf(CENTRES[bin] - 0.5 / BINS_PER_SD)))
        .toArray();

    private Normality() {
    }

    /**
     * For values of mean 0 and variance 1: the largest departure of their skew, their kurtosis and the roughness of
     * their histogram, in units in which 1 is clear.
     */
    public static double departure(double[] standard) {
        int[] counts = histogram(standard);
        double n = standard.length;
        double cubes = 0;
        double fourths = 0;
        for (int bin = 0; bin < BINS; bin++) {
            cubes += counts[bin] * CUBES[bin];
            fourths += counts[bin] * CUBES[bin] * CENTRES[bin];
        }
        double pearson = 0;
        for (int bin = BINS / 4; bin < 3 * BINS / 4; bin++) {
            double excess = counts[bin] * RARITIES[bin] - n;
            pearson += excess * excess / (n * RARITIES[bin]);
        }
        double kurtosis = (fourths - 3 * n) / Math.sqrt(24 * n);
        return Math.max(Math.max(Math.abs(cubes) / (CLEAR * Math.sqrt(6 * n)),
            (pearson - BINS / 2.0) / (CLEARLY_HIGH * Math.sqrt(BINS))),
            Math.max(kurtosis / CLEARLY_HIGH, -kurtosis / Math.min(CLEAR, CLEARLY_FLAT + n / 500)));
    }

    /** The departure that the largest of so many passes as seldom as one alone passes 1. */
    static double clearAmong(int count) {
        return Math.sqrt(1 + 2 * Math.log(count) / (CLEAR * CLEAR));
    }

    private static int[] histogram(double[] standard) {
        double[] bins = Scratch.spare(standard.length);
        // A loop of its own, which the compiler vectorises. The difference of the sizes holds a value within reach.
        for (int i = 0; i < standard.length; i++) {
            bins[i] = (Math.abs(standard[i] + OUTERMOST) - Math.abs(standard[i] - OUTERMOST)) * (BINS_PER_SD / 2)
                + (BINS - 1) / 2.0 + ROUNDER;
        }
        int[] counts = new int[BINS];
        for (int i = 0; i < standard.length; i++) {
            counts[(int) Double.doubleToRawLongBits(bins[i]) & BINS - 1]++;
        }
        return counts;
    }

    /** For whitened columns: whether the squared radius leans to one side, or scatters as no χ² does. */
    static boolean holdsJointly(double[][] white, double[] squaredRadii, int dimension) {
        double n = squaredRadii.length;
        double clear = CLEAR * clearAmong(dimension);
        for (double[] column : white) {
            if (Math.abs(Vectors.dot(column, squaredRadii)) > clear * Math.sqrt(2 * (dimension + 2) * n)) {
                return false;
            }
        }
        // Mardia's (1970) kurtosis.
        double expected = dimension * (dimension + 2.0);
        return Math.abs(Vectors.dot(squaredRadii, squaredRadii) / n - expected * (n - 1) / (n + 1))
            < clear * Math.sqrt(8 * expected / n);
    }
}
