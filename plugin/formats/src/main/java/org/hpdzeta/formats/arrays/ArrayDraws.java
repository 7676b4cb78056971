package org.hpdzeta.formats.arrays;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.formats.io.ArrayTable;
import org.hpdzeta.formats.io.Shapes;
import org.hpdzeta.formats.io.StoredArray;
import org.hpdzeta.formats.io.StridedArray;
import org.hpdzeta.formats.reading.Reading;
import org.hpdzeta.formats.spi.DensityIds;
import org.hpdzeta.formats.spi.DrawChoice;
import org.hpdzeta.formats.spi.DrawTable;
import org.hpdzeta.formats.spi.ListedSource;
import org.hpdzeta.layouts.ColumnNames;
import org.hpdzeta.layouts.ColumnRoles;
import org.hpdzeta.layouts.DensitySource;
import org.hpdzeta.layouts.TruthColumns;
import org.hpdzeta.layouts.text.Limits;
import org.hpdzeta.table.ColumnType;

/** Draws in arrays: one array with a dimension of parameters, or one array for each, or both. */
final class ArrayDraws {
    private static final String LOG_DENSITY = "log_density";
    private static final String NAMES = "names";

    private final ArraySet arrays;
    private final Reading reading;
    private final List<String> dimensions;
    /** Each array with its dimensions in the order id, chain, draw, parameter. */
    private final List<StridedArray> parts = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    /** The lengths of all dimensions but that of the parameters. */
    private final int[] sizes;
    private final boolean stacked;
    private final Draws.Order order;
    /** Known once a posterior has shown that the columns are the parameters as they stand; until then null. */
    private volatile Plain plain;

    private record Plain(List<String> parameters, int[] chains) {
    }

    ArrayDraws(ArraySet arrays, Reading reading) {
        this.arrays = arrays;
        this.reading = reading;
        List<String> given = reading.arrays().names();
        if (arrays.all().containsKey(NAMES) && arrays.all().get(NAMES).type() == ColumnType.TEXT) {
            arrays.unread().remove(NAMES);
            given = given.isEmpty() ? arrays.all().get(NAMES).labels() : given;
        }
        StoredArray main = arrays.main();
        if (given.isEmpty() && ArrayTable.isUnnamed(main) && !reading.truths().areKnown()
            && reading.arrays().dimensions().isEmpty()) {
            throw new InvalidInputException("the array, of the shape " + Shapes.text(main.shape()) + ", may be draws or"
                + " a grid; give the parameters' names (--names) or the grid's axes (--axes)");
        }
        dimensions = Dimensions.of(arrays, given, reading);
        stacked = dimensions.contains(Dimensions.ID);
        order = dimensions.contains(Dimensions.CHAIN) ? Draws.Order.CHAIN : Draws.Order.UNKNOWN;
        sizes = sizesOf(main);
        List<StoredArray> taken = arrays.all().values().stream()
            .filter(array -> array == main || isWanted(array) && Arrays.equals(sizesOf(array), sizes)).toList();
        List<String> ofMain = given.isEmpty() && isNameless(taken) ? reading.namesOfArray(parametersOf(main)) : given;
        taken.forEach(array -> add(array, array == main ? ofMain : List.of()));
    }

    /** Whether a name is that of something else than a parameter. */
    static boolean isBookkeeping(String name) {
        return name.equals(Dimensions.CHAIN) || name.equals(LOG_DENSITY) || ColumnNames.isWeight(name)
            || ColumnNames.isLogWeight(name) || ColumnNames.isLogLikelihood(name);
    }

    /** A name such as samples says no more than none, if the points have no column of any array's name. */
    private boolean isNameless(List<StoredArray> taken) {
        TruthColumns truths = reading.truths().columns();
        int count = parametersOf(arrays.main());
        return ArrayTable.isUnnamed(arrays.main()) || reading.roles().parameters().isEmpty()
            && taken.stream().map(StoredArray::name).filter(name -> !isBookkeeping(name))
                .noneMatch(name -> truths.has(name) || truths.elementsOf(name) > 0)
            && (count > 1 || taken.stream().filter(array -> !isBookkeeping(array.name())).count() == 1)
            && reading.truths().inOrder(count).isPresent();
    }

    private boolean isWanted(StoredArray array) {
        ColumnRoles roles = reading.roles();
        boolean named = isBookkeeping(array.name()) || roles.auxiliary().contains(array.name())
            || List.of(roles.chain(), roles.weight(), roles.logWeight(), roles.logDensity()).contains(array.name());
        return array.isNumeric() && Shapes.size(array.shape()) > 0 && (named || arrays.takesOthers())
            && Dimensions.fits(array, dimensions);
    }

