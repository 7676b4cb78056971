package org.hpdzeta.core.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpdzeta.core.internal.Remark;
import org.hpdzeta.core.zeta.Detail;
import org.hpdzeta.core.zeta.Mapping;

/** Says what is doubtful about the input, whatever the verdict. The slips come first. */
final class Warnings {
    /** Below this effective size a chain's own diagnostics cannot be trusted. */
    private static final int FEWEST_CHAIN_DRAWS = 30;
    private static final double LARGEST_R_HAT = 1.1;
    private static final int FEWEST_DRAWS = 5;
    /** Noise has this fraction of sets of independent draws thinned, by up to this stride, which does no harm. */
    private static final double CHANCE_FRACTION = 0.12;
    private static final double CHANCE_STRIDE = 200;
    /** A tenth of the √n D at which KS rejects at the 5% level. */
    private static final double TENTH_OF_KS = 0.14;
    private static final int IDS_NAMED = 20;
    /** Stored log densities count as reversed from this many reversed ones for each that was used. */
    private static final double OFTEN_REVERSED = 1.0 / 3;
    /** Posteriors are as wide as the prior while the truths spread less than this many times as far. */
    private static final double AS_WIDE = 2;

    private final List<Examination> groups;
    private final List<String> warnings = new ArrayList<>();

    private Warnings(List<Examination> groups) {
        this.groups = groups;
    }

    /** From groups that have no point in common, and the tests that rejected. */
    static List<String> of(List<Examination> groups, List<TestResult> failed) {
        Warnings all = new Warnings(groups);
        all.ofSlips();
        all.ofStoredDensities(failed);
        all.ofFarTruths();
        all.ofDraws();
        all.ofSeries();
        return all.warnings;
    }

    /** What is so in the first group of which it is. */
    private void first(Function<Study, Optional<String>> warning) {
        groups.stream().flatMap(group -> warning.apply(group.study()).stream()).findFirst().ifPresent(warnings::add);
    }

    private void ifAny(Predicate<Study> test, String warning) {
        first(study -> Optional.of(warning).filter(unused -> test.test(study)));
    }

    private void ofSlips() {
        int repeats = groups.stream().mapToInt(group -> group.study().repeats()).sum();
        if (repeats > 0) {
            warnings.add(repeats + (repeats == 1 ? " result is" : " results are") + " of a truth that was tested twice"
                + " or more, under another seed or id, or in a repeated row; each truth is counted once");
        }
        first(study -> Slips.fixedTruth(study.cohort()).filter(slip -> slip.parameters().isEmpty()).map(Suspect::text));
        ifAny(Warnings::doNotFollow, "the posteriors do not follow their truths: they are all alike, and as wide as"
            + " the truths' spread. The prior would pass like this; if the data should matter, check the order of an"
            + " array's axes (--dimensions)");
        first(study -> Slips.startAtTruth(study.cohort()));
        ifAny(Study::sharedNumbers, "the posteriors' draws share their random numbers, as when they have the same seed;"
            + " those that do count as one set of draws, which costs power. Give each its own seed");
    }

    private static boolean doNotFollow(Study study) {
        Cohort cohort = study.cohort();
        List<Slice> drawn = cohort.singleParameters().stream()
            .filter(slice -> slice.has(Detail.POOL_MEAN) && Columns.median(slice.detail(Detail.SD)) > 0).toList();
        double size = drawn.isEmpty() ? 0 : Columns.median(cohort.joint().detail(Detail.ESS));
        return size >= FEWEST_CHAIN_DRAWS && drawn.stream().allMatch(slice -> Following.isUninformative(slice, size)
            && Columns.spread(slice.truth()) < AS_WIDE * Columns.median(slice.detail(Detail.SD)))
            && IntStream.range(0, cohort.rows()).mapToObj(cohort.labels().ids()::get).distinct()
                .skip(Slips.FEWEST_POINTS - 1).anyMatch(Objects::nonNull);
    }

    private void ofStoredDensities(List<TestResult> failed) {
        String instead = ", so the density was estimated instead";
        count(Remark.CONSTANT_DENSITY, "tested against draws whose stored log density is constant" + instead);
        // A few rough estimates disagree with a stored density by chance.
        if (groups.stream().map(group -> group.study().cohort())
            .anyMatch(cohort -> cohort.count(Remark.REVERSED_DENSITY) > OFTEN_REVERSED * cohort.count(Mark.STORED))) {
            count(Remark.REVERSED_DENSITY, "tested against draws whose stored log density has the wrong sign (it rises"
                + " away from the draws)" + instead);
        }
        ifAny(Study::otherConvention, "the points' stored log density is on another convention than the draws' (a"
            + " constant, a sign or a Jacobian differs)" + instead + ", by each posterior's mean and covariance; for a"
            + " closer estimate, use --estimate-density");
        ifAny(study -> study.cohort().count(Mark.STORED) > 0 && !study.otherConvention() && !failed.isEmpty()
            && failed.stream().allMatch(test -> test.subspace().equals(Mapping.JOINT)
                && (test.quantity().equals(Mapping.ZETA) || test.test().equals(Search.LOCAL.key())
                    && failed.stream().anyMatch(other -> other.quantity().equals(Mapping.ZETA)))),
            "only the ζ from the stored log densities fails, as it also would if the points' log_density differed from"
                + " the draws' by a constant or a Jacobian; to check, have the density estimated (--estimate-density)");
    }

    private void ofFarTruths() {
        for (Examination group : groups) {
            int[] rows = FarTruths.rows(group.study().cohort());
            if (rows.length > 0) {
                warnings.add(Findings.prefix(group.study().cohort().name()) + farTruths(group.study().cohort(), rows));
            }
        }
        count(Mark.OUTSIDE.bit(), "where the density is zero or off its grid, and so given ζ = 1");
    }

