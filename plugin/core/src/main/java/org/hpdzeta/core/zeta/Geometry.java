package org.hpdzeta.core.zeta;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.Vectors;
import org.hpdzeta.core.internal.estimate.JointEstimate;
import org.hpdzeta.core.internal.estimate.MarginalEstimate;
import org.hpdzeta.core.internal.estimate.Moments;
import org.hpdzeta.core.internal.estimate.Normality;
import org.hpdzeta.core.internal.estimate.Whitening;

/** Where the members of a pool lie, and how dense they are there. It never learns which of them are truths. */
final class Geometry {
    /** A component of a mixture is never narrower than this many times the rounding's variance. */
    private static final double ROUNDING_MARGIN = 2;

    private final IntFunction<double[]> members;
    /** The rows that were fitted, as they are and standardised; the former null if they are the members. */
    private final double[][] fitted;
    private final double[][] fittedStandard;
    private final Moments[] moments;
    /** The members in the units of {@link #moments}, and whitened. */
    private final double[][] standard;
    private final double[][] white;
    private final double[] squaredRadii;
    private final double[] reaches;
    private final double[] scores;
    private final double[] steps;
    private final double[] noise;
    private final Whitening whitening;
    /** By parameter, its {@link Normality#departure}; 0 until that is needed. */
    private final double[] departures;
    private final Scratch scratch;

    /**
     * Fits the frame.
     *
     * @param members by parameter, an array of its own of the members' values
     * @param fitted the rows to fit, in random order; null for the members themselves
     * @param stepOf by parameter, the step of its rounding near a value
     */
    Geometry(int d, IntFunction<double[]> members, double[][] fitted, IntFunction<DoubleUnaryOperator> stepOf,
        Scratch scratch) {
        this.scratch = scratch;
        this.members = members;
        this.fitted = fitted;
        moments = new Moments[d];
        standard = new double[d][];
        fittedStandard = fitsMembers() ? standard : new double[d][];
        steps = new double[d];
        noise = new double[d];
        departures = new double[d];
        for (int axis = 0; axis < d; axis++) {
            double[] values = members.apply(axis);
            Moments own = Moments.of(fitsMembers() ? values : fitted[axis]);
            moments[axis] = own;
            standard[axis] = own.standardise(values, values);
            if (!fitsMembers()) {
                fittedStandard[axis] = own.standardise(fitted[axis], new double[fitted[axis].length]);
            }
            steps[axis] = stepOf.apply(axis).applyAsDouble(Math.abs(own.mean()) + own.sd());
            noise[axis] = own.sd() > 0 ? Math.pow(steps[axis] / own.sd(), 2) / 12 : 0;
        }
        whitening = Whitening.of(fittedStandard, noise);
        int n = standard[0].length;
        white = new double[d][];
        squaredRadii = scratch.zeros(n);
        reaches = scratch.zeros(n);
        scores = scratch.take(n);
        for (int axis = 0; axis < d; axis++) {
            white[axis] = scratch.take(n);
            whitening.apply(axis, standard[axis], white);
            Vectors.addSquares(squaredRadii, white[axis], 0);
            Vectors.raiseToSizes(reaches, standard[axis], white[axis]);
        }
    }

    /** The step of a parameter's rounding, where it is coarsest in the bulk of the members. */
    double step(int axis) {
        return steps[axis];
    }

    boolean fitsMembers() {
        return fitted == null;
    }

    /** Whether no parameter is constant or derived. */
    boolean hasFullRank() {
        return Vectors.indices(moments.length, whitening::keeps).length == moments.length;
    }

    Moments moments(int axis) {
        return moments[axis];
    }

    double[][] white() {
        return white;
    }

    /** The sums of a whitened column and of its squares, where the fit has fixed them; otherwise null. */
    Vectors.Sums whiteSums(int axis) {
        int n = white[axis].length;
        return fitsMembers() && whitening.keeps(axis) && Whitening.isComplete(white.length, n)
            ? new Vectors.Sums(0, n) : null;
    }

    double[] squaredRadii() {
        return squaredRadii;
    }

    /** Each member's squared distance from a whitened point. */
    double[] squaredDistances(double[] point) {
        return Whitening.addSquaredDistances(scratch.zeros(white[0].length), white, point);
    }

    /** Whitens other rows, by column. */
    double[][] whiten(double[][] columns) {
        double[][] centred = new double[columns.length][];
        Arrays.setAll(centred, axis -> moments[axis].standardise(columns[axis], new double[columns[axis].length]));
        return whitening.apply(centred);
    }

    /** Each member's largest distance from the mean, along any parameter or any whitened one. */
    double[] reaches() {
        return reaches;
    }

    /** For each member, a score that is higher where one parameter's density is. It is valid until the next call. */
    double[] marginalScores(int axis) {
        if (!(departure(axis) < 1)) {
            double[] values = members.apply(axis);
            return MarginalEstimate.scores(fitsMembers() ? values : fitted[axis], values);
        }
        return Vectors.multiply(standard[axis], standard[axis], -1, scores);
    }

    /** Each member's log density, up to a constant, in some of the parameters. */
    double[] logDensities(int[] axes) {
        if (axes.length < moments.length) {
            return logDensities(axes, Whitening.of(select(fittedStandard, axes), Vectors.pick(noise, axes)), null);
        }
        return logDensities(axes, whitening, white);
    }

    private double[] logDensities(int[] axes, Whitening own, double[][] known) {
        double[][] whitened = known != null ? known : own.apply(select(standard, axes));
        double[] radii = known != null ? squaredRadii : Whitening.squaredLengths(whitened);
        double[][] fittedWhite = fitsMembers() ? whitened : own.apply(select(fittedStandard, axes));
        int[] positions = Vectors.indices(axes.length, own::keeps);
        int[] kept = new int[positions.length];
        Arrays.setAll(kept, i -> axes[positions[i]]);
        if (JointEstimate.isWorthFitting(select(fittedWhite, positions),
            fitsMembers() ? radii : Whitening.squaredLengths(fittedWhite),
            i -> Math.max(departure(kept[i]),
                own.mixes(positions[i]) ? Normality.departure(fittedWhite[positions[i]]) : 0))) {
            return JointEstimate.logDensities(select(fittedStandard, kept), select(standard, kept),
                Vectors.rescale(Vectors.pick(noise, kept), 0, ROUNDING_MARGIN, new double[kept.length]));
        }
        return Vectors.rescale(radii, 0, -0.5, scratch.take(radii.length));
    }

    private double departure(int axis) {
        if (departures[axis] == 0) {
            departures[axis] = moments[axis].sd() > 0 ? Normality.departure(fittedStandard[axis])
                : Double.POSITIVE_INFINITY;
        }
        return departures[axis];
    }

    private static double[][] select(double[][] columns, int[] axes) {
        double[][] selected = new double[axes.length][];
        for (int i = 0; i < axes.length; i++) {
            selected[i] = columns[axes[i]];
        }
        return selected;
    }
}
