package org.hpdzeta.core.zeta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.density.ParameterNames;
import org.hpdzeta.core.internal.PairScores;
import org.hpdzeta.core.internal.Remark;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.internal.precision.Truths;

/** Maps points to ζ under a density. Immutable: each {@code with} method returns a changed copy. */
public final class Mapper {
    /** Joins the names of a subspace's parameters. */
    public static final String SUBSET_SEPARATOR = "+";

    /** Pair scores are many, and about this number of one density's points is plenty to test them. */
    private static final int MOST_PAIRED_POINTS = 1000;
    private static final Map<String, int[]> ONE_PARAMETER = Map.of(Mapping.JOINT, new int[] {0});

    /** What can be switched on and off. */
    public enum Feature {
        /** ζ of each parameter alone. On by default. */
        MARGINALS,
        /** Each parameter's CDF rank and residual. On by default. */
        RANKS,
        /** The TARP coverage value (Lemos et al. 2023). On by default. */
        TARP,
        /** Thinning of autocorrelated draws. On by default. */
        THINNING,
        /** Use of the draws' stored log density when the points have theirs. On by default. */
        STORED_DENSITY,
        /** The joint ζ ranks by density over the root of the Fisher determinant. Off by default. */
        JEFFREYS
    }

    private final long seed;
    private final Options options;
    private final List<List<String>> subsets;
    private final List<String> rankedColumns;

    private Mapper(long seed, Options options, List<List<String>> subsets, List<String> rankedColumns) {
        this.seed = seed;
        this.options = options;
        this.subsets = subsets;
        this.rankedColumns = rankedColumns;
    }

    public static Mapper withDefaults() {
        return new Mapper(1, new Options(EnumSet.complementOf(EnumSet.of(Feature.JEFFREYS)), Map.of(), Truths.UNKNOWN),
            List.of(), List.of());
    }

    public Mapper withSeed(long value) {
        return new Mapper(value, options, subsets, rankedColumns);
    }

    public Mapper with(Feature feature, boolean on) {
        Set<Feature> changed = EnumSet.noneOf(Feature.class);
        changed.addAll(options.features());
        changed.remove(feature);
        if (on) {
            changed.add(feature);
        }
        return with(new Options(changed, options.periods(), options.truths()));
    }

    private Mapper with(Options changed) {
        return new Mapper(seed, changed, subsets, rankedColumns);
    }

    /** Also maps each of these sets of parameters. */
    public Mapper withSubsets(List<List<String>> value) {
        return new Mapper(seed, options, value.stream().map(List::copyOf).toList(), rankedColumns);
    }

    /** Also ranks these columns of the points among the auxiliary columns of draws. */
    public Mapper withRankedColumns(List<String> value) {
        return new Mapper(seed, options, subsets, List.copyOf(value));
    }

    /** Takes these parameters to repeat after their periods, as angles do. */
    public Mapper withPeriods(Map<String, Double> value) {
        value.forEach((name, period) -> {
            if (!(period > 0 && Double.isFinite(period))) {
                throw new InvalidInputException("the period of '" + name + "' must be positive, not " + period);
            }
        });
        return with(new Options(options.features(), Map.copyOf(value), options.truths()));
    }

    /**
     * Tells the mapper all the true values of a column, by its name: a parameter, a ranked column or
     * {@link Points#LOG_DENSITY}. One value alone does not show how coarsely the column was rounded.
     */
    public Mapper withAllTruths(String column, double[] values) {
        return with(new Options(options.features(), options.periods(), options.truths().with(column, values)));
    }

    /**
     * Maps points under one density.
     *
     * @param id names the density. It seeds the random numbers, so each density of a test needs its own
     */
    public Mapping map(String id, Density density, Points points) {
        return map(id, density, points, Progress.NONE);
    }

    /** As {@link #map(String, Density, Points)}, with a check for cancellation between its steps. */
    public Mapping map(String id, Density density, Points points, Progress progress) {
        check(density, points);
        Seed own = new Seed(seed).with(id);
        Task task = new Task(density instanceof Draws ? points : Placement.of(points, density, options, own), own,
            options, progress);
        return mapping(Scorer.of(density, task), density, task, progress);
    }

    /**
     * Maps each point under a grid of its own, with the results that {@link #map} gives them one by one, but faster.
     *
     * @param grids of one parameter, and all on the same axis. The values of each are read before the next is asked
     *     for, so the list may load them as it goes
     * @throws InvalidInputException also under the Jeffreys measure
     */
    public Mapping mapEach(List<String> ids, List<Grid> grids, Points points) {
        if (ids.size() != points.size() || grids.size() != points.size()
            || options.features().contains(Feature.JEFFREYS)) {
            throw new InvalidInputException("each point needs one id and one grid, under the ordinary measure");
        }
        IntFunction<Seed> seeds = point -> new Seed(seed).with(ids.get(point));
        Grid first = grids.isEmpty() ? null : grids.get(0);
        check(first, points);
        IntFunction<Grid> checked = point -> {
            Grid grid = grids.get(point);
            if (grid.axes().size() > 1 || !grid.axes().get(0).isSameAs(first.axes().get(0))) {
                throw new InvalidInputException("the grid of id '" + ids.get(point) + "' is on another axis");
            }
            return grid;
        };
        Task task = Task.ofEach(Placement.ofEach(points, checked, options, seeds), seeds, options);
        return mapping(new LineScorer(checked, points.size() == 1, task), first, task, Progress.NONE);
    }

