package org.hpdzeta.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.formats.Tables;
import org.hpdzeta.nodes.api.MemoryHost;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.zeta.Assessed;
import org.hpdzeta.nodes.zeta.TestSettings;
import org.hpdzeta.table.Table;

/** {@code hpdzeta test}: the Test and Report nodes on ζ tables. */
final class TestCommand extends Command {
    private final Supplier<List<Path>> paths = argument("ZETA.csv", "1..*",
        "Tables with a column zeta, as 'validate' writes them; or with a column rank or"
        + " pit, and perhaps variable and max_rank; or with a column rank_NAME or pit_NAME"
        + " for each parameter. Their rows are tested together.", List.class, Path.class);
    private final VerdictOptions verdict = new VerdictOptions(this);
    private final Supplier<Integer> maxRank = option("--max-rank", "N", Integer.class,
        "For whole ranks from 0 to N, if the table has no column max_rank.");

    TestCommand() {
        super("test", "Tests the ζ of shards, or ζ, ranks or PIT values from elsewhere.");
        spec().usageMessage().abbreviateSynopsis(true).footer("%nExamples:",
            "  hpdzeta test shard-*/zeta.csv --out results", "  hpdzeta test ranks.csv --max-rank 99 --out results");
    }

    @Override
    public Integer call() {
        List<Path> files = paths.get();
        VerdictOptions.Verdict found;
        try (Console console = console(); MemoryHost host = verdict.host(console)) {
            MemoryHost.Run run = host.prepare(List.of(), Map.of(), console.progress().part(0.5, 1));
            Map<Path, Table> tables = new LinkedHashMap<>();
            for (Path file : files) {
                Table table = Tables.read(file, "", "", run::warn,
                    console.progress().part(0.5 * tables.size() / files.size(), 0.5 * (tables.size() + 1)
                    / files.size()));
                try {
                    TestSettings.check(table.schema(), withMaxRank(Settings.DEFAULTS));
                } catch (InvalidInputException e) {
                    throw e.at(file.toString());
                }
                if (tables.put(file.normalize(), table) != null) {
                    throw new InvalidInputException(file + " is given twice");
                }
            }
            Table zeta = new JoinedTables(ShardColumn.inOrder(tables));
            ShardColumn.warnOfMissing(tables.values(), run);
            Assessed assessed = Assessed.of(zeta, withMaxRank(verdict.settingsFor(zeta.schema())), run.workers(),
                run.progress());
            found = verdict.conclude(run, assessed, zeta, null, null, null);
        }
        return found.print(out());
    }

    private Settings withMaxRank(Settings settings) {
        return maxRank.get() == null ? settings : settings.with(TestSettings.MAX_RANK, maxRank.get());
    }
}
