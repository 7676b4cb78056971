package org.hpdzeta.core.zeta;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.SteppedDensity;
import org.hpdzeta.core.internal.RowSeeds;
import org.hpdzeta.core.internal.Vectors;

/** The points of one density, with their options and their randomness. */
final class Task {
    private final Points points;
    private final Seed seed;
    private final Options options;
    private final Progress progress;
    private final long[] pointSeeds;

    Task(Points points, Seed seed, Options options, Progress progress) {
        this(points, seed, options, progress, points.size() == 1 ? new long[] {seedOf(points.coordinates()[0], seed)}
            : RowSeeds.of(Vectors.transposed(points.coordinates()), seed));
    }

    private Task(Points points, Seed seed, Options options, Progress progress, long[] pointSeeds) {
        this.points = points;
        this.seed = seed;
        this.options = options;
        this.progress = progress;
        this.pointSeeds = pointSeeds;
    }

    /** For points of a density each. They get the randomness that they would get alone, and share none. */
    static Task ofEach(Points points, IntFunction<Seed> seeds, Options options) {
        long[] pointSeeds = new long[points.size()];
        for (int point = 0; point < pointSeeds.length; point++) {
            pointSeeds[point] = seedOf(points.coordinates()[point], seeds.apply(point));
        }
        return new Task(points, null, options, Progress.NONE, pointSeeds);
    }

    private static long seedOf(double[] point, Seed seed) {
        Seed own = seed;
        for (double value : point) {
            own = own.with(Double.doubleToLongBits(value));
        }
        return own.value();
    }

    /** This task with randomness that a whole pool decides, so that a lone truth gets what any member would. */
    Task seededBy(long digest) {
        Seed ofPool = seed.with(digest);
        long[] seeds = new long[size()];
        for (int point = 0; point < seeds.length; point++) {
            seeds[point] = ofPool.with(size() == 1 ? 0 : pointSeeds[point]).value();
        }
        return new Task(points, ofPool, options, progress, seeds);
    }

    Options options() {
        return options;
    }

    Points points() {
        return points;
    }

    int size() {
        return points.size();
    }

    boolean has(Mapper.Feature feature) {
        return options.features().contains(feature);
    }

    /** Randomness that the density's points share. */
    Seed seed(String purpose) {
        return seed.with(purpose);
    }

    /** Randomness of one point. */
    Seed seed(int point) {
        return new Seed(pointSeeds[point]);
    }

    /** A uniform number for each point: that of its seed for the purpose. */
    double[] uniforms(String purpose) {
        double[] values = new double[pointSeeds.length];
        for (int point = 0; point < values.length; point++) {
            values[point] = uniform(point, purpose);
        }
        return values;
    }

    private double uniform(int point, String purpose) {
        return new Seed(pointSeeds[point]).with(purpose.hashCode()).uniform();
    }

    /** A value for each point, from its number and a seed of its own for the purpose. */
    double[] each(String purpose, PointFunction function) {
        return each(purpose.hashCode(), function);
    }

    /** The same for a purpose that has a number. */
    private double[] each(long label, PointFunction function) {
        double[] values = new double[size()];
        for (int point = 0; point < values.length; point++) {
            if ((point & 255) == 255) {
                progress.checkCancelled();
            }
            values[point] = function.apply(point, seed(point).with(label));
        }
        return values;
    }

    /** A value for each point, from its number alone. */
    double[] each(IntToDoubleFunction function) {
        return each(0, (point, unused) -> function.applyAsDouble(point));
    }

    /** ζ as the mass above each point's plateau, and a random part of its own. */
    Mapping.Zeta onPlateaus(SteppedDensity.Plateau[] plateaus, String name, String method) {
        Mapping.Zeta zeta = Mapping.Zeta.exact(uniforms(name), method);
        for (int point = 0; point < plateaus.length; point++) {
            zeta.values()[point] = Math.min(1,
                plateaus[point].massAbove() + zeta.values()[point] * plateaus[point].mass());
            if (plateaus[point].mass() == 0 && plateaus[point].massAbove() == 1) {
                zeta.outside().set(point);
            }
        }
        return zeta;
    }

    /** TARP's reference for a point in whitened units: the user's, or a random one about as far out as a draw. */
    double[] reference(int point, UnaryOperator<double[]> whiten, UniformRandomProvider random) {
        if (points.references() != null) {
            return whiten.apply(points.references()[point]);
        }
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] reference = new double[points.coordinates()[point].length];
        for (int axis = 0; axis < reference.length; axis++) {
            reference[axis] = normal.sample();
        }
        return reference;
    }

    /** Computes one value of one point. */
    interface PointFunction {
        double apply(int point, Seed seed);
    }
}
