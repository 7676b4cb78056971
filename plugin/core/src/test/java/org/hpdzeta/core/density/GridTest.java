package org.hpdzeta.core.density;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.testing.Expect;
import org.junit.Test;

public class GridTest {
    private static Grid grid(double[] densities) {
        return Grid.ofDensity(List.of(Axis.ofEdges("z", IntStream.rangeClosed(0, densities.length).asDoubleStream()
            .toArray())), densities);
    }

    @Test
    public void aBadValueIsRefusedInAnyCellHoweverSmall() {
        for (double bad : new double[] {-Double.MIN_VALUE, -1, Double.NaN, Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY}) {
            for (int cell = 0; cell < 70; cell++) {
                double[] densities = new double[70];
                Arrays.fill(densities, 1e10);
                densities[cell] = bad;
                Expect.contains(assertThrows(InvalidInputException.class, () -> grid(densities)).getMessage(),
                    "grid cell " + (cell + 1) + " is");
            }
        }
    }

    @Test
    public void anyScaleAndEitherZeroWillDo() {
        for (double scale : new double[] {Double.MIN_VALUE, 1e-300, 1, Double.MAX_VALUE / 5}) {
            assertArrayEquals(new double[] {0, 0.25, 0, 0.75},
                grid(new double[] {-0.0, scale, 0, 3 * scale}).densities(), 1e-15);
        }
    }
}
