package org.hpdzeta.core.uniformity;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.internal.Normal;

/** A test that values are uniform on [0, 1]. */
public enum Uniformity {
    /** Kolmogorov-Smirnov: the largest distance between the ECDF and the diagonal. */
    KS,
    /** Kuiper: the largest excess of the ECDF plus its largest shortfall. */
    KUIPER,
    /** Anderson-Darling: the squared distance, with more weight on the tails. */
    AD,
    /** Pearson's χ² over up to 20 equal bins of ten values or more. */
    CHI2;

    private static final int MOST_BINS = 20;
    private static final int VALUES_PER_BIN = 10;

    /** How the p-values of KS and Kuiper are found. */
    public enum PValues {
        /** Exact, to within 1e-6 of themselves. */
        EXACT,
        /** Stephens' (1970) closed formulas, of which the paper uses that for KS. */
        PAPER
    }

    /** A test's statistic, and the chance of one at least as large if the values are uniform. */
    public record Result(double statistic, double pValue) {
    }

    /** The test's name in tables and settings. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Tests independent values, in any order, with exact p-values. */
    public Result test(double... values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return testSorted(sorted, sorted.length, PValues.EXACT);
    }

    /** Tests increasing values whose ECDF scatters like that of {@code effectiveSize} independent ones. */
    public Result testSorted(double[] sorted, int effectiveSize, PValues pValues) {
        if (sorted.length == 0) {
            throw new InvalidInputException("there are no values to test");
        }
        if (!(sorted[0] >= 0 && sorted[sorted.length - 1] <= 1)) {
            throw new InvalidInputException("the values must lie from 0 to 1, but they run from " + sorted[0] + " to "
                + sorted[sorted.length - 1]);
        }
        return switch (this) {
            case KS, KUIPER -> supremum(sorted, effectiveSize, pValues == PValues.EXACT);
            case AD -> andersonDarling(sorted, effectiveSize);
            case CHI2 -> chiSquared(sorted, effectiveSize);
        };
    }

    private Result supremum(double[] sorted, int size, boolean exact) {
        double n = sorted.length;
        double excess = 0;
        double shortfall = 0;
        double step = 0;
        for (int i = 0; i < sorted.length; i++) {
            double below = sorted[i] - step;
            step = (i + 1) / n;
            double above = step - sorted[i];
            excess = above > excess ? above : excess;
            shortfall = below > shortfall ? below : shortfall;
        }
        if (this == KS) {
            double d = Math.max(excess, shortfall);
            return new Result(d, exact ? KolmogorovTail.exact(d, size) : KolmogorovTail.stephens(d, size));
        }
        double v = Math.min(1, excess + shortfall);
        return new Result(v, exact ? KuiperTail.exact(v, size) : KuiperTail.stephens(v, size));
    }

    private static Result andersonDarling(double[] sorted, int size) {
        int n = sorted.length;
        double statistic = 0;
        for (int i = 0; i < n; i++) {
            // One truth off a grid is evidence, but must not be an infinite amount of it.
            double product = Normal.offEdges(sorted[i]) * (1 - Normal.offEdges(sorted[n - 1 - i]));
            statistic -= 1 + (2.0 * i + 1) / n * Math.log(product);
        }
        statistic *= (double) size / n;
        return new Result(statistic, AndersonDarlingTail.of(statistic, size));
    }

    private static Result chiSquared(double[] sorted, int size) {
        int bins = Math.max(2, Math.min(MOST_BINS, size / VALUES_PER_BIN));
        int[] counts = new int[bins];
        for (double value : sorted) {
            counts[Math.min(bins - 1, (int) (value * bins))]++;
        }
        double expected = (double) sorted.length / bins;
        double statistic = 0;
        for (int count : counts) {
            statistic += (count - expected) * (count - expected) / expected * size / sorted.length;
        }
        if (bins == 2) {
            // Too few values for the χ² limit, and two bins have an exact answer.
            int fewer = (int) Math.ceil((double) Math.min(counts[0], counts[1]) * size / sorted.length);
            return new Result(statistic,
                Math.min(1, 2 * BinomialDistribution.of(size, 0.5).cumulativeProbability(fewer)));
        }
        return new Result(statistic, RegularizedGamma.Q.value((bins - 1) / 2.0, statistic / 2));
    }
}
