package org.hpdzeta.nodes.zeta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.assessment.Assessment;
import org.hpdzeta.core.assessment.GroupAssessment;
import org.hpdzeta.core.assessment.Observation;
import org.hpdzeta.core.assessment.PointGroup;
import org.hpdzeta.core.assessment.Search;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.zeta.Mapper;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.report.text.Numbers;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Table;

/** Mapped points in their groups, with what only a node can know of them. They come from the Mapper or a ζ table. */
final class GroupedPoints {
    private final ZetaLayout layout;
    private final Settings settings;
    private final int expected;
    private final Grouping grouping;
    private final DataColumns data;
    private final Map<String, PointGroup> groups = new LinkedHashMap<>();
    private final PointGroup all;
    private final Fingerprint fingerprint = new Fingerprint();
    private final GridEdges edges = new GridEdges();
    /** The names of parameters and subspaces. */
    private final Set<String> parameters = new HashSet<>();
    private List<String> latestParameters = List.of();
    private int jointRows;
    private int skipped;
    private String skippedExample;
    private boolean plateauRule;

    /** For a table whose rows hold at least the points' columns, from which ranges are cut. */
    GroupedPoints(Table zeta, Settings settings) {
        this(zeta, settings, 0);
    }

    /** The same for a number of points that is known. */
    GroupedPoints(Table zeta, Settings settings, int expected) {
        this.settings = settings;
        this.expected = expected;
        layout = new ZetaLayout(zeta.schema());
        grouping = Grouping.of(zeta, settings);
        data = TestSettings.dataColumns(layout, settings);
        all = newGroup(GroupAssessment.ALL);
        grouping.ranges().forEach(this::group);
    }

    private PointGroup newGroup(String name) {
        PointGroup group = new PointGroup(name, name.equals(GroupAssessment.ALL) ? expected : 0);
        group.nameDataColumns(data.names());
        return group;
    }

    private PointGroup group(String name) {
        PointGroup group = groups.get(name);
        return group != null ? group : groups.computeIfAbsent(name, this::newGroup);
    }

    /** Adds mapped points. {@code rows} gives each point's columns, by its row in the points table. */
    void add(MappedPoints mapped, IntFunction<Row> rows) {
        int count = mapped.rows().length;
        String[] names = new String[count];
        long[] numbers = new long[count];
        long[] contexts = new long[count];
        double[][] values = data.names().isEmpty() ? null : new double[count][];
        note(mapped.parameters());
        boolean together = true;
        for (int index = 0; index < count; index++) {
            Row row = values == null && grouping.column().isEmpty() ? null : rows.apply(mapped.rows()[index]);
            names[index] = grouping.groupOf(row);
            numbers[index] = mapped.rows()[index] + 1L;
            together &= names[index].equals(names[0]);
            if (values != null) {
                values[index] = data.read(row);
                compareWithTruths(mapped, index, values[index]);
            }
            contexts[index] = Fingerprint.context(names[index], values == null ? null : values[index]);
            if (mapped.edges() != null && mapped.edges()[index] != null) {
                edges.add(mapped.parameters(), mapped.edges()[index]);
            }
        }
        fingerprint.add(contexts, mapped.mapping());
        for (String name : together ? List.of(names[0]) : new LinkedHashSet<>(Arrays.asList(names))) {
            long[] own = together ? numbers : IntStream.range(0, count)
                .mapToLong(index -> names[index].equals(name) ? numbers[index] : 0).toArray();
            group(name).add(mapped.ids(), own, mapped.parameters(), mapped.points(), mapped.mapping(), values);
        }
        if (grouping.addsAll()) {
            all.add(mapped.ids(), numbers, mapped.parameters(), mapped.points(), mapped.mapping(), values);
        }
    }

    private void compareWithTruths(MappedPoints mapped, int index, double[] values) {
        for (Mapping.Subspace subspace : mapped.mapping().subspaces()) {
            if (subspace.axis() >= 0) {
                data.compare(mapped.parameters().get(subspace.axis()),
                    mapped.points().coordinates()[index][subspace.axis()], values);
            }
        }
    }

