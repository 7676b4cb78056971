package org.hpdzeta.core.assessment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Numbers the points of a group from 0, by their id and their own number. */
final class Slots {
    /** Point numbers up to this find their slot in an array; a million keys in a map would be slow. */
    private static final int LARGEST_DIRECT = 1 << 26;
    private static final int SPARSEST = 64;

    private final int expected;
    private int size;
    private final IdColumn ids = new IdColumn();
    private long[] numbers = {};
    /** One more than the slot, or 0. */
    private int[] byNumber = new int[0];
    private final Map<List<Object>, Integer> others = new HashMap<>();

    /** The slots of some points, with -1 for those left out. If all are new, they follow one another. */
    record Taken(int[] each, boolean allNew) {
    }

    Slots(int expected) {
        this.expected = expected;
    }

    /** The length to which a column grows that lacks a slot. */
    static int grown(int slot, int expected) {
        return slot < expected ? expected : slot + slot / 2 + 16;
    }

    /** The point's slot, which is new if it has none yet. */
    int of(String id, long point) {
        if (isDirect(id, point)) {
            return byNumber[(int) point] - 1;
        }
        Integer slot = others.isEmpty() ? null : others.get(Arrays.asList(id, point));
        return slot == null ? renewed(id, point) : slot;
    }

    private boolean isDirect(String id, long point) {
        return point >= 0 && point < byNumber.length && byNumber[(int) point] > 0
            && Objects.equals(id, ids.get(byNumber[(int) point] - 1));
    }

    /** A new slot, for another point of the same id and number. */
    int renewed(String id, long point) {
        if (size == numbers.length) {
            resize(grown(size, expected));
        }
        numbers[size] = point;
        ids.set(size++, id);
        if (point >= byNumber.length && point < Math.min(LARGEST_DIRECT, (long) SPARSEST * size)) {
            byNumber = Arrays.copyOf(byNumber, grown((int) point, expected + 1));
        }
        if (point >= 0 && point < byNumber.length && (byNumber[(int) point] == 0 || isDirect(id, point))) {
            byNumber[(int) point] = size;
        } else {
            others.put(Arrays.asList(id, point), size - 1);
        }
        return size - 1;
    }

    private void resize(int length) {
        if (length != numbers.length) {
            numbers = Arrays.copyOf(numbers, length);
            ids.resize(length);
        }
    }

    int size() {
        return size;
    }

    IdColumn ids() {
        resize(size);
        return ids;
    }

    long[] numbers() {
        resize(size);
        return numbers;
    }
}
