package org.hpdzeta.core.assessment;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.density.Axis;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.Gaussian;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.zeta.Cases;
import org.hpdzeta.core.zeta.Mapper;
import org.hpdzeta.core.zeta.Points;
import org.hpdzeta.testing.Expect;
import org.junit.Test;

/** Each fault is eight standard errors large or more, so that any seed finds it; sizes are tested to four. */
public class SearchTest {
    private static final int POINTS = 1500;
    private static final List<String> NAMES = Cases.names(2);

    /** How the posteriors are given. */
    private enum Form { DRAWS, GAUSSIAN, GRID }

    /** Turns standard normal errors into those of the truth, given the data column x and the posterior's sd. */
    private interface Fault {
        void distort(double[] errors, double x, double sd, UniformRandomProvider random);
    }

    private static Density given(Form form, Gaussian posterior, UniformRandomProvider random) {
        if (form != Form.GRID) {
            return form == Form.DRAWS ? Draws.sampledFrom(posterior, 199, random) : posterior;
        }
        List<Axis> axes = IntStream.range(0, 2).mapToObj(axis -> Axis.ofCentres(NAMES.get(axis),
            IntStream.range(-16, 17).mapToDouble(i -> posterior.mean()[axis] + 0.3 * i * posterior.sd(axis)).toArray()))
            .toList();
        return Grid.ofDensity(axes, IntStream.range(0, 33 * 33).mapToDouble(
            cell -> Math.exp(-0.045 * (Math.pow(cell / 33 - 16, 2) + Math.pow(cell % 33 - 16, 2)))).toArray());
    }

    private static Assessment assess(Form form, boolean withData, Fault fault) {
        UniformRandomProvider random = new Seed(11).generator();
        PointGroup group = new PointGroup(GroupAssessment.ALL);
        group.nameDataColumns(withData ? List.of("other", "x") : List.of());
        for (int i = 0; i < POINTS; i++) {
            double x = random.nextDouble(0, 10);
            double sd = Math.exp(random.nextDouble(-2, 0));
            double[] mean = Cases.round(2, 0, 3).sampler(random).get();
            double[] errors = Cases.round(2, 0, 1).sampler(random).get();
            fault.distort(errors, x, sd, random);
            Density density = given(form, Gaussian.independent(NAMES, mean, new double[] {sd, 1}), random);
            Points truth = Points.of(new double[] {mean[0] + sd * errors[0], mean[1] + errors[1]});
            group.add("s" + i, density, truth, Mapper.withDefaults().map("s" + i, density, truth),
                withData ? new double[][] {{random.nextDouble(), x}} : null);
        }
        return Assessor.withDefaults().assess(group);
    }

    private static Finding leading(Assessment assessment, Finding.Kind kind, String... parameters) {
        Finding finding = assessment.findings().get(0);
        assertEquals(finding.text(), kind, finding.kind());
        assertEquals(finding.text(), List.of(parameters), finding.parameters());
        return finding;
    }

    @Test
    public void aBiasInPartOfTheDataIsPlacedAndMeasuredInEveryForm() {
        for (Form form : Form.values()) {
            Assessment assessment = assess(form, true, (errors, x, sd, random) -> errors[1] -= x < 3 ? 0.8 : 0);
            Finding finding = leading(assessment, Finding.Kind.LOCAL, "p1");
            assertEquals("x", finding.column());
            assertEquals(3, finding.edge(), 0.6);
            assertEquals(0.8, finding.size(), 4 / Math.sqrt(0.3 * POINTS));
            Expect.contains(finding.text(), "where x < ");
            assertFalse(assessment.findings().stream().anyMatch(other -> other.kind() == Finding.Kind.BIAS));
            List<LocalProfile.Bin> bins = assessment.groups().get(0).guidance().profiles().get(0).bins();
            assertTrue(bins.get(0).value() > bins.get(0).high());
            assertEquals(POINTS, bins.stream().mapToInt(LocalProfile.Bin::points).sum());
        }
    }

    @Test
    public void thePosteriorsOwnWidthIsSearchedUnasked() {
        Finding finding = leading(assess(Form.DRAWS, false,
            (errors, x, sd, random) -> errors[0] *= sd < 0.25 ? 1.6 : 1), Finding.Kind.LOCAL, "p0");
        assertEquals("posterior_sd(p0)", finding.column());
        assertEquals(0.25, finding.edge(), 0.06);
        assertEquals(0.375, finding.size(), 4 * finding.error());
    }

