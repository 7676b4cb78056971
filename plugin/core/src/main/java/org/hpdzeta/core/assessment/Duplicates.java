package org.hpdzeta.core.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.internal.precision.TruthColumn;
import org.hpdzeta.core.zeta.Detail;

/**
 * Puts a group's points into one order, whichever they came in, and keeps each truth once. A truth that is tested
 * again, under another seed or from a repeated row, is no new evidence.
 */
final class Duplicates {
    /** From this many distinct truths on, their repeating all equally often is no chance. */
    private static final int TELLING = 10;
    /** Truths are continuous if no more than this fraction of them turn up under a second id. */
    private static final double COINCIDENT = 0.02;
    /** Repeats are a design if this fraction of the truths come the median number of times. */
    private static final double EQUALLY_OFTEN = 0.8;

    private Duplicates() {
    }

    static Cohort ordered(Cohort cohort) {
        long[] numbers = cohort.labels().numbers();
        boolean ordered = true;
        for (int row = 1; row < numbers.length && ordered; row++) {
            ordered = numbers[row] > numbers[row - 1];
        }
        if (ordered) {
            return cohort;
        }
        // By a hash, so that the one kept of a truth's several results is not the best or the worst.
        long[] hashes = RowSeeds.hashes(cohort.slices().stream().flatMap(slice -> slice.quantities().values().stream())
            .toArray(double[][]::new));
        return cohort.pick(IntStream.range(0, numbers.length).boxed()
            .sorted(Comparator.<Integer>comparingLong(row -> numbers[row])
                .thenComparing(cohort.labels().ids()::get, Comparator.nullsFirst(Comparator.naturalOrder()))
                .thenComparingLong(row -> hashes[row]))
            .mapToInt(Integer::intValue).toArray());
    }

    /** The ordered cohort without the repeats of each id. {@code firstOfId} gives each row the first of its id. */
    static Cohort withinIds(Cohort cohort, int[] firstOfId) {
        int n = cohort.rows();
        if (RowSeeds.areDistinct(firstOfId)) {
            return cohort;
        }
        long[] truths = hashes(cohort, Slice::truth);
        int[] firstOfPair = firsts(truths, firstOfId);
        int[] firstOfTruth = RowSeeds.firstRows(truths);
        int[] copies = new int[n];
        int[] truthsOfId = new int[n];
        int pairs = 0;
        int coincident = 0;
        for (int row = 0; row < n; row++) {
            copies[firstOfPair[row]]++;
            if (firstOfPair[row] == row) {
                truthsOfId[firstOfId[row]]++;
                pairs++;
                coincident += firstOfTruth[row] == row ? 0 : 1;
            }
        }
        boolean known = cohort.slices().stream().anyMatch(slice -> !Columns.isEmpty(slice.truth()));
        boolean continuous = known && pairs >= TELLING && coincident <= COINCIDENT * pairs;
        // A discrete truth comes again by chance, so then the density must be the same too.
        long[] same = continuous ? truths : hashes(cohort, slice -> slice.detail(Detail.MEAN));
        long[] numbers = cohort.labels().numbers();
        Arrays.setAll(same, row -> new Seed(same[row]).with(numbers[row]).value());
        int[] firstOfPoint = firsts(same, firstOfPair);
        boolean[] uneven = new boolean[n];
        for (int row = 0; row < n; row++) {
            uneven[firstOfId[row]] |= copies[firstOfPair[row]] != copies[firstOfId[row]];
        }
        int[] kept = IntStream.range(0, n).filter(row -> {
            int id = firstOfId[row];
            boolean copied = continuous && !uneven[id] && (truthsOfId[id] == 1 || truthsOfId[id] >= TELLING);
            return copied ? firstOfPair[row] == row : numbers[row] <= 0 || firstOfPoint[row] == row;
        }).toArray();
        return kept.length == n ? cohort : cohort.pick(kept);
    }

    /**
     * The cohort with one row for each truth, if nearly all truths come equally often. That is a design, such as
     * several data sets for each truth; values of a discrete prior come unevenly, or are short.
     */
    static Cohort acrossIds(Cohort cohort) {
        long[] truths = hashes(cohort, Slice::truth);
        if (isAlone(truths, 0) && isAlone(truths, truths.length / 2)) {
            return cohort;
        }
        int[] firsts = RowSeeds.firstRows(truths);
        int[] copies = RowSeeds.copies(firsts);
        double[] counts = Arrays.stream(copies).filter(count -> count > 0).asDoubleStream().toArray();
        double usual = Columns.median(counts);
        if (counts.length < TELLING || usual < 2
            || Arrays.stream(counts).filter(count -> count == usual).count() < EQUALLY_OFTEN * counts.length
            || cohort.slices().stream().noneMatch(slice -> TruthColumn.areLong(slice.truth()))) {
            return cohort;
        }
        // Not each truth's first, which might all come from one method.
        int[] seen = new int[firsts.length];
        return cohort.pick(IntStream.range(0, firsts.length).filter(row -> seen[firsts[row]]++
            == (int) (new Seed(firsts[row]).uniform() * copies[firsts[row]])).toArray());
    }

    private static boolean isAlone(long[] hashes, int own) {
        for (int row = 0; row < hashes.length; row++) {
            if (hashes[row] == hashes[own] && row != own) {
                return false;
            }
        }
        return true;
    }

    private static long[] hashes(Cohort cohort, Function<Slice, double[]> column) {
        return RowSeeds.hashes(cohort.slices().stream().map(column).toArray(double[][]::new));
    }

    /** For each row, the first that has its hash and its group. */
    private static int[] firsts(long[] hashes, int[] groups) {
        long[] both = new long[hashes.length];
        Arrays.setAll(both, row -> new Seed(hashes[row]).with(groups[row]).value());
        return RowSeeds.firstRows(both);
    }
}
