package org.hpdzeta.nodes.mapper;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.nodes.api.Provenance;
import org.hpdzeta.nodes.zeta.KeptColumns;
import org.hpdzeta.nodes.zeta.PointsById;
import org.hpdzeta.nodes.zeta.ZetaColumns;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Stretch;
import org.hpdzeta.table.Table;

/** The ζ table, put together from its parts as it is read. */
final class ZetaRows implements Table {
    private final MemoryTable joints;
    private final MemoryTable others;
    private final PointsById points;
    private final KeptColumns kept;
    private final LongFunction<Object> origins;
    private final int ownCount;
    private final int id;
    private final int point;
    private final int seed;
    private final int provenance;

    /**
     * @param joints the own columns of each point's first row, and then how many more rows it has
     * @param others those further rows, which take the point and the seed from the first
     */
    ZetaRows(MemoryTable joints, MemoryTable others, PointsById points, KeptColumns kept,
            LongFunction<Object> origins) {
        this.joints = joints;
        this.others = others;
        this.points = points;
        this.kept = kept;
        this.origins = origins;
        Schema own = others.schema();
        ownCount = own.size();
        id = own.indexOf(ZetaColumns.ID.name());
        point = own.indexOf(ZetaColumns.POINT.name());
        seed = own.indexOf(ZetaColumns.SEED.name());
        provenance = own.indexOf(Provenance.COLUMN.name());
    }

    @Override
    public Schema schema() {
        return kept.schema();
    }

    @Override
    public long size() {
        return joints.size() + others.size();
    }

    @Override
    public boolean isConstant(int column) {
        return !isLookedUp(column) && column != provenance && joints.isConstant(column)
            && (others.size() == 0 || isOfPoint(column) || others.isConstant(column)
                && Objects.equals(joints.row(0).get(column), others.row(0).get(column)));
    }

    private boolean isLookedUp(int column) {
        return column == id || column >= ownCount;
    }

    private boolean isOfPoint(int column) {
        return column == point || column == seed || isLookedUp(column);
    }

    private Object lookedUp(double number, int column) {
        int row = (int) number - 1;
        return column == id ? points.densityOf(row) : kept.cell(points.table().row(row), column);
    }

    @Override
    public Iterator<Row> iterator() {
        Iterator<Row> nextJoints = joints.iterator();
        Iterator<Row> nextOthers = others.iterator();
        return new Iterator<>() {
            private Row joint;
            private int position;
            private int last;
            private long count;

            @Override
            public boolean hasNext() {
                return position < last || nextJoints.hasNext();
            }

            @Override
            public Row next() {
                if (position < last) {
                    return new ZetaRow(joint, nextOthers.next(), ++position, origins.apply(count++));
                }
                joint = nextJoints.next();
                position = 0;
                last = (int) joint.number(ownCount);
                return new ZetaRow(joint, joint, 0, origins.apply(count++));
            }
        };
    }

    @Override
    public Supplier<Stretch> stretches(int rows) {
        long step = 1 + rows * joints.size() / Math.max(1, size());
        return new Supplier<>() {
            private int nextJoint;
            private int nextOther;

            @Override
            public Stretch get() {
                int count = (int) Math.min(step, joints.size() - nextJoint);
                Part part = count == 0 ? null : new Part(nextJoint, count, nextOther);
                nextJoint += count;
                nextOther += count == 0 ? 0 : part.size() - count;
                return part;
            }
        };
    }

    private final class ZetaRow implements Row {
        private final Row joint;
        private final Row own;
        private final int position;
        private final Object origin;

        ZetaRow(Row joint, Row own, int position, Object origin) {
            this.joint = joint;
            this.own = own;
            this.position = position;
            this.origin = origin;
        }

        @Override
        public String key() {
            return KeptColumns.key(points.table().row((int) joint.number(point) - 1), position);
        }

        @Override
        public Object get(int column) {
            if (isLookedUp(column)) {
                return lookedUp(joint.number(point), column);
            }
            return column == provenance ? origin : (isOfPoint(column) ? joint : own).get(column);
        }

        @Override
        public double number(int column) {
            return isLookedUp(column) ? Row.super.number(column) : (isOfPoint(column) ? joint : own).number(column);
        }
    }

    /** All the rows of some points. */
    private final class Part implements Stretch {
        private final int firstJoint;
        private final int count;
        private final int firstOther;
        private final int more;
        /** By row: its point, and its own place among the points' first rows followed by their others. */
        private final int[] pointOf;
        private final int[] placeOf;

        Part(int firstJoint, int count, int firstOther) {
            this.firstJoint = firstJoint;
            this.count = count;
            this.firstOther = firstOther;
            double[] further = joints.numbers(ownCount, firstJoint, others.size() == 0 ? 0 : count);
            more = (int) Vectors.sum(further, 0, further.length);
            pointOf = new int[more == 0 ? 0 : count + more];
            placeOf = new int[pointOf.length];
            for (int joint = 0, row = 0; row < pointOf.length; joint++) {
                for (int position = 0; position <= further[joint]; position++, row++) {
                    pointOf[row] = joint;
                    placeOf[row] = position == 0 ? joint : count + row - joint - 1;
                }
            }
        }

        @Override
        public int size() {
            return count + more;
        }

        @Override
        public Object[] cells(int column) {
            if (column == provenance) {
                Object[] cells = new Object[size()];
                Arrays.setAll(cells, row -> origins.apply((long) firstJoint + firstOther + row));
                return cells;
            }
            Object[] first = isLookedUp(column) ? lookedUpCells(column) : joints.cells(column, firstJoint, count);
            if (more == 0) {
                return first;
            }
            Object[] rest = isOfPoint(column) ? null : others.cells(column, firstOther, more);
            Object[] cells = new Object[size()];
            for (int row = 0; row < cells.length; row++) {
                cells[row] = rest == null || placeOf[row] < count ? first[pointOf[row]] : rest[placeOf[row] - count];
            }
            return cells;
        }

        private Object[] lookedUpCells(int column) {
            double[] numbers = joints.numbers(point, firstJoint, count);
            Object[] cells = new Object[count];
            for (int joint = 0; joint < count; joint++) {
                cells[joint] = lookedUp(numbers[joint], column);
            }
            return cells;
        }

        @Override
        public double[] idNumbers(int column) {
            double[] numbers = column == id ? joints.numbers(point, firstJoint, count) : null;
            for (int joint = 0; numbers != null && joint < count; joint++) {
                numbers[joint] = points.densityNumber((int) numbers[joint] - 1);
                numbers = numbers[joint] < 0 ? null : numbers;
            }
            return more == 0 ? numbers : Vectors.pick(numbers, pointOf);
        }

        @Override
        public double[] numbers(int column) {
            if (isLookedUp(column)) {
                return Stretch.super.numbers(column);
            }
            double[] first = joints.numbers(column, firstJoint, count);
            if (more == 0) {
                return first;
            }
            return isOfPoint(column) ? Vectors.pick(first, pointOf)
                : Vectors.pick(Vectors.joined(first, others.numbers(column, firstOther, more)), placeOf);
        }
    }
}
