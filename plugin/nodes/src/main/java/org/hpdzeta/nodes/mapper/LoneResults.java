package org.hpdzeta.nodes.mapper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hpdzeta.core.zeta.Detail;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.core.zeta.Points;
import org.hpdzeta.nodes.zeta.MappedPoints;

/** Joins the results of densities of one point each into columns, which tables and groups take much faster. */
final class LoneResults {
    private static final Detail[] DETAILS = Detail.values();

    private LoneResults() {
    }

    /** The same results in the same order, with each run of like ones as one. */
    static List<DensityMapper.Outcome> joined(List<DensityMapper.Outcome> outcomes) {
        List<DensityMapper.Outcome> joined = new ArrayList<>();
        for (int from = 0, to = 1; from < outcomes.size(); to++) {
            if (to == outcomes.size() || !areAlike(outcomes.get(from), outcomes.get(to))) {
                joined.add(to - from == 1 ? outcomes.get(from) : new DensityMapper.Outcome(
                    join(outcomes.subList(from, to).stream().map(DensityMapper.Outcome::mapped).toList()), List.of()));
                from = to;
            }
        }
        return joined;
    }

    /** Whether they differ in nothing but their numbers. */
    private static boolean areAlike(DensityMapper.Outcome first, DensityMapper.Outcome second) {
        if (!isLone(first) || !isLone(second) || !first.mapped().parameters().equals(second.mapped().parameters())) {
            return false;
        }
        Mapping one = first.mapped().mapping();
        Mapping other = second.mapped().mapping();
        boolean alike = one.remarks().equals(other.remarks());
        for (int position = 0; position < one.subspaces().size() && alike; position++) {
            Mapping.Zeta a = one.subspaces().get(position).zeta();
            Mapping.Zeta b = other.subspaces().get(position).zeta();
            alike = a.method().equals(b.method()) && a.draws() == b.draws();
        }
        return alike;
    }

    private static boolean isLone(DensityMapper.Outcome outcome) {
        return outcome.points() == 1 && outcome.skipped().isEmpty();
    }

    private static MappedPoints join(List<MappedPoints> parts) {
        int count = parts.size();
        List<String> ids = new ArrayList<>(count);
        int[] rows = new int[count];
        double[][] truths = new double[count][];
        double[][] pairScores = new double[count][];
        int[][] edges = new int[count][];
        Map<String, double[]> quantities = new LinkedHashMap<>();
        Mapping first = parts.get(0).mapping();
        for (int point = 0; point < count; point++) {
            MappedPoints part = parts.get(point);
            ids.add(part.ids().get(0));
            rows[point] = part.rows()[0];
            truths[point] = part.points().coordinates()[0];
            pairScores[point] = part.mapping().pairScores() == null ? null : part.mapping().pairScores()[0];
            edges[point] = part.edges() == null ? null : part.edges()[0];
            for (Map.Entry<String, double[]> quantity : part.mapping().quantities().entrySet()) {
                quantities.put(quantity.getKey(), put(quantities.get(quantity.getKey()), point, count,
                    quantity.getValue()));
            }
        }
        List<Mapping.Subspace> subspaces = IntStream.range(0, first.subspaces().size())
            .mapToObj(position -> subspace(parts, position)).toList();
        return new MappedPoints(ids, parts.get(0).parameters(), rows, Points.of(truths),
            new Mapping(subspaces, quantities, Optional.empty(), pairScores, first.remarks()), edges);
    }

    private static Mapping.Subspace subspace(List<MappedPoints> parts, int position) {
        int count = parts.size();
        double[] zeta = new double[count];
        BitSet outside = new BitSet();
        double[] ranks = null;
        double[] residuals = null;
        double[][] details = new double[DETAILS.length][];
        Mapping.Subspace own = null;
        for (int point = 0; point < count; point++) {
            own = parts.get(point).mapping().subspaces().get(position);
            zeta[point] = own.zeta().values()[0];
            outside.set(point, !own.zeta().outside().isEmpty());
            ranks = put(ranks, point, count, own.rank());
            residuals = put(residuals, point, count, own.residual());
            for (Detail detail : own.details().keySet()) {
                details[detail.ordinal()] = put(details[detail.ordinal()], point, count, own.details().get(detail));
            }
        }
        Map<Detail, double[]> known = new EnumMap<>(Detail.class);
        for (Detail detail : DETAILS) {
            if (details[detail.ordinal()] != null) {
                known.put(detail, details[detail.ordinal()]);
            }
        }
        return new Mapping.Subspace(own.name(), own.axis(),
            new Mapping.Zeta(zeta, own.zeta().method(), own.zeta().draws(), outside), ranks, residuals, known);
    }

    /** The column with a point's value in it. It is null until a point has one, and NaN for those that have none. */
    private static double[] put(double[] column, int point, int count, double[] value) {
        if (value == null) {
            return column;
        }
        double[] all = column == null ? missing(count) : column;
        all[point] = value[0];
        return all;
    }

    private static double[] missing(int count) {
        double[] column = new double[count];
        Arrays.fill(column, Double.NaN);
        return column;
    }
}
