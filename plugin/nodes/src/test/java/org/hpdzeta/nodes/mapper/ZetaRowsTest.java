package org.hpdzeta.nodes.mapper;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.density.Axis;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.Gaussian;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.nodes.api.MemoryHost;
import org.hpdzeta.nodes.api.Provenance;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.DensityRef;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Stretch;
import org.hpdzeta.table.Table;
import org.junit.Test;

/** The ζ table of a mixed lot: draws of several sizes, Gaussians, grids, other parameters, and bad points. */
public class ZetaRowsTest {
    private static final int COUNT = 1700;
    private static final Settings SKIP = Settings.DEFAULTS.with(CommonSettings.SKIP_BAD_ROWS, true);

    private final Random random = new Random(1);
    private final MemoryTable densities = new MemoryTable(Schema.of(DensityTable.ID, DensityTable.DENSITY));
    private final MemoryTable points = new MemoryTable(Schema.of(DensityTable.ID, new Column("x", ColumnType.NUMBER),
        new Column("y", ColumnType.NUMBER), new Column("count", ColumnType.INTEGER),
        new Column("site", ColumnType.TEXT)));

    public ZetaRowsTest() {
        for (int i = 0, kind = 0; i < COUNT; i++) {
            kind = random.nextInt(8) == 0 ? random.nextInt(4) : kind;
            String id = i % 300 == 0 ? "s" + i : "" + i;
            densities.addCells(id, DensityRef.of(density(kind)));
            for (int point = random.nextInt(20) == 0 ? -2 : 0; point < 1; point++) {
                points.addCells(id, random.nextInt(50) == 0 ? null : random.nextGaussian(), random.nextGaussian(),
                    Long.MAX_VALUE >> i % 64, i % 2 == 0 ? null : "site " + i % 40);
            }
        }
    }

    private Density density(int kind) {
        if (kind == 0) {
            return Gaussian.independent(List.of("x", "y"), new double[2], new double[] {1, 1});
        }
        if (kind == 1) {
            return Grid.ofMass(List.of(Axis.ofEdges("x", new double[] {-1, 0, 1})), random.doubles(2).toArray());
        }
        // Whole numbers give details that the other draws lack.
        double step = random.nextBoolean() ? 1 : 1e-9;
        return Draws.of(List.of("x", "y"), Stream.generate(() -> random.doubles(20 * kind, -2, 2)
            .map(value -> step * Math.rint(value / step)).toArray()).limit(2).toArray(double[][]::new)).build();
    }

    private Table map(Table some, Settings settings) {
        return new MappingRun(some, points, settings, Set.of(), Shard.WHOLE,
            new MemoryHost().prepare(List.of(), Map.of(), Progress.NONE)).map(null);
    }

    private static List<List<Object>> cells(Table table) {
        int provenance = table.schema().indexOf(Provenance.COLUMN.name());
        List<List<Object>> rows = new ArrayList<>();
        table.forEach(row -> rows.add(IntStream.range(0, table.schema().size())
            .mapToObj(column -> column == provenance ? null : row.get(column)).toList()));
        return rows;
    }

    @Test
    public void eachDensityGetsTheRowsThatItWouldAlone() {
        Settings settings = SKIP.with(MapperSettings.MISSING_DENSITY, MapperSettings.LEAVE_OUT);
        List<List<Object>> together = cells(map(densities, settings));
        for (int i = 0; i < COUNT; i += 7) {
            Row density = densities.row(i);
            assertEquals(cells(map(Table.of(densities.schema(), 1, row -> density), settings)),
                together.stream().filter(row -> row.get(0).equals(density.get(0))).toList());
        }
    }

    @Test
    public void stretchesHoldTheCellsOfTheRows() {
        Table zeta = map(densities, SKIP).with(new Column("line", ColumnType.INTEGER), row -> row);
        for (int length : new int[] {1, 100, 10_000}) {
            Iterator<Row> rows = zeta.iterator();
            Supplier<Stretch> stretches = zeta.stretches(length);
            for (Stretch stretch = stretches.get(); stretch != null; stretch = stretches.get()) {
                Stretch expected = Stretch.next(rows, stretch.size());
                for (int column = 0; column < zeta.schema().size(); column++) {
                    assertArrayEquals(expected.cells(column), stretch.cells(column));
                    if (zeta.schema().column(column).type().isNumeric()) {
                        assertArrayEquals(expected.numbers(column), stretch.numbers(column), 0);
                    } else if (stretch.idNumbers(column) != null) {
                        assertArrayEquals(expected.cells(column),
                            Arrays.stream(stretch.idNumbers(column)).mapToObj(id -> "" + (long) id).toArray());
                    }
                }
            }
            assertTrue(!rows.hasNext() && zeta.size() > MemoryTable.BLOCK_ROWS);
        }
    }
}
