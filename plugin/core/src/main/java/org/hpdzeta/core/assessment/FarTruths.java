package org.hpdzeta.core.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.hpdzeta.core.internal.Sorting;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.zeta.Detail;

/** Tests for, and names, a few truths that lie very far out. To a rank, they are just one more beyond the draws. */
final class FarTruths {
    /** The most extreme 1, 2, 4, ... points are looked at, up to this many. */
    private static final int MOST = 64;
    /** The mass that a grid may have left off its edges, and the least that a ζ can tell from none. */
    private static final double OFF_THE_GRID = 1e-3;
    private static final double LEAST_TAIL = 1e-13;
    /** A truth is named from this many standard deviations on, if Gaussians would put none there by this chance. */
    static final double FAR = 6;
    private static final double CHANCE = 0.005;
    /** It is not named if the draws of other pools lie half as far out often enough to expect this many truths. */
    private static final double USUAL = 0.1;

    private FarTruths() {
    }

    static Optional<Look> look(Study study) {
        Cohort cohort = study.cohort();
        Slice joint = cohort.joint();
        int[] sets = study.sharing().sets();
        // Pools that share their draws would all reach as far, or as short.
        double[] farthest = sets == null ? joint.detail(Detail.FARTHEST)
            : Columns.of(sets.length, row -> sets[row] == row ? joint.detail(Detail.FARTHEST)[row] : Double.NaN);
        double[] zeta = joint.zeta();
        int known = Mark.EXACT.bit() | Mark.CELLS.bit();
        double[] tails = Columns.present(
            Columns.of(zeta.length, row -> cohort.has(row, known) ? tail(cohort, row, zeta[row]) : Double.NaN));
        // One set of draws for all the points is no test.
        int pools = sets != null && Columns.count(farthest) == 1 ? 0 : Columns.count(farthest);
        return Math.max(pools, tails.length) == 0 ? Optional.empty() : Optional.of(Look.ofPValue(Family.FAR_TRUTHS,
            joint, pools > tails.length ? ofPools(joint, farthest) : ofTails(tails), 1));
    }

    private static double tail(Cohort cohort, int row, double zeta) {
        return cohort.has(row, Mark.OUTSIDE) ? OFF_THE_GRID : Math.max(LEAST_TAIL, 1 - zeta);
    }

    /** In the pools that reach farthest, the member out there is the truth only by the chance of one in the pool. */
    private static double ofPools(Slice joint, double[] farthest) {
        int[] pools = Vectors.indices(farthest.length, row -> farthest[row] > 0 && joint.draws()[row] > 0);
        double[] reaches = Sorting.sorted(Vectors.pick(farthest, pools));
        int[] rows = Arrays.stream(pools).filter(row -> farthest[row] >= reaches[Math.max(0, reaches.length - MOST)])
            .boxed().sorted(Comparator.comparingDouble(row -> -farthest[row])).limit(MOST).mapToInt(row -> row)
            .toArray();
        DoubleStream.Builder pValues = DoubleStream.builder();
        double expected = 0;
        int truths = 0;
        for (int k = 1; k <= rows.length; k++) {
            expected += 1 / (joint.draws()[rows[k - 1]] + 1);
            truths += joint.detail(Detail.DISTANCE)[rows[k - 1]] >= farthest[rows[k - 1]] ? 1 : 0;
            if (Integer.bitCount(k) == 1) {
                pValues.add(atLeast(truths, expected));
            }
        }
        return least(pValues.build().toArray());
    }

    private static double ofTails(double[] tails) {
        double small = 4.0 * MOST / tails.length;
        double[] least = Sorting.sorted(Vectors.pick(tails, Vectors.indices(tails.length, row -> tails[row] < small)));
        return least(IntStream.iterate(1, k -> k <= Math.min(MOST, tails.length), k -> 2 * k)
            .mapToDouble(k -> k > least.length ? 1 : atLeast(k, tails.length * least[k - 1])).toArray());
    }

    /** Poisson's tail, which is above that of any independent trials from one over their mean on. */
    private static double atLeast(int count, double expected) {
        return count == 0 || count > 1 && count < expected + 1 ? 1
            : count == 1 ? Math.min(1, expected) : RegularizedGamma.P.value(count, expected);
    }

    private static double least(double[] pValues) {
        return Arrays.stream(pValues).map(pValue -> pValues.length * pValue).reduce(1, Math::min);
    }

    /** The rows of truths that lie far beyond all of their density, the farthest first. */
    static int[] rows(Cohort cohort) {
        Slice joint = cohort.joint();
        double[] distances = distances(cohort);
        double[] zeta = joint.zeta();
        double usual = usualReach(joint, false);
        boolean leavesConstants = usualReach(joint, true) > 0;
        return IntStream.of(Vectors.indices(zeta.length, row -> distances[row] > FAR || zeta[row] >= 1 - LEAST_TAIL))
            .filter(row -> joint.draws()[row] > 0
                ? distances[row] > FAR && isBeyondDraws(cohort, row) && isBeyondNoise(cohort, row)
                    && (distances[row] > Detail.OFF_A_CONSTANT ? !leavesConstants : distances[row] > 2 * usual)
                : zeta[row] >= 1 - LEAST_TAIL && cohort.has(row, Mark.EXACT)
                    || distances[row] > FAR && (1 - zeta[row]) * cohort.rows() < CHANCE)
            .boxed().sorted(Comparator.comparingDouble(row -> -distances[row])).mapToInt(row -> row).toArray();
    }

    /** How far out, or how far off a constant, the draws lie often enough to expect a truth there; perhaps 0. */
    private static double usualReach(Slice joint, boolean offConstants) {
        double[] farthest = joint.detail(Detail.FARTHEST);
        double[] distances = joint.detail(Detail.DISTANCE);
        int[] rows = Vectors.indices(joint.has(Detail.FARTHEST) ? farthest.length : 0, row ->
            farthest[row] > Math.max(FAR / 2, distances[row]) && farthest[row] > Detail.OFF_A_CONSTANT == offConstants);
        double[] reaches = Sorting.sorted(Vectors.pick(farthest, rows));
        double needed = Math.ceil(USUAL / Columns.mean(Columns.of(rows.length, i -> 1 / joint.draws()[rows[i]])));
        return needed <= reaches.length ? reaches[reaches.length - (int) needed] : 0;
    }

    /** The noise of a few draws would not put a truth so far out. */
    private static boolean isBeyondNoise(Cohort cohort, int row) {
        double distance = cohort.joint().detail(Detail.DISTANCE)[row];
        double freedom = cohort.joint().draws()[row] - 1;
        return freedom > 0 && RegularizedBeta.value(freedom / (freedom + distance * distance), freedom / 2, 0.5)
            * cohort.rows() * Math.max(1, cohort.dimension()) < CHANCE;
    }

    static double[] distances(Cohort cohort) {
        Slice joint = cohort.joint();
        return joint.has(Detail.DISTANCE) || !joint.has(Detail.MEAN) ? joint.detail(Detail.DISTANCE)
            : Vectors.dropSigns(joint.errors());
    }

    /** A heavy tail or a small mode puts draws far from the mean as well. */
    private static boolean isBeyondDraws(Cohort cohort, int row) {
        Slice joint = cohort.joint();
        double farthest = joint.detail(Detail.FARTHEST)[row];
        return Double.isNaN(farthest) ? cohort.slices().stream()
            .anyMatch(slice -> slice.zeta()[row] >= 1 - 1 / (slice.draws()[row] + 1))
            : joint.detail(Detail.DISTANCE)[row] >= farthest;
    }
}
