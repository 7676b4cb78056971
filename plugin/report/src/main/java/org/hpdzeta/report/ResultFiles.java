package org.hpdzeta.report;

import java.nio.file.Path;
import java.util.Map;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.Workers;
import org.hpdzeta.report.chart.Figure;
import org.hpdzeta.report.files.CsvWriter;
import org.hpdzeta.report.files.FileSet;
import org.hpdzeta.table.Table;

/** Writes the result files as one set. */
public final class ResultFiles {
    public static final String PAGE = "report.html";
    static final String EXTRA_TABLE = "report-table.csv";
    private static final String ZETA = "zeta.csv";
    private static final String PLOTS = "report-plots";
    /** Matches our own plots only, so that a file that the user has put among them stays. */
    private static final String PLOT_FILE = "\\d{2,}-([a-z0-9-]+-)?"
        + "(ecdf|histogram|ecdf-difference|coverage|coverage-tail|worst-ids|pair-map|posterior|recovery|local-fault)"
        + "\\.(svg|png)";

    private final Workers workers;
    private final Progress progress;

    /** The forms in which each plot is also written to a file of its own. */
    public enum PlotFiles { NONE, SVG, SVG_AND_PNG }

    public ResultFiles(Workers workers, Progress progress) {
        this.workers = workers;
        this.progress = progress;
    }

    /** Replaces the results in a folder. If it fails or is cancelled, the earlier ones stay. */
    public void write(Path folder, Report report, Table zeta, Table tests, PlotFiles plotFiles) {
        try (FileSet files = new FileSet(folder)) {
            files.add(ZETA, out -> CsvWriter.write(zeta, out, workers, progress.part(0, 0.7)));
            complete(files, report, tests, plotFiles);
        }
    }

    /** Starts on the ζ table before there is a report. Other threads must be able to read the table. */
    public FileSet begin(Path folder, Table zeta) {
        FileSet files = new FileSet(folder);
        files.addInBackground(ZETA, out -> CsvWriter.write(zeta, out, workers, Progress.NONE));
        return files;
    }

    /** Adds all but the ζ table, and replaces the results. */
    public void complete(FileSet files, Report report, Table tests, PlotFiles plotFiles) {
        files.add("tests.csv", out -> CsvWriter.write(tests, out, workers, progress.part(0.7, 0.75)));
        if (report.table().isPresent()) {
            files.add(EXTRA_TABLE,
                out -> CsvWriter.write(report.table().get().content(), out, workers, progress.part(0.75, 0.8)));
        }
        Page page = new Page(report, progress);
        files.add(PAGE, page.html());
        if (plotFiles != PlotFiles.NONE) {
            addPlots(files, page.figures(), plotFiles == PlotFiles.SVG_AND_PNG);
        }
        files.retire(PLOTS, PLOT_FILE);
        files.retire(".", EXTRA_TABLE);
        // It comes last, so that whoever finds it finds the others.
        files.add("summary.json", out -> SummaryJson.write(report, out));
        progress.checkCancelled();
        files.commit();
    }

    private void addPlots(FileSet files, Map<String, Figure> figures, boolean withPng) {
        int done = 0;
        for (Map.Entry<String, Figure> figure : figures.entrySet()) {
            progress.report(0.8 + 0.2 * done++ / figures.size(), "drawing plots");
            files.add(PLOTS + "/" + figure.getKey() + ".svg", figure.getValue().svg());
            if (withPng) {
                files.add(PLOTS + "/" + figure.getKey() + ".png", out -> out.write(figure.getValue().png()));
            }
        }
    }
}
