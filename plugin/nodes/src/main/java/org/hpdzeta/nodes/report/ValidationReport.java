package org.hpdzeta.nodes.report;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.assessment.Assessment;
import org.hpdzeta.nodes.api.Execution;
import org.hpdzeta.nodes.api.Host;
import org.hpdzeta.nodes.api.NodeInfo;
import org.hpdzeta.nodes.api.Operation;
import org.hpdzeta.nodes.api.Port;
import org.hpdzeta.nodes.api.Provenance;
import org.hpdzeta.nodes.api.Setting;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.mapper.MapperSettings;
import org.hpdzeta.nodes.mapper.ZetaMapper;
import org.hpdzeta.nodes.uniformity.UniformityTest;
import org.hpdzeta.nodes.zeta.Assessed;
import org.hpdzeta.nodes.zeta.TestsTable;
import org.hpdzeta.nodes.zeta.ZetaColumns;
import org.hpdzeta.report.Report;
import org.hpdzeta.report.ResultFiles;
import org.hpdzeta.report.chart.Figure;
import org.hpdzeta.report.files.FileSet;
import org.hpdzeta.report.plots.Exhibit;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** Writes zeta.csv, tests.csv, summary.json and report.html. */
public final class ValidationReport implements Operation {
    private static final int DENSITIES = 2;
    private static final int IMAGE = 3;
    private static final int TABLE = 4;

    public static final Setting<String> OUTPUT_FOLDER = Setting
        .outputFolder("output_folder", "knime://knime.workflow/data/results")
        .described("Output folder", "Where the files go. It is made if it is missing. Earlier results in it are"
            + " replaced, but only once all the new files are complete.");
    public static final Setting<String> TITLE = Setting.text("title", "Posterior validation")
        .described("Title", "The heading of report.html.");
    public static final Setting<String> PLOT_IDS = Setting.text("plot_ids", "").whenBlank("The four worst")
        .onlyWithInput(DENSITIES)
        .described("Posteriors to plot", "The ids, with commas between them, whose densities are drawn with their"
            + " truths. Left empty, they are the four worst.");
    public static final Setting<Boolean> EXPORT_PLOTS = Setting.flag("export_plots", false)
        .described("Write plots as files", "Also writes every plot as SVG and PNG into the subfolder report-plots."
            + " The page offers both forms for download in any case.");
    public static final Setting<String> DENSITY_COLUMN = SinglePosteriors.densityColumn(DENSITIES);
    public static final Setting<String> FIGURE_CAPTION = Setting.text("figure_caption", "").onlyWithInput(IMAGE)
        .described("Figure caption", "The text under the image of the figure input.");
    public static final Setting<String> TABLE_CAPTION = Setting.text("table_caption", "").onlyWithInput(TABLE)
        .described("Table caption", "The text above the rows of the extra table input.");

    /** The flow variable that holds the path of report.html. */
    public static final String REPORT = "hpdzeta_report";

    private static final NodeInfo INFO = new NodeInfo("ValidationReport", "Validation Report", NodeInfo.Role.SINK,
        "Writes the verdict, findings, plots and tables to a folder.", """
        Writes four files. report.html is one self-contained page: it leads with the verdict and the findings in \
        plain words, shows the plots behind them, and records the version, the settings and the seed. summary.json \
        holds the verdict for programs. zeta.csv and tests.csv are the two input tables at full precision; missing \
        cells are left empty.

        The files are replaced as a set, so a run that fails or is cancelled leaves earlier results whole. Text that \
        a spreadsheet would run as a formula gets an apostrophe in front. An empty tests table is refused, and \
        so is one that was made from another ζ table.

        The flow variables hpdzeta_report (the path of report.html), hpdzeta_verdict (pass or reject) and \
        hpdzeta_p_value are passed on.""",
        List.of(Port.table("ζ table", "One row per point and subspace, from the HPD ζ Mapper."),
            Port.table("Tests", "The tests of that table, from the KS/Kuiper Test."), SinglePosteriors.PORT,
            Port.image("Figure", "An image to show in the report.").asOptional(),
            Port.table("Extra table", "A table to show in the report. It is also written as report-table.csv.")
                .asOptional()),
        List.of(),
        List.of(OUTPUT_FOLDER, TITLE, PLOT_IDS, EXPORT_PLOTS, DENSITY_COLUMN, SinglePosteriors.idColumn(DENSITIES),
            FIGURE_CAPTION, TABLE_CAPTION))
        .foundBy("html", "summary", "coverage", "sbc");

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public List<Schema> configure(List<Schema> inputs, Settings settings, Host host) {
        TestsTable.RESULTS.names().forEach(name -> inputs.get(1).require(name, "the tests table"));
        if (inputs.get(DENSITIES) != null) {
            MapperSettings.densityColumns(inputs.get(DENSITIES), settings);
        }
        requireFolder(settings);
        publish(host, "", "", Double.NaN);
        return List.of();
    }

