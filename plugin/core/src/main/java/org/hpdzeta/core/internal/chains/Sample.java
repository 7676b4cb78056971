package org.hpdzeta.core.internal.chains;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.Remark;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.estimate.Moments;
import org.hpdzeta.core.internal.precision.Levels;
import org.hpdzeta.core.internal.precision.Truths;

/**
 * Draws that a true value can fairly be ranked among: independent, and of equal weight.
 *
 * @param effectiveSize of the draws as they were given: the smallest over the parameters
 * @param rHat the largest split R-hat over the parameters; NaN for draws that are no chains
 * @param stride one step in this many was kept
 * @param doubt how far a score of unit variance may be off, because the draws only come close to independent ones
 * @param remark on a guess that the user should know of
 * @param untied whether these are known to be all the draws, with no ties at a glance
 */
public record Sample(Draws draws, double effectiveSize, double rHat, int stride, double doubt,
    Optional<Remark> remark, boolean untied) {
    private static final int DRAWS_FROM_A_TABLE = 20_000;
    /** Weights whose effective size is this near their number are equal, but for rounding. */
    private static final double EVEN = 0.999;
    /** Standard errors of regularity from which sorted values are quantiles, and the draws that are made from them. */
    private static final double REGULAR = 3;
    private static final int DRAWS_FROM_QUANTILES = 2000;
    /** Factors of the doubt: each about half of the largest shift of a score that simulations show. */
    private static final double DOUBT_OF_THINNING = 0.2;
    private static final double DOUBT_OF_WEIGHTS = 0.3;
    private static final double DOUBT_OF_REPEATS = 3;
    /** Draws that could be further off are no posterior to speak of. It leaves the tests the power of 280 points. */
    private static final double LARGEST_DOUBT = 0.06;
    /** Resampling leaves at least this fraction of the rows as repeats. Fewer leave less doubt in proportion. */
    private static final double REPEATED = 0.3;

    Sample(Draws draws, double effectiveSize, double rHat, int stride) {
        this(draws, effectiveSize, rHat, stride, 0, Optional.empty(), false);
    }

    Sample with(Remark guess) {
        return new Sample(draws, effectiveSize, rHat, stride, doubt, Optional.of(guess), untied);
    }

    /** What the rows of a set of draws are. */
    private enum Nature {
        /** Steps of Markov chains, with repeat counts if their weights are whole numbers. */
        CHAINS,
        /** Each value of a discrete density once, with its count or probability. */
        TABLE,
        /** One parameter at evenly spaced levels of its CDF. */
        QUANTILES,
        /** Rows whose order means nothing, perhaps weighted or resampled. */
        INDEPENDENT
    }

    /**
     * The one step that says what the draws are.
     *
     * @param truths of the whole analysis, which tell the parameters whose values really repeat
     * @param moments gets those of each parameter, if they are found on the way
     */
    public static Sample of(Draws given, boolean thin, Truths truths, Seed seed, Scratch scratch, Moments[] moments) {
        Draws draws = withWeight(given);
        Nature nature = natureOf(draws);
        if (nature == Nature.TABLE) {
            Draws listed = listed(draws, seed);
            return new Sample(listed, listed.size(), Double.NaN, 1);
        }
        if (nature == Nature.QUANTILES) {
            return new Sample(fromQuantiles(draws, seed), draws.size(), Double.NaN, 1).with(Remark.QUANTILES);
        }
        Sample spaced = nature == Nature.CHAINS ? Thinning.of(draws, thin, seed, scratch, moments)
            : new Sample(draws, draws.kishSize(), Double.NaN, 1);
        // Sorted rows with counts are a tally of draws, whose repeats may be atoms.
        Draws rows = nature == Nature.INDEPENDENT && draws.order() == Draws.Order.UNKNOWN
            && Thinning.hasRepeatCounts(draws) ? counted(draws) : spaced.draws;
        int[] tied = Repeats.tied(rows);
        Draws merged = Repeats.merged(rows, tied, truths);
        double size = rows != spaced.draws ? merged.kishSize()
            : merged == rows ? spaced.effectiveSize : Math.min(spaced.effectiveSize, merged.kishSize());
        Draws kept = evened(merged, seed);
        boolean asGiven = kept == given && tied.length == 0;
        return new Sample(kept, size, spaced.rHat, spaced.stride,
            spaced.doubt + (asGiven ? 0 : Math.min(LARGEST_DOUBT, doubt(rows, spaced, merged))), spaced.remark,
            asGiven);
    }

    /**
     * Thinning leaves some correlation, and weights a bias, each of the order of one over the effective size. And
     * discrete draws look the same whether or not they were resampled, which gives neither weights nor chains.
     */
    private static double doubt(Draws rows, Sample spaced, Draws merged) {
        double n = rows.size();
        boolean plain = rows.weights().isEmpty() && !isDeclaredChain(rows) && spaced.stride == 1;
        return (spaced.stride > 1 && n > 1 ? DOUBT_OF_THINNING / spaced.effectiveSize : 0)
            + DOUBT_OF_WEIGHTS * Math.max(0, 1 / merged.kishSize() - 1 / n)
            + (plain ? DOUBT_OF_REPEATS * Math.min(1, Repeats.left(merged) / (REPEATED * n)) / n : 0);
    }

    /** What is declared comes first. Otherwise, importance weights and sorted rows mark an order that no chain made. */
    private static Nature natureOf(Draws draws) {
        if (isDeclaredChain(draws)) {
            return Nature.CHAINS;
        }
        boolean weighted = draws.weights().isPresent();
        if (weighted && Repeats.isTable(draws)) {
            return Nature.TABLE;
        }
        if (!weighted && draws.dimension() == 1 && draws.logDensity().isEmpty() && draws.auxiliary().isEmpty()
            && RowOrder.isSorted(draws.column(0)) && !Levels.hasTies(draws.column(0))
            && Levels.of(draws.column(0)).regularity() > REGULAR) {
            return Nature.QUANTILES;
        }
        if (draws.order() == Draws.Order.INDEPENDENT
            || weighted && !Thinning.hasRepeatCounts(draws) && draws.kishSize() < EVEN * draws.size()) {
            return Nature.INDEPENDENT;
        }
        return RowOrder.isSorted(draws) ? Nature.INDEPENDENT : Nature.CHAINS;
    }

    static boolean isDeclaredChain(Draws draws) {
        return draws.order() == Draws.Order.CHAIN || draws.order() == Draws.Order.UNKNOWN && draws.chains().isPresent();
    }

    private static Draws withWeight(Draws draws) {
        double[] weights = draws.weights().orElse(null);
        if (weights == null || Arrays.stream(weights).allMatch(weight -> weight > 0)) {
            return draws;
        }
        return draws.select(IntStream.range(0, weights.length).filter(row -> weights[row] > 0).toArray()).build();
    }

    /** The draws that a table's counts stand for, or seeded draws from its probabilities. */
    private static Draws listed(Draws table, Seed seed) {
        double[] weights = table.weights().orElseThrow();
        boolean counts = Arrays.stream(weights).allMatch(weight -> weight == Math.rint(weight))
            && Arrays.stream(weights).sum() <= DRAWS_FROM_A_TABLE;
        return counts ? counted(table) : table.select(GuideTableDiscreteSampler.of(seed.generator(), weights)
            .samples(DRAWS_FROM_A_TABLE).toArray()).weights(null).build();
    }

    /** Each row as often as its whole-number weight says. */
    private static Draws counted(Draws draws) {
        return draws.select(ChainSet.of(draws).repeated(draws.weights().orElseThrow()).rows()).weights(null).build();
    }

    /** Seeded draws from the density whose k-th of n values has the CDF k/(n + 1), with Gaussian pieces between. */
    private static Draws fromQuantiles(Draws quantiles, Seed seed) {
        double[] values = Levels.of(quantiles.column(0)).values();
        int n = values.length;
        double[] scores = IntStream.rangeClosed(1, n).mapToDouble(k -> Normal.quantile(k / (n + 1.0))).toArray();
        double[] drawn = seed.generator().doubles(DRAWS_FROM_QUANTILES).map(level -> {
            int k = Math.max(1, Math.min(n - 1, (int) (level * (n + 1))));
            return values[k - 1] + (values[k] - values[k - 1]) * (Normal.quantile(level) - scores[k - 1])
                / (scores[k] - scores[k - 1]);
        }).toArray();
        return Draws.of(quantiles.parameters(), new double[][] {drawn}).build();
    }

    /**
     * Keeps each draw with a chance in proportion to its weight. A truth has no weight, so it could not be one more
     * member of a weighted pool.
     */
    private static Draws evened(Draws draws, Seed seed) {
        double[] weights = draws.weights().orElse(null);
        if (weights == null) {
            return draws;
        }
        double largest = Arrays.stream(weights).max().orElseThrow();
        long[] seeds = RowSeeds.of(columnsOf(draws), seed);
        return draws.select(IntStream.range(0, weights.length)
            .filter(row -> new Seed(seeds[row]).uniform() * largest <= weights[row]).toArray()).weights(null).build();
    }

    /** The draws' parameters, by column. */
    public static double[][] columnsOf(Draws draws) {
        double[][] columns = new double[draws.dimension()][];
        for (int axis = 0; axis < columns.length; axis++) {
            columns[axis] = draws.column(axis);
        }
        return columns;
    }
}