    /** Adds a row of a ζ table. The density's parameters and the evidence of its edges are null if it has none. */
    void add(Observation observation, Row row, List<String> names, int[] edgeEvidence) {
        PointGroup group = group(grouping.groupOf(row));
        for (PointGroup member : grouping.addsAll() ? List.of(group, all) : List.of(group)) {
            if (names != null) {
                member.nameParameters(names);
            }
            member.add(observation);
        }
        jointRows += observation.subspace().equals(Mapping.JOINT) ? 1 : 0;
        double[] values = observation.context().data();
        long context = Fingerprint.context(group.name(), values);
        for (int i = 0; i < observation.values().length; i++) {
            fingerprint.add(context, observation.subspace(), observation.quantities().get(i), observation.values()[i]);
        }
        if (values != null && !Double.isNaN(observation.truth())) {
            data.compare(names == null ? observation.subspace() : names.get(0), observation.truth(), values);
        }
        if (names != null) {
            note(names);
            if (edgeEvidence != null) {
                edges.add(names, edgeEvidence);
            }
        } else if (!observation.subspace().equals(Mapping.JOINT)) {
            parameters.add(observation.subspace());
        }
        plateauRule |= ZetaColumns.PLATEAU_RULE.equals(observation.context().method());
    }

    private void note(List<String> names) {
        if (names != latestParameters) {
            parameters.addAll(names);
            latestParameters = names;
        }
    }

    /** Counts a point that is not tested. The example kept is the first by alphabet, whatever the rows' order. */
    void skip(String cause) {
        skipped++;
        skippedExample = skippedExample == null || cause.compareTo(skippedExample) < 0 ? cause : skippedExample;
    }

    ZetaLayout layout() {
        return layout;
    }

    Settings settings() {
        return settings;
    }

    Grouping grouping() {
        return grouping;
    }

    DataColumns data() {
        return data;
    }

    Fingerprint fingerprint() {
        return fingerprint;
    }

    /** The groups that have points. No points at all are refused unless {@code mayBeEmpty}. */
    List<PointGroup> groups(boolean mayBeEmpty) {
        data.refuseTruths(parameters);
        List<PointGroup> filled =
            Stream.concat(Stream.of(all), groups.values().stream()).filter(group -> group.size() > 0).toList();
        if (filled.isEmpty() && !mayBeEmpty) {
            throw new InvalidInputException((skipped == 0 ? "the ζ table is empty"
                : "all " + skipped + " points were skipped (for example " + skippedExample + ")")
                + ", so there can be no verdict");
        }
        return filled;
    }

    /** Core's assessment of these groups, completed by what was seen on the way. */
    Assessment completed(Assessment core) {
        List<String> warnings = new ArrayList<>();
        if (skipped > 0) {
            warnings.add(Numbers.counted(skipped, "point") + (skipped == 1 ? " was" : " were") + " skipped as bad and"
                + " not tested (" + (skipped == 1 ? "" : "for example ") + skippedExample + ")");
        }
        if (grouping.column().equals(ZetaColumns.TRUTH.name())
                || DataColumns.isTruth(layout.schema(), grouping.column(), parameters)) {
            warnings.add("the groups are cut by the true value of " + grouping.column() + ": correct posteriors are"
                + " not calibrated at a fixed truth, so a rejection may be false");
        }
        if (plateauRule && core.tests().stream()
                .anyMatch(test -> test.quantity().equals(Mapping.ZETA) && !Double.isNaN(test.pAdjusted()))) {
            warnings.add("ζ from the published plateau rule are not independent, so their tests reject correct points"
                + " too often; let the calibrated test of the CSR J-function node decide");
        }
        warnings.addAll(edges.warnings());
        boolean searched = TestSettings.searches(settings).contains(Search.LOCAL);
        if (!searched && !data.names().isEmpty()) {
            warnings.add("the data columns were not searched, since the test 'local' is not among those chosen");
        }
        List<String> notes = new ArrayList<>(searched ? data.notes(parameters) : List.of());
        if (core.tests().stream().anyMatch(test -> test.quantity().equals(Mapper.rankOf(Draws.LOG_LIKELIHOOD))
                && test.pAdjusted() <= core.alpha())) {
            Likelihood.among(layout.schema().names()).filter(Likelihood::mayBeLuminosity).ifPresent(name -> notes.add(
                "the points' column " + name + " was taken as the log-likelihood; if it is something else, rename it"));
        }
        // A column such as ess or subspace puts the rows of one point into several groups.
        boolean split = jointRows > 0 && !grouping.column().isEmpty()
            && !layout.isOfPoints(layout.schema().indexOf(grouping.column()));
        int points = split ? Math.min(core.points(), jointRows) : core.points();
        return new Assessment(core.alpha(), core.pValue(), core.tests(), core.groups(), core.findings(),
            core.warnings(), points, skipped, core.notes()).with(warnings, notes);
    }
}
