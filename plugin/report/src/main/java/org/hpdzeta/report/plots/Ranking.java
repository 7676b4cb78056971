package org.hpdzeta.report.plots;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hpdzeta.core.assessment.Assessment;
import org.hpdzeta.core.assessment.Finding;
import org.hpdzeta.core.assessment.Series;
import org.hpdzeta.core.assessment.TestResult;
import org.hpdzeta.core.zeta.Mapping;

/** Orders the subspaces of one group, so that every plot and table that shows only some shows the same ones. */
public final class Ranking {
    /** A finding of more parameters than a pair singles none of them out. */
    private static final int MOST_NAMED = 2;

    private final double alpha;
    private final Map<String, List<TestResult>> tests = new HashMap<>();
    private final Map<String, Double> smallestP = new HashMap<>();
    private final Set<String> rejected = new HashSet<>();
    /** The place of the first finding that names a parameter. */
    private final Map<String, Integer> findings = new HashMap<>();

    public Ranking(Assessment assessment, String group) {
        alpha = assessment.alpha();
        for (TestResult test : assessment.tests()) {
            if (test.group().equals(group) && !Labels.isSearch(test)) {
                if (tests.putIfAbsent(test.subspace(), new ArrayList<>(List.of(test))) != null) {
                    tests.get(test.subspace()).add(test);
                }
                smallestP.put(test.subspace(), Math.min(test.pValue(), smallestP.getOrDefault(test.subspace(), 1.0)));
                if (rejects(test)) {
                    rejected.add(test.subspace());
                }
            }
        }
        for (Finding finding : assessment.findings()) {
            if (group.equals(finding.group()) && finding.parameters().size() <= MOST_NAMED) {
                for (String parameter : finding.parameters()) {
                    findings.putIfAbsent(parameter, findings.size());
                }
            }
        }
    }

    /** The joint, then those that findings name, then the rejected ones, then the others; each by p-value. */
    private List<String> worstFirst(Collection<String> subspaces) {
        List<String> sorted = new ArrayList<>(subspaces);
        sorted.sort((first, second) -> {
            int order = Integer.compare(tier(first), tier(second));
            return order != 0 ? order
                : Double.compare(smallestP.getOrDefault(first, 1.0), smallestP.getOrDefault(second, 1.0));
        });
        return sorted;
    }

    private int tier(String subspace) {
        return subspace.equals(Mapping.JOINT) ? -1
            : findings.getOrDefault(subspace, findings.size() + (rejected.contains(subspace) ? 0 : 1));
    }

    /** All in their own order if there are at most {@code most}; otherwise the {@code few} worst. */
    List<String> chosen(Collection<String> subspaces, int most, int few) {
        return subspaces.size() <= most ? List.copyOf(subspaces) : worstFirst(subspaces).subList(0, few);
    }

    /** All of them: in their own order if no more than {@code shown}, otherwise the worst first. */
    public List<String> inTable(Collection<String> subspaces, int shown) {
        return chosen(subspaces, shown, subspaces.size());
    }

    boolean rejects(TestResult test) {
        return test.pAdjusted() <= alpha;
    }

    /** The test that goes with a series: that which rejects it most firmly, or else KS. Null if it has none. */
    TestResult testOf(Series series) {
        TestResult shown = null;
        for (TestResult test : tests.getOrDefault(series.subspace(), List.of())) {
            if (test.quantity().equals(series.quantity()) && (shown == null
                    || (rejects(shown) ? test.pAdjusted() < shown.pAdjusted()
                        : rejects(test) || test.test().equals("ks")))) {
                shown = test;
            }
        }
        return shown;
    }
}