    private Mapping mapping(Scorer scorer, Density density, Task task, Progress progress) {
        boolean ranks = task.has(Feature.RANKS);
        double[][] residuals = ranks ? scorer.residuals() : null;
        double[] periods = options.periodsOf(density.parameters());
        List<Mapping.Subspace> subspaces = new ArrayList<>();
        subspacesOf(density.parameters()).forEach((name, axes) -> {
            progress.checkCancelled();
            int axis = axes.length == 1 ? axes[0] : -1;
            Mapping.Zeta zeta = subspaces.isEmpty() ? scorer.joint(axes) : scorer.marginal(axes, name);
            Details details = new Details(task.size());
            if (axis >= 0) {
                scorer.describe(axis, details);
                details.put(Detail.PERIOD, periods[axis]);
            }
            if (subspaces.isEmpty()) {
                scorer.describe(details);
            }
            subspaces.add(new Mapping.Subspace(name, axis, zeta, axis >= 0 && ranks ? scorer.ranks(axis) : null,
                axis >= 0 && ranks ? residuals[axis] : null, details.values()));
        });
        Map<String, double[]> quantities = new LinkedHashMap<>();
        if (task.has(Feature.TARP)) {
            quantities.put(Mapping.TARP, scorer.tarp());
        }
        rankedColumns.forEach(column -> quantities.put(rankOf(column), scorer.ranks(column)));
        boolean paired = ranks && PairScores.areFoundFor(density.dimension());
        List<String> remarks = new ArrayList<>(scorer.remarks());
        if (task.points().references() != null && task.has(Feature.TARP)) {
            remarks.add(Remark.REFERENCES.words());
        }
        return new Mapping(subspaces, quantities, scorer.sampling(), paired ? pairScores(scorer, task) : null,
            remarks);
    }

    private static double[][] pairScores(Scorer scorer, Task task) {
        double[][] scores = new double[task.size()][];
        for (int point = 0; point < scores.length; point++) {
            if (task.seed(point).with(0).uniform() * scores.length < MOST_PAIRED_POINTS) {
                scores[point] = scorer.pairScores(point);
            }
        }
        return scores;
    }

    /** The name of the quantity that is a column's rank. */
    public static String rankOf(String column) {
        return Mapping.RANK + "_" + column;
    }

    private Map<String, int[]> subspacesOf(List<String> parameters) {
        if (parameters.size() == 1 && subsets.isEmpty()) {
            return ONE_PARAMETER;
        }
        Map<String, int[]> subspaces = new LinkedHashMap<>();
        subspaces.put(Mapping.JOINT, Vectors.indices(parameters.size(), axis -> true));
        if (parameters.size() > 1 && parameters.contains(Mapping.JOINT)) {
            throw new InvalidInputException("'joint' names the subspace of all parameters; rename that parameter");
        }
        boolean marginals = options.features().contains(Feature.MARGINALS) && parameters.size() > 1;
        for (int axis = 0; marginals && axis < parameters.size(); axis++) {
            subspaces.put(parameters.get(axis), new int[] {axis});
        }
        for (List<String> subset : subsets) {
            int[] axes = subset.stream().mapToInt(name -> axisOf(parameters, name)).distinct().toArray();
            if (axes.length > 0 && axes.length < parameters.size()) {
                subspaces.putIfAbsent(Arrays.stream(axes).mapToObj(parameters::get)
                    .collect(Collectors.joining(SUBSET_SEPARATOR)), axes);
            }
        }
        return subspaces;
    }

    private static int axisOf(List<String> parameters, String name) {
        int axis = ParameterNames.indexOf(parameters, name);
        if (axis < 0) {
            throw new InvalidInputException("a subset names '" + name + "', but the density's parameters are "
                + String.join(", ", parameters));
        }
        return axis;
    }

    private static void check(Density density, Points points) {
        if (points.size() == 0) {
            throw new InvalidInputException("there are no points");
        }
        checkRows(density, points.coordinates(), "point");
        if (points.references() != null) {
            if (points.references().length != points.size()) {
                throw new InvalidInputException("each point needs one reference");
            }
            checkRows(density, points.references(), "reference");
        }
        points.columns().forEach((name, values) -> {
            if (Arrays.stream(values).anyMatch(Double::isNaN)) {
                throw new InvalidInputException("'" + name + "' of a point is NaN");
            }
        });
    }

    private static void checkRows(Density density, double[][] rows, String what) {
        for (double[] row : rows) {
            if (row.length != density.dimension()) {
                throw new InvalidInputException("a " + what + " has " + row.length + " coordinates, but the density"
                    + " has " + density.dimension() + " parameters");
            }
            for (int axis = 0; axis < row.length; axis++) {
                if (!Double.isFinite(row[axis])) {
                    throw new InvalidInputException(
                        "'" + density.parameters().get(axis) + "' of a " + what + " is " + row[axis]);
                }
            }
        }
    }
}
