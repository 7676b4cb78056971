package org.hpdzeta.core.assessment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.internal.estimate.Moments;
import org.hpdzeta.core.uniformity.Uniformity;
import org.hpdzeta.core.zeta.Detail;

/** Finds slips in how draws were made or stored that no single density shows, but all together do. */
final class DrawChecks {
    private static final int FEWEST = 8;
    /** Standard errors from which a slip is no chance. */
    private static final double CLEAR = 5;
    /** The mean square of how one-sided each step is over the densities: 0 if they are independent, 1 if all alike. */
    private static final double ALIKE = 0.2;
    /** Densities of one pattern share their numbers if they are this many more than this fraction of all. */
    private static final int FEWEST_ALIKE = 4;
    private static final double COMMONEST_PATTERN = 1e-3;
    /** A start counts as at the truth if it is within this part of its own and the end's distance. */
    private static final double AT_TRUTH = 0.15;
    /** Even chains that start at the mode of one parameter do that only 16% of the time. */
    private static final double STARTED_AT_TRUTH = 0.3;
    /** In units of a gap's own scatter: a common offset that counts, and a gap that is seldom chance. */
    private static final double OFFSET = 0.5;
    private static final double WIDE_GAP = 5;
    private static final double MANY_WIDE_GAPS = 0.25;
    /** A median's standard error over that of a mean, with room for long tails. */
    private static final double MEDIAN_ERROR = 1.4;
    /** The stored ζ must fail by this much before the gaps are looked at. */
    private static final double FAILS = 0.05;
    /** With this fraction of the truths beyond all the draws, the stored values are suspect whatever the gaps. */
    private static final double NEARLY_ALL = 0.98;
    /** Truths lie as the draws do while their mean estimated ζ is within this of a half. */
    private static final double OFF_CENTRE = 0.25;

    private DrawChecks() {
    }

    /**
     * For each row, the first of those whose draws rise and fall with its own in some subspace; the very array
     * {@code firstOfId} if no densities have their random numbers in common.
     */
    static int[] setsOfNumbers(Cohort cohort, int[] firstOfId) {
        int[] sets = firstOfId;
        for (Slice slice : cohort.slices().stream().filter(own -> own.has(Detail.PATTERN)).toList()) {
            double[] patterns = slice.detail(Detail.PATTERN);
            int[] rows = IntStream.range(0, patterns.length)
                .filter(row -> firstOfId[row] == row && !Double.isNaN(patterns[row])).toArray();
            if (areAllAlike(Vectors.pick(patterns, rows))) {
                return new int[firstOfId.length];
            }
            int[] firsts = RowSeeds.firstRows(RowSeeds.hashes(new double[][] {patterns}));
            int[] sizes = new int[patterns.length];
            Arrays.stream(rows).forEach(row -> sizes[firsts[row]]++);
            double telling = FEWEST_ALIKE + rows.length * COMMONEST_PATTERN;
            if (sets == firstOfId && Arrays.stream(sizes).filter(size -> size >= telling).sum() > ALIKE * rows.length) {
                sets = IntStream.range(0, firsts.length)
                    .map(row -> Double.isNaN(patterns[row]) ? firstOfId[row] : firsts[row]).toArray();
            }
        }
        return sets;
    }

    /** Also where a nonlinear map has changed a few steps of each. */
    private static boolean areAllAlike(double[] patterns) {
        double[] balance = new double[Detail.PATTERN_BITS];
        for (double pattern : patterns) {
            for (int bit = 0; bit < balance.length; bit++) {
                balance[bit] += 2 * ((int) pattern >>> bit & 1) - 1;
            }
        }
        // Draws that stand still or drift make all steps lean the same way, which is no pattern.
        double n = patterns.length;
        return n >= FEWEST && Math.pow(Moments.of(balance).sd() / n, 2) > ALIKE + CLEAR / n;
    }

    /** How many chains start at their truths, if those are clearly more than end there; otherwise 0. */
    static int startsAtTruth(Cohort cohort) {
        double[] starts = Columns.present(cohort.joint().detail(Detail.START));
        long near = Arrays.stream(starts).filter(start -> start < AT_TRUTH).count();
        long far = Arrays.stream(starts).filter(start -> start > 1 - AT_TRUTH).count();
        return near > STARTED_AT_TRUTH * starts.length && near - far > (CLEAR - 1) * Math.sqrt(near + far)
            ? (int) near : 0;
    }

    /** Whether the truths' log densities are not the function that the draws' are. */
    static boolean hasOtherConvention(Cohort cohort, Sharing sharing) {
        Slice joint = cohort.joint();
        if (!joint.has(Detail.ESTIMATED_ZETA)) {
            return false;
        }
        double[] estimated = joint.detail(Detail.ESTIMATED_ZETA);
        double[] stored = Columns.of(estimated.length, row -> joint.zeta()[row] + 0 * estimated[row]);
        if (Columns.count(stored) < FEWEST || !fails(joint, stored, sharing)) {
            return false;
        }
        double[] gaps = Columns.present(joint.detail(Detail.DENSITY_GAP));
        double offset = Math.abs(Columns.median(gaps));
        long wide = Arrays.stream(gaps).filter(gap -> Math.abs(gap) > WIDE_GAP).count();
        if (gaps.length >= FEWEST && (offset > OFFSET && offset * Math.sqrt(gaps.length) > MEDIAN_ERROR * CLEAR
            || wide > MANY_WIDE_GAPS * gaps.length + Math.sqrt(gaps.length))) {
            return true;
        }
        // Truths that lie as the draws do cannot all be denser than every draw, or all less dense.
        long beyond = IntStream.range(0, stored.length)
            .filter(row -> Math.min(stored[row], 1 - stored[row]) <= 1 / (joint.draws()[row] + 1)).count();
        return joint.typicalDraws() > FEWEST && beyond >= NEARLY_ALL * Columns.count(stored)
            && Math.abs(Columns.mean(estimated) - 0.5) < OFF_CENTRE;
    }

    private static boolean fails(Slice slice, double[] values, Sharing sharing) {
        return Uniformity.AD.testSorted(Columns.sorted(values), sharing.effectiveSize(slice, values),
            Uniformity.PValues.EXACT).pValue() < FAILS;
    }
}
