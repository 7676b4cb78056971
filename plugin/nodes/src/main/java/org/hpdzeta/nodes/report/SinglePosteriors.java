package org.hpdzeta.nodes.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.assessment.Assessment;
import org.hpdzeta.core.assessment.ExtremePoint;
import org.hpdzeta.core.assessment.GroupAssessment;
import org.hpdzeta.core.internal.IdNumber;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.nodes.api.Port;
import org.hpdzeta.nodes.api.Setting;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.mapper.MapperSettings;
import org.hpdzeta.nodes.zeta.ZetaColumns;
import org.hpdzeta.report.plots.Exhibit;
import org.hpdzeta.report.plots.Labels;
import org.hpdzeta.report.plots.PosteriorPlot;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.Ids;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** Finds an id's truth in the ζ table and its density in the densities table, and draws them. */
public final class SinglePosteriors {
    /** The input through which a node gets the densities. */
    public static final Port PORT = Port.table("Densities",
        "The densities that the ζ table came from, to draw single ones with their truths.").asOptional();
    private static final int WORST_PLOTTED = 4;

    private final Table zeta;
    private final Table densities;
    private final DensityTable columns;

    public SinglePosteriors(Table zeta, Table densities, Settings settings) {
        this.zeta = zeta;
        this.densities = densities;
        columns = MapperSettings.densityColumns(densities.schema(), settings);
    }

    /** The setting that chooses the Density column of the input at {@code port}. */
    public static Setting<String> densityColumn(int port) {
        return at(port, CommonSettings.DENSITY_COLUMN, ColumnType.DENSITY);
    }

    /** The setting that chooses its id column. */
    public static Setting<String> idColumn(int port) {
        return at(port, MapperSettings.DENSITIES_ID_COLUMN);
    }

    private static Setting<String> at(int port, Setting<String> usual, ColumnType... types) {
        return Setting.column(usual.key(), port, types).whenBlank(usual.blank()).onlyWithInput(port)
            .advanced(usual.section()).described(usual.label(), usual.description());
    }

    /** The given ids, or else the worst. A plot that cannot be made is a warning, since the results matter more. */
    public List<Exhibit> plots(Assessment assessment, List<String> ids, Consumer<String> warn, Progress progress) {
        Map<String, ExtremePoint> points = ids.isEmpty() ? worstOf(assessment) : new LinkedHashMap<>();
        for (String id : ids) {
            try {
                int column = zeta.schema().require(ZetaColumns.ID.name(), "the ζ table");
                points.put(id, worstAmong(row -> id.equals(row.text(column)), progress));
            } catch (InvalidInputException e) {
                warn.accept(notDrawn(id, e));
            }
        }
        Map<String, Row> rows = rowsOf(points.values());
        List<Exhibit> plots = new ArrayList<>();
        for (Map.Entry<String, ExtremePoint> point : points.entrySet()) {
            progress.checkCancelled();
            try {
                plots.add(plot(point.getValue(), point.getKey(), rows));
            } catch (InvalidInputException e) {
                warn.accept(notDrawn(point.getKey(), e));
            }
        }
        return plots;
    }

    /** Says why a posterior is not shown. */
    public static String notDrawn(String name, InvalidInputException cause) {
        return "'" + name + "' is not drawn: " + cause.getMessage();
    }

    /** By the names under which they are shown. */
    private static Map<String, ExtremePoint> worstOf(Assessment assessment) {
        List<ExtremePoint> candidates = new ArrayList<>();
        for (GroupAssessment group : assessment.groups()) {
            candidates.addAll(group.worst());
            if (group.name().equals(GroupAssessment.ALL) && group.points() == assessment.points()) {
                // The other groups hold the same points again.
                break;
            }
        }
        candidates.sort((first, second) -> Double.compare(second.zeta(), first.zeta()));
        Map<String, ExtremePoint> worst = new LinkedHashMap<>();
        for (ExtremePoint point : candidates) {
            if (worst.size() < WORST_PLOTTED && !point.truth().isEmpty()) {
                worst.putIfAbsent(Labels.point(point, worst.size()), point);
            }
        }
        return worst;
    }

