package org.hpdzeta.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.hpdzeta.core.assessment.TestResult;
import org.hpdzeta.core.internal.Spelling;
import org.hpdzeta.report.plots.Labels;
import org.hpdzeta.report.plots.Ranking;

/** One group's p-values: a row for each subspace and a column for each quantity and test, then the searches. */
final class TestMatrix {
    private static final Map<String, String> SOUGHT = Map.ofEntries(
        Map.entry("local bias", "a bias in one part of the data"),
        Map.entry("local width", "a wrong width in one part of the data"),
        Map.entry("local outliers", "outliers in one part of the data"),
        Map.entry("local unused_data", "information in a data column that the posteriors do not use"),
        Map.entry("shape bias", "a bias, also across a tight correlation"),
        Map.entry("shape many_biases", "small biases in many parameters"),
        Map.entry("shape width", "a wrong width"),
        Map.entry("shape skew", "a wrong skewness"),
        Map.entry("shape correlation", "a wrong correlation"),
        Map.entry("shape curve", "a curved degeneracy"),
        Map.entry("shape far_truths", "a few truths very far out"),
        Map.entry("shape data_ranks", "a shift in TARP or in a ranked column"));

    private final Html html;
    private final double alpha;

    private TestMatrix(Html html, double alpha) {
        this.html = html;
        this.alpha = alpha;
    }

    static void write(Html html, List<TestResult> tests, double alpha, Ranking ranking) {
        List<TestResult> ofSeries = new ArrayList<>();
        List<TestResult> searches = new ArrayList<>();
        boolean allCount = true;
        for (TestResult test : tests) {
            (Labels.isSearch(test) ? searches : ofSeries).add(test);
            allCount &= counts(test);
        }
        TestMatrix matrix = new TestMatrix(html, alpha);
        if (!ofSeries.isEmpty()) {
            matrix.subspaces(ofSeries, ranking);
        }
        if (!searches.isEmpty()) {
            matrix.searches(searches);
        }
        html.note("Each test's own p-value. ✗ marks those that reject after the correction for multiple testing; among"
            + " many, some are small by chance."
            + (allCount ? "" : " Those in brackets have no part in the verdict."));
    }

    /** Whether a test has a part in the verdict. */
    static boolean counts(TestResult test) {
        return !Double.isNaN(test.pAdjusted());
    }

    private void subspaces(List<TestResult> tests, Ranking ranking) {
        Map<String, Set<String>> columns = new LinkedHashMap<>();
        Map<String, List<TestResult>> bySubspace = new LinkedHashMap<>();
        for (TestResult test : tests) {
            columns.computeIfAbsent(test.quantity(), quantity -> new LinkedHashSet<>()).add(test.test());
            bySubspace.computeIfAbsent(test.subspace(), subspace -> new ArrayList<>()).add(test);
        }
        List<String> headings = new ArrayList<>(List.of("subspace"));
        for (Map.Entry<String, Set<String>> column : columns.entrySet()) {
            for (String test : column.getValue()) {
                headings.add(Labels.quantity(column.getKey()) + "\n" + Labels.test(test));
            }
        }
        List<List<TestResult>> rows = ranking.inTable(bySubspace.keySet(), LongTable.SHOWN).stream()
            .map(bySubspace::get).toList();
        if (rows.size() > LongTable.SHOWN) {
            html.element("p", "Of " + rows.size() + " subspaces, " + rows.stream().filter(this::rejects).count()
                + " rejected. The joint comes first, then the worst.");
        }
        LongTable.write(html, headings, rows.size(), i -> row(rows.get(i), columns), "are in tests.csv");
    }

    private boolean rejects(List<TestResult> tests) {
        for (TestResult test : tests) {
            if (test.pAdjusted() <= alpha) {
                return true;
            }
        }
        return false;
    }

    private void row(List<TestResult> row, Map<String, Set<String>> columns) {
        html.markup("<tr>").element("td", row.get(0).subspace());
        for (Map.Entry<String, Set<String>> column : columns.entrySet()) {
            for (String test : column.getValue()) {
                List<TestResult> here = new ArrayList<>();
                for (TestResult result : row) {
                    if (result.quantity().equals(column.getKey()) && result.test().equals(test)) {
                        here.add(result);
                    }
                }
                cell(here);
            }
        }
        html.markup("</tr>\n");
    }

    private void searches(List<TestResult> searches) {
        html.beginTable(List.of("search", "quantity", "looks for", "p"));
        for (TestResult search : searches) {
            html.markup("<tr>").element("td", search.test()).element("td", search.quantity())
                .element("td", SOUGHT.getOrDefault(search.test() + " " + search.quantity(), ""));
            cell(List.of(search));
            html.markup("</tr>\n");
        }
        html.endTable();
    }

    private void cell(List<TestResult> tests) {
        StringJoiner values = new StringJoiner(", ");
        for (TestResult test : tests) {
            values.add(counts(test) ? Spelling.p(test.pValue()) : "(" + Spelling.p(test.pValue()) + ")");
        }
        cell(html, values.toString(), rejects(tests));
    }

    /** A rejection is marked by a sign as well as by colour. */
    static void cell(Html html, String text, boolean rejects) {
        html.element(rejects ? "td class=\"rejects\"" : "td", rejects ? "✗ " + text : text);
    }
}
