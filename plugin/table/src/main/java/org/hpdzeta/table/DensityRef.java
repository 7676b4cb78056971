package org.hpdzeta.table;

import java.util.function.IntFunction;
import org.hpdzeta.core.density.Density;

/** The content of a Density cell. The density is fetched when it is needed, so that a table of them stays small. */
@FunctionalInterface
public interface DensityRef {
    /**
     * Reads or decodes the density. Any thread may call it, and callers should not hold on to the result for long.
     *
     * @throws org.hpdzeta.core.InvalidInputException when its source is bad
     */
    Density load();

    /** The same, but the density may take arrays of any length from {@code arrays}, and then lasts as they do. */
    default Density load(IntFunction<double[]> arrays) {
        return load();
    }

    /** A density that is in memory already. */
    static DensityRef of(Density density) {
        return () -> density;
    }
}