    @Test
    public void aFaultOfAllThePointsIsNotCalledLocal() {
        for (Fault fault : List.<Fault>of((errors, x, sd, random) -> errors[0] *= 3,
            (errors, x, sd, random) -> errors[0] += 2,
            (errors, x, sd, random) -> errors[1] += random.nextDouble() < 0.1 ? 30 : 0)) {
            assertFalse(assess(Form.DRAWS, true, fault).findings().stream()
                .anyMatch(finding -> finding.kind() == Finding.Kind.LOCAL));
        }
    }

    @Test
    public void aCurveIsFoundInEveryForm() {
        for (Form form : Form.values()) {
            Expect.contains(leading(assess(form, false, (errors, x, sd, random) -> errors[1] = 0.3
                * (errors[0] * errors[0] - 1) / Math.sqrt(2) + Math.sqrt(0.91) * errors[1]), Finding.Kind.SHAPE, "p0",
                "p1").text(), "where p0 is far from its mean, the true p1 lies above");
        }
    }

    /** A sum of eight exponentials has the skew 2/√8. */
    @Test
    public void aSkewIsMeasured() {
        Finding finding = leading(assess(Form.GAUSSIAN, false, (errors, x, sd, random) ->
            errors[0] = (random.doubles(8).map(u -> -Math.log(u)).sum() - 8) / Math.sqrt(8)), Finding.Kind.SHAPE, "p0");
        assertEquals(2 / Math.sqrt(8), finding.size(), 4 * finding.error());
    }

    @Test
    public void twoTruthsVeryFarOutRejectAndAreNamed() {
        for (Form form : List.of(Form.DRAWS, Form.GAUSSIAN)) {
            int[] count = {0};
            Assessment assessment = assess(form, false,
                (errors, x, sd, random) -> errors[0] += count[0]++ % 400 == 7 ? 40 : 0);
            Expect.contains(leading(assessment, Finding.Kind.OUTLIERS).text(), "id 's407'");
            Expect.contains(String.join("\n", assessment.warnings()), "4 truths lie far outside");
        }
    }

    /** Errors 1.25 times too large need the level 2Φ(1.25 × 0.9945) − 1 = 0.786 for a coverage of 68%. */
    @Test
    public void guidanceFollowsFromTheory() {
        Guidance guidance = assess(Form.GAUSSIAN, false, (errors, x, sd, random) -> errors[1] *= 1.25).groups().get(0)
            .guidance();
        QuotedLevel level = guidance.levels().stream().filter(own -> own.subspace().equals("p1")).findFirst()
            .orElseThrow();
        assertEquals(0.786, level.level(), 4 * Math.sqrt(0.68 * 0.32 / POINTS));
        Recovery recovery = guidance.recovery().get(1);
        assertEquals(1, recovery.slope(), 4 * recovery.slopeError());
        assertEquals(1 - 1 / (9 + 1.25 * 1.25), recovery.contraction(), 0.1 * 4 * Math.sqrt(2.0 / POINTS));
    }

    @Test
    public void meansThatDifferByRoundingAloneHaveNoSlope() {
        UniformRandomProvider random = new Seed(13).generator();
        PointGroup group = new PointGroup(GroupAssessment.ALL);
        for (int i = 0; i < 100; i++) {
            Density density = Gaussian.independent(NAMES, new double[] {1e-17 * i, 1e-3 * i}, new double[] {1, 1});
            Points truth = Points.of(Cases.round(2, 0, 1).sampler(random).get());
            group.add("s" + i, density, truth, Mapper.withDefaults().map("s" + i, density, truth));
        }
        List<Recovery> found = Assessor.withDefaults().assess(group).groups().get(0).guidance().recovery();
        assertTrue(Double.isNaN(found.get(0).slope()));
        assertFalse(Double.isNaN(found.get(1).slope()));
    }

    /** The tails of the standardised sums, where the verdict uses them, against those of a Gaussian. */
    @Test
    public void sumsOfFewScoresKeepTheirTails() {
        UniformRandomProvider random = new Seed(12).generator();
        int trials = 200_000;
        for (Score score : Score.values()) {
            int beyond = 0;
            for (int trial = 0; trial < trials; trial++) {
                double[] terms = score.of(Columns.of(25, i -> random.nextDouble()));
                beyond += Score.pValue(Score.standardised(Vectors.sum(terms, 0, 25), Vectors.dot(terms, terms), 25, 0))
                    < 1e-3 ? 1 : 0;
            }
            Expect.rateAtMost(score.name(), 1e-3, beyond, trials);
        }
    }
}
