package org.hpdzeta.formats;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.formats.io.Shapes;
import org.hpdzeta.layouts.ColumnRoles;
import org.hpdzeta.testing.NumpyFiles;
import org.junit.Test;

/** Densities and points find each other by ids, names, shapes or order, and the reader says how. */
public class PairingTest extends ReadingTestBase {
    private static final String THREE = "id,x\n2,1\n2,2\n0,3\n0,4\n1,5\n1,6\n";

    /** The element at (i, j, k) of an array is 100 i + 10 j + k. */
    private Path array(String name, int... shape) throws IOException {
        return write(name, NumpyFiles.npy(IntStream.range(0, (int) Shapes.size(shape)).mapToDouble(at ->
            Arrays.stream(Shapes.indices(at, shape)).reduce(0, (sum, index) -> 10 * sum + index)).toArray(), shape));
    }

    private double[] column(Path file, String id, int axis) {
        return ((Draws) readAll(file).get(id)).column(axis);
    }

    @Test
    public void theShapesSettleTheAxes() throws IOException {
        givenPoints(array("theta.npy", 3, 2));
        assertValues(column(array("first.npy", 3, 4, 2), "2", 1), 201, 211, 221, 231);
        assertValues(column(array("second.npy", 4, 3, 2), "2", 1), 21, 121, 221, 321);
        assertValues(column(array("third.npy", 3, 2, 4), "2", 1), 210, 211, 212, 213);
        assertEquals(List.of("id,p1,p2", "0,0.0,1.0", "1,10.0,11.0", "2,20.0,21.0"),
            lines(pairedPoints(folder().resolve("second.npy"))));
        assertWarned("by order");
        assertRefused(array("square.npy", 3, 3, 2), "id,draw,parameter or draw,id,parameter", "--dimensions");
        assertRefused(array("other.npy", 5, 4, 2), "for 3 points", "--dimensions");
    }

    @Test
    public void aStackOfGridsIsNotTakenForDraws() throws IOException {
        givenPoints(array("z.npy", 2));
        Path draws = write("draws.npy", NumpyFiles.npy(new double[] {1, -2, 3, 4, 5, 6}, 2, 3));
        assertValues(column(draws, "1", 0), 4, 5, 6);
        assertRefused(write("grids.npy", NumpyFiles.npy(IntStream.range(0, 60)
            .mapToDouble(cell -> Math.exp(-Math.pow(cell % 30 - 15, 2) / 20)).toArray(), 2, 30)), "--axes");
    }

