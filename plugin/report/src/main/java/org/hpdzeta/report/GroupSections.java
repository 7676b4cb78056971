package org.hpdzeta.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.assessment.Assessment;
import org.hpdzeta.core.assessment.GroupAssessment;
import org.hpdzeta.core.assessment.TestResult;
import org.hpdzeta.core.internal.Spelling;
import org.hpdzeta.report.plots.Bands;
import org.hpdzeta.report.plots.Focus;
import org.hpdzeta.report.plots.GroupPlots;
import org.hpdzeta.report.plots.Ranking;
import org.hpdzeta.report.text.Numbers;

/** The part of the page that goes by group. Of many groups, all are listed and the worst are plotted. */
final class GroupSections {
    private static final int MOST_PLOTTED = 8;
    private static final int MOST_OPEN = 2;
    private static final int MOST_LISTED = 500;

    private final Html html;
    private final Assessment assessment;
    private final Focus focus;
    private final Map<String, List<TestResult>> tests = new LinkedHashMap<>();
    private final List<GroupAssessment> groups;
    private final List<GroupAssessment> plotted = new ArrayList<>();

    GroupSections(Html html, Assessment assessment, Focus focus) {
        this.html = html;
        this.assessment = assessment;
        this.focus = focus;
        for (TestResult test : assessment.tests()) {
            tests.computeIfAbsent(test.group(), name -> new ArrayList<>()).add(test);
        }
        groups = new ArrayList<>(assessment.groups());
        if (groups.size() > MOST_PLOTTED) {
            groups.sort(Comparator.comparing((GroupAssessment group) -> !group.name().equals(GroupAssessment.ALL))
                .thenComparing(GroupAssessment::pValue));
        }
        for (GroupAssessment group : groups) {
            if (focus.group().isEmpty() ? plotted.size() < MOST_PLOTTED : group.name().equals(focus.group())) {
                plotted.add(group);
            }
        }
    }

    void overview() {
        if (groups.size() < 2) {
            return;
        }
        html.element("h2", "Groups").note("A group's own verdict is as if no other had been tested, so chance alone"
            + " rejects up to " + Numbers.percent(assessment.alpha()) + " of calibrated groups. The adjusted p allows"
            + " for all of them." + (groups.size() <= MOST_PLOTTED ? "" : " The worst come first"
            + (focus.group().isEmpty() ? ", and the first " + MOST_PLOTTED + " of the " + groups.size()
            + " are plotted." : ".")));
        LongTable.write(html, List.of("group", "points", "own verdict", "own p", "adjusted p"), groups.size(),
            i -> row(groups.get(i)), "are in summary.json", MOST_LISTED);
    }

    private void row(GroupAssessment group) {
        double adjusted = Double.NaN;
        for (TestResult test : tests.getOrDefault(group.name(), List.of())) {
            adjusted = Double.isNaN(adjusted) || test.pAdjusted() < adjusted ? test.pAdjusted() : adjusted;
        }
        String tag = "span";
        for (int i = 0; i < plotted.size(); i++) {
            tag = plotted.get(i) == group ? "button data-group=\"" + i + "\"" : tag;
        }
        html.markup("<tr><td>").element(tag, group.name()).markup("</td>")
            .element("td", Integer.toString(group.points())).element("td", verdict(group))
            .element("td", Spelling.p(group.pValue()));
        TestMatrix.cell(html, Spelling.p(adjusted), adjusted <= assessment.alpha());
        html.markup("</tr>\n");
    }

    private String verdict(GroupAssessment group) {
        boolean rejected = Report.rejects(assessment, group);
        return Report.marked(rejected, Report.verdict(rejected));
    }

    void evidence(Progress progress) {
        Bands bands = new Bands(assessment.alpha());
        GroupAssessment worst = null;
        for (GroupAssessment group : plotted) {
            worst = worst == null || group.pValue() < worst.pValue() ? group : worst;
        }
        for (int i = 0; i < plotted.size(); i++) {
            progress.checkCancelled();
            GroupAssessment group = plotted.get(i);
            Evidence evidence = new Evidence(html, assessment, group, new GroupPlots(assessment, group, focus, bands));
            List<TestResult> own = tests.getOrDefault(group.name(), List.of());
            if (groups.size() == 1) {
                evidence.write(own);
            } else {
                html.markup("<section class=\"group\" id=\"group-" + i + "\">").beginDetails("Group " + group.name()
                    + ": " + verdict(group) + ", " + Spelling.pEquals(group.pValue()),
                    plotted.size() <= MOST_OPEN || group == worst);
                evidence.write(own);
                html.endDetails().markup("</section>\n");
            }
        }
        Map<String, List<TestResult>> withoutPoints = new LinkedHashMap<>(tests);
        for (GroupAssessment group : groups) {
            withoutPoints.remove(group.name());
        }
        for (Map.Entry<String, List<TestResult>> group : withoutPoints.entrySet()) {
            html.element("h2", "Tests of " + group.getKey());
            TestMatrix.write(html, group.getValue(), assessment.alpha(), new Ranking(assessment, group.getKey()));
        }
    }
}
