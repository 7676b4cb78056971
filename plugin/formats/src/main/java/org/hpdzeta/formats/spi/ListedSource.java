package org.hpdzeta.formats.spi;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.layouts.DensityEntry;
import org.hpdzeta.layouts.DensitySource;
import org.hpdzeta.layouts.IdOrigin;
import org.hpdzeta.table.DensityRef;
import org.hpdzeta.table.Table;

/** A source whose densities are listed already. */
public record ListedSource(String format, String description, IdOrigin idOrigin, List<DensityEntry> entries,
    Supplier<Optional<Table>> truths, Supplier<Optional<String>> dropped, Runnable release) implements DensitySource {

    /** One without points of its own. */
    public static ListedSource of(String format, String description, IdOrigin idOrigin, List<DensityEntry> entries,
        Runnable release) {
        return new ListedSource(format, description, idOrigin, entries, Optional::empty, Optional::empty, release);
    }

    /** A file that holds one density, which stands for every point. */
    public static ListedSource single(String format, String description, DensityRef density) {
        return of(format, description, IdOrigin.USUAL, List.of(new DensityEntry(null, density)), () -> { });
    }

    /** A file whose densities are read by their position. No object is held for any of them. */
    public static ListedSource numbered(String format, String description, Path file, DensityIds ids,
        IntFunction<Density> read, Runnable release) {
        return numbered(format, description, file, ids, (index, arrays) -> read.apply(index), release);
    }

    /** The same where a density can be read into arrays that are lent. */
    public static ListedSource numbered(String format, String description, Path file, DensityIds ids, Reader reader,
        Runnable release) {
        if (ids.count() == 0) {
            throw new InvalidInputException("the file holds no densities");
        }
        return of(format, description, ids.origin(),
            lazy(ids.count(), index -> new DensityEntry(ids.get(index), new Numbered(file, ids, reader, index))),
            release);
    }

    /** Reads the density at a position, as {@link DensityRef#load(IntFunction)} does. */
    public interface Reader {
        Density read(int index, IntFunction<double[]> arrays);
    }

    private record Numbered(Path file, DensityIds ids, Reader reader, int index) implements DensityRef {
        @Override
        public Density load() {
            return load(double[]::new);
        }

        @Override
        public Density load(IntFunction<double[]> arrays) {
            try {
                return reader.read(index, arrays);
            } catch (InvalidInputException e) {
                throw e.at(ids.place(file, index));
            }
        }
    }

    /** A list that makes each entry when it is asked for. */
    public static List<DensityEntry> lazy(int size, IntFunction<DensityEntry> entries) {
        return new AbstractList<>() {
            @Override
            public DensityEntry get(int index) {
                return entries.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    public ListedSource withPoints(Supplier<Optional<Table>> own) {
        return new ListedSource(format, description, idOrigin, entries, own, dropped, release);
    }

    @Override
    public Optional<Table> points() {
        return truths.get();
    }

    @Override
    public Optional<String> droppedDraws() {
        return dropped.get();
    }

    @Override
    public void close() {
        release.run();
    }
}
