package org.hpdzeta.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lends a thread the same arrays for one density after another, so that they stay in the processor's cache. */
public final class Scratch {
    /** A thread keeps no more values than this between two densities. */
    private static final int MOST_KEPT = 1 << 20;
    private static final ThreadLocal<Scratch> FOR_WORK = ThreadLocal.withInitial(Scratch::new);
    private static final ThreadLocal<Scratch> FOR_DENSITY = ThreadLocal.withInitial(Scratch::new);
    private static final ThreadLocal<double[]> SPARE = ThreadLocal.withInitial(() -> new double[0]);

    private final List<double[]> kept = new ArrayList<>();
    private int lent;
    private long values;

    private Scratch() {
    }

    /** This thread's for the work on a density. It takes back all that it has lent. */
    public static Scratch forWork() {
        return FOR_WORK.get().reclaimed();
    }

    /** The same for the density's own values. */
    public static Scratch forDensity() {
        return FOR_DENSITY.get().reclaimed();
    }

    /** An array of at least this length that may hold anything, until this thread asks again. */
    public static double[] spare(int length) {
        double[] spare = SPARE.get();
        if (spare.length < length) {
            spare = new double[length];
            SPARE.set(length > MOST_KEPT ? SPARE.get() : spare);
        }
        return spare;
    }

    /** Takes back all that it has lent. */
    public Scratch reclaimed() {
        lent = 0;
        values = 0;
        return this;
    }

    /** An array that may hold anything. */
    public double[] take(int length) {
        if (values + length > MOST_KEPT) {
            return new double[length];
        }
        values += length;
        if (lent == kept.size() || kept.get(lent).length != length) {
            kept.subList(lent, kept.size()).clear();
            kept.add(new double[length]);
        }
        return kept.get(lent++);
    }

    public double[] zeros(int length) {
        double[] zeros = take(length);
        Arrays.fill(zeros, 0);
        return zeros;
    }
}
