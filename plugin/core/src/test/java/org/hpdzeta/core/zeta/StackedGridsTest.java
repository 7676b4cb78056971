package org.hpdzeta.core.zeta;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.Axis;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.testing.Expect;
import org.junit.Test;

/** Grids that are mapped together, as a survey's are. */
public class StackedGridsTest {
    private static final Axis AXIS = Axis.ofEdges("z", new double[] {0, 0.1, 0.2, 0.5, 0.6, 0.9, 1});
    private static final int COUNT = 60;

    @Test
    public void eachGetsWhatItWouldAlone() {
        UniformRandomProvider random = new Seed(1).generator();
        for (int trial = 0; trial < 8; trial++) {
            boolean rounded = trial % 2 == 0;
            // Some truths are off the axis, and cells tie or are empty.
            double[] truths = random.doubles(COUNT, -0.1, 1.1).map(z -> rounded ? Math.rint(10 * z) / 10 : z).toArray();
            List<Grid> grids = Stream.generate(() -> Grid.ofDensity(List.of(AXIS), DoubleStream
                .concat(DoubleStream.of(1), random.ints(5, 0, 4).asDoubleStream()).toArray())).limit(COUNT).toList();
            List<String> ids = IntStream.range(0, COUNT).mapToObj(i -> "galaxy " + i).toList();
            Mapper mapper = Mapper.withDefaults().withSeed(trial).withAllTruths("z", truths)
                .withPeriods(trial / 2 % 2 == 0 ? Map.of() : Map.of("z", 1.0));
            double[][] rows = Arrays.stream(truths).mapToObj(z -> new double[] {z}).toArray(double[][]::new);
            double[][] references = trial < 4 ? null : Collections.nCopies(COUNT, new double[] {0.3})
                .toArray(double[][]::new);
            Mapping all = mapper.mapEach(ids, grids, new Points(rows, Map.of(), references));
            for (int i = 0; i < COUNT; i++) {
                Mapping own = mapper.map(ids.get(i), grids.get(i), new Points(new double[][] {rows[i]}, Map.of(),
                    references == null ? null : new double[][] {references[i]}));
                assertArrayEquals(numbers(own, 0), numbers(all, i), 0);
                assertEquals(own.remarks(), all.remarks());
            }
        }
    }

    private static double[] numbers(Mapping mapping, int point) {
        Mapping.Subspace joint = mapping.joint();
        return DoubleStream.concat(DoubleStream.of(joint.zeta().outside().get(point) ? 1 : 0),
            Stream.concat(Stream.of(joint.zeta().values(), joint.rank(), joint.residual(),
                mapping.quantities().get(Mapping.TARP)), joint.details().values().stream())
                .mapToDouble(values -> values[point])).toArray();
    }

    /** Cells too light to move the moments still count for a truth among them. */
    @Test
    public void aRankFarOutInATailKeepsItsDigits() {
        double[] masses = IntStream.range(0, 200).mapToDouble(cell -> Math.pow(2, cell - 200)).toArray();
        Grid grid = Grid.ofMass(List.of(Axis.ofEdges("z", IntStream.rangeClosed(0, 200).asDoubleStream().toArray())),
            masses);
        for (int cell = 1; cell < masses.length; cell++) {
            double[] truth = {cell + 0.5};
            Mapping.Subspace joint = Mapper.withDefaults()
                .mapEach(List.of("a", "b"), List.of(grid, grid), Points.of(truth, truth)).joint();
            // The masses below a cell sum to its own, less the first.
            assertEquals(1.5 * masses[cell] - masses[0], joint.rank()[1], masses[cell] / 2);
            assertEquals(1 - 1.5 * masses[cell], joint.zeta().values()[1], masses[cell] / 2 + 1e-15);
            assertTrue(joint.zeta().outside().isEmpty());
            // A geometric distribution of variance 2, spread over its cells.
            assertEquals(Math.sqrt(2 + 1.0 / 12), joint.details().get(Detail.SD)[1], 1e-5);
        }
    }

    @Test
    public void anotherAxisIsRefused() {
        Grid other = Grid.ofMass(List.of(Axis.ofEdges("z", new double[] {0, 1, 2})), new double[] {1, 1});
        Grid first = Grid.ofMass(List.of(AXIS), new double[] {1, 1, 1, 1, 1, 1});
        Expect.contains(assertThrows(InvalidInputException.class, () -> Mapper.withDefaults()
            .mapEach(List.of("a", "b"), List.of(first, other), Points.of(new double[1], new double[1]))).getMessage(),
            "id 'b'", "another axis");
    }

    @Test
    public void ranksAndMeansAreThoseOfPlainSumsForAnyNumberOfCells() {
        UniformRandomProvider random = new Seed(2).generator();
        for (int trial = 0; trial < 400; trial++) {
            int cells = 1 + trial % 19;
            double[] edges = random.doubles(cells + 1).sorted().toArray();
            double[] masses = random.ints(cells, -4, 3).mapToDouble(mass -> Math.max(0, mass)).toArray();
            masses[random.nextInt(cells)] = 1;
            Grid grid = Grid.ofMass(List.of(Axis.ofEdges("z", edges)), masses);
            int cell = random.nextInt(cells);
            double[] truth = {(edges[cell] + edges[cell + 1]) / 2};
            Mapping.Subspace joint = Mapper.withDefaults()
                .mapEach(List.of("a", "b"), List.of(grid, grid), Points.of(truth, truth)).joint();
            double total = Arrays.stream(masses).sum();
            double half = masses[cell] / total / 2;
            assertEquals(Arrays.stream(masses, 0, cell).sum() / total + half, joint.rank()[1], half + 1e-12);
            double denser = IntStream.range(0, cells).filter(i -> grid.densities()[i] > grid.densities()[cell])
                .mapToDouble(i -> masses[i]).sum();
            assertEquals(denser / total + half, joint.zeta().values()[1], half + 1e-12);
            assertEquals(grid.mean()[0], joint.details().get(Detail.MEAN)[1], 1e-6);
        }
    }
}
