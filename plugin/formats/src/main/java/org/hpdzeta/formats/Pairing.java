package org.hpdzeta.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.internal.IdNumber;
import org.hpdzeta.formats.io.ArrayTable;
import org.hpdzeta.formats.reading.Reading;
import org.hpdzeta.formats.reading.Truths;
import org.hpdzeta.formats.spi.ListedSource;
import org.hpdzeta.layouts.ColumnNames;
import org.hpdzeta.layouts.DensityEntry;
import org.hpdzeta.layouts.DensitySource;
import org.hpdzeta.layouts.IdOrigin;
import org.hpdzeta.layouts.text.Texts;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.Ids;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** Densities with the points that belong to them, where one side has no ids or no names for its parameters. */
final class Pairing {
    /** A longer number is a catalogue's name for an object, and counts nothing. */
    private static final int LARGEST_COUNT = 999_999_999;

    private final DensitySource source;
    private final Truths truths;
    private final Reading reading;
    private final int count;

    private Pairing(DensitySource source, Reading reading) {
        this.source = source;
        this.reading = reading;
        truths = reading.truths();
        count = source.entries().size();
    }

    /**
     * The source, whose points are now those of the points file if there is one.
     *
     * @param ownNames the ids that the file might have in a folder
     */
    static DensitySource of(DensitySource source, List<String> ownNames, Reading reading) {
        Pairing pairing = new Pairing(source, reading);
        List<DensityEntry> entries = pairing.count == 1 ? pairing.alone(ownNames) : pairing.entries();
        Optional<Table> points = reading.truths().areKnown() ? Optional.of(pairing.points()) : Optional.empty();
        return new ListedSource(source.format(), source.description(), source.idOrigin(), entries,
            () -> points.or(source::points), reading.badDraws()::warning, source::close);
    }

    /** The whole number that an id spells, or -1. */
    private static long number(String id) {
        return id == null ? -1 : IdNumber.of(Ids.loose(id));
    }

    /** A density without an id stands for every point, unless the points name its file: then it is only theirs. */
    private List<DensityEntry> alone(List<String> ownNames) {
        DensityEntry only = source.entries().get(0);
        Optional<String> id = only.id() != null || truths.idColumn() < 0 ? Optional.empty()
            : ownNames.stream().filter(truths::hasId).findFirst();
        return id.map(name -> List.of(new DensityEntry(name, only.density()))).orElseGet(this::entries);
    }

    /** Densities without ids take those of the points, unless these count them from 0. */
    private List<DensityEntry> entries() {
        int column = truths.idColumn();
        List<DensityEntry> own = source.entries();
        if (source.idOrigin() != IdOrigin.POSITION || column < 0) {
            return own;
        }
        MemoryTable points = truths.table();
        long least = Long.MAX_VALUE;
        long most = -1;
        for (int row = 0; row < points.size() && least >= 0; row++) {
            long number = points.idNumber(row, column);
            number = number >= 0 ? number : number(points.row(row).text(column));
            least = Math.min(least, number);
            most = Math.max(most, number);
        }
        if (least >= 0 && most < count) {
            return own;
        }
        if (least >= 1 && most == count) {
            reading.warn("the densities have no ids, and are numbered from 1 as the points are");
            return ListedSource.lazy(count, index -> new DensityEntry("" + (index + 1), own.get(index).density()));
        }
        List<String> ids = IntStream.range(0, (int) points.size()).mapToObj(row -> points.row(row).text(column))
            .filter(Objects::nonNull).distinct().toList();
        if (ids.size() != count) {
            return own;
        }
        reading.warn("the densities have no ids, so they are paired with the points' " + count + " ids by order");
        return ListedSource.lazy(count, index -> new DensityEntry(ids.get(index), own.get(index).density()));
    }

    private Table points() {
        MemoryTable points = truths.table();
        List<Column> columns = new ArrayList<>(named(points.schema()));
        IntFunction<String> ids = truths.idColumn() >= 0 || count < 2 ? null : idsByOrder(points);
        if (ids == null && columns.equals(points.schema().columns())) {
            return points;
        }
        int added = ids == null ? 0 : 1;
        columns.addAll(0, Collections.nCopies(added, new Column(ColumnNames.ID, ColumnType.TEXT)));
        return Table.of(new Schema(columns), (int) points.size(), index -> new Row() {
            private final Row row = points.row(index);

            @Override
            public String key() {
                return row.key();
            }

            @Override
            public Object get(int column) {
                return column < added ? ids.apply(index) : row.get(column - added);
            }

            @Override
            public double number(int column) {
                return column < added ? Double.NaN : row.number(column - added);
            }
        });
    }

