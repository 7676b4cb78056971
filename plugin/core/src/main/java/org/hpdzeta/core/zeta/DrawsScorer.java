package org.hpdzeta.core.zeta;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.ParameterNames;
import org.hpdzeta.core.internal.PairScores;
import org.hpdzeta.core.internal.Periods;
import org.hpdzeta.core.internal.Remark;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.internal.chains.Sample;
import org.hpdzeta.core.internal.estimate.Moments;
import org.hpdzeta.core.internal.estimate.Whitening;
import org.hpdzeta.core.internal.precision.Precision;

/** Ranks points among draws, by way of their {@link Pool}. */
final class DrawsScorer implements Scorer {
    private static final String ESTIMATED = "estimated";
    /** From this part of a standard deviation on, rounding shows in the ranks. */
    private static final double COARSE = 0.05;
    /** A fixed value is taken to spread by this part of itself, so that its last digits are worth no remark. */
    private static final double SPREAD_OF_FIXED = 0.01;
    /** With many points, TARP looks at no more than this many values in all, but at so many draws for each. */
    private static final int TARP_VALUES = 10_000_000;
    private static final int FEWEST_TARP_DRAWS = 50;
    private static final double LARGEST_DISTANCE = 10 * Detail.OFF_A_CONSTANT;
    /** A part of a distance that is still less than it once both are cut to a few digits. */
    private static final double JUST_UNDER = 0.99;

