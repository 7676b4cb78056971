package org.hpdzeta.core.internal.precision;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.Sorting;

/** The distinct values of a column in order, and what their spacing says of how they were made. */
public record Levels(double[] values) {
    /** Ties that matter show among so many values: a step of 0.02 σ gives six. */
    public static final int GLANCED = 48;
    private static final int HASHED_WORDS = 32;
    /** The smaller over the larger of two neighbouring gaps: its mean and scatter for random values. */
    private static final double RANDOM_RATIO = 2 * Math.log(2) - 1;
    private static final double RATIO_SCATTER = 0.33;
    /** Half of those ratios are above this on any smooth grid, and a seventh among random values. */
    private static final double EVEN_RATIO = 0.75;
    /** Gaps are whole multiples of a step to within this part of it, and no larger ones tell anything. */
    private static final double MULTIPLE_SLACK = 0.02;
    private static final double LARGEST_MULTIPLE = 10;
    /** A gap of fewer steps than this is one step and not two. */
    private static final double NEIGHBOURING = 1.5;
    /** Two levels lie apart from the rest if their neighbours are this many times as far. */
    private static final double APART = 4;

    public static Levels of(double[] column) {
        double[] sorted = Sorting.sorted(column);
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value != sorted[count - 1]) {
                sorted[count++] = value + 0.0;
            }
        }
        return new Levels(Arrays.copyOf(sorted, count));
    }

    /**
     * Whether any of a few values are equal: a glance, which spares continuous columns all further work. They are pairs
     * of neighbours from all along the column, since sorted rows have their repeats side by side.
     */
    public static boolean hasTies(double[] column) {
        double[] seen = Scratch.spare(GLANCED);
        long[] hashed = new long[HASHED_WORDS];
        int stride = Math.max(2, column.length / (GLANCED / 2));
        for (int i = 0; i < Math.min(GLANCED, column.length); i++) {
            seen[i] = column[(i >> 1) * stride + (i & 1)];
            long hash = RowSeeds.hash(0, seen[i]);
            // One bit says that a value is new, and seldom leaves it to a search.
            int word = (int) (hash >>> 58) & HASHED_WORDS - 1;
            long bit = 1L << (hash >>> 52);
            if ((hashed[word] & bit) != 0 && cameBefore(seen, i)) {
                return true;
            }
            hashed[word] |= bit;
        }
        return false;
    }

    private static boolean cameBefore(double[] values, int last) {
        for (int i = 0; i < last; i++) {
            if (values[i] == values[last]) {
                return true;
            }
        }
        return false;
    }

    /** Whether the last value came before. That shows copies of a long run, which a glance can miss. */
    public static boolean recurs(double[] column) {
        return cameBefore(column, column.length - 1);
    }

    public int size() {
        return values.length;
    }

    public double range() {
        return values[values.length - 1] - values[0];
    }

    public double middle() {
        return values[0] + range() / 2;
    }

    public double[] gaps() {
        return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
    }

    private DoubleStream ratios() {
        double[] gaps = gaps();
        return IntStream.range(1, gaps.length)
            .mapToDouble(i -> Math.min(gaps[i], gaps[i - 1]) / Math.max(gaps[i], gaps[i - 1]));
    }

    /** Whether they are the nodes of a grid, whose step may change smoothly. */
    public boolean isEven() {
        return 2 * ratios().filter(ratio -> ratio >= EVEN_RATIO).count() > values.length;
    }

    /** By how many standard errors they are more evenly spread than random values, as quantiles are. */
    public double regularity() {
        return ratios().map(ratio -> ratio - RANDOM_RATIO).sum() / RATIO_SCATTER / Math.sqrt(values.length);
    }

    /** Whether they are some of the nodes of a grid. */
    public boolean isLattice() {
        double[] gaps = gaps();
        double step = Arrays.stream(gaps).min().orElse(Double.NaN);
        double[] multiples = Arrays.stream(gaps).map(gap -> gap / step).filter(m -> m < LARGEST_MULTIPLE).toArray();
        return 2 * multiples.length > gaps.length
            && Arrays.stream(multiples).allMatch(m -> Math.abs(m - Math.rint(m)) < MULTIPLE_SLACK) || isEven();
    }

    /** Whether no two of them are neighbours at a precision, so that rounding alone did not put them there. */
    public boolean isCoarserThan(Precision precision) {
        return IntStream.range(1, values.length)
            .allMatch(i -> values[i] - values[i - 1] > NEIGHBOURING * precision.step(values[i]));
    }

    /** How many have the next as near as a precision, or the second smallest gap, allows. */
    public long neighbours(Precision precision) {
        double[] gaps = gaps();
        double least = Arrays.stream(gaps).sorted().toArray()[1];
        return IntStream.range(0, gaps.length)
            .filter(i -> gaps[i] < NEIGHBOURING * Math.max(least, precision.step(values[i]))).count();
    }

    /** The step of their grid at one of them. Two levels or more are needed. */
    private double stepAt(int level) {
        double step = Double.POSITIVE_INFINITY;
        for (int i = Math.max(1, level - 1); i <= Math.min(values.length - 1, level + 2); i++) {
            step = Math.min(step, values[i] - values[i - 1]);
        }
        return step;
    }

    public double step() {
        return stepAt(values.length / 2);
    }

    /** The level in whose cell a value lies; the value itself if that cell has none. */
    public double snapped(double value) {
        int found = Arrays.binarySearch(values, value);
        int above = Math.min(values.length - 1, found >= 0 ? found : -found - 1);
        int below = Math.max(0, above - 1);
        int nearest = value - values[below] < values[above] - value ? below : above;
        // Between neighbours on the grid there is no third cell, however the step changes.
        double gap = values[above] - values[below];
        boolean between = value > values[below] && value < values[above] && gap < NEIGHBOURING * stepAt(nearest);
        return between || 2 * Math.abs(value - values[nearest]) <= stepAt(nearest) ? values[nearest] : value;
    }

    /**
     * Gives each value the first of its cluster. A cluster is some levels within the noise of each other, or else two
     * within the slack of either that lie apart from the rest, as two spellings of one atom do.
     */
    public DoubleUnaryOperator merged(DoubleUnaryOperator noise, DoubleUnaryOperator slack) {
        double[] merged = values.clone();
        for (int from = 0, to = 1; from < values.length; to++) {
            if (to == values.length || !(values[to] - values[to - 1] <= noise.applyAsDouble(values[to]))) {
                if (values[to - 1] - values[from] <= 2 * noise.applyAsDouble(values[from])) {
                    Arrays.fill(merged, from, to, values[from]);
                }
                from = to;
            }
        }
        double[] firsts = of(merged).values;
        double[] joined = firsts.clone();
        for (int i = 1; i < firsts.length; i++) {
            double gap = firsts[i] - firsts[i - 1];
            if (gap <= Math.max(slack.applyAsDouble(firsts[i - 1]), slack.applyAsDouble(firsts[i]))
                && (i == 1 || firsts[i - 1] - firsts[i - 2] > APART * gap)
                && (i + 1 == firsts.length || firsts[i + 1] - firsts[i] > APART * gap)) {
                joined[i] = firsts[i - 1];
            }
        }
        return value -> joined[Arrays.binarySearch(firsts, merged[Arrays.binarySearch(values, value + 0.0)])];
    }
}
