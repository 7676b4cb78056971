package org.hpdzeta.core.internal.precision;

import static org.junit.Assert.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.hpdzeta.core.Seed;
import org.junit.Test;

/** The roundings are those of BigDecimal and of the float type. */
public class PrecisionTest {
    private final UniformRandomProvider random = new Seed(1).generator();

    private static DoubleUnaryOperator digits(int count) {
        return value -> new BigDecimal(value, new MathContext(count)).doubleValue();
    }

    private static DoubleUnaryOperator decimals(int count) {
        return value -> new BigDecimal(value).setScale(count, RoundingMode.HALF_EVEN).doubleValue() + 0.0;
    }

    private double[] values(double scale, DoubleUnaryOperator rounding) {
        return random.doubles(300).map(u -> scale * (u - 0.3)).map(rounding).toArray();
    }

    private static double met(double value, double[] draws, double... truths) {
        return new TruthColumn(truths).sharedWith(draws).round(value);
    }

    @Test
    public void eitherSideSetsThePrecisionOfBoth() {
        for (int trial = 0; trial < 300; trial++) {
            double scale = Math.pow(10, random.nextDouble(0, 4));
            int places = random.nextInt(3, 7);
            DoubleUnaryOperator rounding = List.<DoubleUnaryOperator>of(digits(places), decimals(places - 2),
                value -> (float) value).get(trial % 3);
            double[] coarse = values(scale, rounding);
            double[] fine = values(scale, DoubleUnaryOperator.identity());
            double value = scale * random.nextDouble(0.2, 0.6);
            assertEquals(rounding.applyAsDouble(value), met(value, coarse, fine), 0);
            assertEquals(rounding.applyAsDouble(value), met(value, fine, coarse), 0);
            assertEquals(value, met(value, fine, fine), 0);
        }
    }

    @Test
    public void floatsAreKnownAlsoAsText() {
        double[] fine = values(1, DoubleUnaryOperator.identity());
        double[] printed = values(1, value -> digits(9).applyAsDouble((float) value));
        assertEquals((float) 0.4321, met(0.4321, printed, fine), 0);
    }

    @Test
    public void anAtomIsOneValueInAnyPrecision() {
        assertEquals((float) 0.1, met(0.1, new double[] {(float) 0.1, (float) 0.1}, 0.1), 0);
        assertEquals(0.333333333333333, met(1.0 / 3, new double[] {0.333333333333333, 0}, 1.0 / 3), 0);
        assertEquals(3.1416, met(Math.PI, new double[] {Math.PI, Math.PI}, 3.1416), 0);
    }

    @Test
    public void shortValuesThatAreExactRoundNothing() {
        double[] fine = values(1, DoubleUnaryOperator.identity());
        assertEquals(0.123456789, met(0.123456789, fine, 0.5), 0);
        assertEquals(0.5, met(0.5, new double[] {0, 1, 1, 0}, 0.5), 0);
        assertEquals(0.3141, met(0.3141, new double[] {0, 0, 0}, values(9, value -> value < 0 ? 0 : value)), 0);
    }

    @Test
    public void aValueHoldsJustIfRoundingLeavesIt() {
        for (int trial = 0; trial < 5000; trial++) {
            Precision precision = new Precision(random.nextInt(7, 12), random.nextInt(0, 14),
                new int[] {8, 11, 24, 53}[trial % 4]);
            double value = Math.pow(10, random.nextDouble(-8, 9));
            for (double own : new double[] {value, (float) -value, precision.round(value)}) {
                assertEquals(precision + " " + own, precision.round(own) == own, precision.holds(new double[] {own}));
            }
        }
    }
}
