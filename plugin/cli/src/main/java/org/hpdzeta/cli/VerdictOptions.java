package org.hpdzeta.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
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
import picocli.CommandLine.Model.OptionSpec;

/** The options and the last steps that {@code validate} and {@code test} share: the tests and the results. */
final class VerdictOptions {
    private final SettingOptions ofTests;
    private final SettingOptions ofReport;
    private final Supplier<Path> out;
    private final Supplier<String> groupBy;
    private final Supplier<Boolean> failOnReject;
    private final Supplier<Workers> workers;

    VerdictOptions(Command command) {
        ofTests = new SettingOptions(command);
        ofReport = new SettingOptions(command);
        out = ofReport.add(ValidationReport.OUTPUT_FOLDER,
            out(command, "The folder for report.html, summary.json, tests.csv and zeta.csv."));
        groupBy = ofTests.text(TestSettings.GROUP_BY, "--group-by", "COLUMN",
            "Test each value of this column of the points by itself. Numbers of more than 12 values are cut into"
            + " ranges.");
        ofTests.text(TestSettings.GROUP_EDGES, "--group-edges", "X,Y", "Where to cut a numeric --group-by column.");
        ofTests.add(TestSettings.GROUP_RANGES, command.option("--group-ranges", "N", Integer.class,
            "How many ranges of equal size to cut it into instead. Default: 4."));
        ofTests.on(TestSettings.INCLUDE_ALL, "--include-all", "Test all points together as well as the groups.");
        ofTests.text(TestSettings.DATA_COLUMNS, "--data-columns", "A,B",
            "Numeric columns of the points that the data alone decide, such as a signal-to-noise ratio, to search"
            + " for local faults.");
        ofTests.text(TestSettings.ALPHA, "--alpha", "A", "The verdict's false-alarm rate. Default: 0.05.");
        failOnReject = command.flag("--fail-on-reject", "Exit with 3, after writing the results, on a rejection.");
        ofTests.on(CommonSettings.SKIP_BAD_ROWS, "--skip-bad-rows",
            "Leave out and count what cannot be used, instead of stopping.");
        ofTests.on(TestSettings.PAPER_ONLY, "--paper-test-only", "Run only the Kolmogorov-Smirnov test of ζ.");
        Supplier<String> tests = command.option("--tests", "LIST", String.class,
            "Any of ks, kuiper, ad, chi2, local and shape. Default: all.");
        Supplier<String> quantities = ofTests.text(TestSettings.QUANTITIES, "--quantities", "LIST",
            "Any of zeta, rank, tarp and rank_COLUMN. Default: all. With it, local and shape run only if --tests"
            + " names them.");
        // The searches draw on all quantities.
        ofTests.add(TestSettings.TESTS,
            () -> tests.get() == null && quantities.get() != null ? TestSettings.UNIFORMITY_TESTS : tests.get());
        ofTests.text(TestSettings.P_VALUES, "--p-values", "HOW", "exact (default), or paper for its formula.");
        ofReport.text(ValidationReport.TITLE, "--title", "TEXT", "The report's heading.");
        ofReport.on(ValidationReport.EXPORT_PLOTS, "--export-plots", "Also write each plot as SVG and PNG.");
        workers = workers(command);
    }

    static Supplier<Path> out(Command command, String description) {
        return command.option(OptionSpec.builder("--out").required(true).paramLabel("DIR").type(Path.class)
            .description(description));
    }

    static Supplier<Workers> workers(Command command) {
        Supplier<Integer> threads = command.option("--threads", "N", int.class,
            "How many threads to use. Default: one per core.");
        return () -> new Workers(Objects.requireNonNullElse(threads.get(), 0));
    }

    /** The Test node's settings. */
    Settings settings() {
        return ofTests.settings();
    }

    /** --group-by names a column of the points, which the Mapper has renamed if it has one of that name itself. */
    Settings settingsFor(Schema zeta) {
        return groupBy.get() == null ? settings()
            : settings().with(TestSettings.GROUP_BY, ZetaColumns.ofPoints(zeta, groupBy.get()));
    }

    /** A host, once it is clear that the results have somewhere to go. */
    MemoryHost host(Console console) {
        checkFolder(out.get());
        return new MemoryHost(Path::of, workers.get(), console::warn);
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
        return new Verdict(assessment, page, failOnReject.get() && assessment.rejected() ? Main.REJECTED : 0);
    }

    /** Starts to write the ζ table, for {@link #conclude} to finish. */
    FileSet begin(MemoryHost.Run run, Table zeta, Provenance provenance) {
        return ValidationReport.begin(zeta, provenance, report(null), run);
    }

    private Settings report(String plotIds) {
        return plotIds == null ? ofReport.settings() : ofReport.settings().with(ValidationReport.PLOT_IDS, plotIds);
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
