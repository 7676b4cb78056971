package org.hpdzeta.core.zeta;

import java.util.function.IntFunction;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.density.SteppedDensity;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.grids.GridLine;

/**
 * Scores grids of one parameter on one axis: a grid for all the points, or a grid for each. Surveys have millions, so
 * each is visited once, and its results go into columns.
 */
final class LineScorer implements Scorer {
    /** Null if each point has its own. */
    private final Grid shared;
    private final Task task;
    private final SteppedDensity.Plateau[] plateaus;
    private final double[] means;
    private final double[] sds;
    private final double[] steps;
    private final double[] ranks;
    private final double[] residuals;
    private final double[] tarp;

    LineScorer(IntFunction<Grid> grids, boolean oneForAll, Task task) {
        Grid first = grids.apply(0);
        shared = oneForAll ? first : null;
        this.task = task;
        int n = task.size();
        plateaus = new SteppedDensity.Plateau[n];
        means = new double[n];
        sds = new double[n];
        steps = new double[n];
        ranks = new double[n];
        residuals = new double[n];
        tarp = new double[n];
        GridLine line = new GridLine(first);
        for (int point = 0; point < n; point++) {
            if (shared == null) {
                Grid grid = grids.apply(point);
                plateaus[point] = line.take(grid.densities(), grid.cellOf(task.points().coordinates()[point]));
            }
            score(point, line);
        }
    }

    /** The truth takes a random place in its cell, which keeps all uniform where cells are coarse or discrete. */
    private void score(int point, GridLine line) {
        double truth = task.points().coordinates()[point][0];
        double part = task.seed(point).with(Mapping.RANK.hashCode()).with(0).uniform();
        double placed = line.placed(truth, part);
        means[point] = line.mean();
        sds[point] = Math.sqrt(line.variance());
        steps[point] = line.step();
        ranks[point] = line.massBelow(truth, part);
        residuals[point] = sds[point] > 0 ? (placed - means[point]) / sds[point] : 0;
        // On a line, TARP's ball is an interval.
        double reference = task.points().references() != null ? task.points().references()[point][0]
            : means[point] + sds[point] * Normal.quantile(task.seed(point).uniform());
        double radius = Math.abs(placed - reference);
        tarp[point] = Math.max(0,
            line.massBelow(reference + radius, Double.NaN) - line.massBelow(reference - radius, Double.NaN));
    }

    @Override
    public Mapping.Zeta joint(int[] axes) {
        return shared != null ? GridScorer.joint(shared, task)
            : task.onPlateaus(plateaus, Mapping.JOINT, Mapping.CELLS);
    }

    @Override
    public Mapping.Zeta marginal(int[] axes, String name) {
        return joint(axes);
    }

    @Override
    public double[] ranks(int axis) {
        return ranks;
    }

    @Override
    public double[][] residuals() {
        return new double[][] {residuals};
    }

    @Override
    public double[] tarp() {
        return tarp;
    }

    @Override
    public double[] pairScores(int point) {
        return new double[0];
    }

    @Override
    public void describe(int axis, Details details) {
        details.putMoments(Detail.MEAN, means, Detail.SD, sds);
        details.put(Detail.STEP, steps);
    }

    /** For one parameter, the residual says it all. */
    @Override
    public void describe(Details details) {
    }
}