    private static String requireFolder(Settings settings) {
        if (settings.get(OUTPUT_FOLDER).isBlank()) {
            throw new InvalidInputException("choose an output folder");
        }
        return settings.get(OUTPUT_FOLDER);
    }

    @Override
    public void execute(List<Table> inputs, Settings settings, Execution run) {
        Assessed assessed = Assessed.of(inputs.get(0), inputs.get(1), run.workers(), run.progress().part(0, 0.4));
        write(assessed, inputs, settings, run, null, run.progress().part(0.4, 1));
    }

    /** Starts to write a ζ table that is in memory, while it is being assessed. The caller closes the files. */
    public static FileSet begin(Table zeta, Provenance provenance, Settings settings, Execution run) {
        return new ResultFiles(run.workers(), run.progress()).begin(folder(settings, run), forFile(zeta, provenance));
    }

    private static Path folder(Settings settings, Execution run) {
        return run.resolve(requireFolder(settings)).toAbsolutePath();
    }

    /**
     * Does the node's work for an assessment that has been made already.
     *
     * @param inputs by port; those after the tests table may be null or left out
     * @param begun what {@link #begin} gave, or null
     * @return the path of report.html
     */
    public static Path write(Assessed assessed, List<Table> inputs, Settings settings, Execution run, FileSet begun) {
        return write(assessed, inputs, settings, run, begun, run.progress());
    }

    private static Path write(Assessed assessed, List<Table> inputs, Settings settings, Execution run, FileSet begun,
            Progress progress) {
        Path folder = folder(settings, run);
        Assessment assessment = assessed.assessment();
        Set<String> warnings = new LinkedHashSet<>(assessment.warnings());
        warnings.addAll(run.earlierWarnings());
        Consumer<String> warn = warning -> {
            warnings.add(warning);
            run.warn(warning);
        };
        List<Exhibit> posteriors = List.of();
        if (optional(inputs, DENSITIES).isPresent()) {
            posteriors = new SinglePosteriors(assessed.zeta(), inputs.get(DENSITIES), settings)
                .plots(assessment, settings.list(PLOT_IDS), warn, progress);
        } else if (!settings.list(PLOT_IDS).isEmpty()) {
            warn.accept("the ids to plot are not drawn, because no densities are connected");
        }
        ResultFiles.PlotFiles plotFiles = plotFiles(settings, warn);
        Report report = new Report(settings.get(TITLE), assessment, List.copyOf(warnings),
            assessed.with(Provenance.seenBy(run)).forReport(run.variables().get(ZetaMapper.SEED_VARIABLE)), posteriors,
            run.inputImage(IMAGE).map(png -> new Report.Captioned<>(png, settings.get(FIGURE_CAPTION))),
            optional(inputs, TABLE).map(table -> new Report.Captioned<>(table, settings.get(TABLE_CAPTION))));
        ResultFiles files = new ResultFiles(run.workers(), progress);
        Table tests = forFile(inputs.get(1), assessed.provenance());
        if (begun == null) {
            files.write(folder, report, forFile(inputs.get(0), assessed.provenance()), tests, plotFiles);
        } else {
            files.complete(begun, report, tests, plotFiles);
        }
        Path page = folder.resolve(ResultFiles.PAGE);
        publish(run, page.toString(), assessment.verdict(), assessment.pValue());
        return page;
    }

    private static void publish(Host host, String page, String verdict, double pValue) {
        host.publish(REPORT, page);
        host.publish(UniformityTest.VERDICT, verdict);
        host.publish(UniformityTest.P_VALUE, pValue);
    }

    private static Optional<Table> optional(List<Table> inputs, int port) {
        return Optional.ofNullable(port < inputs.size() ? inputs.get(port) : null);
    }

    private static ResultFiles.PlotFiles plotFiles(Settings settings, Consumer<String> warn) {
        if (!settings.get(EXPORT_PLOTS)) {
            return ResultFiles.PlotFiles.NONE;
        }
        if (Figure.canDrawPng()) {
            return ResultFiles.PlotFiles.SVG_AND_PNG;
        }
        warn.accept("the plots are written as SVG only, because this Java finds no fonts or no display;"
            + " report.html still offers each as PNG");
        return ResultFiles.PlotFiles.SVG;
    }

    /**
     * A file holds its provenance once. The settings are in summary.json, and paths among them would keep equal
     * results from giving equal tables; only a shard passes them on, for {@code test}.
     */
    private static Table forFile(Table table, Provenance provenance) {
        if (table.schema().indexOf(Provenance.COLUMN.name()) < 0) {
            return table;
        }
        String cell = (table.schema().indexOf(ZetaColumns.SHARD.name()) >= 0 ? provenance
            : provenance.settled().only(Provenance.Kind.WARNING)).cell();
        return table.with(Provenance.COLUMN, row -> row == 0 ? cell : null);
    }
}
