package org.hpdzeta.core.assessment;

import org.hpdzeta.core.zeta.Detail;

/**
 * A group made ready for its tests: each truth once, and what is known to be wrong with the input allowed for.
 *
 * @param repeats how many results were left out as those of a truth that was there already
 * @param sharedNumbers whether the densities' draws were made from the same random numbers
 * @param otherConvention whether the estimated ζ stands in for one from stored log densities that do not match
 */
record Study(Cohort cohort, Sharing sharing, int repeats, boolean sharedNumbers, boolean otherConvention) {
    static Study of(PointGroup group) {
        Cohort ordered = Duplicates.ordered(group.asAdded());
        int[] firstOfId = ordered.labels().ids().firstRows();
        Cohort cohort = Duplicates.acrossIds(Duplicates.withinIds(ordered, firstOfId));
        int[] sets = cohort == ordered ? firstOfId : cohort.labels().ids().firstRows();
        int[] ofNumbers = DrawChecks.setsOfNumbers(cohort, sets);
        Sharing sharing = Sharing.of(ofNumbers, cohort.joint());
        boolean otherConvention = DrawChecks.hasOtherConvention(cohort, sharing);
        return new Study(otherConvention ? withEstimates(cohort) : cohort, sharing, ordered.rows() - cohort.rows(),
            ofNumbers != sets, otherConvention);
    }

    private static Cohort withEstimates(Cohort cohort) {
        double[] estimated = cohort.joint().detail(Detail.ESTIMATED_ZETA);
        double[] zeta = cohort.joint().zeta();
        return cohort.withJointZeta(
            Columns.of(zeta.length, row -> Double.isNaN(estimated[row]) ? zeta[row] : estimated[row]));
    }

    Histogram histogram(Slice slice, double[] values) {
        return new Histogram(Columns.present(values), sharing.effectiveSize(slice, values), slice.typicalDraws());
    }

    /** The standard score of the sum of a column of scores of mean 0 and variance 1. */
    double standardScore(Slice slice, double[] scores) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (double score : scores) {
            if (!Double.isNaN(score)) {
                sum += score;
                squares += score * score;
                count++;
            }
        }
        return Score.standardised(sum, squares, count, sharing.extraVariance(slice, row -> 0 * scores[row] + 1));
    }
}
