package org.hpdzeta.nodes.mapper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hpdzeta.core.zeta.Detail;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.Port;
import org.hpdzeta.nodes.api.Provenance;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.zeta.GridEdges;
import org.hpdzeta.nodes.zeta.JoinedNames;
import org.hpdzeta.nodes.zeta.KeptColumns;
import org.hpdzeta.nodes.zeta.MappedPoints;
import org.hpdzeta.nodes.zeta.PointsById;
import org.hpdzeta.nodes.zeta.ZetaColumns;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** Collects the ζ table by column. Ids and the points' own columns are not copied, but looked up as rows are read. */
final class ZetaTable implements MappedPoints.Sink {
    private static final Detail[] DETAILS = Detail.values();
    private static final int SUBSPACE = 1;
    private static final int FIRST_QUANTITY = 2;

    private final PointsById points;
    private final List<String> quantities;
    private final KeptColumns kept;
    private final int ownCount;
    /** These two are as {@link ZetaRows} takes them. */
    private final MemoryTable joints;
    private final MemoryTable others;
    private final int[] details;
    private final int point;
    private final int truth;
    private final int residual;
    private final int method;
    private final int draws;
    private final int parameters;
    private final int seed;
    private final int pairScores;
    private final int remarks;
    private final int gridEdges;
    private final int provenance;
    private final int note;
    private final Long seedValue;
    /** Each file has its own strings of the same names. */
    private final Map<String, String> subspaceNames = new HashMap<>();
    private List<String> latestParameters;
    private String joinedParameters;

    /** @param dropped the points' columns to leave out, beyond those that the settings name */
    ZetaTable(PointsById points, Settings settings, Set<Integer> dropped) {
        this.points = points;
        Schema ofPoints = points.table().schema();
        quantities = quantities(ofPoints, settings);
        Schema own = ownColumns(quantities);
        ownCount = own.size();
        Set<Integer> absent = new HashSet<>(dropped);
        settings.list(MapperSettings.DROP_COLUMNS)
            .forEach(name -> absent.add(ofPoints.require(name, "the points table")));
        absent.add(points.idColumn());
        absent.add(ofPoints.indexOf(Provenance.COLUMN.name()));
        kept = new KeptColumns(own.columns(), ofPoints, absent);
        joints = MemoryTable.withoutKeys(own.with(new Column("more", ColumnType.INTEGER)));
        others = MemoryTable.withoutKeys(own);
        ToIntFunction<Column> at = column -> own.indexOf(column.name());
        details = Arrays.stream(DETAILS).mapToInt(detail -> own.indexOf(detail.column())).toArray();
        point = at.applyAsInt(ZetaColumns.POINT);
        truth = at.applyAsInt(ZetaColumns.TRUTH);
        residual = at.applyAsInt(ZetaColumns.RESIDUAL);
        method = at.applyAsInt(ZetaColumns.METHOD);
        draws = at.applyAsInt(ZetaColumns.DRAWS);
        parameters = at.applyAsInt(ZetaColumns.PARAMETERS);
        seed = at.applyAsInt(ZetaColumns.SEED);
        pairScores = at.applyAsInt(ZetaColumns.PAIR_SCORES);
        remarks = at.applyAsInt(ZetaColumns.REMARKS);
        gridEdges = at.applyAsInt(ZetaColumns.GRID_EDGES);
        provenance = at.applyAsInt(Provenance.COLUMN);
        note = at.applyAsInt(ZetaColumns.NOTE);
        seedValue = settings.get(CommonSettings.SEED);
    }

    private static List<String> quantities(Schema points, Settings settings) {
        List<String> names = new ArrayList<>(List.of(Mapping.ZETA));
        if (settings.get(MapperSettings.RANKS)) {
            names.add(Mapping.RANK);
        }
        if (settings.get(MapperSettings.TARP)) {
            names.add(Mapping.TARP);
        }
        RankedColumn.all(points, settings).forEach(column -> names.add(column.quantity()));
        return names;
    }

    private static Schema ownColumns(List<String> quantities) {
        List<Column> own = new ArrayList<>(List.of(ZetaColumns.ID, ZetaColumns.SUBSPACE));
        quantities.forEach(name -> own.add(new Column(name, ColumnType.NUMBER)));
        Collections.addAll(own, ZetaColumns.POINT, ZetaColumns.TRUTH, ZetaColumns.RESIDUAL, ZetaColumns.METHOD,
            ZetaColumns.DRAWS, ZetaColumns.PARAMETERS, ZetaColumns.ESS, ZetaColumns.R_HAT, ZetaColumns.THINNING,
            ZetaColumns.SEED);
        Schema released = new Schema(own);
        Arrays.stream(DETAILS).filter(detail -> released.indexOf(detail.column()) < 0)
            .forEach(detail -> own.add(new Column(detail.column(), ColumnType.NUMBER)));
        Collections.addAll(own, ZetaColumns.PAIR_SCORES, ZetaColumns.REMARKS, ZetaColumns.GRID_EDGES, Provenance.COLUMN,
            ZetaColumns.NOTE);
        return new Schema(own);
    }