    private final Draws given;
    private final Task task;
    private final Sample sample;
    private final double[] periods;
    private final Members[] parameters;
    private final Pool pool;
    private final Geometry geometry;
    private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);
    private final double[] means;
    private final double[] sds;
    /** The members' stored log densities, once the joint ζ has used them. */
    private double[] stored;
    private PairScores pairs;

    DrawsScorer(Draws given, Task task) {
        this.given = given;
        List<String> names = given.parameters();
        int d = names.size();
        Scratch scratch = Scratch.forWork();
        Moments[] moments = new Moments[d];
        sample = Sample.of(given, task.has(Mapper.Feature.THINNING), task.options().truths(), task.seed("sample"),
            scratch, moments);
        sample.remark().ifPresent(remarks::add);
        periods = task.options().periodsOf(names);
        parameters = new Members[d];
        for (int axis = 0; axis < d; axis++) {
            parameters[axis] = Members.of(names.get(axis), given.column(axis), sample.draws().column(axis),
                sample.untied(), task.points().along(axis), periods[axis], task.options());
        }
        Shuffle shuffle = Shuffle.of(parameters, task.seed("pool"));
        this.task = task.seededBy(shuffle.digest());
        pool = new Pool(shuffle.rows(), this.task, scratch);
        IntFunction<double[]> columns = axis -> pool.members(parameters[axis]);
        IntFunction<DoubleUnaryOperator> steps = axis -> parameters[axis]::step;
        // Draws that lie flat could not tell how far the truths are off their plane.
        geometry = pool.setApart(parameters).map(fitted -> new Geometry(d, columns, fitted, steps, scratch))
            .filter(Geometry::hasFullRank).orElseGet(() -> new Geometry(d, columns, null, steps, scratch));
        means = new double[d];
        sds = new double[d];
        for (int axis = 0; axis < d; axis++) {
            measure(axis, moments[axis]);
        }
    }

    /** Of all the draws, so that neither the seed nor the truth has a part in them. */
    private void measure(int axis, Moments known) {
        Moments moments = known != null && Double.isNaN(periods[axis]) ? known : Moments.of(
            Periods.near(given.column(axis), parameters[axis].centre(), periods[axis]), given.weights().orElse(null));
        means[axis] = moments.mean();
        sds[axis] = moments.sd() > parameters[axis].precision().noise(moments.mean()) / 2 ? moments.sd() : 0;
        if (parameters[axis].changed() && isCoarse(axis)) {
            remarks.add(Remark.ROUNDED);
        }
    }

    private boolean isCoarse(int axis) {
        return geometry.step(axis) > COARSE * (sds[axis] > 0 ? sds[axis] : SPREAD_OF_FIXED * Math.abs(means[axis]));
    }

    @Override
    public Mapping.Zeta joint(int[] axes) {
        boolean jeffreys = task.has(Mapper.Feature.JEFFREYS);
        String measure = jeffreys ? ", Jeffreys" : "";
        double[] own = task.points().columns().get(Points.LOG_DENSITY);
        if (task.has(Mapper.Feature.STORED_DENSITY) && own != null && given.logDensity().isPresent()) {
            double[] values = members(Points.LOG_DENSITY, draws -> draws.logDensity().orElseThrow(), own);
            Optional<Remark> flaw = StoredDensity.flaw(given, values, geometry);
            flaw.ifPresent(remarks::add);
            if (flaw.isEmpty()) {
                stored = values;
                return pool.zeta(jeffreys ? perMeasure(values) : values, Mapping.JOINT,
                    Mapping.STORED + given.logDensityMeaning() + measure);
            }
        }
        return jeffreys ? pool.zeta(perMeasure(geometry.logDensities(axes)), Mapping.JOINT, ESTIMATED + measure)
            : marginal(axes, Mapping.JOINT);
    }

    /** The members' log densities over the root of the Fisher determinant. */
    private double[] perMeasure(double[] logDensities) {
        double[] fisher = members(Draws.FISHER_LOG_DET, "the Jeffreys measure");
        if (!Arrays.stream(fisher).allMatch(Double::isFinite)) {
            throw new InvalidInputException("'" + Draws.FISHER_LOG_DET + "' must be finite in every draw and point");
        }
        double[] heights = logDensities.clone();
        Vectors.addScaled(heights, -0.5, fisher);
        return heights;
    }

    @Override
    public Mapping.Zeta marginal(int[] axes, String name) {
        return pool.zeta(axes.length == 1 ? geometry.marginalScores(axes[0]) : geometry.logDensities(axes), name,
            ESTIMATED);
    }

    @Override
    public double[] ranks(int axis) {
        return pool.ranks(parameters[axis], "rank of " + given.parameters().get(axis));
    }

    @Override
    public double[] ranks(String column) {
        return pool.fractionBelow(members(column, "ranking"), "rank of column " + column);
    }

    private double[] members(String name, String purpose) {
        return members(name, draws -> auxiliary(draws, name, purpose), task.points().column(name, purpose));
    }

    private double[] members(String name, Function<Draws, double[]> column, double[] truths) {
        return pool.members(Members.of(name, column.apply(given), column.apply(sample.draws()), false, truths,
            Double.NaN, task.options()));
    }

    private static double[] auxiliary(Draws draws, String name, String purpose) {
        List<String> names = List.copyOf(draws.auxiliary().keySet());
        int found = ParameterNames.indexOf(names, name);
        int axis = found < 0 ? ParameterNames.indexOf(draws.parameters(), name) : -1;
        if (found < 0 && axis < 0) {
            throw new InvalidInputException(purpose + " needs the column '" + name + "' in the draws");
        }
        double[] values = found >= 0 ? draws.auxiliary().get(names.get(found)) : draws.column(axis);
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new InvalidInputException("'" + name + "' is NaN in a draw");
        }
        return values;
    }

    @Override
    public double[][] residuals() {
        double[][] residuals = new double[parameters.length][];
        Arrays.setAll(residuals, axis -> pool.standardised(geometry.white()[axis], geometry.whiteSums(axis)));
        return residuals;
    }

    /** With many points each looks at a run of the draws, so that the work is not their product. */
    @Override
    public double[] tarp() {
        double[][] white = geometry.white();
        int count = Math.max(FEWEST_TARP_DRAWS, TARP_VALUES / task.size() / white.length);
        return task.each(Mapping.TARP, (point, seed) -> {
            double[] reference = task.reference(point, this::whitenReference, seed.generator());
            if (task.size() == 1) {
                double[] distances = geometry.squaredDistances(reference);
                return pool.reference(distances).fractionBelow(pool.ofTruths(distances)[0], seed);
            }
            int[] some = pool.someDraws((int) (seed.with(0).uniform() * pool.draws()), count);
            double[][] own = Vectors.transposed(new double[][] {pool.ofTruth(white, point)});
            return new Reference(Whitening.squaredDistances(Vectors.pick(white, some), reference), false)
                .fractionBelow(Whitening.squaredDistances(own, reference)[0], seed);
        });
    }

    private double[] whitenReference(double[] reference) {
        double[][] columns = new double[reference.length][];
        Arrays.setAll(columns,
            axis -> new double[] {Periods.near(reference[axis], parameters[axis].centre(), periods[axis])});
        return Vectors.transposed(geometry.whiten(columns))[0];
    }

    @Override
    public double[] pairScores(int point) {
        if (pairs == null) {
            // Points that share the draws count as fewer by how many those are, so they need them all.
            int count = task.size() == 1 ? PairScores.DRAWS : pool.draws();
            pairs = PairScores.among(Vectors.pick(geometry.white(), pool.someDraws(0, count)));
        }
        return pairs.of(pool.ofTruth(geometry.white(), point));
    }

    @Override
    public void describe(int axis, Details details) {
        details.putMoments(Detail.MEAN, means[axis], Detail.SD, sds[axis]);
        details.putMoments(Detail.POOL_MEAN, geometry.moments(axis).mean(), Detail.POOL_SD,
            geometry.moments(axis).sd());
        details.put(Detail.STEP, isCoarse(axis) ? geometry.step(axis) : Double.NaN);
        details.put(Detail.PATTERN, DrawOrder.pattern(DrawOrder.stretch(given.column(axis))));
    }

    @Override
    public void describe(Details details) {
        details.put(Detail.ESS, sample.effectiveSize());
        details.put(Detail.R_HAT, sample.rHat());
        details.put(Detail.THINNING, sample.stride());
        details.put(Detail.DOUBT, sample.doubt() > 0 ? Precision.shortened(sample.doubt(), 2) : Double.NaN);
        describeReach(details);
        if (parameters.length > 1) {
            // The radii show shared random numbers also where each posterior turns them its own way.
            double[][] stretch = new double[parameters.length][];
            Arrays.setAll(stretch, axis -> DrawOrder.stretch(given.column(axis)));
            details.put(Detail.PATTERN, DrawOrder.pattern(Whitening.squaredLengths(geometry.whiten(stretch))));
        }
        if (task.size() == 1 && !Double.isNaN(sample.rHat())) {
            details.putShort(Detail.START, DrawOrder.start(given, task.points().coordinates()[0], sds));
        }
        if (stored != null) {
            double[] radii = geometry.squaredRadii();
            details.putShort(Detail.DENSITY_GAP, StoredDensity.gaps(stored, geometry, pool, task));
            details.put(Detail.ESTIMATED_ZETA, pool.fractionBelow(radii, ESTIMATED));
        }
    }

    private void describeReach(Details details) {
        double[] reaches = geometry.reaches();
        int farthestDraw = pool.highestDraw(reaches);
        double[] own = pool.ofTruths(reaches);
        double[] farthest = new double[own.length];
        for (int point = 0; point < own.length; point++) {
            boolean beyond = pool.exceeds(point, farthestDraw, reaches);
            farthest[point] = fromOthers(beyond ? own[point] : reaches[farthestDraw]);
            own[point] = beyond ? farthest[point] : Math.min(fromOthers(own[point]), JUST_UNDER * farthest[point]);
        }
        details.putShort(Detail.FARTHEST, farthest);
        details.putShort(Detail.DISTANCE, own);
    }

    /** A distance in the units of the other members: one that was fitted too has widened the fit. */
    private double fromOthers(double reach) {
        double n = pool.size();
        double stretch = geometry.fitsMembers() ? Math.sqrt((n - 2) / Math.max(1e-12, n - 1 - reach * reach)) : 1;
        return Math.min(LARGEST_DISTANCE, reach * stretch);
    }

    @Override
    public List<String> remarks() {
        return remarks.isEmpty() ? List.of() : remarks.stream().map(Remark::words).toList();
    }

    @Override
    public Optional<Mapping.Sampling> sampling() {
        return Optional.of(new Mapping.Sampling(sample.effectiveSize(), sample.rHat(), sample.stride()));
    }
}
