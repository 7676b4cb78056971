package org.hpdzeta.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.hpdzeta.core.internal.IdNumber;

/** Consecutive rows of a table, read by column. Any thread may read them. */
public interface Stretch {
    int size();

    /** Each row's {@link Row#get}. */
    Object[] cells(int column);

    /** Each row's {@link Row#number}. */
    default double[] numbers(int column) {
        Object[] cells = cells(column);
        double[] numbers = new double[cells.length];
        Arrays.setAll(numbers, row -> cells[row] instanceof Number number ? number.doubleValue() : Double.NaN);
        return numbers;
    }

    /** The {@link IdNumber} of each cell of a column of text, if all have one that is quickly had; otherwise null. */
    default double[] idNumbers(int column) {
        return null;
    }

    /** Takes up to so many rows. */
    static Stretch next(Iterator<Row> rows, int most) {
        List<Row> taken = new ArrayList<>();
        while (taken.size() < most && rows.hasNext()) {
            taken.add(rows.next());
        }
        return new Stretch() {
            @Override
            public int size() {
                return taken.size();
            }

            @Override
            public Object[] cells(int column) {
                Object[] cells = new Object[taken.size()];
                Arrays.setAll(cells, row -> taken.get(row).get(column));
                return cells;
            }

            @Override
            public double[] numbers(int column) {
                double[] numbers = new double[taken.size()];
                Arrays.setAll(numbers, row -> taken.get(row).number(column));
                return numbers;
            }
        };
    }
}
