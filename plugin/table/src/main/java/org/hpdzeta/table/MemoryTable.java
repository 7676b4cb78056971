package org.hpdzeta.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.hpdzeta.core.internal.IdNumber;

/** A table on the heap, held by column so that millions of rows stay compact. One thread fills it. */
public final class MemoryTable implements Table {
    /** Room is taken for so many rows at a time. */
    public static final int BLOCK_ROWS = Block.ROWS;

    private final Schema schema;
    private final ColumnType[] types;
    private final boolean keepsKeys;
    private final List<Block> blocks = new ArrayList<>();
    private int size;
    private long filledBytes;

    public MemoryTable(Schema schema) {
        this(schema, true);
    }

    private MemoryTable(Schema schema, boolean keepsKeys) {
        this.schema = schema;
        this.keepsKeys = keepsKeys;
        types = schema.columns().stream().map(Column::type).toArray(ColumnType[]::new);
    }

    /** A table that numbers its rows whatever their keys, which saves memory where nothing is hilited. */
    public static MemoryTable withoutKeys(Schema schema) {
        return new MemoryTable(schema, false);
    }

    /** The table itself if it is in memory, otherwise a copy. */
    public static MemoryTable from(Table table) {
        if (table instanceof MemoryTable memory) {
            return memory;
        }
        MemoryTable copy = new MemoryTable(table.schema());
        table.forEach(copy::add);
        return copy;
    }

    /** Adds a numbered row. */
    public MemoryTable addCells(Object... cells) {
        add(Row.of(null, cells));
        return this;
    }

    /**
     * Copies a row in. NaN in a number column is a missing cell. A text cell may come as its {@link IdNumber}, which
     * spares millions of strings.
     */
    public void add(Row row) {
        int offset = size & Block.ROWS - 1;
        Block block = openBlock();
        for (int column = 0; column < types.length; column++) {
            if (types[column] == ColumnType.NUMBER) {
                block.setNumber(column, offset, row.number(column));
            } else if (types[column] == ColumnType.INTEGER) {
                double value = row.number(column);
                block.setNumber(column, offset, value);
                if (Math.abs(value) >= Row.EXACT_INTEGERS) {
                    block.setObject(column, offset, row.get(column));
                }
            } else {
                Object cell = row.get(column);
                if (types[column] == ColumnType.TEXT && cell instanceof Long id && id >= 0 && id < Row.EXACT_INTEGERS) {
                    block.setSpelled(column, offset, id);
                } else {
                    block.setObject(column, offset, cell);
                }
            }
        }
        block.setObject(types.length, offset, keepsKeys ? row.key() : null);
        size++;
    }

    /**
     * Adds numbered rows by column.
     *
     * @param columns each null for missing cells, one cell for all the rows, or their cells from {@code from} on: a
     *     {@code double[]} in a numeric column, and a {@code List} in any other
     */
    public void addRows(Object[] columns, int from, int count) {
        for (int done = 0; done < count;) {
            int offset = size & Block.ROWS - 1;
            int run = Math.min(count - done, Block.ROWS - offset);
            Block block = openBlock();
            for (int column = 0; column < types.length; column++) {
                Object cells = columns[column];
                if (cells instanceof double[] values) {
                    block.setNumbers(column, offset, values, from + done, run);
                } else if (types[column].isNumeric()) {
                    block.fillNumbers(column, offset, cells == null ? Double.NaN : ((Number) cells).doubleValue(), run);
                }
                if (cells != null && (!types[column].isNumeric()
                    || cells instanceof Long whole && Math.abs(whole.doubleValue()) >= Row.EXACT_INTEGERS)) {
                    block.setObjects(column, offset, cells, from + done, run);
                }
            }
            size += run;
            done += run;
        }
    }

    /** Adds the first row of each of some sets of such columns, then the second of each, and so on. */
    public void addRowsInTurn(Object[][] sets, int count) {
        int step = 1 + Block.ROWS / (1 + sets.length);
        for (int from = 0; from < count && sets.length > 0; from += step) {
            int run = Math.min(step, count - from);
            Object[] columns = new Object[types.length];
            for (int column = 0; column < types.length; column++) {
                columns[column] = inTurn(sets, column, from, run);
            }
            addRows(columns, 0, run * sets.length);
        }
    }

