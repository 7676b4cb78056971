package org.hpdzeta.nodes.mapper;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.nodes.api.Execution;
import org.hpdzeta.nodes.api.Provenance;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.zeta.DirectGroups;
import org.hpdzeta.nodes.zeta.HeapNeed;
import org.hpdzeta.nodes.zeta.MappedPoints;
import org.hpdzeta.nodes.zeta.PointsById;
import org.hpdzeta.nodes.zeta.TestSettings;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** One execution of the Mapper, which takes a few densities at a time. */
public final class MappingRun {
    private final Table densities;
    private final DensityTable columns;
    private final PointsById points;
    private final Settings settings;
    private final Shard shard;
    private final Execution run;
    private final ZetaTable table;
    private final DensityMapper mapper;
    private final Provenance.Collector inherited;
    private Provenance provenance;
    private long position;
    private long untested;
    private String untestedExample;
    private long done;
    private boolean heapChecked;

    /** @param dropped the positions of further columns of the points that are not to be kept */
    public MappingRun(Table densities, Table pointsTable, Settings settings, Set<Integer> dropped, Shard shard,
            Execution run) {
        this.densities = densities;
        this.settings = settings;
        this.shard = shard;
        this.run = run;
        columns = MapperSettings.densityColumns(densities.schema(), settings);
        points = new PointsById(pointsTable, settings.get(MapperSettings.ID_COLUMN));
        table = new ZetaTable(points, settings, dropped);
        mapper = new DensityMapper(columns, points, settings, run);
        inherited = new Provenance.Collector(densities.schema());
        MapperSettings.check(settings);
    }

    /** The columns of the ζ table. */
    public Schema schema() {
        return table.schema();
    }

    /** Groups that take the results as they come; empty if the tests must read the finished table. */
    public Optional<DirectGroups> groupsFor(Settings tests) {
        // Ranges are cut among the points that the table will hold.
        boolean holdsAll = shard.count() == 1 && !leavesOut();
        return DirectGroups.canGroup(schema(), tests) && (holdsAll || tests.get(TestSettings.GROUP_BY).isEmpty())
            ? Optional.of(new DirectGroups(schema(), (int) points.table().size(), table::unmapped, holdsAll, tests))
            : Optional.empty();
    }

    private boolean leavesOut() {
        return settings.get(MapperSettings.MISSING_DENSITY).equals(MapperSettings.LEAVE_OUT);
    }

    /** Maps the points and returns the ζ table. {@code listener} also gets each result, unless it is null. */
    public Table map(MappedPoints.Sink listener) {
        List<MappedPoints.Sink> sinks = listener == null ? List.of(table) : List.of(table, listener);
        Batches batches = new Batches(densities.iterator(), this::addJobs);
        run.workers().forEachOrdered(batches, batch -> batches.map(batch, mapper), outcomes -> {
            for (DensityMapper.Outcome outcome : outcomes) {
                checkHeap(outcome.mapped());
                sinks.forEach(outcome::sendTo);
                done += outcome.points();
            }
            run.progress().report(Math.min(1, (double) done * shard.count() / points.table().size()), "Mapping ζ");
        }, run.progress());
        run.densitiesAreRead();
        if (!leavesOut()) {
            skipOrphans(sinks);
        }
        run.publish(ZetaMapper.SEED_VARIABLE, settings.get(CommonSettings.SEED));
        CommonSettings.record(new ZetaMapper().info(), settings, run);
        provenance = inherited.result().with(Provenance.seenBy(run));
        if (untested > 0) {
            Provenance count = Provenance.NONE.with(Provenance.Kind.UNTESTED, untested + " " + untestedExample);
            count.settled().texts(Provenance.Kind.WARNING).forEach(run::warn);
            provenance = provenance.with(count);
        }
        // In a loop over densities, those of one pass may all lack points.
        return done == 0 && untested > 0 && leavesOut() ? table.carrierOf(provenance) : table.rows(provenance);
    }

    /** That of the table which {@link #map} returned. */
    public Provenance provenance() {
        return provenance;
    }

    private void addJobs(Row density, Collection<DensityMapper.Job> jobs) {
        inherited.add(density);
        String id = columns.id(density);
        int[] rows = points.claim(id);
        if (id == null && leavesOut() && Arrays.stream(rows).mapToObj(points::idOf).distinct().limit(2).count() > 1) {
            // One of a loop's files would otherwise be tested against the truths of all the others.
            throw new InvalidInputException(columns.place(density) + " has no id, so its points cannot be told from"
                + " those to leave out. A file without ids takes its name as id only if the Density Reader's true"
                + " values have that id. For one density that stands for every point, set \""
                + MapperSettings.MISSING_DENSITY.label() + "\" to \"Stop\"");
        }
        if (!shard.holds(position++, densities.size())) {
            return;
        }
        if (rows.length > 0) {
            mapper.addJobs(density, id, rows, jobs);
        } else if (untested++ == 0 || columns.place(density).compareTo(untestedExample) < 0) {
            untestedExample = columns.place(density);
        }
    }

    private void checkHeap(MappedPoints first) {
        if (!heapChecked && first != null) {
            heapChecked = true;
            long count = leavesOut() ? Math.min(points.table().size(), Math.max(0, densities.size()))
                : points.table().size();
            HeapNeed.checkMapping(points.table(), count / shard.count(), first);
        }
    }

    private void skipOrphans(List<MappedPoints.Sink> sinks) {
        int[] orphans = points.unclaimed();
        for (int row : orphans) {
            if (!settings.get(CommonSettings.SKIP_BAD_ROWS)) {
                throw new InvalidInputException(points.whyUnclaimed(row)
                    + (orphans.length > 1 ? " (" + orphans.length + " points have none)" : "") + "; if the densities"
                    + " were filtered or come in chunks, set \"" + MapperSettings.MISSING_DENSITY.label()
                    + "\" to \"Leave out\" (--missing-density " + MapperSettings.LEAVE_OUT + ")");
            }
            if (shard.holdsOrphans()) {
                sinks.forEach(sink -> sink.skip(row, points.whyUnclaimed(row)));
            }
        }
    }
}