    /** Draws the point to which a row of the ζ table belongs. */
    public Exhibit plot(Row member, String name) {
        int[] identifying = Stream.of(ZetaColumns.ID, ZetaColumns.POINT)
            .mapToInt(column -> zeta.schema().indexOf(column.name())).filter(column -> column >= 0).toArray();
        ExtremePoint point = worstAmong(row -> {
            for (int column : identifying) {
                if (!Objects.equals(row.get(column), member.get(column))) {
                    return false;
                }
            }
            return identifying.length > 0 || row.key().equals(member.key());
        }, Progress.NONE);
        return plot(point, name, rowsOf(List.of(point)));
    }

    private Exhibit plot(ExtremePoint point, String name, Map<String, Row> rows) {
        Row row = rows.get(point.id());
        return PosteriorPlot.of(columns.load(row == null ? onlyCandidate(point.id()) : row), point, name);
    }

    /** The densities' rows that have exactly these points' ids, found in one pass. */
    private Map<String, Row> rowsOf(Collection<ExtremePoint> points) {
        Set<String> wanted = new HashSet<>();
        for (ExtremePoint point : points) {
            wanted.add(point.id());
        }
        wanted.remove(null);
        Map<String, Row> found = new HashMap<>();
        // Ids often count the densities, from 0 or 1, which spares the search.
        for (String id : wanted) {
            for (int first = 0; first <= 1; first++) {
                densities.rowAt(IdNumber.of(id) - first).filter(row -> id.equals(columns.id(row)))
                    .ifPresent(row -> found.put(id, row));
            }
        }
        wanted.removeAll(found.keySet());
        for (Iterator<Row> rows = densities.iterator(); !wanted.isEmpty() && rows.hasNext();) {
            Row row = rows.next();
            if (wanted.remove(columns.id(row))) {
                found.put(columns.id(row), row);
            }
        }
        return found;
    }

    private Row onlyCandidate(String id) {
        List<Row> candidates = new ArrayList<>();
        for (Row row : densities) {
            String own = columns.id(row);
            if (candidates.size() < 2 && (own == null || id == null || Ids.loose(own).equals(Ids.loose(id)))) {
                candidates.add(row);
            }
        }
        if (candidates.size() != 1) {
            throw new InvalidInputException("the densities table has no single row for it");
        }
        return candidates.get(0);
    }

    /** Of the points that have such rows, the one with the largest joint ζ. The rows must share their id. */
    private ExtremePoint worstAmong(Predicate<Row> wanted, Progress progress) {
        Schema schema = zeta.schema();
        int ids = schema.indexOf(ZetaColumns.ID.name());
        int zetas = schema.require(ZetaColumns.ZETA.name(), "the ζ table");
        int truths = schema.require(ZetaColumns.TRUTH.name(), "the ζ table");
        int subspaces = schema.indexOf(ZetaColumns.SUBSPACE.name());
        int points = schema.indexOf(ZetaColumns.POINT.name());
        Map<Object, Map<String, Double>> truthByPoint = new LinkedHashMap<>();
        String id = null;
        Object worst = null;
        double largest = Double.NaN;
        for (Row row : zeta) {
            progress.checkCancelled();
            if (wanted.test(row)) {
                id = ids < 0 ? null : row.text(ids);
                Object point = points < 0 ? null : row.get(points);
                String subspace = subspaces < 0 || row.get(subspaces) == null ? Mapping.JOINT : row.text(subspaces);
                Map<String, Double> truth = truthByPoint.computeIfAbsent(point, key -> new LinkedHashMap<>());
                if (!Double.isNaN(row.number(truths))) {
                    truth.put(subspace, row.number(truths));
                }
                double joint = subspace.equals(Mapping.JOINT) ? row.number(zetas) : Double.NaN;
                if (Double.isNaN(largest) || joint > largest) {
                    worst = point;
                    largest = joint;
                }
            }
        }
        if (truthByPoint.isEmpty()) {
            throw new InvalidInputException("the ζ table has no such id");
        }
        return new ExtremePoint(id, largest, truthByPoint.get(worst));
    }
}
