package org.hpdzeta.core.assessment;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.internal.PairScores;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.core.zeta.Points;

/** Collects the mapped points of one group, in any order. One thread fills it. */
public final class PointGroup {
    private final String name;
    private final Map<String, SliceBuilder> subspaces = new LinkedHashMap<>();
    private final int expected;
    private final Slots slots;
    private final Map<String, PointColumn> data = new LinkedHashMap<>();
    private final Map<Integer, short[]> pairScores = new HashMap<>();
    private short[] marks = {};
    private int anyMarks;
    private List<String> parameters = List.of();
    private boolean numbered;
    private long nextPoint = 1;

    public PointGroup(String name) {
        this(name, 0);
    }

    /** A group that takes room for so many points at once, and can still hold more. */
    public PointGroup(String name, int expected) {
        this.name = name;
        this.expected = Math.max(0, expected);
        slots = new Slots(this.expected);
    }

    /** Adds all that the mapper found for the points of one density. */
    public PointGroup add(String id, Density density, Points points, Mapping mapping) {
        return add(id, density, points, mapping, null);
    }

    /** The same with each point's values in the {@linkplain #nameDataColumns data columns}. */
    public PointGroup add(String id, Density density, Points points, Mapping mapping, double[][] dataByPoint) {
        nextPoint += points.size();
        return add(Collections.nCopies(points.size(), id),
            LongStream.range(nextPoint - points.size(), nextPoint).toArray(), density.parameters(), points, mapping,
            dataByPoint);
    }

    /** The same for points with ids and numbers of their own. Those numbered 0 are left out. The data may be null. */
    public PointGroup add(List<String> ids, long[] numbers, List<String> names, Points points, Mapping mapping,
        double[][] dataByPoint) {
        nameParameters(names);
        Mapping.Zeta zeta = mapping.joint().zeta();
        SliceBuilder joint = subspace(mapping.joint().name());
        int common = Mark.bitsOf(zeta.method(), mapping.remarks());
        int before = slots.size();
        int[] own = new int[numbers.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = numbers[i] <= 0 ? -1 : slot(joint, ids.get(i), numbers[i], Mapping.ZETA, zeta.values()[i]);
            if (own[i] >= 0) {
                keepData(own[i], dataByPoint == null ? null : dataByPoint[i]);
                keepJoint(own[i], common, zeta.outside().get(i),
                    mapping.pairScores() == null ? null : mapping.pairScores()[i]);
            }
        }
        Slots.Taken taken = new Slots.Taken(own, slots.size() - before == own.length);
        for (Mapping.Subspace subspace : mapping.subspaces()) {
            subspace(subspace.name()).set(taken, subspace, points);
        }
        mapping.quantities().forEach((quantity, values) -> joint.set(taken, quantity, values));
        return this;
    }

    private SliceBuilder subspace(String subspace) {
        SliceBuilder known = subspaces.get(subspace);
        return known != null ? known : subspaces.computeIfAbsent(subspace, unseen -> new SliceBuilder(expected));
    }

    /** Names the columns that the data alone decide, which are searched for local faults. Call it before adding. */
    public void nameDataColumns(List<String> names) {
        names.forEach(column -> data.putIfAbsent(column, new PointColumn(expected)));
    }

    /** Says what the parameters are, which the subspaces alone do not always tell. */
    public void nameParameters(List<String> names) {
        parameters = List.copyOf(names);
    }

    /** Refuses a value outside 0 to 1, an observation with neither ζ nor a rank, and one that was added before. */
    public void add(Observation observation) {
        double[] values = observation.values();
        int tested = Double.isNaN(values[0]) ? Math.max(0, observation.quantities().indexOf(Mapping.RANK)) : 0;
        for (int i = 0; i < values.length; i++) {
            SliceBuilder.check(observation.quantities().get(i), values[i], i == 0 && Double.isNaN(values[tested]));
        }
        SliceBuilder subspace = subspace(observation.subspace());
        int slot = slot(subspace, observation.id(), observation.point(), observation.quantities().get(tested),
            values[tested]);
        subspace.set(slot, observation);
        Observation.Context context = observation.context();
        if (context != null) {
            keepData(slot, context.data());
        }
        if (context != null && observation.subspace().equals(Mapping.JOINT)) {
            keepJoint(slot, Mark.bitsOf(context.method(), context.remarks()), context.outside(), context.pairScores());
        }
    }

    /** A slot that the subspace does not hold yet, for a point that has this value of a quantity. */
    private int slot(SliceBuilder subspace, String id, long point, String quantity, double value) {
        numbered |= point > 0;
        int slot = slots.of(id, point);
        if (!subspace.holds(slot)) {
            return slot;
        }
        if (point > 0 && subspace.get(quantity, slot) == value) {
            throw new InvalidInputException("point " + point + " is there twice with the same ζ; is a table or a shard"
                + " given twice?");
        }
        // Unnumbered points of one id are told apart by their order.
        return slots.renewed(id, point);
    }

    private void keepData(int slot, double[] values) {
        if (values == null) {
            return;
        }
        if (values.length != data.size()) {
            throw new InvalidInputException("a point has " + values.length + " values for the data columns "
                + data.keySet());
        }
        int index = 0;
        for (PointColumn column : data.values()) {
            double value = values[index++];
            column.set(slot, Double.isFinite(value) ? value : Double.NaN);
        }
    }

    private void keepJoint(int slot, int bits, boolean outside, double[] scores) {
        marks = slot < marks.length ? marks : Arrays.copyOf(marks, Slots.grown(slot, expected));
        marks[slot] = (short) (bits | (outside ? Mark.OUTSIDE.bit() : 0));
        anyMarks |= marks[slot];
        if (scores != null) {
            pairScores.put(slot, PairScores.inSteps(scores));
        }
    }

    public String name() {
        return name;
    }

    /** The number of points that were added. */
    public int size() {
        return numbered ? slots.size() : subspaces.values().stream().mapToInt(SliceBuilder::count).max().orElse(0);
    }

    /** The points as they were added. */
    Cohort asAdded() {
        int n = slots.size();
        double[] missing = Columns.missing(n);
        Map<String, Integer> places = new HashMap<>(Map.of(Mapping.JOINT, -1));
        parameters.forEach(parameter -> places.putIfAbsent(parameter, places.size()));
        List<Slice> slices = subspaces.entrySet().stream().filter(entry -> entry.getValue().count() > 0)
            .sorted(Comparator.comparing(entry -> places.getOrDefault(entry.getKey(), Integer.MAX_VALUE)))
            .map(entry -> entry.getValue().build(entry.getKey(), parameters, missing)).toList();
        Map<String, double[]> columns = new LinkedHashMap<>();
        data.forEach((column, values) -> columns.put(column, values.values(n)));
        short[][] pairs = new short[n][];
        pairScores.forEach((slot, scores) -> pairs[slot] = scores);
        return new Cohort(name, size(), parameters, slices, columns,
            new Cohort.Labels(slots.ids(), slots.numbers(), Arrays.copyOf(marks, n), anyMarks, pairs));
    }
}