    private Object inTurn(Object[][] sets, int column, int from, int count) {
        Object first = sets[0][column];
        boolean same = !(first instanceof double[] || first instanceof List);
        for (int set = 1; set < sets.length && same; set++) {
            same = Objects.equals(first, sets[set][column]);
        }
        if (same) {
            return first;
        }
        boolean numeric = types[column].isNumeric();
        double[] numbers = new double[numeric ? count * sets.length : 0];
        Object[] objects = new Object[numeric ? 0 : count * sets.length];
        for (int set = 0; set < sets.length; set++) {
            if (numeric) {
                deal(sets[set][column], from, numbers, set, sets.length);
            } else {
                deal(sets[set][column], from, objects, set, sets.length);
            }
        }
        return numeric ? numbers : Arrays.asList(objects);
    }

    private static void deal(Object cells, int from, double[] target, int first, int step) {
        double same = cells instanceof Number number ? number.doubleValue() : Double.NaN;
        for (int at = first, row = from; at < target.length; at += step, row++) {
            target[at] = cells instanceof double[] each ? each[row] : same;
        }
    }

    private static void deal(Object cells, int from, Object[] target, int first, int step) {
        for (int at = first, row = from; at < target.length; at += step, row++) {
            target[at] = cells instanceof List<?> each ? each.get(row) : cells;
        }
    }

    /** The block of the next row. */
    private Block openBlock() {
        if (size == blocks.size() * Block.ROWS) {
            filledBytes += blocks.isEmpty() ? 0 : blocks.get(blocks.size() - 1).bytes();
            // The keys follow the last column.
            blocks.add(new Block(types.length + 1));
        }
        return blocks.get(blocks.size() - 1);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public boolean isConstant(int column) {
        for (int block = 0; block < blocks.size(); block++) {
            if (!blocks.get(block).repeats(blocks.get(0), column, Math.min(Block.ROWS, size - block * Block.ROWS))) {
                return false;
            }
        }
        return true;
    }

    /** The room that all but the last few thousand rows take, without their text. Empty columns take none. */
    public long filledBytes() {
        return filledBytes;
    }

    /** The {@link IdNumber} of a cell's text. */
    public long idNumber(int index, int column) {
        long held = types[column] != ColumnType.TEXT ? -1
            : blocks.get(index >> Block.BITS).spelled(column, index & Block.ROWS - 1);
        return held >= 0 ? held : IdNumber.of(row(index).text(column));
    }

    /** A numeric column's {@link Row#number} in so many rows. */
    public double[] numbers(int column, int from, int count) {
        double[] numbers = new double[count];
        for (int done = 0, run; done < count; done += run) {
            int offset = from + done & Block.ROWS - 1;
            run = Math.min(count - done, Block.ROWS - offset);
            blocks.get(from + done >> Block.BITS).copyNumbers(column, offset, numbers, done, run);
        }
        return numbers;
    }

    /** A column's cells in so many rows. */
    public Object[] cells(int column, int from, int count) {
        Object[] cells = new Object[count];
        for (int row = 0; row < count; row++) {
            cells[row] = cell(blocks.get(from + row >> Block.BITS), column, from + row & Block.ROWS - 1);
        }
        return cells;
    }

    private Object cell(Block block, int column, int offset) {
        Object cell = block.object(column, offset);
        if (cell == null && types[column] == ColumnType.TEXT) {
            long id = block.spelled(column, offset);
            return id < 0 ? null : Long.toString(id);
        }
        double number = cell != null || !types[column].isNumeric() ? Double.NaN : block.number(column, offset);
        if (Double.isNaN(number)) {
            return cell;
        }
        return types[column] == ColumnType.NUMBER ? (Object) number : (Object) (long) number;
    }

    public Row row(int index) {
        Objects.checkIndex(index, size);
        return new StoredRow(blocks.get(index >> Block.BITS), index);
    }

    @Override
    public Iterator<Row> iterator() {
        return Table.of(schema, size, this::row).iterator();
    }

    private final class StoredRow implements Row {
        private final Block block;
        private final int index;

        StoredRow(Block block, int index) {
            this.block = block;
            this.index = index;
        }

        @Override
        public String key() {
            Object key = block.object(types.length, index & Block.ROWS - 1);
            return key == null ? "Row" + index : (String) key;
        }

        @Override
        public Object get(int column) {
            return cell(block, column, index & Block.ROWS - 1);
        }

        @Override
        public double number(int column) {
            return types[column].isNumeric() ? block.number(column, index & Block.ROWS - 1) : Row.super.number(column);
        }
    }
}
