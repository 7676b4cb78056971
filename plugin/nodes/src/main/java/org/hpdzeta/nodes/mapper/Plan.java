package org.hpdzeta.nodes.mapper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.zeta.Mapper;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.core.zeta.Points;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.zeta.PointsById;
import org.hpdzeta.table.Schema;

/** How the densities of one kind are mapped: which columns of the points they need, and by which mapper. */
final class Plan {
    private final Kind kind;
    private final PointsById points;
    private final int[] coordinates;
    private final int[] references;
    /** The further columns of {@link Points}, by their name there. */
    private final Map<String, Integer> extras = new LinkedHashMap<>();
    /** The ranks that the ζ table names otherwise than the draws do. */
    private final Map<String, String> renamed = new HashMap<>();
    private final Mapper mapper;

    /** All that a plan depends on. {@code auxiliary} is null but for draws. */
    record Kind(List<String> parameters, Set<String> auxiliary, boolean hasLogDensity) {
        static Kind of(Density density) {
            return density instanceof Draws draws
                ? new Kind(draws.parameters(), draws.auxiliary().isEmpty() ? Set.of()
                    : Set.copyOf(draws.auxiliary().keySet()), draws.logDensity().isPresent())
                : new Kind(density.parameters(), null, false);
        }

        /** A record's own equals and hash code are slow until they have been compiled. */
        @Override
        public boolean equals(Object any) {
            return any instanceof Kind other && hasLogDensity == other.hasLogDensity
                && Objects.equals(auxiliary, other.auxiliary)
                && (parameters == other.parameters || parameters.equals(other.parameters));
        }

        @Override
        public int hashCode() {
            return Objects.hash(parameters, auxiliary);
        }
    }

    Plan(Kind kind, PointsById points, Settings settings) {
        this.kind = kind;
        this.points = points;
        Schema schema = points.table().schema();
        coordinates = points.columnsOf(kind.parameters());
        references = references(schema, settings);
        List<String> auxiliary = kind.auxiliary() == null ? List.of() : List.copyOf(kind.auxiliary());
        for (RankedColumn column : RankedColumn.all(schema, settings)) {
            column.nameAmong(auxiliary, kind.parameters()).filter(name -> !extras.containsKey(name)).ifPresent(name -> {
                extras.put(name, column.position());
                renamed.put(Mapper.rankOf(name), column.quantity());
            });
        }
        renamed.entrySet().removeIf(name -> name.getKey().equals(name.getValue()));
        Mapper informed = MapperSettings.mapper(settings, kind.parameters())
            .withRankedColumns(List.copyOf(extras.keySet()));
        if (kind.hasLogDensity() && settings.get(MapperSettings.STORED_DENSITY)
                && schema.indexOf(Points.LOG_DENSITY) >= 0) {
            extras.put(Points.LOG_DENSITY, schema.indexOf(Points.LOG_DENSITY));
        }
        if (kind.auxiliary() != null && MapperSettings.usesJeffreys(settings)) {
            extras.put(Draws.FISHER_LOG_DET, schema.require(Draws.FISHER_LOG_DET, "the points table"));
        }
        for (int axis = 0; axis < coordinates.length; axis++) {
            informed = informed.withAllTruths(kind.parameters().get(axis), points.finiteValues(coordinates[axis]));
        }
        for (Map.Entry<String, Integer> extra : extras.entrySet()) {
            informed = informed.withAllTruths(extra.getKey(), points.finiteValues(extra.getValue()));
        }
        mapper = informed;
    }

    /** The columns of TARP's references: one for every parameter, or none at all. */
    private int[] references(Schema schema, Settings settings) {
        String prefix = settings.get(MapperSettings.REFERENCE_PREFIX);
        List<String> names = kind.parameters().stream().map(name -> prefix + name).toList();
        boolean given = settings.get(MapperSettings.TARP) && !prefix.isEmpty()
            && names.stream().anyMatch(name -> schema.indexOf(name) >= 0);
        return given ? points.columnsOf(names) : new int[0];
    }

    Kind kind() {
        return kind;
    }

    /** The points of some rows. A bad row is refused by its place. */
    Points read(int... rows) {
        double[][] truths = new double[rows.length][];
        double[][] referencePoints = references.length == 0 ? null : new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            truths[i] = points.coordinates(rows[i], coordinates);
            if (referencePoints != null) {
                referencePoints[i] = points.coordinates(rows[i], references);
            }
        }
        Map<String, double[]> columns = extras.isEmpty() ? Map.of() : new HashMap<>();
        extras.forEach((name, column) -> {
            columns.put(name, new double[rows.length]);
            Arrays.setAll(columns.get(name), i -> points.number(rows[i], column));
        });
        return new Points(truths, columns, referencePoints);
    }

    /** Grids have no columns to rank, so nothing is renamed. */
    Mapping mapEach(List<String> ids, List<Grid> grids, Points truths) {
        return mapper.mapEach(ids, grids, truths);
    }

    Mapping map(String id, Density density, Points truths, Progress progress) {
        Mapping mapping = mapper.map(id == null ? "" : id, density, truths, progress);
        if (renamed.isEmpty()) {
            return mapping;
        }
        Map<String, double[]> quantities = new LinkedHashMap<>();
        mapping.quantities().forEach((name, values) -> quantities.put(renamed.getOrDefault(name, name), values));
        return new Mapping(mapping.subspaces(), quantities, mapping.sampling(), mapping.pairScores(),
            mapping.remarks());
    }
}
