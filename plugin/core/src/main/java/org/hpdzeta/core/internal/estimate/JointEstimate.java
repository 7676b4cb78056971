package org.hpdzeta.core.internal.estimate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hpdzeta.core.internal.Vectors;

/**
 * Orders rows of several parameters by a Gaussian mixture. Components are split for as long as the fit improves by
 * more than chance gives, so that separate modes, curves and any scaling are followed. The mixture is fitted to a
 * bounded number of rows, which keeps the cost linear.
 */
public final class JointEstimate {
    /** Above this, no number of rows that is cheap to fit could pay for a second covariance. */
    private static final int MOST_PARAMETERS = 32;
    private static final int MOST_COMPONENTS = 32;
    private static final int FITTED_ROWS = 1500;
    private static final int FITTED_ROWS_PER_DIMENSION = 60;
    private static final int TRIAL_STEPS = 3;
    private static final int SPLIT_STEPS = 7;
    private static final int FINAL_STEPS = 4;
    /** The variance, in units of a column's own, of a component that sits on an atom. */
    private static final double FLOOR = 1e-18;
    /** A component this far below the highest, in the logarithm, adds nothing to a row's density. */
    private static final double NEGLIGIBLE = 30;

    private final double[] floors;
    /** The fewest rows that can carry a component of their own. */
    private final int smallestPart;

    private JointEstimate(double[] noise) {
        floors = Arrays.stream(noise).map(variance -> variance + FLOOR).toArray();
        smallestPart = 2 * noise.length + 4;
    }

    /**
     * Whether a mixture could do better than one Gaussian for these whitened columns.
     *
     * @param departure by column, its {@link Normality#departure} before or after whitening, whichever is larger
     */
    public static boolean isWorthFitting(double[][] white, double[] squaredRadii, IntToDoubleFunction departure) {
        int d = white.length;
        if (d == 0 || d > MOST_PARAMETERS || squaredRadii.length < 2 * (2 * d + 4)) {
            return false;
        }
        boolean normal = Normality.holdsJointly(white, squaredRadii, d);
        double clear = Normality.clearAmong(d);
        for (int i = 0; i < d && normal; i++) {
            normal = departure.applyAsDouble(i) < clear;
        }
        return !normal;
    }

    /**
     * The log density at each row of {@code at}, up to a constant.
     *
     * @param fitted standardised columns of rows in random order
     * @param noise the variance of each column's rounding
     */
    public static double[] logDensities(double[][] fitted, double[][] at, double[] noise) {
        int rows = Math.min(fitted[0].length, Math.max(FITTED_ROWS, FITTED_ROWS_PER_DIMENSION * fitted.length));
        double[][] sample = Arrays.stream(fitted).map(column -> Arrays.copyOf(column, rows)).toArray(double[][]::new);
        return Fit.of(at, new JointEstimate(noise).fit(sample)).logDensities();
    }

    private List<Component> fit(double[][] columns) {
        Deque<double[][]> open = new ArrayDeque<>();
        open.add(columns);
        List<Component> settled = new ArrayList<>();
        while (!open.isEmpty()) {
            double[][] cluster = open.remove();
            double[] ones = new double[cluster[0].length];
            Arrays.fill(ones, 1);
            Component whole = Component.fit(cluster, ones, floors);
            List<double[][]> parts = open.size() + settled.size() + 2 > MOST_COMPONENTS
                || ones.length < 2 * smallestPart ? List.of() : split(cluster, whole);
            open.addAll(parts);
            if (parts.isEmpty()) {
                settled.add(whole);
            }
        }
        Fit refined = settled.size() == 1 ? null
            : improve(columns, Fit.of(columns, settled).memberships(), FINAL_STEPS, columns.length + 1);
        return refined == null ? settled : refined.components();
    }

    /** The two parts of a cluster, or none if one Gaussian serves. */
    private List<double[][]> split(double[][] cluster, Component whole) {
        int d = cluster.length;
        double[][] white = whole.whiten(cluster);
        Fit trial = null;
        for (double[] cut : Arrays.asList(Cuts.across(cluster, white, smallestPart), Cuts.radial(white))) {
            Fit fit = cut == null ? null : improve(cluster,
                new double[][] {cut, Vectors.rescale(cut, 1, -1, new double[cut.length])}, TRIAL_STEPS, smallestPart);
            trial = fit != null && (trial == null || fit.logLikelihood() > trial.logLikelihood()) ? fit : trial;
        }
        // Chance alone gains about half the number of added parameters.
        double needed = Fit.of(cluster, List.of(whole)).logLikelihood() + (d + 1) * (d + 2) / 2.0 + 4;
        Fit fit = trial == null || trial.logLikelihood() < needed ? null
            : improve(cluster, trial.memberships(), SPLIT_STEPS, smallestPart);
        if (fit == null) {
            return List.of();
        }
        double[] inFirst = fit.memberships()[0];
        int[] first = IntStream.range(0, inFirst.length).filter(row -> inFirst[row] > 0.5).toArray();
        int[] second = IntStream.range(0, inFirst.length).filter(row -> !(inFirst[row] > 0.5)).toArray();
        return Math.min(first.length, second.length) < smallestPart ? List.of()
            : List.of(Vectors.pick(cluster, first), Vectors.pick(cluster, second));
    }

    /** Steps of expectation-maximisation; null if a component falls below {@code fewestRows}. */
    private Fit improve(double[][] columns, double[][] start, int steps, int fewestRows) {
        Fit fit = null;
        for (int step = 0; step < steps; step++) {
            List<Component> components = new ArrayList<>();
            for (double[] members : fit == null ? start : fit.memberships()) {
                if (!(Vectors.sum(members, 0, members.length) >= fewestRows)) {
                    return null;
                }
                components.add(Component.fit(columns, members, floors));
            }
            fit = Fit.of(columns, components);
        }
        return fit;
    }

    /** A mixture, each component's part in each row, and the rows' log densities as their two terms. */
    private record Fit(List<Component> components, double[][] memberships, double[] highest, double[] sums) {
        static Fit of(double[][] columns, List<Component> components) {
            double[][] parts = components.stream().map(own -> own.logDensities(columns)).toArray(double[][]::new);
            double[] highest = parts[0].clone();
            double[] sums = new double[highest.length];
            for (double[] own : parts) {
                raise(highest, own);
            }
            for (double[] own : parts) {
                exponentiate(own, highest, sums);
            }
            for (double[] own : parts) {
                divide(own, sums);
            }
            return new Fit(components, parts, highest, sums);
        }

        private static void raise(double[] highest, double[] own) {
            for (int row = 0; row < own.length; row++) {
                highest[row] = Math.max(highest[row], own[row]);
            }
        }

        private static void exponentiate(double[] own, double[] highest, double[] sums) {
            for (int row = 0; row < own.length; row++) {
                double below = highest[row] - own[row];
                own[row] = below > NEGLIGIBLE ? 0 : below > 0 ? Math.exp(-below) : 1;
                sums[row] += own[row];
            }
        }

        private static void divide(double[] own, double[] sums) {
            for (int row = 0; row < own.length; row++) {
                own[row] /= sums[row];
            }
        }

        double[] logDensities() {
            double[] values = new double[sums.length];
            for (int row = 0; row < values.length; row++) {
                values[row] = highest[row] + Math.log(sums[row]);
            }
            return values;
        }

        double logLikelihood() {
            return Vectors.sum(logDensities(), 0, sums.length);
        }
    }
}