    private boolean hasParameters(StoredArray array) {
        return dimensions.contains(Dimensions.PARAMETER) && array.rank() == dimensions.size();
    }

    private int parametersOf(StoredArray array) {
        return hasParameters(array) ? array.shape()[dimensions.indexOf(Dimensions.PARAMETER)] : 1;
    }

    /** Where in the array id, chain, draw and parameter are, as far as it has them. */
    private int[] positions(StoredArray array) {
        List<String> own =
            dimensions.stream().filter(name -> hasParameters(array) || !name.equals(Dimensions.PARAMETER)).toList();
        return Dimensions.ALL.stream().filter(own::contains).mapToInt(own::indexOf).toArray();
    }

    private int[] sizesOf(StoredArray array) {
        return Arrays.stream(positions(array)).limit(array.rank() - (hasParameters(array) ? 1 : 0))
            .map(position -> array.shape()[position]).toArray();
    }

    private void add(StoredArray array, List<String> given) {
        int count = parametersOf(array);
        if (!given.isEmpty() && given.size() != count) {
            throw new InvalidInputException("the array, of the shape " + Shapes.text(array.shape()) + ", holds " + count
                + " parameters, but there are " + given.size() + " names; see also --dimensions");
        }
        boolean vector = hasParameters(array) && (count > 1 || !isBookkeeping(array.name()));
        names.addAll(!given.isEmpty() ? given
            : Shapes.elementNames(array.name(), vector ? new int[] {count} : new int[0]));
        Limits.checkColumns(names.size());
        parts.add(StridedArray.of(array).transposed(positions(array)));
        arrays.unread().remove(array.name());
    }

    DensitySource source(Path file) {
        if (!stacked && arrays.ids().filter(ids -> Shapes.size(ids.shape()) > 1).isPresent()) {
            throw new InvalidInputException("the file has ids, so say which dimension counts the densities"
                + " (--dimensions), such as id,draw,parameter");
        }
        DensityIds ids = stacked ? DensityIds.of(arrays.ids(), sizes[0], reading) : DensityIds.NONE;
        String description = "Draws in arrays of (" + String.join(", ", dimensions) + "), "
            + (names.contains(LOG_DENSITY) ? "with their log_density." : "without a density column.");
        return ListedSource.numbered(ArraySet.FORMAT, description, file, ids, (index, lent) -> {
            double[][] columns = columns(index, lent);
            return quickly(columns).orElseGet(() -> chosen(columns, ids.place(file, index)));
        }, () -> { });
    }

    private double[][] columns(int index, IntFunction<double[]> lent) {
        Limits.checkValues(Shapes.size(sizes) / (stacked ? sizes[0] : 1), names.size());
        double[][] columns = new double[names.size()][];
        int filled = 0;
        for (StridedArray part : parts) {
            StridedArray own = stacked ? part.at(0, index) : part;
            double[][] read = part.rank() > sizes.length ? own.columns(lent)
                : new double[][] {own.numbers(0, own.rows(), lent)};
            System.arraycopy(read, 0, columns, filled, read.length);
            filled += read.length;
        }
        return columns;
    }

    /** Spares each of thousands of posteriors the same choices. Empty where they have to be made, or draws are bad. */
    private Optional<Draws> quickly(double[][] columns) {
        Plain like = plain;
        try {
            return like == null ? Optional.empty()
                : Optional.of(Draws.of(like.parameters, columns).chains(like.chains).order(order).build());
        } catch (InvalidInputException toldOrMendedByTheChoices) {
            return Optional.empty();
        }
    }

    private Draws chosen(double[][] columns, String place) {
        DrawTable table = new DrawTable(columns[0].length, order).weightsByName();
        for (int column = 0; column < columns.length; column++) {
            String name = names.get(column);
            table.add(name, columns[column], name.equals(Dimensions.CHAIN) || name.equals(LOG_DENSITY)
                ? DrawTable.Role.DIAGNOSTIC : DrawTable.Role.SAMPLED);
        }
        if (order == Draws.Order.CHAIN) {
            table.chainsOfLength(sizes[sizes.length - 1]);
        } else if (table.column(Dimensions.CHAIN) != null) {
            table.chainsFrom(table.column(Dimensions.CHAIN)).order(Draws.Order.CHAIN);
        }
        Draws draws = DrawChoice.draws(table.logDensity(table.column(LOG_DENSITY), "log density"), place, reading);
        if (draws.size() > 1 && draws.dimension() == columns.length && draws.weights().isEmpty()
            && draws.logDensity().isEmpty() && reading.roles().chain().isEmpty()
            && IntStream.range(0, columns.length).allMatch(axis -> draws.column(axis) == columns[axis])) {
            plain = new Plain(draws.parameters(), draws.chains().orElse(null));
        }
        return draws;
    }
}
