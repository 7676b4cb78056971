package org.hpdzeta.nodes.mapper;

import java.util.AbstractList;
import java.util.function.IntFunction;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.zeta.Points;
import org.hpdzeta.nodes.zeta.GridEdges;
import org.hpdzeta.table.DensityRef;

/** The grids of points that have one each. They are loaded in turn into one array, which stays in the cache. */
final class GridStack extends AbstractList<Grid> {
    private final IntFunction<DensityRef> densities;
    private final Grid first;
    private final Points truths;
    private final Scratch scratch = Scratch.forDensity();
    private final IntFunction<double[]> arrays = scratch::take;
    private int[][] edges;

    GridStack(IntFunction<DensityRef> densities, Grid first, Points truths) {
        this.densities = densities;
        this.first = first;
        this.truths = truths;
    }

    /** Refuses any density but a grid of one parameter. */
    static Grid line(Density density) {
        if (density instanceof Grid grid && grid.axes().size() == 1) {
            return grid;
        }
        throw new InvalidInputException("a stack holds grids of one parameter only");
    }

    /** A grid whose values last until the next is asked for. */
    @Override
    public Grid get(int index) {
        scratch.reclaimed();
        Grid grid = index == 0 ? first : line(densities.apply(index).load(arrays));
        int[] evidence = GridEdges.evidence(grid, truths.coordinates()[index]);
        if (evidence != null) {
            edges = edges == null ? new int[size()][] : edges;
            edges[index] = evidence;
        }
        return grid;
    }

    @Override
    public int size() {
        return truths.size();
    }

    /** What {@link GridEdges} found in the grids that were asked for; null if nothing. */
    int[][] edges() {
        return edges;
    }
}
