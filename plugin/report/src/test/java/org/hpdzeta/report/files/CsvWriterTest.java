package org.hpdzeta.report.files;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.Seed;
import org.hpdzeta.core.Workers;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.SpreadsheetText;
import org.hpdzeta.table.Table;
import org.junit.Test;

public class CsvWriterTest {
    private static final Column TEXT = new Column("id", ColumnType.TEXT);
    private static final Column NUMBER = new Column("zeta", ColumnType.NUMBER);

    private static String csv(Table table, int threads) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvWriter.write(table, out, new Workers(threads), Progress.NONE);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    public void writesEachKindOfCell() throws IOException {
        MemoryTable table = new MemoryTable(Schema.of(TEXT, NUMBER, new Column("=n", ColumnType.INTEGER),
            new Column("ok", ColumnType.FLAG)))
            .addCells("θ, \"a\"\nb", 0.1, -3L, true).addCells(null, null, null, null).addCells("", 2e23, 0L, false)
            .addCells("=1+1", -1e-300, 1L, null).addCells("-30", 1.0, 1L, null).addCells("#1", 0.0, 1L, null);
        assertEquals("""
            id,zeta,'=n,ok
            "θ, ""a""
            b",0.1,-3,true
            ,,,
            "",2.0E23,0,false
            '=1+1,-1.0E-300,1,
            -30,1.0,1,
            "#1",0.0,1,
            """, csv(table, 1));
    }

    @Test
    public void onlyAnIdenticalCellIsCopiedFromAbove() throws IOException {
        String name = "ζ".repeat(200);
        MemoryTable table = new MemoryTable(Schema.of(TEXT, NUMBER)).addCells(name, 0.0).addCells(name, -0.0)
            .addCells(name, -0.0).addCells(null, null).addCells(name, -0.0);
        assertEquals("id,zeta\nN,0.0\nN,-0.0\nN,-0.0\n,\nN,-0.0\n".replace("N", name), csv(table, 1));
    }

    @Test
    public void aRowOfOneMissingCellIsNoEmptyLine() throws IOException {
        assertEquals("zeta\n\"\"\n", csv(new MemoryTable(Schema.of(NUMBER)).addCells((Object) null), 1));
    }

    @Test
    public void numbersReadBackExactlyAndInOrderOnAnyNumberOfThreads() throws IOException {
        double[] values = new Seed(1).generator().longs(10_000).mapToDouble(Double::longBitsToDouble)
            .filter(value -> !Double.isNaN(value)).toArray();
        MemoryTable table = new MemoryTable(Schema.of(NUMBER));
        Arrays.stream(values).forEach(table::addCells);
        assertArrayEquals(values, csv(table, 3).lines().skip(1).mapToDouble(Double::parseDouble).toArray(), 0);
        assertEquals(csv(table, 1), csv(table, 3));
    }

    @Test
    public void guardsFormulasButNotPlainNumbers() {
        for (String formula : List.of("=1+1", "+a", "-1+2", "@x", "\tx", "\rx", "-", "'=1", "''-30", "-1e", "-inf")) {
            assertEquals("'" + formula, SpreadsheetText.guarded(formula));
        }
        for (String plain : List.of("-30", "+1.5e-3", "-.5", "a=b", "'a", "'", "", "007")) {
            assertEquals(plain, SpreadsheetText.guarded(plain));
        }
    }

    @Test
    public void guardingCanAlwaysBeUndone() {
        UniformRandomProvider random = new Seed(2).generator();
        String alphabet = "''=+-@\t3.ea";
        for (int trial = 0; trial < 5000; trial++) {
            String text = random.ints(random.nextInt(5), 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1)).collect(Collectors.joining());
            assertEquals(text, SpreadsheetText.unguarded(SpreadsheetText.guarded(text)));
        }
    }

    /** A table that does not tell its constant columns has each cell spelled. */
    @Test
    public void columnsThatAreConstantOrNearlySoComeOutCellForCell() throws IOException {
        Object[][] choices = {{null, "a", "x,y", "ζ".repeat(150)}, {null, 0.0, -0.0, 0.25},
            {null, 1L, Long.MAX_VALUE, Long.MAX_VALUE - 1}, {null, "a", "", "=1"}};
        Schema schema = Schema.of(TEXT, NUMBER, new Column("n", ColumnType.INTEGER), TEXT.renamed("note"));
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            int size = new int[] {1, 2, 600, MemoryTable.BLOCK_ROWS, MemoryTable.BLOCK_ROWS + 1}[trial % 5];
            int odd = new int[] {0, size - 1, random.nextInt(size)}[trial % 3];
            Object[] usual = Arrays.stream(choices).map(cells -> cells[random.nextInt(cells.length)]).toArray();
            Object[] other = usual.clone();
            int changed = random.nextInt(choices.length);
            other[changed] = choices[changed][random.nextInt(choices[changed].length)];
            MemoryTable table = new MemoryTable(schema);
            for (int row = 0; row < size; row++) {
                table.addCells(row == odd ? other : usual);
            }
            assertEquals(csv(Table.of(schema, size, table::row), 1), csv(table, 2));
        }
    }
}