    /** Tiles, strides and both widths of float, against the plain definition of an index. */
    @Test
    public void aStackGivesItsNumbersInEveryOrderOfItsDimensions() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            List<String> order = new ArrayList<>(List.of("id", "chain", "draw", "parameter"));
            Collections.shuffle(order, random);
            Map<String, Integer> lengths = Map.of("id", 2, "chain", 1 + random.nextInt(2), "draw",
                2 + random.nextInt(300), "parameter", 1 + random.nextInt(40));
            int[] shape = order.stream().mapToInt(lengths::get).toArray();
            int size = (int) Shapes.size(shape);
            ByteBuffer singles = ByteBuffer.allocate(Float.BYTES * size);
            IntStream.range(0, size).forEach(singles::putFloat);
            dimensions = order;
            Draws draws = (Draws) readAll(write("a.npy", trial % 2 == 0
                ? NumpyFiles.npy("'>f4'", false, singles.array(), shape)
                : NumpyFiles.npy(IntStream.range(0, size).asDoubleStream().toArray(), shape))).get("1");
            long[] strides = Shapes.strides(shape, 1);
            for (int axis = 0; axis < lengths.get("parameter"); axis++) {
                long start = strides[order.indexOf("id")] + axis * strides[order.indexOf("parameter")];
                assertValues(draws.column(axis), IntStream.range(0, lengths.get("chain") * lengths.get("draw"))
                    .mapToDouble(row -> start + row / lengths.get("draw") * strides[order.indexOf("chain")]
                        + row % lengths.get("draw") * strides[order.indexOf("draw")]).toArray());
            }
        }
    }

    @Test
    public void theSideWithoutNamesTakesThoseOfTheOther() throws IOException {
        givenPoints("id,mu,tau\n0,1,1\n1,1,1\n2,1,1\n");
        assertEquals(List.of("mu", "tau"), readAll(array("a.npy", 3, 4, 2)).get("0").parameters());
        assertWarned("in this order: 'mu', 'tau'");
        givenPoints(array("theta.npy", 3));
        assertEquals(List.of("id,x", "0,0.0", "1,1.0", "2,2.0"), lines(pairedPoints(write("d.csv", THREE))));
    }

    @Test
    public void pointsThatCountTheirParametersFromZeroAreNotShifted() throws IOException {
        givenPoints("id,p0,p1\n0,1,1\n1,1,1\n2,1,1\n");
        assertEquals(List.of("p0", "p1"), readAll(array("a.npy", 3, 4, 2)).get("0").parameters());
        format = "plain";
        assertRefused(write("d.txt", "1 2\n3 4\n"), "--names");
    }

    @Test
    public void truthsMayBeBareTextAndACounterIsNoParameter() throws IOException {
        givenPoints("1.5 2\n3 4\n5 6\n");
        assertEquals(List.of("id,p1,p2", "0,1.5,2.0", "1,3.0,4.0", "2,5.0,6.0"),
            lines(pairedPoints(array("a.npy", 3, 4, 2))));
        givenPoints("sim,mu\n1,9\n2,8\n3,7\n4,6\n5,5\n6,4\n");
        assertEquals(List.of("mu"), readAll(array("a.npy", 6, 4, 1)).get("0").parameters());
        assertRefused(array("a.npy", 6, 4, 2), "--names");
    }

    @Test
    public void numberedDensitiesTakeIdsThatDoNotCountFromZero() throws IOException {
        Path file = array("a.npy", 3, 4, 1);
        Map<String, List<String>> idsByPoints = Map.of("2 0 1", List.of("0", "1", "2"), "3 1 2", List.of("1", "2", "3"),
            "u w v", List.of("u", "w", "v"), "70 50 90", List.of("70", "50", "90"));
        for (Map.Entry<String, List<String>> own : idsByPoints.entrySet()) {
            givenPoints("id,x\n" + own.getKey().replace(" ", ",1\n") + ",1\n");
            assertEquals(own.getValue(), ids(file));
        }
    }

    @Test
    public void orderPairsNothingThatTheCountsOrAnotherColumnContradict() throws IOException {
        Path file = write("d.csv", THREE);
        givenPoints("x\n1.5\n2.5\n");
        assertEquals(List.of("x"), pairedPoints(file).schema().names());
        givenPoints("sim,x\n1,1.5\n0,2.5\n2,3.5\n");
        assertEquals(List.of("sim", "x"), pairedPoints(file).schema().names());
        givenPoints(",x\n1,1.5\n0,2.5\n2,3.5\n");
        assertWarned("2 points for 3 densities", "'sim' names the densities in another order", "name it id");
    }

    @Test
    public void idsThatCountGiveTheOrderAndACataloguesDoNot() throws IOException {
        givenPoints("x\n1.5\n2.5\n");
        assertEquals(List.of("id,x", "10000000001,1.5", "10000000000,2.5"),
            lines(pairedPoints(write("d.csv", "id,x\n10000000001,1\n10000000001,2\n10000000000,3\n10000000000,4\n"))));
        assertWarned("by order, from '10000000001'");
        assertEquals(List.of("id,x", "9,1.5", "10,2.5"),
            lines(pairedPoints(write("e.csv", "id,x\n10,1\n10,2\n9,3\n9,4\n"))));
        assertWarned("by order of their ids, not of the file, from '9'");
    }

    @Test
    public void aFileThatThePointsNameIsThePosteriorOfThatIdAlone() throws IOException {
        givenPoints("id,x\nsim1,1\nsim2,2\n");
        assertEquals(List.of("sim2"), ids(write("sim2.csv", "x\n1\n2\n")));
        assertNull(ids(write("all.csv", "x\n1\n2\n")).get(0));
    }

    @Test
    public void anIdColumnMustBeOnOneSideAtLeast() throws IOException {
        roles = new ColumnRoles("sim", "", "", "", "", List.of(), List.of());
        givenPoints("sim,x\n0,1\n1,1\n2,1\n");
        assertEquals(3, ids(write("d.csv", THREE)).size());
        givenPoints("id,x\n0,1\n1,1\n2,1\n");
        assertRefused(array("a.npy", 3, 4, 1), "no column 'sim'");
    }

    @Test
    public void parametersWithoutATruthAreLeftOutAndTakeTheJointDensityWithThem() throws IOException {
        givenPoints("a\n1\n");
        for (String text : List.of("a,b,log_density\n1,2.5,-1\n2,3.5,-2\n", "lp__,a,b\n-1,1,2.5\n-2,2,3.5\n")) {
            assertEquals(List.of("a"), draws(write("d.csv", text)).parameters());
            assertTrue(draws(write("d.csv", text)).logDensity().isEmpty());
        }
        assertEquals(List.of("a"), only(write("g.csv", "mean_a,mean_b,sd_a,sd_b\n0,0,1,1\n")).parameters());
        assertValues(((Grid) only(write("c.csv", "b,a,mass\n0,0,1\n0,1,1\n1,0,0\n1,1,2\n"))).masses(), 0.25, 0.75);
        assertWarned("not tested", "'b'");
    }

    @Test
    public void idsUnderAnotherNameAreNotLeftOutAsAParameter() throws IOException {
        givenPoints("id,x\n0,1\n1,1\n2,1\n");
        assertRefused(write("d.csv", THREE.replace("id", "sim")), "'sim'", "--id-column");
    }

    @Test
    public void elementsAreMatchedWhereverTheyAreCountedFrom() throws IOException {
        givenPoints("s,t[1],b[1],b[2]\n1,1,1,1\n");
        Draws draws = draws(write("d.csv", "s[0],t,b[0],b[1]\n1,2,3,4\n5,6,7,8\n"));
        assertEquals(List.of("s", "t[1]", "b[1]", "b[2]"), draws.parameters());
        assertValues(draws.column(2), 3, 7);
        assertWarned("'b' from 0 and the points from 1");
    }
}
