package org.hpdzeta.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A run of rows of a {@link MemoryTable}, filled in order. A column takes no room while its numbers are all the same,
 * or its cells all missing. Few distinct cells are held as codes, which are smaller than references and cost the
 * garbage collector nothing to follow.
 */
final class Block {
    static final int BITS = 12;
    static final int ROWS = 1 << BITS;

    private static final int MOST_CODES = 16;
    /** A table may have few rows and thousands of columns. */
    private static final int FEWEST_NUMBERS = 512;

    /** By column: the number of each row, or null while all are the same as the first. */
    private final double[][] numbers;
    private final double[] firstNumbers;
    /** By column: the code of each row, or null once the column has too many distinct cells. */
    private final byte[][] codes;
    /** By column: the cell of each code, with null as code 0; or else the cell of each row. */
    private final Object[][] objects;

    Block(int columns) {
        numbers = new double[columns][];
        firstNumbers = new double[columns];
        codes = new byte[columns][];
        objects = new Object[columns][];
    }

    /** Every row of a numeric column must be set, a missing one to NaN. */
    void setNumber(int column, int offset, double value) {
        double[] all = numbers[column];
        if (all != null && offset < all.length) {
            all[offset] = value;
        } else if (offset == 0) {
            firstNumbers[column] = value;
        } else if (all != null || Double.doubleToLongBits(value) != Double.doubleToLongBits(firstNumbers[column])) {
            makeRoom(column, offset, 1)[offset] = value;
        }
    }

    /** Sets a run of rows to some of the values. */
    void setNumbers(int column, int offset, double[] values, int from, int count) {
        if (Arrays.equals(values, from, from + count - 1, values, from + 1, from + count)) {
            fillNumbers(column, offset, values[from], count);
        } else {
            System.arraycopy(values, from, makeRoom(column, offset, count), offset, count);
        }
    }

    /** Sets a run of rows to one number. */
    void fillNumbers(int column, int offset, double value, int count) {
        setNumber(column, offset, value);
        if (numbers[column] != null && count > 1) {
            Arrays.fill(makeRoom(column, offset, count), offset, offset + count, value);
        }
    }

    private double[] makeRoom(int column, int offset, int count) {
        if (numbers[column] == null) {
            numbers[column] = new double[offset + count <= FEWEST_NUMBERS ? FEWEST_NUMBERS : ROWS];
            Arrays.fill(numbers[column], 0, offset, firstNumbers[column]);
        } else if (offset + count > numbers[column].length) {
            numbers[column] = Arrays.copyOf(numbers[column], ROWS);
        }
        return numbers[column];
    }

    /** Holds a cell of a column of text as the number that it spells, plus one. The other rows keep a 0. */
    void setSpelled(int column, int offset, long number) {
        if (numbers[column] == null) {
            numbers[column] = new double[ROWS];
        }
        numbers[column][offset] = number + 1;
    }

    /** That number, or -1. */
    long spelled(int column, int offset) {
        return (long) number(column, offset) - 1;
    }

    double number(int column, int offset) {
        return numbers[column] == null ? firstNumbers[column] : numbers[column][offset];
    }

    void copyNumbers(int column, int offset, double[] target, int from, int count) {
        if (numbers[column] == null) {
            Arrays.fill(target, from, from + count, firstNumbers[column]);
        } else {
            System.arraycopy(numbers[column], offset, target, from, count);
        }
    }

    void setObject(int column, int offset, Object value) {
        if (value == null) {
            return;
        }
        if (objects[column] == null) {
            objects[column] = new Object[MOST_CODES];
            codes[column] = new byte[ROWS];
        }
        if (codes[column] == null || !setCode(column, offset, value)) {
            objects[column][offset] = value;
        }
    }

    /** Sets a run of rows to some cells of a list, or all to one cell that is not missing. */
    void setObjects(int column, int offset, Object cells, int from, int count) {
        if (cells instanceof List<?> each) {
            for (int row = 0; row < count; row++) {
                setObject(column, offset + row, each.get(from + row));
            }
            return;
        }
        setObject(column, offset, cells);
        if (codes[column] == null) {
            Arrays.fill(objects[column], offset + 1, offset + count, cells);
        } else {
            Arrays.fill(codes[column], offset + 1, offset + count, codes[column][offset]);
        }
    }

    /** False if the codes ran out, and the column now holds a cell for each row. */
    private boolean setCode(int column, int offset, Object value) {
        Object[] known = objects[column];
        for (int code = 1; code < MOST_CODES; code++) {
            if (known[code] == null) {
                known[code] = value;
            }
            if (known[code] == value || value instanceof String text && text.equals(known[code])) {
                codes[column][offset] = (byte) code;
                return true;
            }
        }
        objects[column] = new Object[ROWS];
        Arrays.setAll(objects[column], row -> known[codes[column][row]]);
        codes[column] = null;
        return false;
    }

    /** Whether so many rows of a column all have the first cell of another block. */
    boolean repeats(Block first, int column, int rows) {
        boolean same = Double.compare(number(column, 0), first.number(column, 0)) == 0
            && Objects.equals(object(column, 0), first.object(column, 0));
        if (numbers[column] != null) {
            same &= Arrays.equals(numbers[column], 0, rows - 1, numbers[column], 1, rows);
        }
        return same && (objects[column] == null
            || codes[column] != null && Arrays.equals(codes[column], 0, rows - 1, codes[column], 1, rows));
    }

    /** The room that the columns take, without the objects that cells refer to. */
    long bytes() {
        long bytes = 0;
        for (int column = 0; column < numbers.length; column++) {
            bytes += (numbers[column] == null ? 0 : (long) Double.BYTES * numbers[column].length)
                + (objects[column] == null ? 0 : codes[column] == null ? ROWS * Integer.BYTES : ROWS);
        }
        return bytes;
    }

    Object object(int column, int offset) {
        if (objects[column] == null) {
            return null;
        }
        return objects[column][codes[column] == null ? offset : codes[column][offset]];
    }
}
