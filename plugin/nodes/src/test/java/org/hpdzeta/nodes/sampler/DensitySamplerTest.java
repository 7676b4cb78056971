package org.hpdzeta.nodes.sampler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Gaussian;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.nodes.api.MemoryHost;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.reader.DensityReader;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.DensityRef;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;
import org.hpdzeta.testing.Expect;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class DensitySamplerTest {
    private static final Settings ONE_POINT = Settings.DEFAULTS.with(DensitySampler.POINTS, 1);

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();
    private final MemoryHost host = new MemoryHost();

    private static MemoryTable densities() {
        return new MemoryTable(Schema.of(DensityTable.ID, DensityTable.DENSITY));
    }

    /** Parameter i has the mean 100 i and σ 1. */
    private static DensityRef gaussian(String... names) {
        return DensityRef.of(Gaussian.independent(List.of(names),
            IntStream.range(0, names.length).mapToDouble(i -> 100 * i).toArray(),
            Arrays.stream(names).mapToDouble(name -> 1).toArray()));
    }

    private MemoryTable sample(Settings settings, Table... inputs) {
        return host.run(new DensitySampler(), settings, inputs).table(0);
    }

    private void assertRefused(String cause, Table... inputs) {
        Expect.contains(assertThrows(InvalidInputException.class, () -> sample(ONE_POINT, inputs)).getMessage(), cause);
    }

    @Test
    public void pointsFollowTheirDensity() {
        MemoryTable points = sample(Settings.DEFAULTS.with(DensitySampler.POINTS, 5000),
            densities().addCells("a", gaussian("x", "y")));
        assertEquals(List.of("id", "x", "y"), points.schema().names());
        Expect.rate("within σ", 0.6827,
            (int) IntStream.range(0, 5000).filter(i -> Math.abs(points.row(i).number(2) - 100) < 1).count(), 5000);
    }

    @Test
    public void pointsDependOnTheSeedAndIdButNotOnRowOrder() {
        MemoryTable forward = densities().addCells("a", gaussian("x")).addCells("b", gaussian("x"));
        MemoryTable backward = densities().addCells("b", gaussian("x")).addCells("a", gaussian("x"));
        double first = sample(ONE_POINT, forward).row(0).number(1);
        assertEquals(first, sample(ONE_POINT, backward).row(1).number(1), 0);
        assertTrue(first != sample(ONE_POINT, backward).row(0).number(1));
        assertTrue(first != sample(ONE_POINT.with(CommonSettings.SEED, 2), forward).row(0).number(1));
    }

    @Test
    public void samplersInARowBuildOneTableOfIndependentGroups() {
        Table density = densities().addCells("a", gaussian("x"));
        MemoryTable both = sample(ONE_POINT.with(DensitySampler.GROUP, "second"), density,
            sample(ONE_POINT.with(DensitySampler.GROUP, "first"), density));
        assertEquals(List.of("id", "x", "group"), both.schema().names());
        assertEquals(List.of("first", "second"), List.of(both.row(0).text(2), both.row(1).text(2)));
        assertTrue(both.row(0).number(1) != both.row(1).number(1));
    }

    @Test
    public void earlierPointsKeepTheirCellsAndParametersMatchByName() {
        Table earlier = new MemoryTable(Schema.of(new Column("y", ColumnType.NUMBER),
            new Column("id", ColumnType.INTEGER), new Column("x", ColumnType.NUMBER),
            new Column("kept", ColumnType.FLAG))).addCells(1.0, 7L, 2.0, true);
        MemoryTable points = sample(ONE_POINT, densities().addCells("7", gaussian("x", "y")), earlier);
        assertEquals(List.of(1.0, "7", 2.0, true), IntStream.range(0, 4).mapToObj(points.row(0)::get).toList());
        assertEquals(100, points.row(1).number(0), 6);
        assertEquals(null, points.row(1).get(3));
    }

    @Test
    public void namedParametersAreKnownBeforeTheRun() {
        Table density = densities().addCells("a", gaussian("x", "y"));
        Settings settings = ONE_POINT.with(DensitySampler.PARAMETERS, "y");
        MemoryHost.Run run = host.run(new DensitySampler(), settings, density);
        assertEquals(List.of(run.table(0).schema()),
            new DensitySampler().configure(Arrays.asList(density.schema(), null), settings, run));
        assertEquals(100, run.table(0).row(0).number(1), 6);
    }

    @Test
    public void missingCellsAreSkippedOnlyOnRequest() {
        Table gap = densities().addCells("a", null).addCells("b", gaussian("x"));
        assertRefused("id 'a': the Density cell is missing", gap);
        assertEquals(1, sample(ONE_POINT.with(CommonSettings.SKIP_BAD_ROWS, true), gap).size());
        assertEquals(0, sample(ONE_POINT, densities()).size());
        Expect.contains(host.warnings().toString(), "skipped 1 of 2", "no density");
    }

    @Test
    public void densitiesThatDoNotFitOneTableAreRefused() {
        assertRefused("two densities", densities().addCells("a", gaussian("x")).addCells("a", gaussian("x")));
        assertRefused("needs an id", densities().addCells("a", gaussian("x")).addCells(null, gaussian("x")));
        assertRefused("no parameter 'x'", densities().addCells("a", gaussian("x")).addCells("b", gaussian("y")));
        assertRefused("first has [x]", densities().addCells("a", gaussian("x")).addCells("b", gaussian("x", "y")));
        assertRefused("no column 'x'", densities().addCells("a", gaussian("x")),
            new MemoryTable(Schema.of(DensityTable.ID)));
    }

    @Test
    public void drawsThatTheReaderDroppedAreCounted() throws IOException {
        Path file = Files.writeString(temporary.newFile("draws.csv").toPath(), IntStream.range(0, 40)
            .mapToObj(row -> "a," + (row == 7 ? "NaN" : row + 0.5)).collect(Collectors.joining("\n", "id,x\n", "\n")));
        sample(ONE_POINT, host.run(new DensityReader(), Settings.DEFAULTS.with(DensityReader.DENSITIES_PATH, file)
            .with(DensityReader.SKIP_BAD_ROWS, true)).view(0));
        Expect.contains(host.warnings().toString(), "1 draw that holds NaN or infinity was dropped");
    }
}
