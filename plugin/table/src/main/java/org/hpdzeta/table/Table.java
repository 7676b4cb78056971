package org.hpdzeta.table;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Rows under a schema. A streamed table can be iterated once only. */
public interface Table extends Iterable<Row> {
    Schema schema();

    /** The number of rows, or -1 for a streamed table. */
    long size();

    /** Whether a column is known to have one cell in every row, which may be the missing one. */
    default boolean isConstant(int column) {
        return false;
    }

    /** The row at a position, if there is one and it can be had without reading those before it. */
    default Optional<Row> rowAt(long position) {
        return Optional.empty();
    }

    /** All the rows in order, about so many at a time. After the last, it gives null. */
    default Supplier<Stretch> stretches(int rows) {
        Iterator<Row> all = iterator();
        return () -> all.hasNext() ? Stretch.next(all, rows) : null;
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
            public Optional<Row> rowAt(long position) {
                return position >= 0 && position < size ? Optional.of(rows.apply((int) position)) : Optional.empty();
            }

            @Override
            public Iterator<Row> iterator() {
                return new Iterator<>() {
                    private int next;

                    @Override
                    public boolean hasNext() {
                        return next < size;
                    }

                    @Override
                    public Row next() {
                        if (next == size) {
                            throw new NoSuchElementException();
                        }
                        return rows.apply(next++);
                    }
                };
            }
        };
    }

    /** A view with one column replaced, or added at the end, whose cells go by the row's position. */
    default Table with(Column column, LongFunction<Object> cells) {
        return new TableWithColumn(this, column, cells);
    }
}
