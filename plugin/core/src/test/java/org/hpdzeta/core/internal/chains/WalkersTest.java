package org.hpdzeta.core.internal.chains;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertTrue;

import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.internal.Scratch;
import org.junit.Test;

public class WalkersTest {
    private static final int PARAMETERS = 20;
    private static final int TRIALS = 100;

    /** Autoregressive chains that take turns, without labels. The first parameter is fixed. */
    private static Draws interleaved(int walkers, int rows, double correlation, int trial) {
        var normal = ZigguratSampler.NormalizedGaussian.of(new Seed(5).with(trial).generator());
        double[][] columns = new double[PARAMETERS][rows];
        for (int axis = 1; axis < PARAMETERS; axis++) {
            for (int row = 0; row < rows; row++) {
                columns[axis][row] = row < walkers ? normal.sample() : correlation * columns[axis][row - walkers]
                    + Math.sqrt(1 - correlation * correlation) * normal.sample();
            }
        }
        return Draws.of(IntStream.range(0, PARAMETERS).mapToObj(axis -> "p" + axis).toList(), columns).build();
    }

    private static Draws labelled(Draws draws) {
        return Walkers.labelled(draws, Scratch.forWork());
    }

    @Test
    public void walkersOfAFewStepsAreFound() {
        for (int trial = 0; trial < TRIALS; trial++) {
            assertArrayEquals(IntStream.range(0, 60).map(row -> row % 10).toArray(),
                labelled(interleaved(10, 60, 0.9, trial)).chains().orElseThrow());
        }
    }

    @Test
    public void oneChainStaysOne() {
        for (int trial = 0; trial < TRIALS; trial++) {
            for (double correlation : new double[] {-0.9, 0, 0.9}) {
                assertTrue(labelled(interleaved(1, 60, correlation, trial)).chains().isEmpty());
            }
        }
    }
}
