package org.hpdzeta.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;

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

    /** Copies a row in. NaN in a number column is a missing cell. */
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
                block.setObject(column, offset, row.get(column));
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
        double[] numbers = types[column].isNumeric() ? new double[count * sets.length] : null;
        Object[] objects = numbers == null ? new Object[count * sets.length] : null;
        for (int set = 0; set < sets.length; set++) {
            Object cells = sets[set][column];
            for (int row = 0; row < count; row++) {
                if (numbers == null) {
                    objects[row * sets.length + set] = cells instanceof List<?> each ? each.get(from + row) : cells;
                } else {
                    numbers[row * sets.length + set] = cells instanceof double[] each ? each[from + row]
                        : cells == null ? Double.NaN : ((Number) cells).doubleValue();
                }
            }
        }
        return numbers == null ? Arrays.asList(objects) : numbers;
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

    public Row row(int index) {
        Objects.checkIndex(index, size);
        return new StoredRow(blocks.get(index >> Block.BITS), index);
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
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return row(next++);
            }
        };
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
            Object cell = block.object(column, index & Block.ROWS - 1);
            if (cell != null || !types[column].isNumeric() || Double.isNaN(number(column))) {
                return cell;
            }
            return types[column] == ColumnType.NUMBER ? (Object) number(column) : (Object) (long) number(column);
        }

        @Override
        public double number(int column) {
            return types[column].isNumeric() ? block.number(column, index & Block.ROWS - 1) : Row.super.number(column);
        }

        @Override
        public void numbers(int[] columns, double[] target) {
            // A row that extends this one may ask for more.
            for (int i = 0; i < columns.length && columns[i] < types.length; i++) {
                target[columns[i]] = block.number(columns[i], index & Block.ROWS - 1);
            }
        }
    }
}
