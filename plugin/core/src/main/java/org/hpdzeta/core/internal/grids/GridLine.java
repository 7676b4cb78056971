package org.hpdzeta.core.internal.grids;

import java.util.function.IntFunction;
import org.hpdzeta.core.density.Axis;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.density.SteppedDensity;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.internal.precision.Precision;

/** One parameter of a grid: its masses summed from the first cell on, and its moments. Grids on one axis take turns. */
public final class GridLine {
    /** All that the checks need of a cell's width. */
    private static final int STEP_DIGITS = 4;
    /** So many cells are summed at a time, and passed over together where they are empty or low. */
    private static final int RUN = 4;

    private final Axis axis;
    private final double[] widths;
    /** By cell: the mean and the mean square of its distance from the first edge. */
    private final double[] middles;
    private final double[] squares;
    private final double narrowest;
    /** Even in every run, so little mass would change no moment by more than its rounding. */
    private final double negligible;
    /** NaN unless all cells are as wide. */
    private final double evenStep;
    /** The mass below the first cell of each run. */
    private final double[] below;
    private double[] densities;
    private double mean;
    private double variance;

    /** From a grid of one parameter. */
    public GridLine(Grid line) {
        axis = line.axes().get(0);
        widths = line.volumes();
        middles = new double[widths.length];
        squares = new double[widths.length];
        below = new double[widths.length + 1];
        double[] edges = axis.edges();
        double least = widths[0];
        for (int cell = 0; cell < widths.length; cell++) {
            least = widths[cell] < least ? widths[cell] : least;
            middles[cell] = (edges[cell] - edges[0] + (edges[cell + 1] - edges[0])) / 2;
            squares[cell] = middles[cell] * middles[cell] + widths[cell] * widths[cell] / 12;
        }
        narrowest = least;
        evenStep = Vectors.isConstant(widths) ? Precision.shortened(least, STEP_DIGITS) : Double.NaN;
        negligible = Math.ulp(least * least / 12) / squares[widths.length - 1] / below.length;
        take(line.densities(), -1);
    }

    /** Becomes the line of other densities on the same axis, and finds the plateau of a cell in the same pass. */
    public SteppedDensity.Plateau take(double[] values, int own) {
        densities = values;
        double level = own < 0 ? Double.POSITIVE_INFINITY : values[own];
        double leastMass = level * narrowest;
        double skipped = Math.min(negligible, leastMass / 2);
        double sum = 0;
        double first = 0;
        double second = 0;
        // The runs from low to high hold all the cells that reach the level.
        int low = values.length;
        int high = 0;
        int cell = 0;
        for (; cell < values.length - (RUN - 1); cell += RUN) {
            double a = values[cell] * widths[cell];
            double b = values[cell + 1] * widths[cell + 1];
            double c = values[cell + 2] * widths[cell + 2];
            double d = values[cell + 3] * widths[cell + 3];
            double mass = a + b + (c + d);
            below[cell] = sum;
            sum += mass;
            if (mass > skipped) {
                first += a * middles[cell] + b * middles[cell + 1] + (c * middles[cell + 2] + d * middles[cell + 3]);
                second += a * squares[cell] + b * squares[cell + 1] + (c * squares[cell + 2] + d * squares[cell + 3]);
                if (mass >= leastMass) {
                    low = Math.min(low, cell);
                    high = cell + RUN;
                }
            }
        }
        below[cell] = sum;
        for (; cell < values.length; cell++) {
            double mass = values[cell] * widths[cell];
            first += mass * middles[cell];
            second += mass * squares[cell];
            if (values[cell] >= level) {
                low = Math.min(low, cell);
                high = cell + 1;
            }
        }
        mean = axis.edges()[0] + first;
        variance = Math.max(0, second - first * first);
        return plateau(level, low, high);
    }

    private SteppedDensity.Plateau plateau(double level, int from, int to) {
        double above = 0;
        double at = 0;
        for (int cell = from; cell < to; cell++) {
            if (densities[cell] > level) {
                above += densities[cell] * widths[cell];
            } else if (densities[cell] == level) {
                at += densities[cell] * widths[cell];
            }
        }
        return at == 0 ? SteppedDensity.Plateau.OUTSIDE : new SteppedDensity.Plateau(above, at);
    }

    public double mean() {
        return mean;
    }

    public double variance() {
        return variance;
    }

    /** A grid's covariance, from the line of each parameter. A variance includes the spread within the cells. */
    public static double[][] covariance(Grid grid, IntFunction<GridLine> lines) {
        int d = grid.dimension();
        double[][] covariance = new double[d][d];
        for (int i = 0; i < d; i++) {
            GridLine line = lines.apply(i);
            covariance[i][i] = line.variance;
            double[] across = line.offsets();
            for (int j = 0; j < i; j++) {
                double[] plane = (d == 2 ? grid : grid.marginal(j, i)).masses();
                double[] down = lines.apply(j).offsets();
                for (int row = 0; row < down.length; row++) {
                    covariance[i][j] += down[row] * Vectors.dot(across, plane, row * across.length, 0, across.length);
                }
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    /** The distance of each cell's middle from the mean. */
    private double[] offsets() {
        return Vectors.subtract(middles, mean - axis.edges()[0], new double[middles.length]);
    }

    /** The width of the cell at the mean. */
    public double step() {
        return Double.isNaN(evenStep) ? Precision.shortened(widths[Math.max(0, axis.cellOf(mean))], STEP_DIGITS)
            : evenStep;
    }

    /** The place that lies a part of the way through a value's cell; the value itself off the axis. */
    public double placed(double value, double part) {
        int cell = axis.cellOf(value);
        return cell < 0 ? value : axis.edges()[cell] + part * (axis.edges()[cell + 1] - axis.edges()[cell]);
    }

    /** The mass below a value's cell and a part of the cell's own; with NaN, the part that lies below the value. */
    public double massBelow(double value, double part) {
        int cell = axis.cellOf(value);
        if (cell < 0) {
            return value < axis.edges()[0] ? 0 : 1;
        }
        double[] edges = axis.edges();
        double own = Double.isNaN(part) ? (value - edges[cell]) / (edges[cell + 1] - edges[cell]) : part;
        double mass = below[cell - cell % RUN];
        for (int before = cell - cell % RUN; before < cell; before++) {
            mass += densities[before] * widths[before];
        }
        return Math.min(1, mass + own * densities[cell] * widths[cell]);
    }
}
