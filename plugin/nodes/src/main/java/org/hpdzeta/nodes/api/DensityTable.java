package org.hpdzeta.nodes.api;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.DensityRef;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;

/**
 * The columns of a table of densities. Without an id column, or with a missing id, a table's one density stands for
 * every point.
 *
 * @param id the position of the id column, or -1
 * @param problem the position of the column that says why a density is missing, or -1
 */
public record DensityTable(int id, int density, int problem) {
    public static final Column ID = new Column("id", ColumnType.TEXT);
    public static final Column DENSITY = new Column("density", ColumnType.DENSITY);
    public static final Column PROBLEM = new Column("problem", ColumnType.TEXT);

    /** Finds the columns. With an empty {@code densityColumn} there must be exactly one of Density cells. */
    public static DensityTable in(Schema schema, String densityColumn) {
        return in(schema, densityColumn, "");
    }

    /** The same with the ids in {@code idColumn}, unless that is empty. */
    public static DensityTable in(Schema schema, String densityColumn, String idColumn) {
        int[] candidates = densityColumn.isEmpty() ? IntStream.range(0, schema.size()).toArray()
            : new int[] {schema.require(densityColumn, "the densities table")};
        int[] found = Arrays.stream(candidates).filter(i -> schema.column(i).type() == ColumnType.DENSITY).toArray();
        if (found.length == 0) {
            throw new InvalidInputException("the densities table has no Density column"
                + (densityColumn.isEmpty() ? "" : " named '" + densityColumn + "'")
                + "; connect a Density Reader or Table to Density");
        }
        if (found.length > 1) {
            throw new InvalidInputException("the densities table has several Density columns; choose one");
        }
        int id = idColumn.isEmpty() ? schema.indexOf(ID.name()) : schema.require(idColumn, "the densities table");
        return new DensityTable(id, found[0], schema.indexOf(PROBLEM.name()));
    }

    /** The row's id, or null. */
    public String id(Row row) {
        return id < 0 ? null : row.text(id);
    }

    /** Loads the row's density; a missing cell is refused with the id and the cause. */
    public Density load(Row row) {
        return reference(row).load();
    }

    /** The row's cell, which is refused likewise. */
    public DensityRef reference(Row row) {
        if (row.get(density) instanceof DensityRef reference) {
            return reference;
        }
        if (problem >= 0 && row.get(problem) != null) {
            throw new InvalidInputException(row.text(problem));
        }
        throw new InvalidInputException(place(row) + ": the Density cell is missing");
    }

    /** Names the row in a message. */
    public String place(Row row) {
        return id(row) == null ? "row " + row.key() + " of the densities" : "id '" + id(row) + "'";
    }
}