    Schema schema() {
        return kept.schema();
    }

    @Override
    public void add(MappedPoints mapped) {
        if (mapped.parameters() != latestParameters) {
            latestParameters = mapped.parameters();
            joinedParameters = latestParameters.size() == 1 ? latestParameters.get(0)
                : JoinedNames.join(latestParameters);
        }
        List<Mapping.Subspace> subspaces = mapped.mapping().subspaces();
        Object[] first = pointColumns(mapped.rows(), subspaces.size() - 1);
        fill(first, mapped, subspaces.get(0));
        fillJoint(first, mapped);
        joints.addRows(first, 0, mapped.rows().length);
        Object[][] further = new Object[subspaces.size() - 1][];
        for (int position = 0; position < further.length; position++) {
            Mapping.Subspace subspace = subspaces.get(position + 1);
            further[position] = new Object[ownCount];
            further[position][SUBSPACE] = subspaceNames.computeIfAbsent(subspace.name(), name -> name);
            fill(further[position], mapped, subspace);
        }
        others.addRowsInTurn(further, mapped.rows().length);
    }

    @Override
    public void skip(int row, String cause) {
        Object[] columns = pointColumns(new int[] {row}, 0);
        columns[note] = ZetaColumns.SKIPPED + cause;
        joints.addRows(columns, 0, 1);
    }

    /** The columns of the points' first rows, as {@link MemoryTable#addRows} takes them. */
    private Object[] pointColumns(int[] rows, int moreRows) {
        double[] numbers = new double[rows.length];
        for (int index = 0; index < rows.length; index++) {
            numbers[index] = rows[index] + 1;
        }
        Object[] columns = new Object[ownCount + 1];
        columns[SUBSPACE] = Mapping.JOINT;
        columns[point] = numbers;
        columns[seed] = seedValue;
        columns[ownCount] = moreRows;
        return columns;
    }

    private void fill(Object[] columns, MappedPoints mapped, Mapping.Subspace subspace) {
        for (int i = 0; i < quantities.size(); i++) {
            columns[FIRST_QUANTITY + i] = mapped.mapping().values(subspace, quantities.get(i));
        }
        columns[truth] = subspace.axis() < 0 ? null : mapped.points().along(subspace.axis());
        columns[residual] = subspace.residual();
        for (Detail detail : subspace.details().keySet()) {
            columns[details[detail.ordinal()]] = subspace.details().get(detail);
        }
        Mapping.Zeta zeta = subspace.zeta();
        columns[method] = zeta.method();
        columns[draws] = zeta.draws() > 0 ? zeta.draws() : null;
        columns[note] = zeta.outside().isEmpty() ? null : IntStream.range(0, mapped.rows().length)
            .mapToObj(index -> zeta.outside().get(index) ? ZetaColumns.ZERO_DENSITY : null).toList();
    }

    private void fillJoint(Object[] columns, MappedPoints mapped) {
        Mapping mapping = mapped.mapping();
        columns[parameters] = joinedParameters;
        columns[pairScores] = cells(mapping.pairScores(), ZetaColumns::pairScoresCell);
        columns[remarks] = mapping.remarks().isEmpty() ? null
            : String.join(ZetaColumns.REMARK_SEPARATOR, mapping.remarks());
        columns[gridEdges] = cells(mapped.edges(), GridEdges::cell);
    }

    /** Null stays null. */
    private static <T> List<String> cells(T[] values, Function<T, String> cell) {
        if (values == null) {
            return null;
        }
        List<String> cells = new ArrayList<>(values.length);
        for (T value : values) {
            cells.add(value == null ? null : cell.apply(value));
        }
        return cells;
    }

    /** The rows so far. */
    Table rows(Provenance origin) {
        return new ZetaRows(joints, others, points, kept, origin.cells());
    }

    /** A table of one row that stands for no point, and only carries the provenance. */
    Table carrierOf(Provenance origin) {
        Object[] cells = new Object[schema().size()];
        cells[SUBSPACE] = Mapping.JOINT;
        cells[seed] = seedValue;
        cells[provenance] = origin.cell();
        cells[note] = ZetaColumns.NO_POINT;
        return Table.of(schema(), 1, row -> Row.of(ZetaColumns.NO_POINT + Port.KEY_SEPARATOR + 0, cells));
    }

    /** A point that is yet to be mapped, under this table's columns. */
    Row unmapped(int row) {
        Row source = points.table().row(row);
        return new Row() {
            @Override
            public String key() {
                return source.key();
            }

            @Override
            public Object get(int column) {
                return column < ownCount ? null : kept.cell(source, column);
            }
        };
    }
}
