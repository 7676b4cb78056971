package org.hpdzeta.nodes.zeta;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.internal.IdNumber;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.table.Ids;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** A points table, with its rows found by the id of their density. */
public final class PointsById {
    private final MemoryTable table;
    private final int idColumn;
    /** Null without ids. */
    private final IdIndex exact;
    /** Made when an id is first not found as it is spelt. */
    private IdIndex loose;
    private final boolean[] claimed;
    /** By row: the id of its density, if that is spelt otherwise. It is made with {@link #loose}. */
    private String[] respellings;
    private final Set<String> idsWithoutPoints = new HashSet<>();
    private boolean anyDensity;
    private boolean allClaimed;
    private String idOfAll;

    /** With an empty {@code idColumn}, the ids are in the column {@code id} if there is one. */
    public PointsById(Table points, String idColumn) {
        table = MemoryTable.from(points);
        this.idColumn = idColumnIn(table.schema(), idColumn);
        exact = this.idColumn < 0 ? null : new IdIndex(table, this.idColumn);
        claimed = new boolean[(int) table.size()];
    }

    /** The position of the id column, or -1. */
    public static int idColumnIn(Schema points, String name) {
        return name.isEmpty() ? points.indexOf(DensityTable.ID.name()) : points.require(name, "the points table");
    }

    public int idColumn() {
        return idColumn;
    }

    public MemoryTable table() {
        return table;
    }

    /** A point's own id, or null. */
    public String idOf(int row) {
        return Cells.text(table.row(row), idColumn);
    }

    /**
     * The rows of the points that belong to a density, perhaps none. Call it once for each density. A density without
     * an id gets every point, and so does any density if the points have no ids; it must then be the only one.
     */
    public int[] claim(String densityId) {
        boolean takesAll = densityId == null || idColumn < 0;
        if (allClaimed || takesAll && anyDensity) {
            throw new InvalidInputException(idColumn < 0
                ? "there are several densities, but the points have no column 'id' to say which is whose"
                : "there are several densities, but one of them has no id");
        }
        anyDensity = true;
        if (takesAll) {
            allClaimed = true;
            idOfAll = densityId;
            return IntStream.range(0, claimed.length).toArray();
        }
        int[] rows = exact.rowsOf(densityId);
        boolean isExact = rows.length > 0;
        rows = isExact ? rows : respelled(densityId);
        if (rows.length == 0 ? !idsWithoutPoints.add(densityId)
            : claimed[rows[0]] && densityId.equals(densityOf(rows[0]))) {
            throw new InvalidInputException("id '" + densityId + "' has more than one density");
        }
        for (int row : rows) {
            if (claimed[row]) {
                throw new InvalidInputException("the points of id '" + idOf(row) + "' could belong to the density '"
                    + densityOf(row) + "' or to '" + densityId + "'; give the densities ids that differ by more than"
                    + " leading zeros");
            }
            claimed[row] = true;
            if (!isExact) {
                respellings[row] = densityId;
            }
        }
        return rows;
    }

    /** The rows of the one id that is another spelling of this; none if there are several. */
    private int[] respelled(String id) {
        if (loose == null) {
            MemoryTable spellings = MemoryTable.withoutKeys(Schema.of(DensityTable.ID));
            table.forEach(row -> spellings.addCells(row.get(idColumn) == null ? null : Ids.loose(row.text(idColumn))));
            loose = new IdIndex(spellings, 0);
            respellings = new String[claimed.length];
        }
        int[] rows = loose.rowsOf(Ids.loose(id));
        return Arrays.stream(rows).allMatch(row -> idOf(row).equals(idOf(rows[0]))) ? rows : new int[0];
    }

    /** The id of the density that has claimed a row, or else the row's own. Either may be null. */
    public String densityOf(int row) {
        if (!claimed[row]) {
            return allClaimed ? idOfAll : idOf(row);
        }
        return respellings == null || respellings[row] == null ? table.row(row).text(idColumn) : respellings[row];
    }

    /** The {@link IdNumber} of that, if it is the row's own id; otherwise -1. */
    public long densityNumber(int row) {
        return claimed[row] && respellings == null ? table.idNumber(row, idColumn) : -1;
    }

    /** The rows that no density has claimed, in order. */
    public int[] unclaimed() {
        return allClaimed ? new int[0] : Vectors.indices(claimed.length, row -> !claimed[row]);
    }

    /** Why an unclaimed point cannot be used. */
    public String whyUnclaimed(int row) {
        return place(row) + (idOf(row) == null && idColumn >= 0 ? ": the id is missing" : ": there is no density"
            + (idColumn < 0 ? "" : " of this id"));
    }

    /** Names a point in a message. */
    public String place(int row) {
        return (idOf(row) == null ? "" : "id '" + idOf(row) + "', ") + "point " + (row + 1);
    }

    /** The position of each parameter's column. */
    public int[] columnsOf(List<String> parameters) {
        return parameters.stream().mapToInt(name -> table.schema().require(name, "the points table")).toArray();
    }

    /** A point's finite values in some columns. */
    public double[] coordinates(int row, int[] columns) {
        double[] values = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            values[i] = number(row, columns[i]);
            if (Double.isInfinite(values[i])) {
                throw refusal(row, columns[i], "infinite");
            }
        }
        return values;
    }

    /** A point's value in a column: perhaps infinite, but never NaN. */
    public double number(int row, int column) {
        double value;
        try {
            value = Cells.number(table.row(row), column);
        } catch (InvalidInputException e) {
            throw refusal(row, column, e.getMessage());
        }
        if (Double.isNaN(value)) {
            throw refusal(row, column, "missing or NaN");
        }
        return value;
    }

    /** The finite numbers of a whole column. */
    public double[] finiteValues(int column) {
        double[] values;
        if (table.schema().column(column).type().isNumeric()) {
            values = table.numbers(column, 0, claimed.length);
        } else {
            values = new double[claimed.length];
            Arrays.setAll(values, row -> Cells.optional(table.row(row), column));
        }
        return Double.isFinite(Vectors.sum(values, 0, values.length)) ? values
            : Arrays.stream(values).filter(Double::isFinite).toArray();
    }

    private InvalidInputException refusal(int row, int column, String cause) {
        return new InvalidInputException(place(row) + ": '" + table.schema().column(column).name() + "' is " + cause);
    }
}
