package org.hpdzeta.core.internal.chains;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.internal.Vectors;

/** The rows of draws, chain after chain, and what their order says about their independence. */
final class ChainSet {
    private static final int SHORTEST_JUDGED = 4;
    /** Lags are summed directly up to this one; a slower chain is looked at again on a coarser scale. */
    private static final int LONGEST_LAG = 64;
    private static final int COARSENING = 8;
    /** A part of a sum of squares that may be rounding alone. */
    private static final double ROUNDING = 1e-9;
    /** Chains that share so many first moves had one seed. Those of a fair coin do so once in 3^16 times. */
    private static final int TELLING_MOVES = 16;

    /** Null when the rows are in their own order. */
    private final int[] rows;
    /** Where each chain starts in that order, and where the last one ends. */
    private final int[] starts;

    private ChainSet(int[] rows, int[] starts) {
        this.rows = rows;
        this.starts = starts;
    }

    static ChainSet of(Draws draws) {
        if (draws.chains().isEmpty()) {
            return new ChainSet(null, new int[] {0, draws.size()});
        }
        int[] labels = draws.chains().get();
        long[] keys = new long[labels.length];
        Arrays.setAll(keys, row -> (long) labels[row] << 32 | row);
        Arrays.sort(keys);
        int[] rows = Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
        return new ChainSet(rows, IntStream.rangeClosed(0, rows.length)
            .filter(i -> i == 0 || i == rows.length || labels[rows[i]] != labels[rows[i - 1]]).toArray());
    }

    int size() {
        return starts[starts.length - 1];
    }

    int count() {
        return starts.length - 1;
    }

    private int row(int position) {
        return rows == null ? position : rows[position];
    }

    /** The rows of all chains but those that repeat another, which is at least as long; null if none does. */
    int[] withoutCopies(Draws draws) {
        Map<Long, Integer> longest = new HashMap<>();
        for (int chain = 1; chain < starts.length; chain++) {
            longest.merge(opening(draws, chain), chain, (kept, other) -> length(other) > length(kept) ? other : kept);
        }
        return longest.size() == count() ? null : longest.values().stream()
            .flatMapToInt(chain -> IntStream.range(starts[chain - 1], starts[chain])).map(this::row).sorted().toArray();
    }

    private int length(int chain) {
        return starts[chain] - starts[chain - 1];
    }

    /** A hash of a chain's steps up to its telling moves. One that makes fewer is like no other. */
    private long opening(Draws draws, int chain) {
        long opening = 0;
        long previous = 0;
        int moves = -1;
        for (int position = starts[chain - 1]; position < starts[chain] && moves < TELLING_MOVES; position++) {
            long step = 0;
            for (int axis = 0; axis < draws.dimension(); axis++) {
                step = RowSeeds.hash(step, draws.column(axis)[row(position)]);
            }
            moves += step == previous ? 0 : 1;
            previous = step;
            opening = new Seed(opening).with(step).value();
        }
        return moves < TELLING_MOVES ? chain : opening;
    }

    /** These chains with each row repeated as often as its count says. */
    ChainSet repeated(double[] counts) {
        IntStream.Builder steps = IntStream.builder();
        int[] newStarts = new int[starts.length];
        for (int chain = 1; chain < starts.length; chain++) {
            newStarts[chain] = newStarts[chain - 1];
            for (int position = starts[chain - 1]; position < starts[chain]; position++) {
                for (int repeat = 0; repeat < counts[row(position)]; repeat++) {
                    steps.add(row(position));
                    newStarts[chain]++;
                }
            }
        }
        return new ChainSet(steps.build().toArray(), Arrays.stream(newStarts).distinct().toArray());
    }

    /** Every {@code stride}-th step, counted back from each chain's end, where burn-in matters least. */
    ChainSet thinned(int stride) {
        return thinned(stride, 0);
    }

    /** The same with the chains' ends moved back by even parts of {@code stagger}, so that no two keep one moment. */
    ChainSet thinned(int stride, int stagger) {
        IntStream.Builder kept = IntStream.builder();
        int[] newStarts = new int[starts.length];
        for (int chain = 1; chain < starts.length; chain++) {
            int end = Math.max(starts[chain - 1] + 1, starts[chain] - (int) ((chain - 1L) * stagger / count()));
            int first = starts[chain - 1] + (end - 1 - starts[chain - 1]) % stride;
            newStarts[chain] = newStarts[chain - 1];
            for (long position = first; position < end; position += stride) {
                kept.add(row((int) position));
                newStarts[chain]++;
            }
        }
        return new ChainSet(kept.build().toArray(), newStarts);
    }

