package org.hpdzeta.nodes.reader;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Progress;
import org.hpdzeta.formats.Formats;
import org.hpdzeta.formats.folder.FileDensity;
import org.hpdzeta.formats.reading.Truths;
import org.hpdzeta.layouts.DensityEntry;
import org.hpdzeta.layouts.DensitySource;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.nodes.api.Execution;
import org.hpdzeta.nodes.api.NodeInfo;
import org.hpdzeta.nodes.api.Provenance;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.api.TracedOutput;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.DensityRef;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** One execution of the Density Reader. */
final class ReaderRun {
    static final Schema DENSITIES = Schema.of(DensityTable.ID, DensityTable.DENSITY, DensityTable.PROBLEM,
        new Column("file", ColumnType.TEXT), Provenance.COLUMN);
    static final Schema NO_POINTS = Schema.of(DensityTable.ID);

    /** Of the progress bar. */
    private static final double OPENING_FRACTION = 0.2;

    private final Settings settings;
    private final Execution run;
    private final Path path;
    private final String sourceName;

    ReaderRun(Settings settings, Execution run) {
        this.settings = settings;
        this.run = run;
        path = DensityReader.densitiesPath(settings, run);
        sourceName = run.named(path.toString());
    }

    void write(NodeInfo node) {
        Truths truths = DensityReader.truths(settings, run, run::warn, run.progress().part(0, 0));
        DensitySource source = Formats.open(path, DensityReader.options(settings), truths, run::warn, run.workers(),
            run.progress().part(0, OPENING_FRACTION));
        boolean kept = run.keepOpen(source);
        try {
            run.publish(DensityReader.FORMAT_VARIABLE, source.format());
            run.publish(DensityReader.SOURCE_VARIABLE, source.description());
            CommonSettings.record(node, settings, run);
            run.output(1, source.points().orElseGet(() -> new MemoryTable(NO_POINTS)));
            List<DensityEntry> entries = source.entries();
            Runnable countDropped = () -> source.droppedDraws().ifPresent(run::warn);
            if (kept) {
                run.whenDensitiesAreRead(countDropped);
                LongFunction<Object> origins = Provenance.seenBy(run).cells();
                run.output(0, Table.of(DENSITIES, entries.size(), index -> {
                    DensityEntry entry = entries.get(index);
                    return row(entry, entry.density(), null, origins.apply(index));
                }));
            } else {
                TracedOutput output = new TracedOutput(run, 0, DENSITIES, () -> Provenance.NONE);
                loadAhead(entries, output);
                countDropped.run();
                output.finish();
            }
        } finally {
            if (!kept) {
                source.close();
            }
        }
    }

    private void loadAhead(List<DensityEntry> entries, Consumer<Row> output) {
        Progress progress = run.progress().part(OPENING_FRACTION, 1);
        AtomicInteger done = new AtomicInteger();
        AtomicInteger bad = new AtomicInteger();
        run.workers().forEachOrdered(entries.iterator(), entry -> {
            try {
                return row(entry, DensityRef.of(entry.density().load()), null, null);
            } catch (InvalidInputException e) {
                if (!settings.get(DensityReader.SKIP_BAD_ROWS)) {
                    throw e;
                }
                bad.incrementAndGet();
                return row(entry, null, e.getMessage(), null);
            }
        }, (Row row) -> {
            output.accept(row);
            progress.report((double) done.incrementAndGet() / entries.size(), "Reading densities");
        }, progress);
        if (bad.get() > 0) {
            run.warn(bad + " of " + entries.size() + " densities could not be read; the problem column says why");
        }
    }

    private Row row(DensityEntry entry, DensityRef density, String problem, Object origin) {
        return Row.of(entry.id() == null ? "Row0" : null, entry.id(), density, problem,
            entry.density() instanceof FileDensity found ? run.named(found.files().get(0).toString()) : sourceName,
            origin);
    }
}
