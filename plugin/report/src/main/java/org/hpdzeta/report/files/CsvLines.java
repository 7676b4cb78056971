package org.hpdzeta.report.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.SpreadsheetText;
import org.hpdzeta.table.Stretch;

/** Spells one stretch of rows after another. Their few distinct words are spelled once each. */
final class CsvLines {
    private static final int REMEMBERED = 128;
    private static final int LONGEST_WORD = 100;
    /** By byte. Comparisons would be guessed wrong at every space. */
    private static final boolean[] QUOTED = new boolean[1 << Byte.SIZE];

    static {
        for (int each = 0; each < QUOTED.length; each++) {
            QUOTED[each] = each < ' ' || ",\";#".indexOf(each) >= 0;
        }
    }

    private final int[] varying;
    /** These are by varying column. Cells are fetched only where there are no numbers, or those fall short. */
    private final ColumnType[] types;
    private final double[][] numbers;
    private final Object[][] cells;
    /** What stands before each varying cell, and after the last: the commas, and the cells that all rows share. */
    private final byte[][] between;
    private final Object[] words = new Object[REMEMBERED];
    private final byte[][] spellings = new byte[REMEMBERED][];
    private Stretch rows;
    private int longestRow;
    private byte[] bytes = {};
    private int size;

    /** For rows that differ only in some columns, and have the cells of {@code first} in the others. */
    CsvLines(Schema schema, int[] varying, Row first) {
        this.varying = varying;
        types = Arrays.stream(varying).mapToObj(column -> schema.column(column).type()).toArray(ColumnType[]::new);
        numbers = new double[varying.length][];
        cells = new Object[varying.length][];
        between = new byte[varying.length + 1][];
        longestRow = (schema.size() + 1) * (ShortestDecimal.LONGEST + 1);
        for (int column = 0, next = 0; column <= schema.size(); column++) {
            makeRoom(0);
            if (column > 0 && column < schema.size()) {
                bytes[size++] = ',';
            }
            if (column == schema.size() || next < varying.length && column == varying[next]) {
                between[next++] = Arrays.copyOf(bytes, size);
                longestRow += size;
                size = 0;
            } else if (!schema.column(column).type().isNumeric()
                || !putNumber(first.number(column), schema.column(column).type())) {
                put(first.get(column));
            }
        }
    }

    static byte[] header(Schema schema) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (String name : schema.names()) {
            line.add(new String(spelled(name), StandardCharsets.UTF_8));
        }
        return line.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Holds these rows in place of the last. */
    CsvLines spell(Stretch next) {
        rows = next;
        size = 0;
        for (int i = 0; i < varying.length; i++) {
            numbers[i] = types[i].isNumeric() ? rows.numbers(varying[i]) : rows.idNumbers(varying[i]);
            cells[i] = null;
        }
        for (int row = 0, count = rows.size(); row < count; row++) {
            add(row);
        }
        return this;
    }

    /** Returns the number of rows. */
    int writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        return rows.size();
    }

    private void add(int row) {
        int start = size;
        makeRoom(0);
        for (int i = 0; i < varying.length; i++) {
            append(between[i]);
            if (numbers[i] == null || !putNumber(numbers[i][row], types[i])) {
                cells[i] = cells[i] == null ? rows.cells(varying[i]) : cells[i];
                put(cells[i][row]);
            }
        }
        append(between[varying.length]);
        // Readers skip an empty line.
        if (size == start) {
            bytes[size++] = '"';
            bytes[size++] = '"';
        }
        bytes[size++] = '\n';
    }

    private void append(byte[] text) {
        if (text.length == 1) {
            bytes[size] = text[0];
        } else {
            System.arraycopy(text, 0, bytes, size, text.length);
        }
        size += text.length;
    }

    /** False for an integer that a double may not hold. */
    private boolean putNumber(double value, ColumnType type) {
        if (Double.isNaN(value)) {
            return true;
        }
        if (type == ColumnType.NUMBER) {
            size = ShortestDecimal.write(value, bytes, size);
            return true;
        }
        boolean exact = Math.abs(value) < Row.EXACT_INTEGERS;
        size = exact ? NumberOutput.outputLong((long) value, bytes, size) : size;
        return exact;
    }

    private void put(Object cell) {
        if (cell == null || cell instanceof String text && putPlain(text)) {
            return;
        }
        if (cell instanceof String text && text.length() > LONGEST_WORD) {
            putSpelling(spelled(text));
            return;
        }
        int slot = cell.hashCode() & REMEMBERED - 1;
        if (!cell.equals(words[slot])) {
            words[slot] = cell;
            spellings[slot] = cell instanceof Long ? cell.toString().getBytes(StandardCharsets.UTF_8)
                : spelled(CsvWriter.textOf(cell));
        }
        putSpelling(spellings[slot]);
    }

    private void putSpelling(byte[] spelling) {
        makeRoom(spelling.length);
        append(spelling);
    }

    /** Copies a short word of letters and digits, as ids are. False for any other text. */
    private boolean putPlain(String text) {
        if (text.isEmpty() || text.length() > ShortestDecimal.LONGEST) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!(c >= '0' && c <= '9' || c >= 'A' && c <= 'z' || i > 0 && (c == '-' || c == '.'))) {
                return false;
            }
            bytes[size + i] = (byte) c;
        }
        size += text.length();
        return true;
    }

    /** For so many bytes, and then for a whole row of numbers. */
    private void makeRoom(int length) {
        int needed = size + length + longestRow;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + needed);
        }
    }

    private static byte[] spelled(String cell) {
        String guarded = SpreadsheetText.guarded(cell);
        byte[] plain = guarded.getBytes(StandardCharsets.UTF_8);
        return needsQuotes(plain) ? ('"' + guarded.replace("\"", "\"\"") + '"').getBytes(StandardCharsets.UTF_8)
            : plain;
    }

    /** Also for what some readers take as a separator, a comment or padding. */
    private static boolean needsQuotes(byte[] cell) {
        for (byte each : cell) {
            if (QUOTED[each & 0xFF]) {
                return true;
            }
        }
        return cell.length == 0 || cell[0] == ' ' || cell[cell.length - 1] == ' ';
    }
}
