package org.hpdzeta.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hpdzeta.core.assessment.Assessment;
import org.hpdzeta.core.assessment.ExtremePoint;
import org.hpdzeta.core.assessment.GroupAssessment;
import org.hpdzeta.core.assessment.Series;
import org.hpdzeta.core.assessment.TestResult;
import org.hpdzeta.core.band.EcdfBand;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.report.plots.Exhibit;
import org.hpdzeta.report.plots.GroupPlots;
import org.hpdzeta.report.plots.Labels;
import org.hpdzeta.report.text.Numbers;

/** The plots and tables of one group. */
final class Evidence {
    private static final int MOST_QUANTITIES = 6;
    private static final int WORST_LISTED = 10;
    private static final int TRUTHS_LISTED = 6;
    private static final double[] LEVELS = {0.5, 0.68, 0.9, 0.95, 0.99};

    private final Html html;
    private final Assessment assessment;
    private final GroupAssessment group;
    private final GroupPlots plots;
    private final String heading;
    /** Starts the names of the files. */
    private final String prefix;

    Evidence(Html html, Assessment assessment, GroupAssessment group, GroupPlots plots) {
        this.html = html;
        this.assessment = assessment;
        this.group = group;
        this.plots = plots;
        heading = assessment.groups().size() == 1 ? "h2" : "h3";
        prefix = assessment.groups().size() == 1 ? "" : group.name() + " ";
    }

    void write(List<TestResult> tests) {
        List<Exhibit> local = plots.localFaults();
        if (!local.isEmpty()) {
            html.element(heading, "Where the posteriors fail").plots(prefix, local);
        }
        List<String> quantities = plots.quantities();
        for (String quantity : quantities.subList(0, Math.min(MOST_QUANTITIES, quantities.size()))) {
            distribution(quantity);
        }
        if (quantities.size() > MOST_QUANTITIES) {
            html.note(Numbers.counted(quantities.size() - MOST_QUANTITIES, "more ranked column") + " not plotted.");
        }
        coverage();
        new Advice(html, assessment, group, plots).write(heading, prefix);
        if (!tests.isEmpty()) {
            html.element(heading, "p-values");
            TestMatrix.write(html, tests, assessment.alpha(), plots.ranking());
        }
    }

    private void distribution(String quantity) {
        Map<String, Exhibit> panels = plots.histograms(quantity);
        int subspaces = plots.subspacesOf(quantity);
        html.element(heading, "Distribution of " + Labels.quantity(quantity)).note(switch (quantity) {
            case Mapping.ZETA -> "ζ is the smallest credible level whose highest-density (HPD) region holds the truth."
                + " A pile near 1 means too narrow or biased; near 0, too wide.";
            case Mapping.RANK -> "The rank is the posterior mass below the truth, as in simulation-based calibration."
                + " A slope means biased; a U shape, too narrow; a dome, too wide.";
            case Mapping.TARP -> "TARP is the posterior mass that is nearer to a reference point than the truth is.";
            default -> "This ranks the truth's value among the draws' values.";
        } + " Calibrated posteriors give flat histograms; the error bars are Poisson."
            + (panels.size() < subspaces ? " The panels show the worst " + panels.size() + " of " + subspaces
            + " subspaces. Among so many, some look uneven by chance; those that are rejected say so." : ""));
        html.beginPlots()
            .figure(prefix + quantity,
                quantity.equals(Mapping.ZETA) ? plots.ecdf(quantity) : plots.difference(quantity))
            .panels(prefix + quantity, panels).endPlots();
    }

    private void coverage() {
        List<Exhibit> coverage = plots.coverage();
        Optional<Exhibit> worst = plots.worst();
        Optional<Exhibit> pairs = plots.pairMap();
        if (coverage.isEmpty() && pairs.isEmpty()) {
            return;
        }
        html.element(heading, coverage.isEmpty() ? "Pairs of parameters" : "Coverage and outliers").beginPlots();
        for (Exhibit exhibit : coverage) {
            html.figure(prefix + (exhibit == coverage.get(0) ? Mapping.ZETA : ""), exhibit);
        }
        for (Optional<Exhibit> exhibit : List.of(worst, pairs)) {
            if (exhibit.isPresent()) {
                html.figure(prefix, exhibit.get());
            }
        }
        html.endPlots();
        if (!coverage.isEmpty()) {
            coverageTable();
        }
        if (worst.isPresent()) {
            worstTable();
        }
    }

    private void coverageTable() {
        List<String> headings = new ArrayList<>(List.of("subspace"));
        for (double level : LEVELS) {
            headings.add(Numbers.percent(level));
        }
        Map<String, double[]> zetas = new LinkedHashMap<>();
        for (Series series : group.series()) {
            if (series.quantity().equals(Mapping.ZETA) && series.sorted().length > 0) {
                zetas.put(series.subspace(), series.sorted());
            }
        }
        List<String> rows = plots.ranking().inTable(zetas.keySet(), LongTable.SHOWN);
        html.beginDetails("Fraction of truths inside each credible region", false);
        LongTable.write(html, headings, rows.size(), row -> {
            List<String> cells = new ArrayList<>(List.of(rows.get(row)));
            for (double level : LEVELS) {
                cells.add(Numbers.percent(Math.rint(1000 * EcdfBand.ecdf(zetas.get(rows.get(row)), level)) / 1000));
            }
            html.row(cells);
        }, "follow from zeta.csv");
        html.endDetails();
    }

    private void worstTable() {
        html.beginDetails("The worst ids and their truths", false).beginTable(List.of("id", "ζ", "truth"));
        for (int i = 0; i < Math.min(WORST_LISTED, group.worst().size()); i++) {
            ExtremePoint point = group.worst().get(i);
            html.markup("<tr><td>").pick(Labels.point(point, i), plots.pickOf(point)).markup("</td>")
                .element("td", Labels.nearOne(point.zeta())).element("td", Labels.truth(point, TRUTHS_LISTED))
                .markup("</tr>\n");
        }
        html.endTable().endDetails();
    }
}
