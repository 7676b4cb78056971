package org.hpdzeta.core.assessment;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class IdColumnTest {
    private static final String[] IDS = {null, "", "0", "00", "1", "01", "1.0", "-1", "2", "30", "a",
        "9007199254740993"};

    @Test
    public void idsComeBackAsGivenAndAreEqualOnlyAsText() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            List<String> ids = random.ints(trial % 6, 0, IDS.length).mapToObj(i -> IDS[i]).toList();
            IdColumn column = new IdColumn();
            for (int row = 0; row < ids.size(); row++) {
                column.resize(row + 1);
                column.set(row, ids.get(row));
            }
            assertArrayEquals(ids.stream().mapToInt(ids::indexOf).toArray(), column.firstRows());
            IdColumn reversed = column.pick(IntStream.range(0, ids.size()).map(row -> ids.size() - 1 - row).toArray());
            for (int row = 0; row < ids.size(); row++) {
                assertEquals(ids.get(row), reversed.get(ids.size() - 1 - row));
            }
        }
    }
}
