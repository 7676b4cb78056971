package org.hpdzeta.core.assessment;

import java.util.Arrays;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.internal.IdNumber;
import org.hpdzeta.core.internal.RowSeeds;

/** The id of each point of a group, which may be null. */
final class IdColumn {
    /** Each id's {@link IdNumber}. */
    private long[] numbers = {};
    /** The ids that have none; null until there is one. */
    private String[] texts;

    int size() {
        return numbers.length;
    }

    void resize(int size) {
        numbers = Arrays.copyOf(numbers, size);
        texts = texts == null ? null : Arrays.copyOf(texts, size);
    }

    void set(int row, String id) {
        numbers[row] = IdNumber.of(id);
        if (numbers[row] < 0 && id != null) {
            texts = texts == null ? new String[numbers.length] : texts;
            texts[row] = id;
        }
    }

    String get(int row) {
        return numbers[row] >= 0 ? Long.toString(numbers[row]) : texts == null ? null : texts[row];
    }

    IdColumn pick(int[] rows) {
        IdColumn picked = new IdColumn();
        picked.numbers = Arrays.stream(rows).mapToLong(row -> numbers[row]).toArray();
        picked.texts = texts == null ? null : Arrays.stream(rows).mapToObj(row -> texts[row]).toArray(String[]::new);
        return picked;
    }

    /** For each row, the first of its id. */
    int[] firstRows() {
        int[] firsts = new int[numbers.length];
        for (int row = 1; row < firsts.length; row++) {
            if (numbers[row] <= numbers[row - 1]) {
                return RowSeeds.firstRows(hashes());
            }
            firsts[row] = row;
        }
        return firsts;
    }

    private long[] hashes() {
        long[] hashes = numbers.clone();
        for (int row = 0; texts != null && row < hashes.length; row++) {
            hashes[row] = texts[row] == null ? hashes[row] : new Seed(0).with(texts[row]).value();
        }
        return hashes;
    }
}
