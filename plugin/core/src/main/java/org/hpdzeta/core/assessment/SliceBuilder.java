package org.hpdzeta.core.assessment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.zeta.Detail;
import org.hpdzeta.core.zeta.Mapper;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.core.zeta.Points;

/** Collects the observations of one subspace. */
final class SliceBuilder {
    private static final Detail[] DETAILS = Detail.values();

    private final int expected;
    private final Map<String, PointColumn> quantities = new LinkedHashMap<>();
    private final PointColumn[] details = new PointColumn[DETAILS.length];
    private final PointColumn truth;
    private final PointColumn residual;
    private final PointColumn draws;
    private final BitSet filled = new BitSet();

    SliceBuilder(int expected) {
        this.expected = expected;
        Arrays.setAll(details, detail -> new PointColumn(expected));
        truth = new PointColumn(expected);
        residual = new PointColumn(expected);
        draws = new PointColumn(expected);
    }

    boolean holds(int slot) {
        return filled.get(slot);
    }

    int count() {
        return filled.cardinality();
    }

    /** A quantity's value, or NaN. */
    double get(String quantity, int slot) {
        return quantities.containsKey(quantity) ? quantities.get(quantity).get(slot) : Double.NaN;
    }

    private PointColumn quantity(String name) {
        PointColumn known = quantities.get(name);
        return known != null ? known : quantities.computeIfAbsent(name, unseen -> new PointColumn(expected));
    }

    void set(int slot, Observation observation) {
        fill(slot, observation.draws());
        for (int i = 0; i < observation.values().length; i++) {
            if (!Double.isNaN(observation.values()[i])) {
                quantity(observation.quantities().get(i)).set(slot, observation.values()[i]);
            }
        }
        truth.set(slot, observation.truth());
        residual.set(slot, observation.residual());
        for (int i = 0; observation.details() != null && i < details.length; i++) {
            details[i].set(slot, observation.details()[i]);
        }
    }

    /** Takes a mapping's points into their slots. */
    void set(Slots.Taken slots, Mapping.Subspace subspace, Points points) {
        for (int slot : slots.each()) {
            if (slot >= 0) {
                fill(slot, subspace.zeta().draws());
            }
        }
        set(slots, Mapping.ZETA, subspace.zeta().values());
        set(slots, Mapping.RANK, subspace.rank());
        truth.set(slots, subspace.axis() < 0 ? null : points.along(subspace.axis()));
        residual.set(slots, subspace.residual());
        for (Detail detail : subspace.details().keySet()) {
            details[detail.ordinal()].set(slots, subspace.details().get(detail));
        }
    }

    void set(Slots.Taken slots, String quantity, double[] values) {
        if (values != null) {
            boolean needed = quantity.equals(Mapping.ZETA);
            for (double value : values) {
                check(quantity, value, needed);
            }
            quantity(quantity).set(slots, values);
        }
    }

    static void check(String quantity, double value, boolean needed) {
        if (value < 0 || value > 1 || needed && Double.isNaN(value)) {
            throw new InvalidInputException(quantity + " is " + value + ", but must lie from 0 to 1; values are never"
                + " rescaled, so check how the density was normalised");
        }
    }

    private void fill(int slot, int drawCount) {
        filled.set(slot);
        draws.set(slot, drawCount > 0 ? drawCount : Double.NaN);
    }

    /** The columns themselves, not copies. {@code parameters} are the densities', as far as they are known. */
    Slice build(String name, List<String> parameters, double[] missing) {
        Function<PointColumn, double[]> column = own -> own.isEmpty() ? missing : own.values(missing.length);
        Map<String, double[]> built = new TreeMap<>(Comparator.comparing((String key) -> !key.equals(Mapping.ZETA))
            .thenComparing(key -> !key.equals(Mapping.RANK)).thenComparing(key -> !key.equals(Mapping.TARP))
            .thenComparing(Comparator.naturalOrder()));
        quantities.forEach((key, own) -> built.put(key, column.apply(own)));
        Map<Detail, double[]> known = new EnumMap<>(Detail.class);
        for (Detail detail : DETAILS) {
            if (!details[detail.ordinal()].isEmpty()) {
                known.put(detail, column.apply(details[detail.ordinal()]));
            }
        }
        boolean joint = name.equals(Mapping.JOINT);
        boolean single = !truth.isEmpty() || quantities.containsKey(Mapping.RANK)
            || !joint && (!name.contains(Mapper.SUBSET_SEPARATOR) || parameters.contains(name));
        return new Slice(name, !single ? null : joint && parameters.size() == 1 ? parameters.get(0) : name,
            new LinkedHashMap<>(built), column.apply(truth), column.apply(residual), column.apply(draws), known,
            missing);
    }
}
