package org.hpdzeta.nodes.zeta;

import java.util.Arrays;
import java.util.Locale;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.layouts.text.Limits;
import org.hpdzeta.table.MemoryTable;

/** Refuses a job whose results cannot fit the heap, which would otherwise fail only after minutes. */
public final class HeapNeed {
    private static final long FIXED_BYTES = 24L << 20;
    /** An id, and its place in the indexes. */
    private static final int BYTES_PER_POINT = 80;
    /** In the growing columns of the groups, and in the tests' copies. */
    private static final int BYTES_PER_TESTED_VALUE = 14;
    private static final int BYTES_PER_PAIR_SCORE = 6;
    private static final int VALUES_PER_MAPPED_ROW = 8;
    private static final int VALUES_PER_BARE_ROW = 3;

    private HeapNeed() {
    }

    /** Checks a run of the Mapper and the tests after it, taking all points to be like the first. */
    public static void checkMapping(MemoryTable pointsTable, long points, MappedPoints first) {
        Mapping mapping = first.mapping();
        long values = mapping.quantities().size();
        for (Mapping.Subspace subspace : mapping.subspaces()) {
            // ζ, and of one parameter also the truth, rank and residual.
            values += (subspace.axis() < 0 ? 1 : 4) + (subspace.zeta().draws() > 0 ? 1 : 0) + subspace.details().size();
        }
        double scores = mapping.pairScores() == null ? 0
            : Arrays.stream(mapping.pairScores()).mapToInt(own -> own == null ? 0 : own.length).average().orElse(0);
        long held = pointsTable.size() * (BYTES_PER_POINT + (long) Double.BYTES * pointsTable.schema().size());
        int subspaces = mapping.subspaces().size();
        check(held + points * (values * (Double.BYTES + BYTES_PER_TESTED_VALUE) + (long) scores * BYTES_PER_PAIR_SCORE),
            "%,d points" + (subspaces > 1 ? " in %,d subspaces" : ""), points, subspaces);
    }

    static void checkTesting(long rows, boolean fromTheMapper) {
        check(rows * (fromTheMapper ? VALUES_PER_MAPPED_ROW : VALUES_PER_BARE_ROW) * BYTES_PER_TESTED_VALUE,
            "%,d rows of ζ", rows);
    }

    private static void check(long bytes, String job, Object... counts) {
        long heap = Runtime.getRuntime().maxMemory();
        long needed = FIXED_BYTES + bytes;
        if (needed > heap) {
            throw new InvalidInputException(String.format(Locale.ROOT, job, counts) + " need a heap of about "
                + Limits.heapMebibytes(needed) + " MiB, but Java has " + (heap >> 20) + " MiB; "
                + Limits.heapAdvice(needed));
        }
    }
}
