package org.hpdzeta.core.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.hpdzeta.core.internal.Remark;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.zeta.Detail;
import org.hpdzeta.core.zeta.Mapping;

/**
 * The points of one group, by column.
 *
 * @param points how many there are; fewer than the rows if the rows of one point could not be tied together
 * @param parameters the densities', in their own order; empty if they are not known
 * @param slices the joint first
 * @param data the data columns
 */
record Cohort(String name, int points, List<String> parameters, List<Slice> slices, Map<String, double[]> data,
    Labels labels) {
    private static final int WORST_SHOWN = 10;

    /**
     * What each row has beside its numbers. An id and the pair scores may be null, and a number 0.
     *
     * @param anyMarks holds each bit that any of the marks has, and perhaps more
     */
    record Labels(IdColumn ids, long[] numbers, short[] marks, int anyMarks, short[][] pairScores) {
        Labels pick(int[] rows) {
            short[] picked = new short[rows.length];
            for (int i = 0; i < rows.length; i++) {
                picked[i] = marks[rows[i]];
            }
            return new Labels(ids.pick(rows), Arrays.stream(rows).mapToLong(row -> numbers[row]).toArray(), picked,
                anyMarks, Arrays.stream(rows).mapToObj(row -> pairScores[row]).toArray(short[][]::new));
        }
    }

    int rows() {
        return labels.ids.size();
    }

    boolean has(int row, Mark mark) {
        return has(row, mark.bit());
    }

    boolean has(int row, int bit) {
        return (labels.marks[row] & bit) != 0;
    }

    int count(Mark mark) {
        return count(mark.bit());
    }

    int count(Remark remark) {
        return count(Mark.bit(remark));
    }

    int count(int bit) {
        int count = 0;
        for (int row = 0; (labels.anyMarks & bit) != 0 && row < labels.marks.length; row++) {
            count += has(row, bit) ? 1 : 0;
        }
        return count;
    }

    /** Names a row in a message. */
    String nameOf(int row) {
        return labels.ids.get(row) != null ? "id '" + labels.ids.get(row) + "'"
            : "point " + (labels.numbers[row] > 0 ? labels.numbers[row] : row + 1);
    }

    /** The joint; failing that, a subspace that has nothing. */
    Slice joint() {
        double[] missing = slices.get(0).missing();
        return slices.get(0).isJoint() ? slices.get(0)
            : new Slice(Mapping.JOINT, null, Map.of(), missing, missing, missing, Map.of(), missing);
    }

    List<Slice> singleParameters() {
        return slices.stream().filter(slice -> slice.parameter() != null).toList();
    }

    /** The number of parameters; 0 if it is not known. */
    int dimension() {
        return parameters.isEmpty() ? singleParameters().size() : parameters.size();
    }

    /** These rows alone, in this order. */
    Cohort pick(int[] rows) {
        double[] missing = Columns.missing(rows.length);
        Map<String, double[]> picked = new LinkedHashMap<>(data);
        picked.replaceAll((column, values) -> Vectors.pick(values, rows));
        return new Cohort(name, Math.min(points, rows.length), parameters,
            slices.stream().map(slice -> slice.pick(rows, missing)).toList(), picked, labels.pick(rows));
    }

    Cohort withJointZeta(double[] zeta) {
        return new Cohort(name, points, parameters,
            slices.stream().map(slice -> slice.isJoint() ? slice.withZeta(zeta) : slice).toList(), data, labels);
    }

    /** The points of largest ζ in the joint, or failing that in the first subspace. */
    List<ExtremePoint> worst() {
        double[] zeta = slices.get(0).zeta();
        double[] distance = joint().detail(Detail.DISTANCE);
        Comparator<Integer> badness = Comparator.<Integer>comparingDouble(row -> zeta[row])
            .thenComparingDouble(row -> distance[row]).thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> worst = new PriorityQueue<>(badness);
        for (int row = 0; row < zeta.length; row++) {
            if (zeta[row] >= (worst.size() < WORST_SHOWN ? 0 : zeta[worst.peek()])) {
                worst.add(row);
                if (worst.size() > WORST_SHOWN) {
                    worst.remove();
                }
            }
        }
        return worst.stream().sorted(badness.reversed())
            .map(row -> new ExtremePoint(labels.ids.get(row), zeta[row], truthAt(row))).toList();
    }

    private Map<String, Double> truthAt(int row) {
        Map<String, Double> truth = new LinkedHashMap<>();
        singleParameters().stream().filter(slice -> !Double.isNaN(slice.truth()[row]))
            .forEach(slice -> truth.put(slice.parameter(), slice.truth()[row]));
        return truth;
    }
}
