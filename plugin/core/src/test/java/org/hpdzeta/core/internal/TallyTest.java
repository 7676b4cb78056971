package org.hpdzeta.core.internal;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

public class TallyTest {
    private static final double[] AWKWARD = {0, -0.0, 1, Math.nextUp(1.0), -1, Double.MIN_VALUE, Double.MIN_NORMAL,
        0x1p-900, Math.nextUp(0x1p-900), Double.MAX_VALUE, -Double.MAX_VALUE, Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY};

    @Test
    public void countsAsComparisonsDo() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            int awkward = trial % AWKWARD.length;
            double[] values = random.doubles(8 + random.nextInt(200))
                .map(part -> part < 0.3 ? AWKWARD[random.nextInt(awkward + 1)] : random.nextGaussian()).toArray();
            double[] levels = Arrays.copyOf(values, 1 + trial % 7);
            int count = random.nextInt(values.length + 1);
            Tally tally = Tally.of(levels, values, null, count);
            for (int i = 0; i < levels.length; i++) {
                double level = levels[i];
                assertEquals(Arrays.stream(values, 0, count).filter(x -> x > level).count(), tally.above()[i], 0);
                assertEquals(Arrays.stream(values, 0, count).filter(x -> x == level).count(), tally.at()[i], 0);
            }
        }
    }
}
