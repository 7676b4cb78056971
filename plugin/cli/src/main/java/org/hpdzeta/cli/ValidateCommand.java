package org.hpdzeta.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.spatial.CsrTest;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.nodes.api.MemoryHost;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.csr.CsrJFunction;
import org.hpdzeta.nodes.mapper.MapperSettings;
import org.hpdzeta.nodes.mapper.MappingRun;
import org.hpdzeta.nodes.mapper.Shard;
import org.hpdzeta.nodes.reader.DensityReader;
import org.hpdzeta.nodes.zeta.Assessed;
import org.hpdzeta.nodes.zeta.DirectGroups;
import org.hpdzeta.nodes.zeta.TestSettings;
import org.hpdzeta.nodes.ziggurat.ZigguratDiscretiser;
import org.hpdzeta.report.files.FileSet;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** {@code hpdzeta validate}: the Density Reader, Mapper, Test and Report nodes in a row. */
final class ValidateCommand extends Command {
    private static final int MOST_PLOTTED_PARAMETERS = 2;
    /** With a lower mean, the contour test would leave out nearly every density. */
    private static final int FEWEST_MEAN_POINTS = CsrTest.FEWEST_POINTS / 2;

    private final Supplier<Path> densitiesPath = argument("DENSITIES", "1",
        "A table of draws, grids or Gaussians with a column id; a sampler's file; or a folder with one"
        + " posterior per file or subfolder.", Path.class);
    private final Supplier<Path> pointsPath = argument("POINTS", "0..1",
        "A table of true values: id and the parameters. bilby results hold their own.", Path.class);
    private final VerdictOptions verdict = new VerdictOptions(this);
    private final MapperOptions mapper = new MapperOptions(this);
    private final Supplier<Integer> levels = option("--ziggurat", "LEVELS", Integer.class,
        "Also test how the points lie along the contours, on a ziggurat of so many levels. It needs many points per"
        + " density, and no draws.");
    private final Supplier<String> shard = option("--shard", "I/N", String.class,
        "Map only the I-th of N parts of the densities. 'test' joins the parts' zeta.csv.");
    private final Supplier<String> plotIds = option("--plot-ids", "A,B", String.class,
        "The posteriors of one or two parameters to draw in the report. Default: the worst.");
    private final ReaderOptions reader = new ReaderOptions(this);

    ValidateCommand() {
        super("validate", "Tests posteriors against their true values, and writes a report.");
        spec().usageMessage().abbreviateSynopsis(true).footer("%nExamples:",
            "  hpdzeta validate densities.csv points.csv --out results",
            "  hpdzeta validate chains/ truths.csv --out results --burn-in 0.3 --group-by snr",
            "%nThe truths must be drawn from the prior that the inference uses.");
    }

    @Override
    public Integer call() {
        VerdictOptions.Verdict found;
        try (Console console = console(); MemoryHost host = verdict.host(console)) {
            found = validate(host, console.progress());
        }
        return found.print(out());
    }

    private VerdictOptions.Verdict validate(MemoryHost host, Progress progress) {
        Shard part = shard.get() == null ? Shard.WHOLE : Shard.parse(shard.get());
        if (levels.get() != null && shard.get() != null) {
            throw new InvalidInputException("--ziggurat pools all densities in one test, so it cannot be sharded");
        }
        Settings tests = verdict.settings();
        Settings mapping = mapper.settings().with(CommonSettings.SKIP_BAD_ROWS,
            tests.get(CommonSettings.SKIP_BAD_ROWS));
        MemoryHost.Run read = host.prepare(List.of(), Map.of(), progress.part(0, 0.15))
            .execute(new DensityReader(), readerSettings(mapping));
        Table densities = read.view(0);
        Table points = part.count() > 1 ? ShardColumn.added(read.view(1), part) : read.view(1);
        check(densities, points, part);
        List<String> parameters = firstParameters(densities);
        MemoryHost.Run mapped = host.prepare(List.of(densities), read.variables(), progress.part(0.15, 0.85));
        MappingRun job;
        Settings settings;
        Optional<DirectGroups> groups;
        Table zeta;
        try {
            job = new MappingRun(densities, points, mapping, repeatedColumns(parameters, points.schema(), tests), part,
                mapped);
            settings = verdict.settingsFor(job.schema());
            // A slip in the options should not show only after the long part.
            TestSettings.check(job.schema(), settings);
            groups = job.groupsFor(settings);
            zeta = job.map(groups.orElse(null));
        } catch (InvalidInputException e) {
            throw e.getMessage().contains(densitiesPath.get().toString()) ? e
                : e.at(densitiesPath.get() + (pointsPath.get() == null ? "" : " with " + pointsPath.get()));
        }
        Table further = levels.get() == null ? null : contourTest(host, densities, points, mapping,
            progress.part(0.85, 0.85));
        MemoryHost.Run run =
            host.prepare(Arrays.asList(densities, further), mapped.variables(), progress.part(0.85, 1));
        boolean plotted = plotIds.get() != null || parameters.size() <= MOST_PLOTTED_PARAMETERS;
        // Much of the assessment takes one thread, which leaves the others free to write.
        try (FileSet begun = groups.isPresent() && further == null ? verdict.begin(run, zeta, job.provenance())
            : null) {
            Assessed assessed = groups.isPresent()
                ? groups.get().assess(zeta, job.provenance(), further, run.workers(), run.progress())
                : Assessed.of(zeta, settings, further, true, run.workers(), run.progress());
            if (part.count() > 1) {
                run.warn("this is shard " + part.index() + " of " + part.count() + "; for the whole verdict, run"
                    + " 'hpdzeta test' on the zeta.csv of all shards");
            }
            return verdict.conclude(run, assessed, zeta, plotted ? densities : null, plotIds.get(), begun);
        }
    }

