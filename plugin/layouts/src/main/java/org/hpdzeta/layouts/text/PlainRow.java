package org.hpdzeta.layouts.text;

import org.hpdzeta.core.internal.IdNumber;

/**
 * Splits a line in place and parses its numbers on the way. It declines whatever is unusual, such as a quote within
 * a cell or a wrong number of cells, and otherwise agrees with {@link Dialect#cells}.
 */
final class PlainRow {
    private final Dialect dialect;
    private final byte delimiter;
    private final byte point;
    private final boolean[] numeric;
    private final int[] starts;
    private final int[] ends;
    private final double[] values;
    private byte[] bytes;

    /** Only the columns marked as {@code numeric} are parsed. */
    PlainRow(Dialect dialect, boolean[] numeric) {
        this.dialect = dialect;
        this.numeric = numeric;
        delimiter = (byte) dialect.delimiter();
        point = (byte) dialect.point();
        starts = new int[numeric.length];
        ends = new int[numeric.length];
        values = new double[numeric.length];
    }

    /** Splits off the first {@code count} cells, and says whether it could. After the last, the line must end. */
    boolean split(byte[] line, int from, int to, int count) {
        bytes = line;
        int at = from;
        for (int column = 0; column < count; column++) {
            if (at > to) {
                return false;
            }
            int end = numeric[column] && point != delimiter ? Decimals.parse(line, at, point, values, column) : -1;
            if (end >= 0 && (end == to || line[end] == delimiter)) {
                starts[column] = at;
                ends[column] = end;
            } else {
                end = splitCell(column, at, to);
                if (end < 0) {
                    return false;
                }
            }
            at = end + 1;
        }
        return at > to || count < starts.length || isEmpty(at, to);
    }

    /**
     * The shortest way of all, for a line of bare numbers and names whose end is not yet known. It parses each column
     * that has a target into place {@code row} of that.
     *
     * @return where the line ends, or -1 if it is anything else
     */
    int parseInto(byte[] line, int from, double[][] targets, int row) {
        int at = from;
        for (int column = 0;; column++) {
            double[] target = targets[column];
            at = target == null ? afterName(line, at) : Decimals.parse(line, at, point, target, row);
            if (at < 0) {
                return -1;
            }
            byte after = line[at];
            if (column == targets.length - 1) {
                return after == '\n' || after == '\r' ? at : -1;
            }
            if (after != delimiter) {
                return -1;
            }
            at++;
        }
    }

    private int afterName(byte[] line, int from) {
        int at = from;
        while (line[at] > '"' && line[at] != delimiter) {
            at++;
        }
        return at == from ? -1 : at;
    }

    /** Finds a cell that may be padded or quoted; returns the place of the delimiter after it, or -1. */
    private int splitCell(int column, int from, int to) {
        int start = afterBlanks(from);
        int end = start;
        int after;
        if (bytes[start] == '"') {
            end = ++start;
            while (end < to && bytes[end] != '"') {
                end++;
            }
            after = end == to || delimiter == ' ' ? end + 1 : afterBlanks(end + 1);
            if (after > to || after < to && !dialect.endsCell(bytes[after])) {
                return -1;
            }
        } else {
            while (end < to && !dialect.endsCell(bytes[end])) {
                end++;
            }
            if (start == to && delimiter == ' ') {
                return -1;
            }
            after = end;
            while (end > start && dialect.isBlank(bytes[end - 1])) {
                end--;
            }
        }
        starts[column] = start;
        ends[column] = end;
        if (!numeric[column] || Decimals.parse(bytes, start, point, values, column) != end) {
            values[column] = Double.NaN;
        }
        return after;
    }

    private int afterBlanks(int from) {
        int at = from;
        while (dialect.isBlank(bytes[at])) {
            at++;
        }
        return at;
    }

    private boolean isEmpty(int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] != delimiter && !dialect.isBlank(bytes[at])) {
                return false;
            }
        }
        return true;
    }

    /** The cell's number; NaN if it was not parsed here. */
    double number(int column) {
        return values[column];
    }

    boolean isEmpty(int column) {
        return starts[column] == ends[column];
    }

    /** Whether the cell is an integer without padding zeros that a double holds exactly. */
    boolean isSmallInteger(int column) {
        int start = starts[column] + (bytes[starts[column]] == '-' ? 1 : 0);
        int length = ends[column] - start;
        return length > 0 && length <= Decimals.EXACT_DIGITS && (bytes[start] != '0' || length == 1)
            && Decimals.afterDigits(bytes, start) == ends[column];
    }

    long idNumber(int column) {
        return IdNumber.of(bytes, starts[column], ends[column]);
    }

    String text(int column, TextCache cache) {
        return cache.text(bytes, starts[column], ends[column]);
    }
}
