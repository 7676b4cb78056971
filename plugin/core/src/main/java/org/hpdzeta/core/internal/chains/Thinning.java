package org.hpdzeta.core.internal.chains;

import java.util.Arrays;
import java.util.Optional;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.internal.Remark;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.estimate.Moments;

/** Thins chains until their steps are close to independent. */
final class Thinning {
    /** A known chain of fewer rows is suspected of autocorrelation more readily. */
    private static final int SHORT_CHAIN = 200;
    /** Draws with a shorter autocorrelation time are not thinned. */
    private static final double HARMLESS_TIME = 1.5;
    /** With fewer effective draws, the time is underestimated and what correlation remains counts for more. */
    private static final int AMPLE_SIZE = 100;
    private static final int PLENTIFUL_SIZE = 500;
    /** A poor chain keeps one draw in this many autocorrelation times. */
    private static final double CAUTION = 5;
    /** The fraction of a poor chain that its kept draws span. The start is the least trustworthy. */
    private static final double SPAN = 0.92;
    /** The two draws of a chain that is one autocorrelation time long shift the joint ζ by about √d / 16. */
    private static final double DOUBT_OF_PAIR = 0.25;
    /** With no more than this, a chain that has hardly moved is still rejected: it shifts the joint ζ by 1. */
    private static final double LARGEST_DOUBT_OF_PAIR = 0.14;
    /** Whole-number weights are repeat counts up to this mean, and this sum. */
    private static final int MOST_REPEATS_PER_ROW = 100;
    private static final int MOST_STEPS = 20_000_000;

    private Thinning() {
    }

    /** Judges the chains, and thins them if they are autocorrelated and {@code thin} allows. */
    static Sample of(Draws given, boolean thin, Seed seed, Scratch scratch, Moments[] moments) {
        boolean declared = Sample.isDeclaredChain(given);
        Draws draws = given.chains().isPresent() || given.weights().isPresent() ? given
            : Walkers.labelled(given, scratch);
        ChainSet chains = ChainSet.of(draws);
        int[] once = chains.count() > 1 ? chains.withoutCopies(draws) : null;
        if (once != null) {
            return of(draws.select(once).build(), thin, seed, scratch, moments).with(Remark.COPIED);
        }
        Screen screen = new Screen(draws, chains, scratch);
        double rHat = Double.NaN;
        for (int axis = 0; axis < draws.dimension(); axis++) {
            ChainSet.Spread own = screen.add(axis);
            rHat = Double.isNaN(rHat) || own.rHat() > rHat ? own.rHat() : rHat;
            moments[axis] = draws.weights().isPresent() ? null : Moments.of(draws.column(axis), own.mean(),
                own.squares());
        }
        boolean repeats = hasRepeatCounts(draws);
        // Counts that differ mark a chain as well as a declaration does.
        boolean known = declared || repeats && draws.kishSize() < draws.size();
        double time = screen.isSuspect(known && draws.size() < SHORT_CHAIN) ? longestTime(draws, chains) : 1;
        if (time < HARMLESS_TIME) {
            return new Sample(draws, draws.kishSize() / time, rHat, 1);
        }
        if (!declared && draws.weights().isEmpty()) {
            if (RowOrder.isQuasiRandom(given)) {
                return new Sample(given, given.size(), Double.NaN, 1);
            }
            RowOrder.Cause cause = chains.count() == 1 ? RowOrder.causeOf(given, time) : RowOrder.Cause.CHAIN;
            if (cause == RowOrder.Cause.LISTING) {
                return new Sample(given, given.size(), rHat, 1).with(Remark.ORDERED);
            }
            if (cause == RowOrder.Cause.UNCLEAR && thin) {
                // One row at random is a fair draw of a chain, and of ordered rows alike.
                int[] row = {(int) (seed.uniform() * given.size())};
                return new Sample(given.select(row).build(), given.size() / time, rHat, given.size());
            }
        }
        if (repeats) {
            chains = chains.repeated(draws.weights().orElseThrow());
            time = longestTime(draws, chains);
        }
        double size = (repeats ? chains.size() : draws.kishSize()) / time;
        if (!thin) {
            return new Sample(draws, size, rHat, 1);
        }
        int stride = stride(time, size, chains);
        // Walkers that were only guessed may be one chain after all.
        int stagger = given.chains().isPresent() ? 0 : Math.min(stride, chains.size() / chains.count() / 2);
        Draws.Builder kept = draws.select(chains.thinned(stride, stagger).rows());
        Draws spaced = (repeats ? kept.weights(null) : kept).build();
        double doubt = chains.count() > 1 || spaced.size() > 2 ? 0
            : Math.min(LARGEST_DOUBT_OF_PAIR, DOUBT_OF_PAIR * Math.sqrt(draws.dimension()) / (size * size));
        return new Sample(spaced, size, rHat, stride, doubt, Optional.empty(), false);
    }

    /**
     * A chain that stayed in one corner looks less autocorrelated than it is. If it kept more draws for that,
     * correct posteriors would look too narrow; so the poorest chains all keep the same few, far apart.
     */
    private static int stride(double time, double size, ChainSet chains) {
        if (size >= AMPLE_SIZE) {
            // Draws one time apart still correlate by about 0.14, which only plenty of them can absorb.
            return (int) Math.ceil(size < PLENTIFUL_SIZE ? 2 * time : time);
        }
        double length = (double) chains.size() / chains.count();
        int kept = (int) Math.max(chains.count() == 1 ? 2 : 1, length / time / CAUTION);
        return (int) Math.ceil(kept == 1 ? 2 * length : Math.max(2, SPAN * length / (kept - 1)));
    }

    private static double longestTime(Draws draws, ChainSet chains) {
        double[] series = new double[chains.size()];
        double time = 1;
        for (int axis = 0; axis < draws.dimension(); axis++) {
            double squares = chains.centre(draws.column(axis), series).squares();
            time = Math.max(time, chains.autocorrelationTime(series));
            if (ChainSet.fold(series, squares) > 0) {
                time = Math.max(time, chains.autocorrelationTime(series));
            }
        }
        return time;
    }

    static boolean hasRepeatCounts(Draws draws) {
        return draws.weights().filter(weights -> Arrays.stream(weights).allMatch(weight -> weight == Math.rint(weight))
            && Arrays.stream(weights).sum() <= Math.min(MOST_STEPS, (double) MOST_REPEATS_PER_ROW * weights.length))
            .isPresent();
    }
}
