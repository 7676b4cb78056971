package org.hpdzeta.table;

import java.util.Iterator;
import java.util.function.LongFunction;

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
}
