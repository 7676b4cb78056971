package org.hpdzeta.formats.arrays;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.formats.io.Shapes;
import org.hpdzeta.formats.io.StoredArray;
import org.hpdzeta.formats.io.StridedArray;
import org.hpdzeta.formats.reading.Reading;
import org.hpdzeta.formats.spi.DensityIds;
import org.hpdzeta.formats.spi.ListedSource;
import org.hpdzeta.layouts.DensitySource;
import org.hpdzeta.layouts.GridAxes;
import org.hpdzeta.layouts.GridValues;
import org.hpdzeta.layouts.text.Texts;

/** One grid in an array, or a stack of them along its first dimension. */
final class ArrayGrids {
    private static final String NAMED_VALUES = "density|mass";

    private ArrayGrids() {
    }

    static DensitySource open(Path file, ArraySet arrays, Reading reading) {
        reading.roles().refuseForGrids();
        StridedArray main = StridedArray.of(arrays.main());
        List<String> given = reading.arrays().axes();
        int stacked = main.rank() - given.size();
        if (given.isEmpty() || stacked != 0 && stacked != 1) {
            throw new InvalidInputException("the grid has the shape " + Shapes.text(main.shape()) + "; give its axes in"
                + " that order (--axes), each as name=first:last or as the name of the array of its centres. Leave out"
                + " the first dimension if it counts grids");
        }
        arrays.unread().remove(main.name());
        boolean centresInLastRow = stacked == 1 && given.size() == 1 && given.get(0).endsWith(GridAxes.LAST_ROW);
        GridAxes axes = new GridAxes();
        for (int axis = 0; axis < given.size(); axis++) {
            String spelled = given.get(axis);
            StoredArray centres = centresInLastRow && main.rows() > 0 ? main.at(0, main.rows() - 1)
                : arrays.all().get(spelled.substring(spelled.indexOf('=') + 1).strip());
            add(axes, spelled, main.shape()[stacked + axis], centres);
            arrays.unread().remove(centres == null ? null : centres.name());
        }
        if (arrays.takesOthers() && !main.name().matches(NAMED_VALUES)
            && arrays.unread().stream().anyMatch(name -> arrays.all().get(name).rank() == main.rank())) {
            throw new InvalidInputException("choose the array that holds the grid (--dataset): "
                + Texts.listed(List.copyOf(arrays.all().keySet())));
        }
        GridValues chosen = reading.arrays().gridValues();
        GridValues meaning = axes.meaning(chosen != GridValues.AUTO || !main.name().matches(NAMED_VALUES) ? chosen
            : GridValues.valueOf(main.name().toUpperCase(Locale.ROOT)));
        Function<double[], Grid> grids = axes.grids(false, meaning, reading.layout(null), reading::warn);
        return ListedSource.numbered(ArraySet.FORMAT, "Grids in an array. " + GridAxes.describe(meaning), file,
            stacked == 0 ? DensityIds.NONE
                : DensityIds.of(arrays.ids(), main.rows() - (centresInLastRow ? 1 : 0), reading),
            (index, lent) -> grids.apply(stacked == 0 ? main.numbers() : main.numbers(index, 1, lent)), () -> { });
    }

    /** Without an array of {@code centres}, the axis gives its own range. */
    private static void add(GridAxes axes, String spelled, int cells, StoredArray centres) {
        if (centres == null) {
            axes.add(spelled, cells);
        } else if (Arrays.equals(centres.shape(), new int[] {cells})) {
            double[] values = centres.numbers();
            axes.add(GridAxes.nameIn(spelled), cells, cell -> values[cell]);
        } else {
            throw new InvalidInputException("the axis " + Texts.quoted(spelled) + " has the shape "
                + Shapes.text(centres.shape()) + ", but the grid has " + cells + " cells along it");
        }
    }
}
