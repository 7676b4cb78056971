package org.hpdzeta.core.internal.chains;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.internal.precision.Levels;
import org.hpdzeta.core.internal.precision.TruthColumn;
import org.hpdzeta.core.internal.precision.Truths;

/**
 * Tells repeats that are accidents from those that are real. Resampling repeats draws of a continuous density, which
 * no truth will ever equal. Atoms, discrete values and rounded ones repeat too, and so do their truths.
 */
final class Repeats {
    /** So few repeated draws change no rank enough to see. */
    private static final double HARMLESS_FRACTION = 0.02;
    /** Unless the truths tell otherwise, fewer repeated values in a column may well be atoms. */
    private static final int FEWEST_ACCIDENTS = 6;
    /** A value is an atom if it repeats this many times as often as the most repeated tenth do. */
    private static final int ATOM_FACTOR = 5;
    /** Draws that should coincide this often are all distinct once in 400 times. */
    private static final double TELLING_COINCIDENCES = 6;
    /** Rows that coincide in this many columns, each with so many places for every value, do not do so by chance. */
    private static final int FINE_COLUMNS = 3;
    private static final int SITES_PER_VALUE = 10;
    private static final int FEWEST_LEVELS = 4;
    private static final int FEWEST_GAPS = 8;

    private Repeats() {
    }

    /** The parameters that show ties at a glance. */
    static int[] tied(Draws draws) {
        return Vectors.indices(draws.dimension(), axis -> Levels.hasTies(draws.column(axis)));
    }

    /** The draws with accidental repeats merged into weights: of whole rows, or else of one parameter. */
    static Draws merged(Draws draws, int[] tied, Truths truths) {
        Draws merged = tied.length == draws.dimension() || Levels.recurs(draws.column(0))
            ? mergedIn(draws, IntStream.range(0, draws.dimension()).toArray(), truths) : draws;
        for (int i = 0; i < tied.length && merged == draws && draws.dimension() > 1; i++) {
            // The other columns say nothing of one alone, so its truths must never coincide.
            if (truths.column(draws.parameters().get(tied[i])).map(TruthColumn::areDistinct).orElse(true)) {
                merged = mergedIn(draws, new int[] {tied[i]}, truths);
            }
        }
        return merged;
    }

    /** The first of the rows that agree in some parameters stands for them all. Atoms keep a row for each draw. */
    private static Draws mergedIn(Draws draws, int[] axes, Truths truths) {
        int n = draws.size();
        int[] firsts = RowSeeds.firstRows(
            RowSeeds.hashes(Arrays.stream(axes).mapToObj(draws::column).toArray(double[][]::new)));
        int[] counts = RowSeeds.copies(firsts);
        int[] distinct = IntStream.range(0, n).filter(row -> counts[row] > 0).toArray();
        int[] repeated = Arrays.stream(distinct).filter(row -> counts[row] > 1).toArray();
        if (distinct.length >= (1 - HARMLESS_FRACTION) * n || !areAccidents(draws, axes, distinct, repeated, truths)) {
            return draws;
        }
        int[] repeats = Arrays.stream(repeated).map(row -> counts[row]).sorted().toArray();
        int atom = repeats.length < FEWEST_ACCIDENTS ? n
            : ATOM_FACTOR * repeats[repeats.length - 3 - repeats.length / 10];
        double[] given = draws.weights().orElse(null);
        double[] weights = new double[n];
        for (int row = 0; row < n; row++) {
            int at = row;
            boolean real = counts[firsts[row]] > atom || Arrays.stream(axes).allMatch(axis -> truths
                .column(draws.parameters().get(axis)).filter(all -> all.repeats(draws.column(axis)[at])).isPresent());
            weights[real ? row : firsts[row]] += given == null ? 1 : given[row];
        }
        int[] rows = IntStream.range(0, n).filter(row -> weights[row] > 0).toArray();
        return draws.select(rows).weights(Vectors.pick(weights, rows)).build();
    }

