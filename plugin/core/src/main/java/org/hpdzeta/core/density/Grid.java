package org.hpdzeta.core.density;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.internal.Vectors;

/** A density that is constant on the cells of a rectangular grid. Cells are numbered with the last axis fastest. */
public final class Grid implements SteppedDensity {
    private final List<Axis> axes;
    private final List<String> parameters;
    private final double[] densities;
    private final double[] fisherLogDet;

    private Grid(List<Axis> axes, double[] densities, double[] fisherLogDet) {
        this.axes = List.copyOf(axes);
        this.parameters = axes.size() == 1 && !axes.get(0).name().isBlank() ? List.of(axes.get(0).name())
            : Names.checked(axes.stream().map(Axis::name).toList());
        this.densities = densities;
        this.fisherLogDet = fisherLogDet;
    }

    /** A grid from each cell's density, on any scale. */
    public static Grid ofDensity(List<Axis> axes, double[] densities) {
        return ofDensityInPlace(axes, densities.clone());
    }

    /** The same without a copy: the array is normalised, and becomes the grid's own. */
    public static Grid ofDensityInPlace(List<Axis> axes, double[] densities) {
        double total = Masses.total(densities, volumes(axes, densities.length));
        if (!(total > 0 && Double.isFinite(total))) {
            Masses.checkedSum(densities, "density", "grid cell");
            throw new InvalidInputException("the grid's total mass is " + total + "; rescale its density or axes");
        }
        return new Grid(axes, Masses.normalised(densities, total, densities), null);
    }

    /** A grid from each cell's mass, on any scale. */
    public static Grid ofMass(List<Axis> axes, double[] masses) {
        double[] densities = volumes(axes, masses.length).clone();
        double total = Masses.checkedSum(masses, "mass", "grid cell");
        for (int cell = 0; cell < densities.length; cell++) {
            densities[cell] = masses[cell] / total / densities[cell];
        }
        return new Grid(axes, densities, null);
    }

    /** This grid with the log-determinant of the Fisher information in each cell, for the Jeffreys measure. */
    public Grid withFisherLogDet(double[] values) {
        if (values.length != densities.length) {
            throw new InvalidInputException("the grid needs one Fisher log-determinant for each cell");
        }
        for (int cell = 0; cell < values.length; cell++) {
            if (densities[cell] > 0 && !Double.isFinite(values[cell])) {
                throw new InvalidInputException(
                    "the Fisher log-determinant of grid cell " + (cell + 1) + " is " + values[cell]);
            }
        }
        return new Grid(axes, densities, values);
    }

    /** Grids on one axis all share its array. */
    private static double[] volumes(List<Axis> axes, int cells) {
        if (axes.size() == 1 && axes.get(0).size() == cells) {
            return axes.get(0).widths();
        }
        if (axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b) != cells) {
            throw new InvalidInputException("a grid of " + shape(axes) + " cells cannot hold " + cells + " values");
        }
        double[] volumes = {1};
        for (Axis axis : axes) {
            double[] finer = new double[volumes.length * axis.size()];
            int cell = 0;
            for (double volume : volumes) {
                for (int i = 0; i < axis.size(); i++) {
                    finer[cell++] = volume * axis.width(i);
                }
            }
            volumes = finer;
        }
        return volumes;
    }

    private static String shape(List<Axis> axes) {
        return axes.stream().map(axis -> Integer.toString(axis.size())).collect(Collectors.joining(" × "));
    }

    public List<Axis> axes() {
        return axes;
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    /** The normalised density of each cell. */
    public double[] densities() {
        return densities;
    }

    /** The volume of each cell, computed anew. */
    public double[] volumes() {
        return volumes(axes, densities.length).clone();
    }

    /** The mass of each cell, computed anew. The masses sum to one. */
    public double[] masses() {
        return Vectors.multiply(volumes(axes, densities.length), densities, new double[densities.length]);
    }

    public Optional<double[]> fisherLogDet() {
        return Optional.ofNullable(fisherLogDet);
    }

    /** The cell that holds the point, or -1 off the grid. */
    public int cellOf(double[] point) {
        int cell = 0;
        for (int i = 0; i < point.length; i++) {
            int index = axes.get(i).cellOf(point[i]);
            if (index < 0) {
                return -1;
            }
            cell = cell * axes.get(i).size() + index;
        }
        return cell;
    }

    /** A uniformly random point of a cell. */
    public double[] pointIn(int cell, UniformRandomProvider random) {
        double[] point = new double[axes.size()];
        int rest = cell;
        for (int i = point.length - 1; i >= 0; i--) {
            double[] edges = axes.get(i).edges();
            int index = rest % axes.get(i).size();
            rest /= axes.get(i).size();
            point[i] = edges[index] + random.nextDouble() * (edges[index + 1] - edges[index]);
        }
        return point;
    }

    @Override
    public double logDensity(double[] point) {
        int cell = cellOf(point);
        return cell < 0 ? Double.NEGATIVE_INFINITY : Math.log(densities[cell]);
    }

    @Override
    public Plateau[] plateausAt(double[][] points) {
        return plateausAt(points, densities);
    }

    /** The plateaus when the cells are ranked by {@code heights} instead of by their density. */
    public Plateau[] plateausAt(double[][] points, double[] heights) {
        int[] cells = new int[points.length];
        for (int point = 0; point < cells.length; point++) {
            cells[point] = cellOf(points[point]);
        }
        return Plateaus.of(cells, heights, masses());
    }

    /** The density of the parameters at {@code kept}, in that order. */
    public Grid marginal(int... kept) {
        int[] strides = new int[axes.size()];
        int cells = 1;
        for (int i = kept.length - 1; i >= 0; i--) {
            strides[kept[i]] = cells;
            cells *= axes.get(kept[i]).size();
        }
        double[] sums = new double[cells];
        int[] index = new int[strides.length];
        int target = 0;
        for (double mass : masses()) {
            sums[target] += mass;
            for (int i = index.length - 1; i >= 0; i--) {
                target += strides[i];
                if (++index[i] < axes.get(i).size()) {
                    break;
                }
                target -= strides[i] * index[i];
                index[i] = 0;
            }
        }
        return ofMass(Arrays.stream(kept).mapToObj(axes::get).toList(), sums);
    }

    @Override
    public double[] mean() {
        double[] mean = new double[axes.size()];
        for (int i = 0; i < mean.length; i++) {
            double[] masses = marginal(i).masses();
            for (int cell = 0; cell < masses.length; cell++) {
                mean[i] += masses[cell] * axes.get(i).centres()[cell];
            }
        }
        return mean;
    }

    @Override
    public Supplier<double[]> sampler(UniformRandomProvider random) {
        IntSupplier chooser = Masses.chooser(masses(), random);
        return () -> pointIn(chooser.getAsInt(), random);
    }

    @Override
    public String summary() {
        return shape(axes) + " grid of " + Names.brief(parameters);
    }
}
