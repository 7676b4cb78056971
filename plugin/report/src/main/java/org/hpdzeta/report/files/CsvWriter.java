package org.hpdzeta.report.files;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.Workers;
import org.hpdzeta.table.DensityRef;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Stretch;
import org.hpdzeta.table.Table;

/**
 * Writes a table as UTF-8 CSV. Numbers take the shortest form that reads back exactly, missing cells are empty, and
 * text is guarded by {@link org.hpdzeta.table.SpreadsheetText}.
 */
public final class CsvWriter {
    private static final int BLOCK_CELLS = 1 << 15;

    private CsvWriter() {
    }

    /** Writes one file, which is replaced only once it is complete. */
    public static void write(Table table, Path file, Workers workers, Progress progress) {
        try (FileSet files = new FileSet(file.toAbsolutePath().getParent())) {
            files.add(file.getFileName().toString(), out -> write(table, out, workers, progress));
            files.commit();
        }
    }

    /** Writes to a stream, and leaves it open. */
    public static void write(Table table, OutputStream out, Workers workers, Progress progress) throws IOException {
        out.write(CsvLines.header(table.schema()));
        long[] written = {0};
        int[] varying = IntStream.range(0, table.schema().size()).filter(column -> !table.isConstant(column)).toArray();
        Row first = varying.length < table.schema().size() && table.size() > 0 ? table.iterator().next() : null;
        Iterator<Stretch> stretches = Stream.generate(table.stretches(1 + BLOCK_CELLS / (1 + table.schema().size())))
            .takeWhile(Objects::nonNull).iterator();
        Queue<CsvLines> free = new ConcurrentLinkedQueue<>();
        Function<Stretch, CsvLines> spell = rows -> Objects.requireNonNullElseGet(free.poll(),
            () -> new CsvLines(table.schema(), varying, first)).spell(rows);
        try {
            workers.forEachOrdered(stretches, spell, block -> {
                try {
                    written[0] += block.writeTo(out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                free.add(block);
                progress.report(table.size() < 0 ? Double.NaN : (double) written[0] / table.size(), "writing results");
            }, progress);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The words for a cell that is not missing. A density is described, not spelled out. */
    public static String textOf(Object cell) {
        return cell instanceof DensityRef density ? density.load().summary() : cell.toString();
    }
}
