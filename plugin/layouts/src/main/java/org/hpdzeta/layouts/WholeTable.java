package org.hpdzeta.layouts;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Progress;
import org.hpdzeta.layouts.text.Limits;
import org.hpdzeta.layouts.text.Texts;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/**
 * A table of points or of ζ values, read whole. Its ids are text, in the column id.
 *
 * @param idIsChosen whether they come from the column that the user named
 */
public record WholeTable(MemoryTable table, boolean idIsChosen) {
    private static final int STRING_BYTES = 40;

    /** Copies a table whose columns are typed already. */
    public static WholeTable of(Table stored, String idColumn, Progress progress) {
        Schema schema = stored.schema();
        KeptColumns kept = new KeptColumns(schema.names().stream().map(Texts::strip).toList(), idColumn);
        List<Column> columns = IntStream.range(0, kept.size()).mapToObj(column -> new Column(kept.name(column),
            kept.isText(column) ? ColumnType.TEXT : schema.column(kept.position(column)).type())).toList();
        long cellBytes = (stored.size() + MemoryTable.BLOCK_ROWS) * columns.size() * Double.BYTES;
        long bytes = cellBytes;
        MemoryTable table = MemoryTable.withoutKeys(new Schema(columns));
        if (!Limits.canHold(bytes)) {
            throw Limits.overHeld(cellBytes);
        }
        for (Row row : stored) {
            if (table.size() % Layouts.ROWS_PER_REPORT == 0) {
                progress.report((double) table.size() / stored.size(), "Reading a table");
            }
            Object[] cells = new Object[columns.size()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = row.get(kept.position(column));
                if (cells[column] != null && columns.get(column).type() == ColumnType.TEXT) {
                    String text = new TableCells(schema, row).text(kept.position(column));
                    cells[column] = text.isEmpty() ? null : kept.unguarded(text);
                    bytes += STRING_BYTES + text.length();
                } else if (cells[column] instanceof BigInteger whole) {
                    throw new InvalidInputException("in column " + Texts.quoted(kept.name(column)) + ", " + whole
                        + " is too large for an integer; save the column as text");
                }
            }
            Limits.checkHeld(bytes);
            table.addCells(cells);
        }
        return new WholeTable(table, kept.idIsChosen());
    }
}
