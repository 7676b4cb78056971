package org.hpdzeta.nodes.zeta;

import java.util.Arrays;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.internal.IdNumber;
import org.hpdzeta.table.MemoryTable;

/** Finds the rows that have an id, in a few bytes for each row. Numbered ids lie close together, which caches like. */
final class IdIndex {
    private static final int NEIGHBOUR_BITS = 6;

    private final MemoryTable table;
    private final int column;
    /** The id of the first row, if the ids count the rows from there on and so need no table; otherwise -1. */
    private final long countedFrom;
    /** By bucket of the hash table: one more than its first row, or 0. */
    private final int[] firsts;
    /** By row: one more than the next row of its bucket, or 0. */
    private final int[] nexts;

    /** Rows whose id is missing are not found. */
    IdIndex(MemoryTable table, int column) {
        this.table = table;
        this.column = column;
        long first = table.size() == 0 ? -1 : table.idNumber(0, column);
        for (int row = 1; first >= 0 && row < table.size(); row++) {
            first = table.idNumber(row, column) == first + row ? first : -1;
        }
        countedFrom = first;
        nexts = new int[first < 0 ? (int) table.size() : 0];
        firsts = new int[Integer.highestOneBit(nexts.length + 1) * 4];
        for (int row = nexts.length - 1; row >= 0; row--) {
            long number = table.idNumber(row, column);
            String id = number >= 0 ? "" : table.row(row).text(column);
            if (id != null) {
                int bucket = bucketOf(number, id);
                nexts[row] = firsts[bucket];
                firsts[bucket] = row + 1;
            }
        }
    }

    private int bucketOf(long number, String id) {
        long key = number >= 0 ? number : id.hashCode();
        // Catalogues pack fields into their ids, so all but the last bits are mixed.
        return (int) (new Seed(0).with(key >> NEIGHBOUR_BITS).value() + key) & firsts.length - 1;
    }

    /** In order; perhaps none. */
    int[] rowsOf(String id) {
        long number = IdNumber.of(id);
        if (countedFrom >= 0) {
            long row = number - countedFrom;
            return row >= 0 && row < table.size() ? new int[] {(int) row} : new int[0];
        }
        int[] rows = new int[1];
        int count = 0;
        for (int next = firsts[bucketOf(number, id)]; next != 0; next = nexts[next - 1]) {
            int row = next - 1;
            if (number >= 0 ? table.idNumber(row, column) == number : id.equals(table.row(row).text(column))) {
                rows = count < rows.length ? rows : Arrays.copyOf(rows, 2 * count);
                rows[count++] = row;
            }
        }
        return count == rows.length ? rows : Arrays.copyOf(rows, count);
    }
}
