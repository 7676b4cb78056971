package org.hpdzeta.nodes.zeta;

import java.util.function.IntFunction;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.Workers;
import org.hpdzeta.nodes.api.Provenance;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.table.Row;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** Takes the Mapper's results straight into groups, where no table need stand between the two. */
public final class DirectGroups implements MappedPoints.Sink {
    private final GroupedPoints points;
    private final IntFunction<Row> rows;
    private boolean checked;

    /** @param rows the {@code count} points under the columns of their ζ table, of which only their own are read */
    public DirectGroups(Schema zeta, int count, IntFunction<Row> rows, boolean holdsAll, Settings settings) {
        this.rows = rows;
        points = new GroupedPoints(Table.of(zeta, count, rows), settings, holdsAll ? count : 0);
    }

    /** Whether the groups are known before the mapping: not so if they go by one of its results. */
    public static boolean canGroup(Schema zeta, Settings settings) {
        String column = Grouping.check(zeta, settings).column();
        return column.isEmpty() || new ZetaLayout(zeta).isOfPoints(zeta.indexOf(column));
    }

    @Override
    public void add(MappedPoints mapped) {
        if (!checked) {
            // A slip in the options should not show only after the long part.
            points.data().refuseTruths(mapped.parameters());
            checked = true;
        }
        points.add(mapped, rows);
    }

    @Override
    public void skip(int row, String cause) {
        points.skip(cause);
    }

    /** Tests the groups. {@code further} is a table of tests that join the verdict, or null. */
    public Assessed assess(Table zeta, Provenance provenance, Table further, Workers workers, Progress progress) {
        return Assessed.of(points, zeta, provenance, further, true, workers, progress);
    }
}
