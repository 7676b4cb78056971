package org.hpdzeta.core.zeta;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hpdzeta.core.internal.Periods;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.internal.precision.Levels;
import org.hpdzeta.core.internal.precision.Precision;
import org.hpdzeta.core.internal.precision.TruthColumn;

/**
 * One column of the draws and of the truths, written alike: at the coarser of their precisions, on the grid of the
 * draws if they have one, and in one turn of their period.
 *
 * @param gridStep 0 if the truths were not moved onto a grid
 * @param changed whether any of this but the period changed a value
 * @param centre about which a periodic column was laid out; otherwise NaN
 */
record Members(double[] draws, double[] truths, Precision precision, double gridStep, boolean changed, double centre) {
    /** Values that differ by less than this part of their column's range are one value, computed in two ways. */
    private static final double SAME = 1e-9;
    /** Two values are a grid only if so many independent draws have found no third. */
    private static final int DRAWS_FOR_TWO = 20;

    /**
     * Joins one column.
     *
     * @param given all the draws, which show their precision best
     * @param kept those of them that the truths are ranked among
     * @param untied whether both are known to show no ties
     */
    static Members of(String name, double[] given, double[] kept, boolean untied, double[] truths, double period,
        Options options) {
        Optional<TruthColumn> known = options.truths().column(name);
        TruthColumn all = known.isPresent() ? known.get() : new TruthColumn(truths);
        Precision precision = options.truths().rounding(name).sharedBy(truths, given, all.sharedWith(given));
        // The finer side is rounded in the turn of the period in which the coarser was written.
        boolean drawsHold = precision.holds(kept);
        double[] draws = drawsHold ? kept : precision.round(Periods.near(kept, all.middle(truths[0], period), period));
        double[] points = precision.round(Double.isNaN(period) || !drawsHold || precision.holds(truths) ? truths
            : Periods.near(truths, Levels.of(given).middle(), period));
        boolean changed = draws != kept || !Arrays.equals(points, truths);
        double gridStep = 0;
        boolean tied = !untied && (Levels.hasTies(given) || kept != given && Levels.hasTies(kept));
        if (tied && all.isContinuous()) {
            Levels grid = Levels.of(precision.round(given));
            if (grid.size() >= (kept.length < DRAWS_FOR_TWO ? 3 : 2) && grid.isLattice()
                && grid.isCoarserThan(precision)) {
                double[] near = Periods.near(points, grid.middle(), period);
                double[] snapped = Arrays.stream(near).map(grid::snapped).toArray();
                if (!Arrays.equals(snapped, near)) {
                    gridStep = grid.step();
                    changed = true;
                    points = snapped;
                }
            }
        }
        double centre = Double.isNaN(period) ? period : Periods.centre(Vectors.joined(draws, points), period);
        draws = Periods.near(draws, centre, period);
        points = Periods.near(points, centre, period);
        // Among a few draws, the only tie may be the truth's.
        if (tied || kept.length < Levels.GLANCED) {
            DoubleUnaryOperator merged = ties(Levels.of(Vectors.joined(draws, points)), precision, all, period);
            draws = Arrays.stream(draws).map(merged).toArray();
            points = Arrays.stream(points).map(merged).toArray();
        }
        if (Vectors.isConstant(given)) {
            double fixed = draws[0];
            double[] apart = points;
            points = new double[apart.length];
            Arrays.setAll(points, i -> all.spellsAlike(truths[i], given[0], period) ? fixed : apart[i]);
            changed |= !Arrays.equals(points, apart);
        }
        return new Members(draws, points, precision, gridStep, changed, centre);
    }

    /** Gives one value to the levels that only arithmetic, or the way in which they were written, has told apart. */
    private static DoubleUnaryOperator ties(Levels levels, Precision precision, TruthColumn all, double period) {
        // A value that was moved by a period keeps the error of the place where it was written.
        double least = Math.max(Double.isFinite(levels.range()) ? SAME * levels.range() : 0,
            Double.isNaN(period) ? 0 : precision.noise(period));
        return levels.merged(value -> Math.max(least, precision.noise(value)),
            value -> Math.max(all.slack(), precision.noiseOfFloatText(value)));
    }

    /** The distance between the values that a member near this one can take. */
    double step(double value) {
        return Math.max(gridStep, precision.step(value));
    }
}
