package org.hpdzeta.nodes.zeta;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Axis;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.zeta.Points;

/**
 * Notices grids that were evaluated on a prior's bound. Their outermost values are taken as cell centres, which puts
 * mass beyond the bound, where no truth can be.
 *
 * <p>A point's evidence has two entries for each parameter, for below the first value and above the last: the mass
 * there in ten-thousandths, or -1 if the truth is there. It is null when all are 0.
 */
public final class GridEdges {
    private static final double UNITS = 10_000;
    private static final int TRUTH = -1;
    private static final String SEPARATOR = "|";

    private final Map<List<String>, long[]> sums = new HashMap<>();

    /** The evidence of each point under one grid; null if none has any. */
    public static int[][] evidence(Grid grid, Points points) {
        int[] masses = massesBeyond(grid);
        int[][] evidence = new int[points.size()][];
        Arrays.setAll(evidence, point -> withTruth(masses, grid, points.coordinates()[point]));
        return Arrays.stream(evidence).allMatch(Objects::isNull) ? null : evidence;
    }

    /** That of one point, under a grid of one parameter. Nearly all have none, which is quickly seen. */
    public static int[] evidence(Grid line, double[] truth) {
        Axis axis = line.axes().get(0);
        int last = axis.size() - 1;
        boolean clear = truth[0] > axis.centres()[0] && truth[0] < axis.centres()[last]
            && line.densities()[0] * axis.width(0) + line.densities()[last] * axis.width(last) < 0.5 / UNITS;
        return clear ? null : withTruth(massesBeyond(line), line, truth);
    }

    private static int[] withTruth(int[] masses, Grid grid, double[] truth) {
        int[] own = masses;
        for (int axis = 0; axis < truth.length; axis++) {
            double[] centres = grid.axes().get(axis).centres();
            // The truths of a discrete parameter lie on the centres themselves.
            if (truth[axis] <= centres[0] || truth[axis] >= centres[centres.length - 1]) {
                own = own == null ? new int[2 * truth.length] : own.clone();
                own[2 * axis + (truth[axis] <= centres[0] ? 0 : 1)] = TRUTH;
            }
        }
        return own;
    }

    /** Null if all are 0. */
    private static int[] massesBeyond(Grid grid) {
        int[] masses = null;
        int sides = 2 * grid.dimension();
        for (int side = 0; side < sides; side++) {
            double mass = UNITS / 2 * outermostMass(grid, side / 2, side % 2 == 1);
            if (mass >= 0.5) {
                masses = masses == null ? new int[sides] : masses;
                masses[side] = (int) Math.round(mass);
            }
        }
        return masses;
    }

    private static double outermostMass(Grid grid, int axis, boolean last) {
        return massOfFace(grid, axis, last ? grid.axes().get(axis).size() - 1 : 0, 0, 0);
    }

    /** Sums over the axes from {@code next} on, with those before it at the cell {@code prefix}. */
    private static double massOfFace(Grid grid, int fixed, int index, int next, int prefix) {
        Axis axis = grid.axes().get(next);
        double sum = 0;
        for (int i = next == fixed ? index : 0; i < (next == fixed ? index + 1 : axis.size()); i++) {
            int cell = prefix * axis.size() + i;
            sum += axis.width(i) * (next + 1 == grid.dimension() ? grid.densities()[cell]
                : massOfFace(grid, fixed, index, next + 1, cell));
        }
        return sum;
    }

    /** The cell of {@link ZetaColumns#GRID_EDGES}. */
    public static String cell(int[] evidence) {
        StringBuilder cell = new StringBuilder();
        for (int entry : evidence) {
            cell.append(cell.isEmpty() ? "" : SEPARATOR).append(entry == TRUTH ? "x" : Integer.toString(entry));
        }
        return cell.toString();
    }

    static int[] evidence(String cell) {
        try {
            return Arrays.stream(cell.split("\\" + SEPARATOR))
                .mapToInt(entry -> entry.equals("x") ? TRUTH : Integer.parseInt(entry)).toArray();
        } catch (NumberFormatException e) {
            throw new InvalidInputException(ZetaColumns.GRID_EDGES.name() + " is '" + cell + "', which the Mapper did"
                + " not write", e);
        }
    }

    void add(List<String> parameters, int[] evidence) {
        long[] sum = sums.computeIfAbsent(parameters, names -> new long[2 * names.size()]);
        for (int side = 0; side < Math.min(sum.length, evidence.length); side++) {
            sum[side] = plus(sum[side], evidence[side]);
        }
    }

    private static long plus(long first, long second) {
        return first == TRUTH || second == TRUTH ? TRUTH : first + second;
    }

    List<String> warnings() {
        Map<String, Long> beyond = new TreeMap<>();
        sums.forEach((parameters, sum) -> IntStream.range(0, sum.length).forEach(side -> beyond.merge(
            parameters.get(side / 2) + (side % 2 == 0 ? " below its first value" : " above its last value"), sum[side],
            GridEdges::plus)));
        return beyond.entrySet().stream().filter(place -> Absence.isSurprising(place.getValue() / UNITS))
            .map(place -> "the grids expect " + Math.round(place.getValue() / UNITS) + " truths of " + place.getKey()
                + ", but there are none; grid values are cell centres, so if that value is the prior's bound, start"
                + " half a cell inside").toList();
    }
}