    int[] rows() {
        return rows == null ? IntStream.range(0, size()).toArray() : rows;
    }

    /**
     * Replaces centred values by their centred distances from the mean, which show a spread that drifts.
     *
     * @return the sum of the new squares, from that of the old; 0 if the distances are all the same
     */
    static double fold(double[] centred, double squares) {
        Vectors.dropSigns(centred);
        double sum = Vectors.sum(centred, 0, centred.length);
        Vectors.subtract(centred, sum / centred.length, centred);
        return foldedSquares(sum, squares, centred.length);
    }

    /** What {@link #fold} returns, for so many values whose sizes have this sum. */
    static double foldedSquares(double sizes, double squares, int count) {
        double left = new Vectors.Sums(sizes, squares).scatter(count);
        return left > ROUNDING * squares ? left : 0;
    }

    /** The sum over chains of products at a lag. About the common mean, so chains that disagree look slow. */
    double lagged(double[] centred, int lag) {
        double sum = 0;
        for (int chain = 1; chain < starts.length; chain++) {
            sum += Vectors.dot(centred, centred, lag, starts[chain - 1], starts[chain] - lag);
        }
        return sum;
    }

    /** The integrated autocorrelation time, by Geyer's (1992) initial monotone sequence. */
    double autocorrelationTime(double[] centred) {
        double variance = lagged(centred, 0);
        if (variance == 0) {
            return 1;
        }
        double time = -1;
        double previous = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag < LONGEST_LAG; lag += 2) {
            double pair = (lagged(centred, lag) + lagged(centred, lag + 1)) / variance;
            if (pair <= 0) {
                return time;
            }
            previous = Math.min(previous, pair);
            time += 2 * previous;
        }
        ChainSet coarse = new ChainSet(null, starts).thinned(COARSENING);
        double coarseTime = coarse.autocorrelationTime(Vectors.pick(centred, coarse.rows));
        // Nearly independent coarse steps say only that the time is short on their scale.
        return coarseTime < 2 ? time : Math.max(time, COARSENING * coarseTime);
    }

    /**
     * Writes a column in chain order, less its mean, into {@code target}.
     *
     * @return the mean, the sum of their squares, and split R-hat (Gelman et al. 2013), which is NaN for constant
     *     values, or when the chains are too short to halve
     */
    Spread centre(double[] column, double[] target) {
        double[] values = rows == null ? column : Vectors.pick(column, rows);
        double sum = 0;
        double squares = 0;
        double within = 0;
        double sumOfMeans = 0;
        double sumOfSquaredMeans = 0;
        double lengths = 0;
        int halves = 0;
        for (int chain = 1; chain < starts.length; chain++) {
            int length = (starts[chain] - starts[chain - 1]) / 2;
            int[] cuts = {starts[chain - 1], starts[chain - 1] + length, starts[chain] - length, starts[chain]};
            // The two halves, and any step between them.
            for (int part = 0; part < cuts.length - 1; part++) {
                // Taking the first value off leaves a constant exactly zero; its rounding error would look stuck.
                Vectors.Sums own = Vectors.sums(values, values[0], cuts[part], cuts[part + 1]);
                sum += own.values();
                squares += own.squares();
                if (part != 1 && 2 * length >= SHORTEST_JUDGED) {
                    within += own.scatter(length) / (length - 1);
                    sumOfMeans += own.values() / length;
                    sumOfSquaredMeans += own.values() * own.values() / length / length;
                    lengths += length;
                    halves++;
                }
            }
        }
        Vectors.subtract(values, values[0] + sum / values.length, target);
        double between = Math.max(0, sumOfSquaredMeans - sumOfMeans * sumOfMeans / halves) / (halves - 1);
        return new Spread(values[0] + sum / values.length, new Vectors.Sums(sum, squares).scatter(values.length),
            Math.sqrt(1 - halves / lengths + between / (Math.max(within, ROUNDING * between) / halves)));
    }

    record Spread(double mean, double squares, double rHat) {
    }
}
