package org.hpdzeta.table;

/** One row. Rows are not changed once made, so any thread may read them. */
public interface Row {
    /** Below this size, {@link #number} gives the cell of an integer column exactly. */
    double EXACT_INTEGERS = 0x1p53;

    /** Names the row within its table. Hiliting goes by it. */
    String key();

    /** A cell, of the class that {@link ColumnType} names; null when missing. */
    Object get(int column);

    /** A cell of a numeric column; NaN when missing. */
    default double number(int column) {
        return get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Any cell as text; null when missing. */
    default String text(int column) {
        Object cell = get(column);
        return cell == null ? null : cell.toString();
    }

    /** A view with another cell in one column, which may be the one after the last. */
    default Row with(int changed, Object cell) {
        Row base = this;
        return new Row() {
            @Override
            public String key() {
                return base.key();
            }

            @Override
            public Object get(int column) {
                return column == changed ? cell : base.get(column);
            }

            @Override
            public double number(int column) {
                return column == changed ? Row.super.number(column) : base.number(column);
            }
        };
    }

    /** A row with a key of its own. With a null key, the table that it is added to numbers it: Row0, Row1, ... */
    static Row of(String key, Object... cells) {
        return new Row() {
            @Override
            public String key() {
                return key;
            }

            @Override
            public Object get(int column) {
                return cells[column];
            }
        };
    }
}
