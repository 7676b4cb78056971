package org.hpdzeta.table;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.function.IntFunction;
import java.util.function.LongFunction;

/** Rows under a schema. A streamed table can be iterated once only. */
public interface Table extends Iterable<Row> {
    Schema schema();

    /** The number of rows, or -1 for a streamed table. */
    long size();

    /** Whether a column is known to have one cell in every row, which may be the missing one. */
    default boolean isConstant(int column) {
        return false;
    }

    /** A table that holds nothing, but makes each row when it is asked for. */
    static Table of(Schema schema, int size, IntFunction<Row> rows) {
        return new Table() {
            @Override
            public Schema schema() {
                return schema;
            }

            @Override
            public long size() {
                return size;
            }

            @Override
            public Iterator<Row> iterator() {
                return new AbstractList<Row>() {
                    @Override
                    public Row get(int index) {
                        return rows.apply(index);
                    }

                    @Override
                    public int size() {
                        return size;
                    }
                }.iterator();
            }
        };
    }

    /** A view with one column replaced, or added at the end, whose cells go by the row's position. */
    default Table with(Column column, LongFunction<Object> cells) {
        return new TableWithColumn(this, column, cells);
    }
}
