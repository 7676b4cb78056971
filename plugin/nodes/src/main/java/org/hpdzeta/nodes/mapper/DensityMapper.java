package org.hpdzeta.nodes.mapper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.Gaussian;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.core.zeta.Points;
import org.hpdzeta.layouts.TestedDraws;
import org.hpdzeta.layouts.TruthColumns;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.nodes.api.Execution;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.zeta.GridEdges;
import org.hpdzeta.nodes.zeta.MappedPoints;
import org.hpdzeta.nodes.zeta.PointsById;
import org.hpdzeta.table.Row;

/** Loads one density and maps its points. Several threads use it at once. */
final class DensityMapper {
    private static final int POINTS_PER_JOB = 8192;

    private final DensityTable densities;
    private final PointsById points;
    private final Settings settings;
    private final Execution run;
    private final boolean pointsHaveWeights;
    private final Map<Plan.Kind, Plan> plans = new ConcurrentHashMap<>();
    private final TestedDraws tested;
    private volatile Plan latest;
    /** Whether the latest density was a grid of one parameter with one point, as the next will most likely be. */
    private volatile boolean stacked;

    /** A row of the densities, its id or null, and the rows of its points. */
    record Job(Row density, String id, int[] rows) {
    }

    /** A point that could not be mapped. */
    record Skipped(int row, String cause) {
    }

    /** What came of a job, or of several that have no bad points. {@code mapped} is null if all were skipped. */
    record Outcome(MappedPoints mapped, List<Skipped> skipped) {
        int points() {
            return (mapped == null ? 0 : mapped.rows().length) + skipped.size();
        }

        void sendTo(MappedPoints.Sink sink) {
            if (mapped != null) {
                sink.add(mapped);
            }
            for (Skipped point : skipped) {
                sink.skip(point.row(), point.cause());
            }
        }
    }

    DensityMapper(DensityTable densities, PointsById points, Settings settings, Execution run) {
        this.densities = densities;
        this.points = points;
        this.settings = settings;
        this.run = run;
        pointsHaveWeights = points.table().schema().indexOf("weight") >= 0;
        tested = new TestedDraws(new TruthColumns(points.table().schema().names(), points.table()::size, false),
            run::warn);
    }

    /** Makes the jobs for a density's points. Under a Gaussian each point stands alone, so threads can share many. */
    void addJobs(Row density, String id, int[] rows, Collection<Job> jobs) {
        int length = rows.length > POINTS_PER_JOB && isGaussian(density) ? POINTS_PER_JOB : rows.length;
        for (int from = 0; from < rows.length; from += length) {
            jobs.add(new Job(density, id,
                length == rows.length ? rows : Arrays.copyOfRange(rows, from, Math.min(rows.length, from + length))));
        }
    }

    private boolean isGaussian(Row density) {
        try {
            return densities.load(density) instanceof Gaussian;
        } catch (InvalidInputException reportedByTheJob) {
            return false;
        }
    }

    List<Outcome> map(List<Job> batch) {
        Outcome together = stacked ? mapStack(batch) : null;
        if (together != null) {
            return List.of(together);
        }
        List<Outcome> outcomes = new ArrayList<>(batch.size());
        for (Job job : batch) {
            outcomes.add(map(job));
        }
        return LoneResults.joined(outcomes);
    }

    /** Null unless all are sound grids on one axis, with one sound point each. */
    private Outcome mapStack(List<Job> batch) {
        List<String> ids = new ArrayList<>(batch.size());
        int[] rows = new int[batch.size()];
        for (Job job : batch) {
            if (job.rows().length != 1 || job.id() == null) {
                return null;
            }
            rows[ids.size()] = job.rows()[0];
            ids.add(job.id());
        }
        try {
            Grid first = GridStack.line(densities.load(batch.get(0).density()));
            Plan plan = planFor(batch.get(0), first);
            Points truths = plan.read(rows);
            GridStack grids = new GridStack(index -> densities.reference(batch.get(index).density()), first, truths);
            Mapping mapping = plan.mapEach(ids, grids, truths);
            return new Outcome(
                new MappedPoints(ids, plan.kind().parameters(), rows, truths, mapping, grids.edges()), List.of());
        } catch (InvalidInputException toldOneByOne) {
            return null;
        }
    }

    private Outcome map(Job job) {
        try {
            Density density = densities.reference(job.density()).load(Scratch.forDensity()::take);
            return map(job, tested.of(density, job.id() != null));
        } catch (InvalidInputException e) {
            refuseUnlessSkipping(e);
            return new Outcome(null,
                Arrays.stream(job.rows()).mapToObj(row -> new Skipped(row, e.getMessage())).toList());
        }
    }

    private void refuseUnlessSkipping(InvalidInputException fault) {
        if (!settings.get(CommonSettings.SKIP_BAD_ROWS)) {
            throw fault;
        }
    }

    private Outcome map(Job job, Density density) {
        Plan plan = planFor(job, density);
        int[] rows = job.rows();
        stacked = rows.length == 1 && density instanceof Grid && density.dimension() == 1;
        List<Skipped> skipped = List.of();
        Points truths;
        try {
            truths = plan.read(rows);
        } catch (InvalidInputException e) {
            refuseUnlessSkipping(e);
            skipped = new ArrayList<>();
            rows = goodRows(plan, rows, skipped);
            if (rows.length == 0) {
                return new Outcome(null, skipped);
            }
            truths = plan.read(rows);
        }
        Mapping mapping;
        try {
            mapping = plan.map(job.id(), density, truths, run.progress());
        } catch (InvalidInputException e) {
            throw e.at(densities.place(job.density()));
        }
        if (pointsHaveWeights && density instanceof Draws draws && draws.weights().isPresent()) {
            run.warn("the points have a column 'weight', but in draws that is each draw's weight and is not tested; if"
                + " it is a parameter, rename it in both tables");
        }
        return new Outcome(new MappedPoints(Collections.nCopies(rows.length, job.id()),
            plan.kind().parameters(), rows, truths, mapping,
            density instanceof Grid grid ? GridEdges.evidence(grid, truths) : null), skipped);
    }

    private static int[] goodRows(Plan plan, int[] rows, List<Skipped> skipped) {
        IntStream.Builder good = IntStream.builder();
        for (int row : rows) {
            try {
                plan.read(row);
                good.add(row);
            } catch (InvalidInputException e) {
                skipped.add(new Skipped(row, e.getMessage()));
            }
        }
        return good.build().toArray();
    }

    private Plan planFor(Job job, Density density) {
        Plan.Kind kind = Plan.Kind.of(density);
        Plan plan = latest;
        if (plan == null || !plan.kind().equals(kind)) {
            try {
                plan = plans.computeIfAbsent(kind, absent -> new Plan(kind, points, settings));
            } catch (InvalidInputException e) {
                throw e.at(densities.place(job.density()));
            }
            latest = plan;
        }
        return plan;
    }
}