    /** Repeats are accidents if the columns that are not discrete show it, unless those follow from discrete ones. */
    private static boolean areAccidents(Draws draws, int[] axes, int[] distinct, int[] repeated, Truths truths) {
        // A discrete density would leave few of its values single, so where many are, less evidence will do.
        boolean scattered = distinct.length - repeated.length > repeated.length / 2;
        List<Column> columns = Arrays.stream(axes)
            .mapToObj(axis -> new Column(Vectors.pick(draws.column(axis), distinct),
                Vectors.pick(draws.column(axis), repeated), truths.column(draws.parameters().get(axis)))).toList();
        double[][] discrete = columns.stream().filter(Column::isDiscrete).map(Column::values).toArray(double[][]::new);
        List<Column> others = columns.stream().filter(column -> !column.isDiscrete()).toList();
        return (others.stream().anyMatch(column -> column.isCrowded(scattered))
            || others.stream().filter(Column::isFine).count() >= (scattered ? FINE_COLUMNS - 1 : FINE_COLUMNS))
            && (discrete.length == 0 || repeatsIn(discrete) > 0);
    }

    /** Whether weighted rows list discrete values once each: they are distinct, where draws would have coincided. */
    static boolean isTable(Draws draws) {
        double n = draws.size();
        double coincidences = n * (n - 1) / 2;
        double cells = 1;
        for (double[] column : Sample.columnsOf(draws)) {
            double[] levels = Levels.of(column).values();
            if (levels.length > FEWEST_GAPS ? !new Levels(levels).isEven()
                : levels.length > n / 2 && TruthColumn.areLong(levels)
                    && (levels.length < 3 || !new Levels(levels).isLattice())) {
                return false;
            }
            double[] counts = new double[levels.length];
            for (double value : column) {
                counts[Arrays.binarySearch(levels, value + 0.0)]++;
            }
            coincidences *= Vectors.dot(counts, counts) / (n * n);
            cells *= levels.length;
        }
        return n > 1 && (2 * n >= cells || coincidences >= TELLING_COINCIDENCES)
            && repeatsIn(Sample.columnsOf(draws)) == 0;
    }

    /** How many rows are still those of an earlier draw. */
    static int left(Draws draws) {
        double[][] columns = Sample.columnsOf(draws);
        return Levels.hasTies(columns[0]) && Arrays.stream(columns).allMatch(Levels::hasTies) ? repeatsIn(columns) : 0;
    }

    private static int repeatsIn(double[][] columns) {
        int[] firsts = RowSeeds.firstRows(RowSeeds.hashes(columns));
        return (int) IntStream.range(0, firsts.length).filter(row -> firsts[row] != row).count();
    }

    /** One parameter in the distinct rows, and its values in the repeated ones. */
    private record Column(double[] values, Levels levels, Levels again, Optional<TruthColumn> truths) {
        Column(double[] values, double[] again, Optional<TruthColumn> truths) {
            this(values, Levels.of(values), Levels.of(again), truths);
        }

        /** How many of its values the draws repeat and the truths do not. */
        long unexplained() {
            return Arrays.stream(again.values()).filter(value -> truths.filter(all -> all.repeats(value)).isEmpty())
                .count();
        }

        boolean isDiscrete() {
            return levels.size() < FEWEST_LEVELS || levels.isEven()
                || truths.filter(TruthColumn::isDiscrete).isPresent() && 2 * unexplained() <= again.size();
        }

        /** On a lattice, values would be next to each other about twice as often as they coincide. */
        boolean isCrowded(boolean scattered) {
            return unexplained() > levels.neighbours(TruthColumn.precisionOf(values))
                + (scattered && truths.isPresent() ? 0 : FEWEST_ACCIDENTS);
        }

        /** Whether values coincide though their digits leave them many places. */
        boolean isFine() {
            double step = TruthColumn.precisionOf(values).step(levels.values()[levels.size() / 2]);
            return levels.range() / step > SITES_PER_VALUE * levels.size() && unexplained() > 1;
        }
    }
}