    /** Columns that are only numbered take the names of the parameters. */
    private List<Column> named(Schema schema) {
        List<String> parameters = truths.areUnnamed() ? firstParameters() : List.of();
        if (parameters.isEmpty() || truths.columns().tested(parameters, parameters, false, unasked -> { }).names()
            .stream().anyMatch(truths::hasColumn)) {
            return schema.columns();
        }
        List<String> numbered = truths.inOrder(parameters.size()).orElse(List.of());
        if (numbered.size() > 1 && reading.arrays().names().isEmpty()
            && !parameters.equals(ArrayTable.numberedNames(parameters.size()))) {
            reading.warn("the points do not name their parameters, so they are taken to be, in this order: "
                + Texts.listed(parameters));
        }
        Map<String, String> names = new HashMap<>();
        IntStream.range(0, numbered.size()).forEach(index -> names.put(numbered.get(index), parameters.get(index)));
        return schema.columns().stream()
            .map(column -> new Column(names.getOrDefault(column.name(), column.name()), column.type())).toList();
    }

    private List<String> firstParameters() {
        for (DensityEntry entry : source.entries()) {
            try {
                return entry.density().load().parameters();
            } catch (InvalidInputException toldWhenItIsRead) {
                reading.progress().checkCancelled();
            }
        }
        return List.of();
    }

    /** The id of the density for each point, or null if their order cannot be trusted to say. */
    private IntFunction<String> idsByOrder(MemoryTable points) {
        IntFunction<String> ids = inCountedOrder();
        Set<String> known = new HashSet<>();
        for (int column = 0; column < points.schema().size(); column++) {
            if (holdsIdsOutOfOrder(points, column, ids, known)) {
                reading.warn("the points have no column id and are not paired by order, as their column "
                    + Texts.quoted(points.schema().column(column).name()) + " names the densities in another order;"
                    + " choose it as the id column (--id-column)");
                return null;
            }
        }
        if (points.size() != count) {
            reading.warn("the points have no column id, and cannot be paired by order: there are " + points.size()
                + " points for " + count + " densities");
            return null;
        }
        boolean sorted = source.idOrigin() != IdOrigin.POSITION
            && IntStream.range(0, count).anyMatch(at -> !ids.apply(at).equals(source.entries().get(at).id()));
        reading.warn("the points have no ids, so they are paired with the " + count + " densities by order"
            + (sorted ? " of their ids, not of the file" : "") + ", from "
            + Texts.quoted(ids.apply(0)) + " to " + Texts.quoted(ids.apply(count - 1)));
        return ids;
    }

    /** Ids that count the densities without a gap give their order. Otherwise the source does. */
    private IntFunction<String> inCountedOrder() {
        List<DensityEntry> entries = source.entries();
        if (source.idOrigin() == IdOrigin.POSITION) {
            return Integer::toString;
        }
        List<String> ids = entries.stream().map(DensityEntry::id).toList();
        LongSummaryStatistics numbers = ids.stream().mapToLong(Pairing::number).summaryStatistics();
        boolean counted = numbers.getMin() >= 0 && numbers.getMax() <= LARGEST_COUNT
            && numbers.getMax() - numbers.getMin() == count - 1;
        return (counted ? ids.stream().sorted(Comparator.comparingLong(Pairing::number)).toList() : ids)::get;
    }

    /** Whether a column has every density's id, other than in their order. {@code known} is filled when needed. */
    private boolean holdsIdsOutOfOrder(MemoryTable points, int column, IntFunction<String> ids, Set<String> known) {
        if (points.size() < count || points.schema().column(column).type() == ColumnType.NUMBER
            && points.row(0).number(column) % 1 != 0) {
            return false;
        }
        if (known.isEmpty()) {
            IntStream.range(0, count).mapToObj(ids).map(Ids::loose).forEach(known::add);
        }
        Set<String> seen = new HashSet<>();
        boolean inOrder = points.size() == count;
        for (int row = 0; row < points.size(); row++) {
            String id = Ids.loose(String.valueOf(points.row(row).text(column)));
            if (!known.contains(id)) {
                return false;
            }
            seen.add(id);
            inOrder = inOrder && id.equals(Ids.loose(ids.apply(row)));
        }
        return seen.size() == count && !inOrder;
    }
}