    static String farTruths(Cohort cohort, int[] rows) {
        double[] distances = FarTruths.distances(cohort);
        Map<String, String> named = new LinkedHashMap<>();
        for (int row : rows) {
            named.putIfAbsent(cohort.nameOf(row), distances[row] > Detail.OFF_A_CONSTANT ? "off the scale"
                : distances[row] > FarTruths.FAR ? Words.number(distances[row]) + " σ" : "at next to no density");
        }
        return (rows.length == 1 ? "1 truth lies far outside its posterior: "
            : rows.length + " truths lie far outside their posteriors: ") + named.entrySet().stream().limit(IDS_NAMED)
            .map(id -> id.getKey() + " (" + id.getValue() + ")").collect(Collectors.joining(", "))
            + (named.size() > IDS_NAMED ? " and " + (named.size() - IDS_NAMED) + " more" : "");
    }

    private void ofDraws() {
        count(Remark.ROUNDED, "compared with draws at the coarser of their two precisions: rounding is a visible part"
            + " of the posterior's width, and hides any fault finer than it");
        count(Remark.QUANTILES, "tested against sorted, evenly spread values, which were taken as quantiles at the"
            + " levels k/(n + 1)");
        count(Remark.ORDERED, "tested against rows that come in blocks or in some order, but are no chain from step to"
            + " step; all were used, so give a column 'chain' if they are chains that disagree");
        count(Remark.COPIED, "tested against chains that repeat each other, as when they have the same seed; each was"
            + " used once");
        BiPredicate<Cohort, Integer> thinned = (cohort, row) -> of(cohort, Detail.THINNING, row) > 1;
        BiPredicate<Cohort, Integer> poor = (cohort, row) -> (thinned.test(cohort, row)
            || of(cohort, Detail.ESS, row) < cohort.joint().draws()[row] / 2 && of(cohort, Detail.R_HAT, row) > 0)
            && (of(cohort, Detail.ESS, row) < FEWEST_CHAIN_DRAWS || of(cohort, Detail.R_HAT, row) > LARGEST_R_HAT);
        if (groups.stream().noneMatch(group -> group.study().cohort().joint().has(Detail.ESS))) {
            return;
        }
        count(poor.negate().and((cohort, row) -> of(cohort, Detail.ESS, row) < FEWEST_DRAWS),
            "tested against draws of an effective size under " + FEWEST_DRAWS + ", which can show almost no fault");
        double[] strides = groups.stream()
            .flatMapToDouble(group -> Arrays.stream(group.study().cohort().joint().detail(Detail.THINNING)))
            .filter(stride -> stride > 0).toArray();
        double largest = Arrays.stream(strides).max().orElse(1);
        long affected = rows(thinned.or(poor)).count();
        double expected = CHANCE_FRACTION * strides.length;
        if (affected > expected + 2 * Math.sqrt(expected) || largest > CHANCE_STRIDE) {
            count(thinned, "tested against autocorrelated draws, which were thinned by up to " + (long) largest);
            count(poor, "tested against chains that are too poor to judge (effective size under "
                + FEWEST_CHAIN_DRAWS + ", or R-hat over " + LARGEST_R_HAT + "): run them longer or cut their burn-in,"
                + " since a pass says little and a rejection may be the sampler's. If the rows are no chain,"
                + " shuffle them");
        }
    }

    private static double of(Cohort cohort, Detail detail, int row) {
        return cohort.joint().detail(detail)[row];
    }

    private void ofSeries() {
        groups.stream().flatMap(group -> group.series().stream().limit(1))
            .filter(series -> series.effectiveSize() < series.sorted().length / 2).findFirst()
            .ifPresent(series -> warnings.add(series.sorted().length + " points have so few effective draws that"
                + " they count as " + series.effectiveSize() + " independent ones; more draws would give the"
                + " tests more power"));
        groups.stream().flatMap(group -> group.series().stream()).filter(Warnings::isCoarse).findFirst()
            .ifPresent(series -> warnings.add(series.quantity() + " of " + series.subspace() + " takes few distinct"
                + " values, as a plain fraction of draws does; that alone can cause a rejection, so break the ties at"
                + " random"));
    }

    /** Whether ties inside (0, 1) make steps in the ECDF of a tenth of what KS rejects at. */
    private static boolean isCoarse(Series series) {
        double[] sorted = series.sorted();
        int run = (int) Math.max(2, TENTH_OF_KS * Math.sqrt(sorted.length));
        int tied = 0;
        for (int i = run; i < sorted.length; i++) {
            tied += sorted[i] == sorted[i - run] && sorted[i] > 0 && sorted[i] < 1 ? 1 : 0;
        }
        return tied > sorted.length / 10;
    }

    private void count(Remark remark, String what) {
        count(Mark.bit(remark), what);
    }

    private void count(int bit, String what) {
        if (groups.stream().anyMatch(group -> group.study().cohort().count(bit) > 0)) {
            count((cohort, row) -> cohort.has(row, bit), what);
        }
    }

    private void count(BiPredicate<Cohort, Integer> which, String what) {
        List<String> names = rows(which).toList();
        if (!names.isEmpty()) {
            warnings.add(names.size() + (names.size() == 1 ? " point was " : " points were ") + what + " ("
                + (names.size() == 1 ? "" : "for example ") + names.get(0) + ")");
        }
    }

    private Stream<String> rows(BiPredicate<Cohort, Integer> which) {
        return groups.stream().map(group -> group.study().cohort()).flatMap(cohort -> IntStream.range(0, cohort.rows())
            .filter(row -> which.test(cohort, row)).mapToObj(cohort::nameOf));
    }
}
