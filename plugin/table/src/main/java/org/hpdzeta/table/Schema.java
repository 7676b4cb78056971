package org.hpdzeta.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.ParameterNames;

/** The columns of a table. */
public final class Schema {
    private static final int MOST_LISTED = 60;

    private final List<Column> columns;
    private final List<String> names;
    /** The columns whose names could be taken for each other, so that a look-up need not walk thousands. */
    private final Map<String, List<Integer>> alike = new HashMap<>();

    public Schema(List<Column> columns) {
        this.columns = List.copyOf(columns);
        names = columns.stream().map(Column::name).toList();
        for (int index = 0; index < names.size(); index++) {
            alike.computeIfAbsent(folded(names.get(index)), key -> new ArrayList<>(1)).add(index);
        }
    }

    private static String folded(String name) {
        return ParameterNames.canonical(name).toUpperCase(Locale.ROOT);
    }

    public static Schema of(Column... columns) {
        return new Schema(List.of(columns));
    }

    /** These columns with one more at the end, or in the place of the one that has its very name. */
    public Schema with(Column column) {
        List<Column> changed = new ArrayList<>(columns);
        if (names.contains(column.name())) {
            changed.set(names.indexOf(column.name()), column);
        } else {
            changed.add(column);
        }
        return new Schema(changed);
    }

    public List<Column> columns() {
        return columns;
    }

    public int size() {
        return columns.size();
    }

    public Column column(int index) {
        return columns.get(index);
    }

    public List<String> names() {
        return names;
    }

    /** The position of a column, matched as {@link ParameterNames#indexOf} does, or -1. */
    public int indexOf(String name) {
        List<Integer> candidates = alike.getOrDefault(folded(name), List.of());
        int found = candidates.isEmpty() ? -1
            : ParameterNames.indexOf(candidates.stream().map(names::get).toList(), name);
        return found < 0 ? -1 : candidates.get(found);
    }

    /** The position of a column that {@code table}, such as "the points table", must have. */
    public int require(String name, String table) {
        int index = indexOf(name);
        if (index < 0) {
            throw new InvalidInputException(table + " has no column '" + name + "'; it has "
                + (columns.isEmpty() ? "no columns"
                    : String.join(", ", names.subList(0, Math.min(size(), MOST_LISTED))))
                + (size() > MOST_LISTED ? " and " + (size() - MOST_LISTED) + " more" : ""));
        }
        return index;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Schema schema && columns.equals(schema.columns);
    }

    @Override
    public int hashCode() {
        return columns.hashCode();
    }

    @Override
    public String toString() {
        return columns.toString();
    }
}
