package org.hpdzeta.core.assessment;

import java.util.function.IntToDoubleFunction;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.zeta.Detail;

/**
 * Which points were ranked among the same draws, or among draws made from the same random numbers. Any score of two
 * points that share L draws correlates by up to 1/(L + 2), so their sums scatter more than independent ones would.
 *
 * <p>All points also share the error that their {@link Detail#DOUBT} allows for, which no number of them averages out.
 *
 * @param sets for each row, the first row of its set; null if no two share
 * @param doubts for each row; null if they are too small to matter
 */
record Sharing(int[] sets, double[] doubts) {
    /** The part of a sum's variance from which doubts matter. */
    private static final double NEGLIGIBLE = 0.01;
    /** Draws that are correlated enough to shift scores by their doubt add this part of it to their truths' own. */
    private static final double CORRELATION_PER_DOUBT = 0.3;

    static Sharing of(int[] sets, Slice joint) {
        double[] given = joint.detail(Detail.DOUBT);
        double[] doubts = Columns.of(joint.has(Detail.DOUBT) ? sets.length : 0,
            row -> given[row] > 0 ? given[row] : 0);
        return new Sharing(RowSeeds.areDistinct(sets) ? null : sets,
            Math.pow(Columns.mean(doubts), 2) * sets.length > NEGLIGIBLE ? doubts : null);
    }

    /** What sharing adds to the variance of a sum of unit scores with these weights, of which NaN counts as 0. */
    double extraVariance(Slice slice, IntToDoubleFunction weight) {
        if (sets == null && doubts == null || slice.draws() == slice.missing()) {
            return 0;
        }
        double[] sums = new double[slice.draws().length];
        double extra = 0;
        double error = 0;
        for (int row = 0; row < sums.length; row++) {
            double doubt = doubts == null ? 0 : doubts[row];
            double part = weight.applyAsDouble(row);
            double own = part * Math.sqrt(1 / (slice.draws()[row] + 2) + CORRELATION_PER_DOUBT * doubt);
            if (!Double.isNaN(own)) {
                int set = sets == null ? row : sets[row];
                extra += 2 * own * sums[set];
                sums[set] += own;
                error += Math.abs(part) * doubt;
            }
        }
        return Math.max(0, extra) + error * error;
    }

    /** How many independent values a column of a slice is worth. */
    int effectiveSize(Slice slice, double[] values) {
        double n = Columns.count(values);
        return (int) Math.max(1, Math.round(n * n / (n + extraVariance(slice, row -> 0 * values[row] + 1))));
    }

    /** A column summed within each set, with NaN as 0. These sums are independent. */
    double[] summed(Slice slice, double[] values) {
        double[] sums = new double[values.length];
        for (int row = 0; row < sums.length; row++) {
            sums[sets != null && slice.draws()[row] > 0 ? sets[row] : row] += Double.isNaN(values[row]) ? 0
                : values[row];
        }
        return sums;
    }
}
