package org.hpdzeta.table;

import java.util.Iterator;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** See {@link Table#with}. */
final class TableWithColumn implements Table {
    private final Table base;
    private final Schema schema;
    private final int position;
    private final LongFunction<Object> cells;

    TableWithColumn(Table base, Column column, LongFunction<Object> cells) {
        this.base = base;
        this.cells = cells;
        schema = base.schema().with(column);
        position = schema.indexOf(column.name());
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public long size() {
        return base.size();
    }

    @Override
    public boolean isConstant(int column) {
        return column != position && base.isConstant(column);
    }

    @Override
    public Supplier<Stretch> stretches(int rows) {
        Supplier<Stretch> ofBase = base.stretches(rows);
        long[] end = {0};
        return () -> {
            Stretch next = ofBase.get();
            end[0] += next == null ? 0 : next.size();
            return next == null ? null : new Changed(next, end[0] - next.size());
        };
    }

    @Override
    public Iterator<Row> iterator() {
        Iterator<Row> rows = base.iterator();
        return new Iterator<>() {
            private long next;

            @Override
            public boolean hasNext() {
                return rows.hasNext();
            }

            @Override
            public Row next() {
                return rows.next().with(position, cells.apply(next++));
            }
        };
    }

    private final class Changed implements Stretch {
        private final Stretch rows;
        private final long first;

        Changed(Stretch rows, long first) {
            this.rows = rows;
            this.first = first;
        }

        @Override
        public int size() {
            return rows.size();
        }

        @Override
        public Object[] cells(int column) {
            if (column != position) {
                return rows.cells(column);
            }
            Object[] own = new Object[size()];
            for (int row = 0; row < own.length; row++) {
                own[row] = cells.apply(first + row);
            }
            return own;
        }

        @Override
        public double[] numbers(int column) {
            return column == position ? Stretch.super.numbers(column) : rows.numbers(column);
        }

        @Override
        public double[] idNumbers(int column) {
            return column == position ? null : rows.idNumbers(column);
        }
    }
}
