package org.hpdzeta.core.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.PairScores;
import org.hpdzeta.core.internal.Remark;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.zeta.Detail;
import org.hpdzeta.core.zeta.Mapper;
import org.hpdzeta.core.zeta.Mapping;

/** Looks for faults of shape and of many parameters, by fixed scores whose nulls are known. */
final class ShapeSearch {
    /** With fewer points, the sums are too far from Gaussian, and the tests of uniformity do as well. */
    static final int FEWEST_POINTS = 10;
    /** Among the looks for a bias, a whitened error sees all that a rank does of a light-tailed posterior. */
    private static final double OF_RANK = 0.35;
    /** Ignored data put truths near their references and high in the likelihood. The other end weighs this much. */
    private static final double OF_OTHER_END = 0.15;

    private final Study study;
    private final List<Look> looks = new ArrayList<>();

    private ShapeSearch(Study study) {
        this.study = study;
    }

    static List<Look> of(Study study, Predicate<String> wanted) {
        ShapeSearch search = new ShapeSearch(study);
        if (study.sharing().effectiveSize(study.cohort().slices().get(0), new double[study.cohort().rows()])
            >= FEWEST_POINTS) {
            if (wanted.test(Mapping.RANK)) {
                search.ofParameters();
                search.ofPairs();
            }
            search.ofDataRanks(wanted);
        }
        if (wanted.test(Mapping.ZETA)) {
            FarTruths.look(study).ifPresent(search.looks::add);
        }
        return search.looks;
    }

    private void add(Family family, Slice slice, List<String> names, double[] scores, double weight) {
        looks.add(Look.of(family, slice, names, study.standardScore(slice, scores), weight));
    }

    private void ofParameters() {
        List<double[]> shifts = new ArrayList<>();
        for (Slice parameter : study.cohort().singleParameters()) {
            if (parameter.rank() != parameter.missing()) {
                double[] shift = Score.SHIFT.of(parameter.rank());
                shifts.add(study.sharing().summed(parameter, shift));
                add(Family.BIAS, parameter, List.of(Mapping.RANK), shift, OF_RANK);
                add(Family.WIDTH, parameter, List.of(), Score.WIDTH.of(parameter.rank()), 1);
                add(Family.SKEW, parameter, List.of(), Score.SKEW.of(parameter.rank()), 1);
            }
            // Only the mapper's own residuals are known to have unit variance, and it writes the mean beside them.
            if (parameter.has(Detail.MEAN) && parameter.residual() != parameter.missing()) {
                add(Family.BIAS, parameter, List.of(), parameter.residual(), 1 - OF_RANK);
            }
        }
        Cohort.Labels labels = study.cohort().labels();
        if (shifts.size() > 1 && (labels.ids().get(0) != null || labels.numbers()[0] > 0)) {
            looks.addAll(ManyBiases.looks(study.cohort().joint(), shifts.toArray(double[][]::new)));
        }
    }

    private void ofPairs() {
        List<String> names = study.cohort().parameters();
        short[][] all = study.cohort().labels().pairScores();
        int count = PairScores.indexOf(0, names.size());
        if (!PairScores.areFoundFor(names.size())) {
            return;
        }
        long[] sums = new long[count];
        long[] squares = new long[count];
        int points = 0;
        for (short[] own : all) {
            if (own != null && own.length == count) {
                points++;
                for (int i = 0; i < count; i++) {
                    sums[i] += own[i];
                    squares[i] += own[i] * own[i];
                }
            }
        }
        Slice joint = study.cohort().joint();
        double shared = study.sharing().extraVariance(joint, row -> all[row] == null ? 0 : 1);
        for (int b = 1; b < names.size() && points >= FEWEST_POINTS; b++) {
            for (int a = 0; a < b; a++) {
                for (int kind = 0, at = PairScores.indexOf(a, b); kind < PairScores.PER_PAIR; kind++, at++) {
                    looks.add(Look.of(kind == 0 ? Family.CORRELATION : Family.CURVE, joint,
                        List.of(names.get(kind == 2 ? b : a), names.get(kind == 2 ? a : b)),
                        Score.standardised(sums[at] / PairScores.STEPS,
                            squares[at] / (PairScores.STEPS * PairScores.STEPS), points, shared), 1));
                }
            }
        }
    }

    /** Where some posteriors ignore their data, truths gather at one end of a ranked column or of TARP. */
    private void ofDataRanks(Predicate<String> wanted) {
        Slice joint = study.cohort().joint();
        // With random references, TARP knows nothing of the data.
        boolean referenced = study.cohort().count(Remark.REFERENCES) > 0;
        for (String quantity : joint.quantities().keySet().stream().filter(wanted).filter(ShapeSearch::isOfData)
            .filter(quantity -> referenced || !quantity.equals(Mapping.TARP)).toList()) {
            for (boolean high : new boolean[] {true, false}) {
                double score = endScore(study, joint.quantity(quantity), high);
                looks.add(new Look(Family.DATA_RANKS, joint, List.of(quantity), null, score, Normal.cdf(-score),
                    high == quantity.equals(Mapping.TARP) ? OF_OTHER_END : 1));
            }
        }
    }

    static boolean isOfData(String quantity) {
        return quantity.equals(Mapping.TARP) || quantity.startsWith(Mapper.rankOf(""));
    }

    /** The standard score of how much a quantity of the joint gathers at one end. */
    static double endScore(Study study, double[] values, boolean high) {
        return study.standardScore(study.cohort().joint(),
            Score.SURPRISE.of(high ? values : Vectors.rescale(values, 1, -1, new double[values.length])));
    }
}
