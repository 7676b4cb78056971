package org.hpdzeta.nodes.sampler;

import java.util.Collections;
import java.util.List;
import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.nodes.api.Execution;
import org.hpdzeta.nodes.api.Host;
import org.hpdzeta.nodes.api.NodeInfo;
import org.hpdzeta.nodes.api.Operation;
import org.hpdzeta.nodes.api.Port;
import org.hpdzeta.nodes.api.Setting;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** Draws seeded points from densities. */
public final class DensitySampler implements Operation {
    public static final Setting<Integer> POINTS = Setting.integer("points", 1000, 1, 100_000_000)
        .described("Points per density", "How many points to draw from each density.");
    public static final Setting<String> GROUP = Setting.text("group", "").whenBlank("None")
        .described("Group label", "Written to the new points' column \"group\". Samplers with different labels draw"
            + " independent points from one seed. Left empty, no such column is added.");
    public static final Setting<String> PARAMETERS = Setting.text("parameters", "").whenBlank("All")
        .described("Parameters", "The parameters to write, with commas between them. Left empty, all are written;"
            + " then, without earlier points, the columns are known only once the node has run.");

    private static final NodeInfo INFO = new NodeInfo("DensitySampler", "Density Sampler", NodeInfo.Role.MANIPULATOR,
        "Draws seeded points from each density.", """
        Draws independent points from each density: a Gaussian, a mixture, a grid, a sky map or a ziggurat. A density \
        that is given as draws is resampled by weight, with replacement. A density's points depend only on the seed, \
        its id and the group label.

        Use it to see what a correct result looks like, or to draw from one density and test against another. To \
        compare scenarios, put several Samplers in a row, each with its own group label: each appends its points to \
        those at its second input.""",
        List.of(Port.table("Densities", "One density per row. Several densities need a column \"id\" without repeats."),
            Port.table("Earlier points", "Points to put before the new ones, with a column for each parameter. The"
                + " new points have missing cells in the other columns.").asOptional()),
        List.of(Port.table("Points", "The id, the parameters and the group of each point.")),
        List.of(CommonSettings.DENSITY_COLUMN, POINTS, CommonSettings.SEED, GROUP, PARAMETERS,
            CommonSettings.SKIP_BAD_ROWS)).foundBy("simulate", "random", "monte carlo", "resample");

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public List<Schema> configure(List<Schema> inputs, Settings settings, Host host) {
        DensityTable columns = DensityTable.in(inputs.get(0), settings.get(CommonSettings.DENSITY_COLUMN));
        return Collections.singletonList(
            Sampling.declaredLayout(columns, inputs.get(1), settings).map(PointsLayout::schema).orElse(null));
    }

    @Override
    public void execute(List<Table> inputs, Settings settings, Execution run) {
        new Sampling(inputs.get(0), settings, run).appendTo(inputs.get(1));
        run.densitiesAreRead();
        CommonSettings.record(INFO, settings, run);
    }
}
