package org.hpdzeta.core.internal;

import static org.junit.Assert.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.Test;

public class IdNumberTest {
    @Test
    public void onlyAnIdThatItsNumberSpellsAgainHasOne() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            String alphabet = trial % 2 == 0 ? "0019" : "0019/:-+. e\u0663";
            StringBuilder id = new StringBuilder();
            random.ints(random.nextInt(trial % 2 == 0 ? 21 : 4), 0, alphabet.length())
                .forEach(at -> id.append(alphabet.charAt(at)));
            long expected = id.toString().matches("0|[1-9][0-9]{0,14}") ? Long.parseLong(id.toString()) : -1;
            byte[] bytes = ("7" + id).getBytes(StandardCharsets.UTF_8);
            assertEquals(expected, IdNumber.of(id.toString()));
            assertEquals(expected, IdNumber.of(bytes, 1, bytes.length));
        }
    }
}
