package org.hpdzeta.nodes.zeta;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;
import org.junit.Test;

public class PointsByIdTest {
    @Test
    public void findsWhatAPlainSearchFinds() {
        Random random = new Random(1);
        for (int size : new int[] {0, 1, 2, 3, 100, 5000}) {
            // "Aa" and "BB" have one hash code.
            List<String> ids = Stream.generate(() -> (random.nextBoolean() ? "Aa" : "BB") + random.nextInt(300))
                .limit(size).toList();
            PointsById points = new PointsById(
                Table.of(Schema.of(DensityTable.ID), size, row -> Row.of(null, ids.get(row))), "");
            for (int number = 0; number < 300; number++) {
                String id = "Aa" + number;
                assertArrayEquals(IntStream.range(0, size).filter(row -> ids.get(row).equals(id)).toArray(),
                    points.claim(id));
            }
            assertArrayEquals(IntStream.range(0, size).filter(row -> ids.get(row).startsWith("BB")).toArray(),
                points.unclaimed());
        }
    }

    @Test
    public void idsThatCountTheRowsOrNearlyDoAreFoundAlike() {
        for (long[] ids : new long[][] {{5, 6, 7}, {5, 6, 8}, {5, 7, 6}, {5, 5, 7}, {0}}) {
            MemoryTable table = new MemoryTable(Schema.of(DensityTable.ID));
            Arrays.stream(ids).forEach(table::addCells);
            PointsById points = new PointsById(table, "");
            for (long number = -1; number < 10; number++) {
                long id = number;
                assertArrayEquals(IntStream.range(0, ids.length).filter(row -> ids[row] == id).toArray(),
                    points.claim("" + id));
            }
        }
    }

    @Test
    public void numbersMatchAsTextFirstAndKeepTheirDensitysSpelling() {
        MemoryTable table = new MemoryTable(Schema.of(DensityTable.ID));
        // A number may come as such, or as its text.
        Stream.of(7L, "07", "7", 0L, null, 12L, 3L).forEach(table::addCells);
        PointsById points = new PointsById(table, "");
        assertArrayEquals(new int[] {0, 2}, points.claim("7"));
        assertArrayEquals(new int[] {1}, points.claim("07"));
        assertArrayEquals(new int[] {5}, points.claim("012"));
        assertArrayEquals(new int[] {3}, points.claim("0"));
        assertEquals(Arrays.asList("7", "07", "7", "0", null, "012", "3"),
            IntStream.range(0, 7).mapToObj(points::densityOf).toList());
        assertThrows(InvalidInputException.class, () -> points.claim("12"));
    }
}
