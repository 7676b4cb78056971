package org.hpdzeta.core.assessment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.uniformity.Uniformity;
import org.hpdzeta.core.zeta.Detail;
import org.hpdzeta.core.zeta.Mapping;

/** How large a fault a pass leaves possible. */
final class Sensitivity {
    /** The faults that are named would be caught four times in five. */
    private static final double POWER = 0.8;
    /**
     * The standard score that a test gains per root point and unit of fault: from a shift in ranks, and from the log
     * of the width. Found by simulation, with the other tests beside each, and held by a test.
     */
    private static final double SEARCH_SHIFT = 1.02;
    private static final double SEARCH_WIDTH = 1.42;
    private static final double AD_SHIFT = 0.96;
    private static final double AD_WIDTH = 1.2;
    private static final double KS_SHIFT = 0.85;
    private static final double KS_WIDTH = 1.03;
    /** If a width this much too narrow could pass, the tests are said to see almost no fault. */
    private static final double WIDTH_LIMIT = 0.9;
    private static final int SAMPLED = 20_011;

    private Sensitivity() {
    }

    /** Empty if the group has no test of ζ or of ranks. {@code parts} are the tests' parts of {@code alpha}. */
    static Optional<Suspect> of(Study study, List<TestResult> tests, double[] parts, double alpha) {
        Cohort cohort = study.cohort();
        List<Slice> parameters = cohort.singleParameters();
        // A parameter that is fixed cannot be off by a part of its width.
        Slice slice = parameters.stream().filter(own -> !own.isFixed())
            .min(Comparator.comparingDouble(own -> information(study, own, 1))).orElse(cohort.slices().get(0));
        double forShift = Math.sqrt(information(study, slice, 1));
        double forWidth = Math.sqrt(information(study, slice, 2));
        double bias = Double.POSITIVE_INFINITY;
        double logWidth = Double.POSITIVE_INFINITY;
        for (int i = 0; i < tests.size(); i++) {
            TestResult test = tests.get(i);
            Family family = Family.of(test).orElse(null);
            double part = alpha * parts[i] / (family == null ? 1 : Math.max(1, parameters.size()));
            double needed = Normal.quantile(POWER) - Normal.quantile(part / 2);
            boolean ad = test.test().equals(Uniformity.AD.key());
            boolean own = family == null && test.subspace().equals(slice.name());
            if (family == Family.BIAS || own && test.quantity().equals(Mapping.RANK)) {
                bias = Math.min(bias, needed / forShift / (!own ? SEARCH_SHIFT : ad ? AD_SHIFT : KS_SHIFT));
            } else if (family == Family.WIDTH || own && test.quantity().equals(Mapping.ZETA)) {
                logWidth = Math.min(logWidth, needed / forWidth / (!own ? SEARCH_WIDTH : ad ? AD_WIDTH : KS_WIDTH));
            }
        }
        // To ζ, a bias looks like the width that adds the same variance.
        bias = Math.min(bias, Math.sqrt(Math.expm1(2 * logWidth)));
        boolean blind = forWidth == 0 || Double.isFinite(logWidth) && -Math.expm1(-logWidth) > WIDTH_LIMIT;
        if (!Double.isFinite(bias) && !blind) {
            return Optional.empty();
        }
        return Optional.of(new Suspect(Finding.Kind.SENSITIVITY, List.of(), bias, Double.NaN, 0,
            "no fault was found, but with " + cohort.points() + (cohort.points() == 1 ? " point " : " points ")
                + (blind ? "almost any fault" : "a bias of up to " + Words.number(bias) + " σ"
                    + (Double.isFinite(logWidth) ? ", or a width up to " + Words.percent(-Math.expm1(-logWidth))
                        + " too narrow," : "") + (slice.parameter() != null ? " in one parameter" : ""))
                + " could have gone unseen"));
    }

    /**
     * How many exact, independent points a subspace is worth, to the mean (order 1) or the variance (order 2). Few
     * draws blur a rank, and so does the random part of a cell or of a step of rounding.
     */
    private static double information(Study study, Slice slice, int order) {
        double[] values = slice.zeta() != slice.missing() ? slice.zeta() : slice.rank();
        double[] steps = slice.detail(Detail.STEP);
        double[] sds = slice.detail(Detail.SD);
        double[] sizes = study.cohort().joint().detail(Detail.ESS);
        double sum = 0;
        int count = Columns.count(values);
        // The figure has two digits, which so many points give.
        int[] rows = Vectors.spaced(values.length, count == values.length ? SAMPLED : values.length);
        for (int row : rows) {
            double draws = sizes[row] < slice.draws()[row] ? Math.max(1, sizes[row]) : slice.draws()[row];
            double ofDraws = !(draws > 0) ? 1 : order == 1 ? draws / (draws + 2) : (draws - 1) / (draws + 7);
            double cell = steps[row] * steps[row] / 12;
            // A grid's standard deviation holds that of its cells already.
            double sharp = cell > 0 ? Math.max(0, 1 - cell / (sds[row] * sds[row] + (draws > 0 ? cell : 0))) : 1;
            sum += Double.isNaN(values[row]) ? 0 : ofDraws * (order == 1 ? 1 : sharp * sharp) * sharp * sharp;
        }
        return sum * study.sharing().effectiveSize(slice, values) / Math.max(1, Math.min(count, rows.length));
    }
}
