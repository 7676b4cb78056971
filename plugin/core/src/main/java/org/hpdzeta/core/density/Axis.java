package org.hpdzeta.core.density;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;

/** One parameter of a grid, cut into cells. */
public final class Axis {
    /** Printed centres are rounded, so spacings that agree to this fraction count as equal. */
    private static final double SPACING_TOLERANCE = 1e-3;

    private final String name;
    private final double[] centres;
    private final double[] edges;
    private final double[] widths;
    private final double cellsPerUnit;

    /** An axis whose cell {@code i} has the centre {@code centres[i]} and runs from {@code edges[i]} to the next. */
    public Axis(String name, double[] centres, double[] edges) {
        checkIncreasing(name, edges);
        if (centres.length != edges.length - 1) {
            throw new InvalidInputException("the axis '" + name + "' needs one edge more than it has cells");
        }
        this.name = name;
        this.centres = centres;
        this.edges = edges;
        widths = new double[centres.length];
        boolean even = isEven(edges);
        Arrays.setAll(widths, cell -> even ? (edges[centres.length] - edges[0]) / centres.length
            : edges[cell + 1] - edges[cell]);
        cellsPerUnit = 1 / widths[0];
    }

    /** Cells that meet halfway between increasing centres: halfway in the logarithm if that is evenly spaced. */
    public static Axis ofCentres(String name, double[] centres) {
        checkIncreasing(name, centres);
        if (centres[0] > 0 && !isEven(centres)) {
            double[] logs = Arrays.stream(centres).map(Math::log).toArray();
            if (isEven(logs)) {
                return new Axis(name, centres, Arrays.stream(edgesAround(logs)).map(Math::exp).toArray());
            }
        }
        return new Axis(name, centres, edgesAround(centres));
    }

    /** The cells between increasing edges. */
    public static Axis ofEdges(String name, double[] edges) {
        checkIncreasing(name, edges);
        return new Axis(name, IntStream.range(1, edges.length).mapToDouble(i -> (edges[i - 1] + edges[i]) / 2)
            .toArray(), edges);
    }

    private static double[] edgesAround(double[] centres) {
        int n = centres.length;
        double[] edges = new double[n + 1];
        for (int i = 1; i < n; i++) {
            edges[i] = (centres[i - 1] + centres[i]) / 2;
        }
        edges[0] = 2 * centres[0] - edges[1];
        edges[n] = 2 * centres[n - 1] - edges[n - 1];
        return edges;
    }

    private static boolean isEven(double[] values) {
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        for (int i = 1; i < values.length; i++) {
            if (Math.abs(values[i] - values[i - 1] - step) > SPACING_TOLERANCE * step) {
                return false;
            }
        }
        return true;
    }

    private static void checkIncreasing(String name, double[] values) {
        if (values.length < 2) {
            throw new InvalidInputException("the axis '" + name + "' needs two values or more to give cells a width");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) || i > 0 && values[i] <= values[i - 1]) {
                throw new InvalidInputException("the axis '" + name + "' must be finite and increasing, but its value "
                    + (i + 1) + " is " + values[i]);
            }
        }
    }

    public String name() {
        return name;
    }

    /** The number of cells. */
    public int size() {
        return centres.length;
    }

    public double[] centres() {
        return centres;
    }

    public double[] edges() {
        return edges;
    }

    /** A cell's width; the very same number for all cells of an even axis, so that equal densities tie. */
    public double width(int cell) {
        return widths[cell];
    }

    /** The widths of all cells, not to be changed. */
    double[] widths() {
        return widths;
    }

    /** The cell that holds the value, or -1 off the axis. */
    public int cellOf(double value) {
        int last = centres.length - 1;
        if (!(value >= edges[0] && value <= edges[last + 1])) {
            return -1;
        }
        int ifEven = Math.min(last, (int) ((value - edges[0]) * cellsPerUnit));
        if (value >= edges[ifEven] && value < edges[ifEven + 1]) {
            return ifEven;
        }
        int found = Arrays.binarySearch(edges, value);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, last));
    }

    /** Whether the other has this name and these cells. */
    public boolean isSameAs(Axis other) {
        return this == other
            || name.equals(other.name) && Arrays.equals(edges, other.edges) && Arrays.equals(centres, other.centres);
    }
}
