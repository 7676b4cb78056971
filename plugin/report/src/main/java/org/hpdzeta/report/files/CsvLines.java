package org.hpdzeta.report.files;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.SpreadsheetText;

/** Spells a block of rows. Its few distinct words are spelled once each. */
final class CsvLines {
    private static final int USUAL_CELL_LENGTH = 7;
    private static final int REMEMBERED = 128;
    private static final int LONGEST_WORD = 100;

    private final ColumnType[] types;
    private final int[] varying;
    private final int[] numeric;
    /** What stands before each varying cell, and after the last: the commas, and the cells that all rows share. */
    private final byte[][] between;
    private final double[] numbers;
    private final Object[] cells = new Object[REMEMBERED];
    private final byte[][] spellings = new byte[REMEMBERED][];
    private int longestRow;
    private byte[] bytes;
    private int size;

    private CsvLines(Schema schema, int[] varying, List<Row> rows) {
        types = schema.columns().stream().map(Column::type).toArray(ColumnType[]::new);
        this.varying = varying;
        numeric = Arrays.stream(varying).filter(column -> types[column].isNumeric()).toArray();
        numbers = new double[types.length];
        between = new byte[varying.length + 1][];
        longestRow = (types.length + 1) * (ShortestDecimal.LONGEST + 1);
        bytes = new byte[rows.size() * types.length * USUAL_CELL_LENGTH];
        for (int column = 0, next = 0; column <= types.length; column++) {
            makeRoom(0);
            if (column > 0 && column < types.length) {
                bytes[size++] = ',';
            }
            if (column == types.length || next < varying.length && column == varying[next]) {
                between[next++] = Arrays.copyOf(bytes, size);
                longestRow += size;
                size = 0;
            } else {
                numbers[column] = rows.get(0).number(column);
                put(rows.get(0), column);
            }
        }
    }

    static byte[] header(Schema schema) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (String name : schema.names()) {
            line.add(spelled(name));
        }
        return line.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Spells one row or more, which differ only in some columns. */
    static CsvLines of(Schema schema, int[] varying, List<Row> rows) {
        CsvLines lines = new CsvLines(schema, varying, rows);
        for (Row row : rows) {
            lines.add(row);
        }
        return lines;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    private void add(Row row) {
        int start = size;
        makeRoom(0);
        row.numbers(numeric, numbers);
        for (int i = 0; i < varying.length; i++) {
            append(between[i]);
            put(row, varying[i]);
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

    private void put(Row row, int column) {
        double value = types[column].isNumeric() ? numbers[column] : Double.POSITIVE_INFINITY;
        if (types[column] == ColumnType.NUMBER) {
            size = Double.isNaN(value) ? size : ShortestDecimal.write(value, bytes, size);
        } else if (Math.abs(value) < Row.EXACT_INTEGERS) {
            size = NumberOutput.outputLong((long) value, bytes, size);
        } else if (!Double.isNaN(value)) {
            put(row.get(column));
        }
    }

    private void put(Object cell) {
        if (cell == null || cell instanceof String text && putPlain(text)) {
            return;
        }
        if (cell instanceof String text && text.length() > LONGEST_WORD) {
            putSpelling(spelled(text).getBytes(StandardCharsets.UTF_8));
            return;
        }
        int slot = cell.hashCode() & REMEMBERED - 1;
        if (!cell.equals(cells[slot])) {
            cells[slot] = cell;
            spellings[slot] = (cell instanceof Long ? cell.toString() : spelled(CsvWriter.textOf(cell)))
                .getBytes(StandardCharsets.UTF_8);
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

    private static String spelled(String cell) {
        String guarded = SpreadsheetText.guarded(cell);
        return needsQuotes(guarded) ? '"' + guarded.replace("\"", "\"\"") + '"' : guarded;
    }

    /** Also for what some readers take as a separator, a comment or padding. */
    private static boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c < ' ' || c == ',' || c == '"' || c == ';' || c == '#') {
                return true;
            }
        }
        return cell.isEmpty() || cell.charAt(0) == ' ' || cell.charAt(cell.length() - 1) == ' ';
    }
}
