package org.hpdzeta.layouts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Progress;
import org.hpdzeta.layouts.text.CsvCursor;
import org.hpdzeta.layouts.text.CsvFile;
import org.hpdzeta.layouts.text.Limits;
import org.hpdzeta.layouts.text.Texts;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;

/**
 * Reads a file of points or of ζ values whole. Types are guessed from the first rows; if a later row proves a guess
 * wrong, the file is read once more.
 */
public final class TextTable {
    private final CsvFile file;
    private final Progress progress;
    private final KeptColumns kept;
    private final int[] columns;
    private final ColumnReader[] readers;
    private final boolean[] numeric;

    private ColumnType[] types;
    private boolean indexRises;

    private TextTable(CsvFile file, String idColumn, Progress progress) {
        this.file = file;
        this.progress = progress;
        kept = new KeptColumns(file.names(), idColumn);
        columns = new int[kept.size()];
        readers = new ColumnReader[kept.size()];
        numeric = new boolean[file.names().size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = kept.position(i);
            numeric[columns[i]] = !kept.isText(i);
            readers[i] = new ColumnReader(columns[i], !numeric[columns[i]]);
        }
    }

    /**
     * Reads the file. The column {@code idColumn}, or else {@code id}, is text and is named id. A column of whole
     * numbers is of integers; one that holds any word is text. Empty cells are missing, as are NA and NaN among
     * numbers.
     */
    public static WholeTable read(Path path, String idColumn, Consumer<String> warn, Progress progress) {
        CsvFile file = CsvFile.examine(path, ColumnNames.idName(idColumn), warn);
        TextTable text = Origin.of(path).naming(() -> new TextTable(file, idColumn, progress));
        return new WholeTable(text.read(warn), text.kept.idIsChosen());
    }

    private MemoryTable read(Consumer<String> warn) {
        try (CsvCursor cursor = file.rows(numeric)) {
            for (int row = 0; row < Survey.ROWS && cursor.next(); row++) {
                observe(cursor);
            }
        }
        MemoryTable table = pass(warn);
        if (table == null) {
            table = pass(warn);
        }
        if (table == null) {
            throw new InvalidInputException(file.path() + ": the file changed while it was read");
        }
        if (!indexRises) {
            warn.accept(file.path() + ": the first column has no name and is left out, though it does not number the"
                + " rows in order; if it says which density each row belongs to, name it id");
        }
        for (int i = 0; i < readers.length; i++) {
            if (readers[i].strayWord() != null) {
                warn.accept(file.path() + ": the column " + Texts.quoted(kept.name(i)) + " is read as text: on "
                    + readers[i].strayWord());
            }
        }
        return table;
    }

    /** Reads every row with the types known so far; null if they turn out wrong. */
    private MemoryTable pass(Consumer<String> warn) {
        types = new ColumnType[readers.length];
        List<Column> schema = new ArrayList<>();
        for (int i = 0; i < types.length; i++) {
            types[i] = readers[i].settle();
            schema.add(new Column(kept.name(i), types[i]));
        }
        MemoryTable table = MemoryTable.withoutKeys(new Schema(schema));
        try (CsvCursor cursor = file.rows(numeric)) {
            Row current = new CurrentRow(cursor);
            double index = Double.NEGATIVE_INFINITY;
            indexRises = true;
            for (long row = 0; cursor.next(); row++) {
                if (row % Layouts.ROWS_PER_REPORT == 0) {
                    progress.report(file.fractionBefore(cursor), "Reading " + file.path().getFileName());
                }
                if (observe(cursor) && !typesHold()) {
                    table = null;
                }
                if (kept.hasIndexOnly() && !cursor.text(0).equals("Row" + row) && !cursor.isEmpty(0)) {
                    indexRises &= cursor.number(0) > index;
                    index = cursor.number(0);
                }
                if (table != null) {
                    checkRoom(table, cursor);
                    table.add(current);
                }
            }
            if (table != null) {
                cursor.warnIfCutShort(warn);
            }
        }
        return table;
    }

    private void checkRoom(MemoryTable table, CsvCursor cursor) {
        long filled = table.filledBytes() + cursor.textBytes();
        long block = (long) MemoryTable.BLOCK_ROWS * columns.length * Double.BYTES;
        if (!Limits.canHold(block + filled)) {
            throw Limits.overHeld(block + filled / file.fractionBefore(cursor)).at(cursor.place());
        }
    }

    private boolean observe(CsvCursor cursor) {
        if (!cursor.split()) {
            throw new InvalidInputException(cursor.whyNotSplit()).at(cursor.place());
        }
        boolean changed = false;
        for (ColumnReader reader : readers) {
            changed |= reader.observe(cursor);
        }
        return changed;
    }

    private boolean typesHold() {
        for (int i = 0; i < types.length; i++) {
            if (types[i] != readers[i].type()) {
                return false;
            }
        }
        return true;
    }

    /** The cursor's row, for a table to copy. */
    private final class CurrentRow implements Row {
        private final CsvCursor cursor;

        CurrentRow(CsvCursor cursor) {
            this.cursor = cursor;
        }

        @Override
        public String key() {
            return null;
        }

        @Override
        public Object get(int column) {
            long id = kept.isId(column) ? cursor.idNumber(columns[column]) : -1;
            if (id >= 0) {
                return id;
            }
            return types[column] == ColumnType.TEXT ? kept.unguarded(readers[column].text(cursor))
                : readers[column].integer(cursor);
        }

        @Override
        public double number(int column) {
            return cursor.number(columns[column]);
        }
    }
}
