package org.hpdzeta.core.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.zeta.Detail;
import org.hpdzeta.core.zeta.Mapping;

/** Works out a group's {@link Guidance}. */
final class Advice {
    private static final double[] COVERAGES = {0.68, 0.95, 0.99};
    /** A level this near 1 is the whole space, not a region. */
    private static final double HIGHEST_LEVEL = 0.99999;
    /** The points of a recovery plot: at most so many, and so many for all the parameters. */
    private static final int PLOTTED = 300;
    private static final int PLOTTED_IN_ALL = 30_000;
    private static final int FEWEST_POINTS = 3;
    /** Means whose variance is under this part of the posteriors' own differ by rounding alone. */
    private static final double ROUNDING = 1e-20;
    /** Standard errors within which right posteriors keep all the ranges 95 times in 100. */
    private static final double BAND = -Normal.quantile(0.025 / Covariate.RANGES);

    private Advice() {
    }

    static Guidance of(Examination group, List<Suspect> faults) {
        Cohort cohort = group.study().cohort();
        Map<String, Slice> slices = cohort.slices().stream().collect(Collectors.toMap(Slice::name, slice -> slice));
        List<QuotedLevel> levels = new ArrayList<>();
        group.series().stream().filter(series -> series.quantity().equals(Mapping.ZETA))
            .forEach(series -> addLevels(levels, slices.get(series.subspace()), "", series.sorted()));
        List<Suspect.Place> places = faults.stream().map(Suspect::place).filter(Objects::nonNull).toList();
        places.stream().filter(place -> !Double.isNaN(place.edge())).forEach(place -> {
            Regions regions = new Regions(place.look(), place.edge());
            Slice slice = place.look().slice();
            for (boolean below : new boolean[] {true, false}) {
                addLevels(levels, slice, regions.words(below),
                    Columns.sorted(regions.on(below, slice.zeta())));
            }
        });
        List<Slice> known = cohort.singleParameters().stream()
            .filter(slice -> Columns.count(slice.detail(Detail.MEAN)) >= FEWEST_POINTS).toList();
        return new Guidance(
            known.stream().map(slice -> recovery(slice, Math.min(PLOTTED, PLOTTED_IN_ALL / known.size()))).toList(),
            levels, places.stream().map(place -> profile(group.study(), place)).toList());
    }

    /** The ⌈(n + 1) c⌉-th smallest ζ holds a further truth with a chance of at least c, whatever the fault. */
    private static void addLevels(List<QuotedLevel> levels, Slice slice, String region, double[] sorted) {
        double draws = slice.typicalDraws();
        for (double coverage : sorted.length == 0 ? new double[0] : COVERAGES) {
            int order = (int) Math.ceil((sorted.length + 1) * coverage - 1e-9);
            String obstacle = order > sorted.length ? "too few points to tell"
                : draws * (1 - coverage) < 2 && sorted[order - 1] > 1 - 1 / (draws + 1) ? "too few draws to tell"
                : sorted[order - 1] > HIGHEST_LEVEL ? "too many truths lie outside every credible region"
                : sorted[order - 1] > 1 - 1 / (draws + 1) ? "too many truths lie beyond all the draws" : "";
            levels.add(new QuotedLevel(slice.name(), region, sorted.length, coverage,
                obstacle.isEmpty() ? sorted[order - 1] : Double.NaN, obstacle));
        }
    }

    private static Recovery recovery(Slice parameter, int plotted) {
        double[] truths = parameter.truthNearMean();
        double[] means = parameter.detail(Detail.MEAN);
        double[] pooled = parameter.detail(Detail.POOL_MEAN);
        // A truth is on average its pool's mean. On the noisy mean of the draws alone, the slope would fall short of 1.
        Line line = Line.of(parameter.has(Detail.POOL_MEAN) && !parameter.has(Detail.PERIOD) ? pooled : means, truths);
        int[] known = Vectors.indices(means.length, row -> !Double.isNaN(means[row] + truths[row]));
        int[] rows = Arrays.stream(Vectors.spaced(known.length, plotted)).map(i -> known[i]).toArray();
        double variance = Following.meanVariance(parameter);
        boolean alike = line.varianceX() < ROUNDING * variance;
        return new Recovery(parameter.parameter(), alike ? Double.NaN : line.slope(),
            alike ? Double.NaN : line.slopeError(),
            line.varianceY() > 0 ? 1 - variance / line.varianceY() : Double.NaN,
            Vectors.pick(truths, rows), Vectors.pick(means, rows), Vectors.pick(parameter.detail(Detail.SD), rows));
    }

    private static LocalProfile profile(Study study, Suspect.Place place) {
        Look look = place.look();
        Covariate covariate = look.covariate();
        double[] scores = LocalSearch.scores(look.family(), look.slice());
        List<LocalProfile.Bin> bins = new ArrayList<>();
        for (int range = 0; range < Covariate.RANGES; range++) {
            int own = range;
            UnaryOperator<double[]> mask = values -> Columns.of(values.length,
                row -> covariate.bins()[row] == own ? values[row] + 0 * scores[row] : Double.NaN);
            double[] column = Columns.sorted(mask.apply(covariate.shown()));
            if (column.length > 0) {
                double[] measured = measured(study, look, Regions.measure(study, look, mask),
                    study.sharing().effectiveSize(look.slice(), mask.apply(scores)));
                bins.add(new LocalProfile.Bin(column[0], column[column.length / 2], column[column.length - 1],
                    column.length, measured[0], measured[1], measured[2]));
            }
        }
        String of = look.slice().named().isEmpty() ? "" : " of " + look.slice().parameter();
        return switch (look.family()) {
            case LOCAL_OUTLIERS -> new LocalProfile(covariate.name(), "fraction outside the 99% region",
                1 - FaultModels.REGION, place.edge(), bins);
            case LOCAL_WIDTH -> new LocalProfile(covariate.name(), "width" + of + " / correct width", 1,
                place.edge(), bins);
            default -> new LocalProfile(covariate.name(), "bias" + of + " (σ)", 0, place.edge(), bins);
        };
    }

    /** A fault's size as the profile shows it, and the two ends of its band among {@code n} points. */
    private static double[] measured(Study study, Look look, Suspect fault, int n) {
        if (fault.kind() == Finding.Kind.OUTLIERS) {
            BinomialDistribution outside = BinomialDistribution.of(n, 1 - FaultModels.REGION);
            return new double[] {fault.size(), (double) outside.inverseCumulativeProbability(Normal.cdf(-BAND)) / n,
                (double) outside.inverseCumulativeProbability(Normal.cdf(BAND)) / n};
        }
        if (!fault.isWidth()) {
            return new double[] {fault.size(), -BAND / Math.sqrt(n), BAND / Math.sqrt(n)};
        }
        int dimension = look.slice().parameter() == null ? Math.max(1, study.cohort().dimension()) : 1;
        double factor = Math.exp(BAND / Math.sqrt(2.0 * n * dimension));
        return new double[] {1 + (fault.kind() == Finding.Kind.TOO_WIDE ? 1 : -1) * fault.size(), 1 / factor, factor};
    }
}