    private void check(Table densities, Table points, Shard part) {
        if (points.size() == 0) {
            throw new InvalidInputException(pointsPath.get() == null
                ? densitiesPath.get() + " holds no true values; give POINTS"
                : pointsPath.get() + ": there are no points");
        }
        if (levels.get() != null && points.size() < FEWEST_MEAN_POINTS * densities.size()) {
            throw new InvalidInputException("--ziggurat tests the densities that have " + CsrTest.FEWEST_POINTS
                + " points or more, but there are only " + points.size() + " for " + densities.size() + " densities");
        }
        if (part.count() > Math.max(1, densities.size())) {
            throw new InvalidInputException("there are more shards than the " + densities.size() + " densities");
        }
    }

    private Settings readerSettings(Settings mapping) {
        Settings settings = reader.settings();
        Set<String> auxiliary = new LinkedHashSet<>(settings.list(DensityReader.AUXILIARY_COLUMNS));
        auxiliary.addAll(mapping.list(MapperSettings.RANK_COLUMNS));
        return settings.with(DensityReader.DENSITIES_PATH, densitiesPath.get())
            .with(DensityReader.POINTS_PATH, pointsPath.get() == null ? "" : pointsPath.get())
            .with(DensityReader.AUXILIARY_COLUMNS, String.join(",", auxiliary))
            .with(CommonSettings.SKIP_BAD_ROWS, mapping.get(CommonSettings.SKIP_BAD_ROWS));
    }

    /** Those of the first density that can be read. The Mapper reports the others. */
    private static List<String> firstParameters(Table densities) {
        DensityTable columns = DensityTable.in(densities.schema(), "");
        for (Row row : densities) {
            try {
                return columns.load(row).parameters();
            } catch (InvalidInputException reportedLater) {
                continue;
            }
        }
        return List.of();
    }

    /** The parameters' own columns, which would repeat the column {@code truth} on every row of a point. */
    private static Set<Integer> repeatedColumns(List<String> parameters, Schema points, Settings tests) {
        Set<Integer> columns = parameters.stream().map(points::indexOf).collect(Collectors.toSet());
        columns.remove(points.indexOf(tests.get(TestSettings.GROUP_BY)));
        tests.list(TestSettings.DATA_COLUMNS).forEach(name -> columns.remove(points.indexOf(name)));
        return columns;
    }

    private Table contourTest(MemoryHost host, Table densities, Table points, Settings mapping, Progress progress) {
        Settings tests = verdict.settings();
        Settings settings = mapping.with(ZigguratDiscretiser.LEVELS, levels.get()).with(CsrJFunction.PER_POINT, false)
            .with(CsrJFunction.GROUP_BY, tests.get(TestSettings.GROUP_BY))
            .with(TestSettings.GROUP_EDGES, tests.get(TestSettings.GROUP_EDGES))
            .with(TestSettings.GROUP_RANGES, tests.get(TestSettings.GROUP_RANGES));
        Table ziggurats = host.prepare(List.of(densities), Map.of(), progress)
            .execute(new ZigguratDiscretiser(), settings).table(0);
        return host.prepare(List.of(ziggurats, points), Map.of(), progress).execute(new CsrJFunction(), settings)
            .table(CsrJFunction.TESTS_PORT);
    }
}
