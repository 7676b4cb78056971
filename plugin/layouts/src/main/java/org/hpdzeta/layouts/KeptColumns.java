package org.hpdzeta.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.ParameterNames;
import org.hpdzeta.table.SpreadsheetText;

/** The columns that are kept of a table of points or of ζ values, and their names. */
final class KeptColumns {
    private static final List<String> RESERVED =
        List.of(Heading.LOG_DENSITY, Draws.LOG_LIKELIHOOD, Draws.FISHER_LOG_DET);
    private static final Pattern OWN_TEXT =
        Pattern.compile("hpdzeta_.*(pair_scores|remarks|provenance|shard|grid_edges)");

    private final List<Integer> positions = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final int id;
    private final boolean idIsChosen;
    private final int subspace;
    private final boolean indexOnly;
    /** Whether this is a ζ table, in which text that a spreadsheet would run has an apostrophe in front. */
    private final boolean guarded;

    /** The column {@code idColumn}, or else {@code id}, is named id. Row numbers are left out. */
    KeptColumns(List<String> stored, String idColumn) {
        Heading heading = new Heading(stored, List.of());
        idIsChosen = !idColumn.isEmpty() && ParameterNames.indexOf(stored, idColumn) >= 0;
        id = idIsChosen ? heading.require(idColumn) : heading.find(ColumnNames.ID);
        if (id < 0 && !idColumn.isEmpty()) {
            heading.require(idColumn);
        }
        subspace = heading.find("subspace");
        indexOnly = id < 0 && heading.size() > 0 && heading.isIndex(0);
        guarded = subspace >= 0 && heading.find("zeta") >= 0;
        for (int column = 0; column < heading.size(); column++) {
            if (column == id || !heading.isIndex(column)) {
                positions.add(column);
                names.add(column == id ? ColumnNames.ID : nameOf(heading, column, id >= 0));
            }
        }
    }

    private String nameOf(Heading heading, int column, boolean hasId) {
        String name = heading.name(column);
        if (name.isEmpty()) {
            return "column " + (column + 1);
        }
        if (hasId && name.equals(ColumnNames.ID)) {
            return "id (column " + (column + 1) + ")";
        }
        boolean reserved = RESERVED.contains(heading.key(column)) && heading.find(heading.key(column)) == column;
        return reserved ? heading.key(column) : unguarded(name);
    }

    int size() {
        return names.size();
    }

    /** Where in the stored table a kept column lies. */
    int position(int kept) {
        return positions.get(kept);
    }

    String name(int kept) {
        return names.get(kept);
    }

    boolean isId(int kept) {
        return position(kept) == id;
    }

    /** Whether the column is text even if it looks like numbers. */
    boolean isText(int kept) {
        return isId(kept) || position(kept) == subspace || OWN_TEXT.matcher(name(kept)).matches();
    }

    /** Whether the first column is left out as row numbers, and there are no ids. */
    boolean hasIndexOnly() {
        return indexOnly;
    }

    boolean idIsChosen() {
        return idIsChosen;
    }

    String unguarded(String text) {
        return guarded && text != null ? SpreadsheetText.unguarded(text) : text;
    }
}
