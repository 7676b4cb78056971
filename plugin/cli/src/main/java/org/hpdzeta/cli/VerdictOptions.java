package org.hpdzeta.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Workers;
import org.hpdzeta.core.assessment.Assessment;
import org.hpdzeta.core.internal.Spelling;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.MemoryHost;
import org.hpdzeta.nodes.api.Provenance;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.report.ValidationReport;
import org.hpdzeta.nodes.uniformity.UniformityTest;
import org.hpdzeta.nodes.zeta.Assessed;
import org.hpdzeta.nodes.zeta.TestSettings;
import org.hpdzeta.nodes.zeta.ZetaColumns;
import org.hpdzeta.report.files.FileSet;
import org.hpdzeta.report.text.Numbers;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;
import picocli.CommandLine.Option;

/** The options and the last steps that {@code validate} and {@code test} share: the tests and the results. */
final class VerdictOptions {
    @Option(names = "--out", required = true, paramLabel = "DIR",
        description = "The folder for report.html, summary.json, tests.csv and zeta.csv.")
    private Path out;

    @Option(names = "--group-by", paramLabel = "COLUMN", description = "Test each value of this column of the points"
        + " by itself. Numbers of more than 12 values are cut into ranges.")
    private String groupBy;

    @Option(names = "--group-edges", paramLabel = "X,Y", description = "Where to cut a numeric --group-by column.")
    private String groupEdges;

    @Option(names = "--group-ranges", paramLabel = "N",
        description = "How many ranges of equal size to cut it into instead. Default: 4.")
    private Integer groupRanges;

    @Option(names = "--include-all", description = "Test all points together as well as the groups.")
    private boolean includeAll;

    @Option(names = "--data-columns", paramLabel = "A,B", description = "Numeric columns of the points that the data"
        + " alone decide, such as a signal-to-noise ratio, to search for local faults.")
    private String dataColumns;

    @Option(names = "--alpha", paramLabel = "A", description = "The verdict's false-alarm rate. Default: 0.05.")
    private String alpha;

    @Option(names = "--fail-on-reject", description = "Exit with 3, after writing the results, on a rejection.")
    private boolean failOnReject;

    @Option(names = "--skip-bad-rows", description = "Leave out and count what cannot be used, instead of stopping.")
    private boolean skipBadRows;

    @Option(names = "--paper-test-only", description = "Run only the Kolmogorov-Smirnov test of ζ.")
    private boolean paperOnly;

    @Option(names = "--tests", paramLabel = "LIST",
        description = "Any of ks, kuiper, ad, chi2, local and shape. Default: all.")
    private String tests;

    @Option(names = "--quantities", paramLabel = "LIST",
        description = "Any of zeta, rank, tarp and rank_COLUMN. Default: all. With it, local and shape run only if"
            + " --tests names them.")
    private String quantities;

    @Option(names = "--p-values", paramLabel = "HOW", description = "exact (default), or paper for its formula.")
    private String pValues;

    @Option(names = "--title", paramLabel = "TEXT", description = "The report's heading.")
    private String title;

    @Option(names = "--export-plots", description = "Also write each plot as SVG and PNG.")
    private boolean exportPlots;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use. Default: one per core.")
    private int threads;

    /** The Test node's settings. */
    Settings settings() {
        // The searches draw on all quantities.
        String chosen = tests == null && quantities != null ? TestSettings.UNIFORMITY_TESTS : tests;
        return new SettingOption().set(TestSettings.GROUP_BY, groupBy).set(TestSettings.GROUP_EDGES, groupEdges)
            .set(TestSettings.GROUP_RANGES, groupRanges).set(TestSettings.INCLUDE_ALL, includeAll)
            .set(TestSettings.ALPHA, alpha).set(CommonSettings.SKIP_BAD_ROWS, skipBadRows)
            .set(TestSettings.PAPER_ONLY, paperOnly).set(TestSettings.TESTS, chosen)
            .set(TestSettings.DATA_COLUMNS, dataColumns)
            .set(TestSettings.QUANTITIES, quantities).set(TestSettings.P_VALUES, pValues).settings();
    }

    /** --group-by names a column of the points, which the Mapper has renamed if it has one of that name itself. */
    Settings settingsFor(Schema zeta) {
        return groupBy == null ? settings()
            : settings().with(TestSettings.GROUP_BY, ZetaColumns.ofPoints(zeta, groupBy));
    }

    /** A host, once it is clear that the results have somewhere to go. */
    MemoryHost host(Console console) {
        checkFolder(out);
        return new MemoryHost(Path::of, new Workers(threads), console::warn);
    }

    /** Refuses an {@code --out} that cannot become a folder. */
    static void checkFolder(Path out) {
        if (Files.exists(out) && !Files.isDirectory(out)) {
            throw new InvalidInputException(out + ": --out needs a folder, but this is a file");
        }
    }

    /**
     * Writes the results.
     *
     * @param densities for plots of the ids in {@code plotIds}, or of the worst; both may be null
     */
    Verdict conclude(MemoryHost.Run run, Assessed assessed, Table zeta, Table densities, String plotIds,
        FileSet begun) {
        UniformityTest.announce(assessed, run);
        Assessment assessment = assessed.assessment();
        Path page = ValidationReport.write(assessed, Arrays.asList(zeta, run.view(0), densities), report(plotIds), run,
            begun);
        return new Verdict(assessment, page, failOnReject && assessment.rejected() ? Main.REJECTED : 0);
    }

    /** Starts to write the ζ table, for {@link #conclude} to finish. */
    FileSet begin(MemoryHost.Run run, Table zeta, Provenance provenance) {
        return ValidationReport.begin(zeta, provenance, report(null), run);
    }

    private Settings report(String plotIds) {
        return new SettingOption().set(ValidationReport.OUTPUT_FOLDER, out).set(ValidationReport.TITLE, title)
            .set(ValidationReport.EXPORT_PLOTS, exportPlots).set(ValidationReport.PLOT_IDS, plotIds).settings();
    }

    /** What a command has found, to be printed once the progress bar is gone. */
    record Verdict(Assessment assessment, Path page, int exitCode) {
        private static final int FINDINGS_SHOWN = 12;

        int print(PrintWriter results) {
            results.println("Verdict: " + assessment.verdict() + " (" + Spelling.pEquals(assessment.pValue()) + ", "
                + Numbers.counted(assessment.points(), "point")
                + (assessment.skipped() > 0 ? ", " + assessment.skipped() + " skipped)" : ")"));
            assessment.findings().stream().limit(FINDINGS_SHOWN).forEach(found -> results.println("  " + found.text()));
            if (assessment.findings().size() > FINDINGS_SHOWN) {
                results.println("  and " + (assessment.findings().size() - FINDINGS_SHOWN) + " more in the report");
            }
            results.println("Report: " + page);
            return exitCode;
        }
    }
}
