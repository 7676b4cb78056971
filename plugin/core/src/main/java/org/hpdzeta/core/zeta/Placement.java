package org.hpdzeta.core.zeta;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.density.ExplicitDensity;
import org.hpdzeta.core.density.Gaussian;
import org.hpdzeta.core.density.GaussianMixture;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.internal.Periods;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.internal.Vectors;

/**
 * Puts truths where a density that is given by a formula or by cells can judge them: into its own turn of a periodic
 * parameter, and, if they were coarsely rounded, at a place that the density itself picks within their rounding.
 */
final class Placement {
    /** Rounding matters from this part of a standard deviation, or of a grid's cell. */
    private static final double COARSE = 0.15;
    private static final int PROPOSALS = 64;

    private Placement() {
    }

    static Points of(Points points, Density density, Options options, Seed seed) {
        double[][] placed = points.coordinates();
        if (isCoarse(points, density, options)) {
            long[] seeds = RowSeeds.of(Vectors.transposed(placed), seed.with("rounding"));
            placed = IntStream.range(0, seeds.length).mapToObj(point -> unrounded(points.coordinates()[point],
                (ExplicitDensity) density, options, new Seed(seeds[point]).generator())).toArray(double[][]::new);
        }
        if (!options.periods().isEmpty()) {
            placed = turned(placed, density, options.periodsOf(density.parameters()));
        }
        return placed == points.coordinates() ? points : new Points(placed, points.columns(), points.references());
    }

    /** The same for points that have a grid each, on one axis. */
    static Points ofEach(Points points, IntFunction<Grid> grids, Options options, IntFunction<Seed> seeds) {
        if (options.periods().isEmpty() && !isCoarse(points, grids.apply(0), options)) {
            return points;
        }
        double[][] placed = new double[points.size()][];
        Arrays.setAll(placed, point -> of(Points.of(points.coordinates()[point]), grids.apply(point), options,
            seeds.apply(point)).coordinates()[0]);
        return new Points(placed, points.columns(), points.references());
    }

    private static boolean isCoarse(Points points, Density density, Options options) {
        boolean coarse = false;
        for (int axis = 0; axis < density.dimension() && density instanceof ExplicitDensity; axis++) {
            coarse |= options.truths().rounding(density.parameters().get(axis)).step(points.along(axis))
                > COARSE * finestScale(density, axis);
        }
        return coarse;
    }

    private static double finestScale(Density density, int axis) {
        if (density instanceof Grid grid) {
            return grid.axes().get(axis).width(grid.axes().get(axis).size() / 2);
        }
        if (density instanceof GaussianMixture mixture) {
            return mixture.components().stream().mapToDouble(part -> part.sd(axis)).min().orElseThrow();
        }
        return density instanceof Gaussian gaussian ? gaussian.sd(axis) : Double.POSITIVE_INFINITY;
    }

    /** A draw that rounds to the truth, if one comes up; otherwise one of many places in its cell, by density. */
    private static double[] unrounded(double[] truth, ExplicitDensity density, Options options,
        UniformRandomProvider random) {
        double[] steps = new double[truth.length];
        Arrays.setAll(steps, axis -> options.truths().rounding(density.parameters().get(axis)).step(truth[axis]));
        Supplier<double[]> sampler = density.sampler(random);
        double[] chosen = truth;
        double highest = Double.NEGATIVE_INFINITY;
        for (int proposal = 0; proposal < PROPOSALS; proposal++) {
            double[] draw = sampler.get();
            if (IntStream.range(0, truth.length).allMatch(i -> 2 * Math.abs(draw[i] - truth[i]) <= steps[i])) {
                return draw;
            }
            double[] place = truth.clone();
            Arrays.setAll(place, axis -> truth[axis] + steps[axis] * (random.nextDouble() - 0.5));
            // The highest log density plus Gumbel noise is a choice in proportion to the density.
            double height = density.logDensity(place) - Math.log(-Math.log(random.nextDouble()));
            if (height > highest) {
                highest = height;
                chosen = place;
            }
        }
        return chosen;
    }

    private static double[][] turned(double[][] rows, Density density, double[] periods) {
        double[] centre = density instanceof Grid grid ? grid.axes().stream()
            .mapToDouble(axis -> (axis.edges()[0] + axis.edges()[axis.size()]) / 2).toArray() : density.mean();
        return Arrays.stream(rows).map(row -> IntStream.range(0, row.length)
            .mapToDouble(axis -> Periods.near(row[axis], centre[axis], periods[axis])).toArray())
            .toArray(double[][]::new);
    }
}
