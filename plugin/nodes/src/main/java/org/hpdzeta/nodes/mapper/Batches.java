package org.hpdzeta.nodes.mapper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.hpdzeta.table.Row;

/**
 * Hands jobs to the threads in batches of a few milliseconds, since a small density takes less time to map than to
 * hand over. The sizes depend on timing, but no result does.
 */
final class Batches implements Iterator<List<DensityMapper.Job>> {
    private static final long NANOS_PER_BATCH = 10_000_000;
    /** Results are collected much faster a few at a time, which is worth a batch that is up to so many times longer. */
    private static final int FEW = 6;
    /** So few results are still in the processor's cache when they are collected. */
    private static final int MOST_POINTS = 1024;

    private final Iterator<Row> densities;
    private final BiConsumer<Row, Collection<DensityMapper.Job>> jobsOf;
    private final Deque<DensityMapper.Job> waiting = new ArrayDeque<>();
    private volatile int size = 1;

    /** @param jobsOf adds the jobs of a density, of which there may be none */
    Batches(Iterator<Row> densities, BiConsumer<Row, Collection<DensityMapper.Job>> jobsOf) {
        this.densities = densities;
        this.jobsOf = jobsOf;
    }

    @Override
    public boolean hasNext() {
        while (waiting.isEmpty() && densities.hasNext()) {
            jobsOf.accept(densities.next(), waiting);
        }
        return !waiting.isEmpty();
    }

    @Override
    public List<DensityMapper.Job> next() {
        List<DensityMapper.Job> batch = new ArrayList<>();
        int points = 0;
        for (int most = size; batch.size() < most && points < MOST_POINTS && hasNext();) {
            points += waiting.element().rows().length;
            batch.add(waiting.remove());
        }
        return batch;
    }

    /** Works off a batch, on any thread, and lets its time decide the size of later ones. */
    List<DensityMapper.Outcome> map(List<DensityMapper.Job> batch, DensityMapper mapper) {
        long start = System.nanoTime();
        List<DensityMapper.Outcome> outcomes = mapper.map(batch);
        double fitting = (double) NANOS_PER_BATCH * batch.size() / Math.max(1, System.nanoTime() - start);
        size = (int) Math.max(1, Math.min(Math.max(fitting, FEW * Math.min(1, fitting)), 2 * batch.size()));
        return outcomes;
    }
}
