package org.hpdzeta.core.assessment;

import org.hpdzeta.core.internal.Sorting;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.zeta.Detail;

/**
 * A number for each point that is known without knowing its truth, cut into ranges of about equal size.
 *
 * @param name a data column, or what stands for a posterior's centre or width
 * @param of the parameter whose centre or width it is; null for a data column
 * @param values those that the tests use: for draws, of the whole pool
 * @param shown those that a finding speaks of: for draws, of the draws alone
 * @param bins each point's range; {@link #RANGES} if it has no value
 */
record Covariate(String name, Slice of, Detail kind, double[] values, double[] shown, byte[] bins) {
    static final int RANGES = 10;
    /** The edges are found from about this many of the values. */
    private static final int SAMPLED = 4096;
    /** A centre or width is searched along if its variance is this many times that of the draws' noise. */
    private static final double ABOVE_NOISE = 4;

    static Covariate ofData(String name, double[] values) {
        return new Covariate(name, null, null, values, values, binsOf(values));
    }

    /**
     * A parameter's {@link Detail#MEAN} or {@link Detail#SD}.
     *
     * @param sharedDraws whether ids have the same draws, so that their pools differ by the truth alone
     */
    static Covariate ofPosterior(Slice parameter, Detail kind, boolean sharedDraws) {
        double[] shown = parameter.detail(kind);
        double[] pooled = parameter.detail(kind == Detail.MEAN ? Detail.POOL_MEAN : Detail.POOL_SD);
        // The draws' own mean is high just when a truth's rank tends to be low, so only the pool's will do.
        double[] values = sharedDraws || parameter.draws() == parameter.missing() || pooled == parameter.missing()
            ? shown : Columns.of(shown.length, row -> Double.isNaN(pooled[row]) ? shown[row] : pooled[row]);
        return new Covariate(kind.column() + "(" + parameter.parameter() + ")", parameter, kind, values, shown,
            binsOf(values));
    }

    /**
     * Whether a centre or width differs between posteriors by clearly more than their draws' noise. If not, it says
     * nothing of the data, and would test only whether the draws are perfectly independent.
     */
    boolean exceedsNoise() {
        if (of.draws() == of.missing()) {
            return true;
        }
        double[] sd = of.has(Detail.POOL_SD) ? of.detail(Detail.POOL_SD) : of.detail(Detail.SD);
        double noise = Columns.median(Columns.of(sd.length, row -> of.draws()[row] > 0
            ? sd[row] * sd[row] / (of.draws()[row] + 1) / (kind == Detail.MEAN ? 1 : 2) : 0));
        return noise == 0 || Line.of(values, values).varianceX() > ABOVE_NOISE * noise;
    }

    Covariate asShown() {
        return values == shown ? this : new Covariate(name, of, kind, shown, shown, binsOf(shown));
    }

    boolean isData() {
        return of == null;
    }

    boolean varies() {
        int seen = 0;
        for (int row = 0; row < bins.length && Integer.bitCount(seen) < 2; row++) {
            seen |= bins[row] < RANGES ? 1 << bins[row] : 0;
        }
        return Integer.bitCount(seen) > 1;
    }

    /** Equal values stay together, and a value that fills several ranges gets one of its own. */
    private static byte[] binsOf(double[] values) {
        double[] present = Columns.present(values);
        double[] sample = Sorting.sorted(Vectors.pick(present, Vectors.spaced(present.length, SAMPLED)));
        int size = sample.length;
        double[] edges = new double[RANGES - 1];
        for (int i = 0; i < edges.length && size > 0; i++) {
            double edge = sample[(i + 1) * size / RANGES];
            edges[i] = edge == sample[i * size / RANGES] ? Math.nextUp(edge) : edge;
        }
        byte[] bins = new byte[values.length];
        for (int row = 0; row < bins.length; row++) {
            bins[row] = binOf(values[row] + 0.0, edges);
        }
        return bins;
    }

    /** Signs of differences stand in for comparisons, which the processor could not predict. */
    private static byte binOf(double value, double[] edges) {
        if (!Double.isFinite(value)) {
            return (byte) (value < 0 ? 0 : value > 0 ? edges.length : RANGES);
        }
        long below = 0;
        for (double edge : edges) {
            below += Double.doubleToRawLongBits(value - edge) >>> Long.SIZE - 1;
        }
        return (byte) (edges.length - below);
    }

    /** How a finding speaks of it. */
    String words() {
        return isData() ? name : (of.named().isEmpty() ? "the" : of.parameter() + "'s") + " posterior "
            + (kind == Detail.MEAN ? "mean" : "sd");
    }
}
