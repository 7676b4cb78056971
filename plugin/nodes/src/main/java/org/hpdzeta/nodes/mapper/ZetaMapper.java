package org.hpdzeta.nodes.mapper;

import java.util.List;
import java.util.Set;
import org.hpdzeta.nodes.api.Execution;
import org.hpdzeta.nodes.api.Host;
import org.hpdzeta.nodes.api.NodeInfo;
import org.hpdzeta.nodes.api.Operation;
import org.hpdzeta.nodes.api.Port;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.zeta.PointsById;
import org.hpdzeta.table.MemoryTable;
import org.hpdzeta.table.Schema;
import org.hpdzeta.table.Table;

/** Maps each point to ζ under its own density, one density at a time. */
public final class ZetaMapper implements Operation {
    /** The flow variable that carries the seed to the report. */
    public static final String SEED_VARIABLE = "hpdzeta_seed";

    private static final NodeInfo INFO = new NodeInfo("ZetaMapper", "HPD ζ Mapper", NodeInfo.Role.MANIPULATOR,
        "Maps each true value to ζ, the mass of the highest-density region through it.", """
        ζ of a point is the mass of the region where its density is at least as high as at the point. If the points \
        come from their densities, ζ is uniform from 0 to 1 in any dimension. Piled near 1, the densities are too \
        narrow or biased; near 0, too wide. For posteriors, the truths must come from the prior of the inference.

        Points find their density by id, and its parameters by column name. Gaussians, grids and one-parameter \
        mixtures are exact. Among draws a point gets a randomised rank, which is uniform for any number of draws; \
        autocorrelated chains are thinned first. The method column says which was used.

        A point where the density is zero gets ζ = 1 and a note. A point without a density stops the node, unless such \
        points are to be left out, as they should be after a Row Filter on the densities or in a loop over them. A \
        missing value and a missing Density cell stop it too, unless bad rows are to be skipped: each then gives one \
        row with a missing ζ and the cause as its note. Densities without a point are counted in a warning. No points \
        give an empty table.

        The columns that start with hpdzeta_ carry what the searches and checks of the KS/Kuiper Test need, and the \
        warnings and settings so far. Keep them when you filter, concatenate or collect ζ tables.""",
        List.of(Port.table("Densities", "One Density cell per row, named by the column id.").asStreamable(),
            Port.table("Points", "The true values: id, a column for each parameter, and any others.")),
        List.of(Port.table("ζ table", "One row per point and subspace: zeta, rank and tarp; how they were found; the"
            + " draws' effective size and R-hat; then the point's own columns.").asStreamable().withRowsFrom(1)),
        MapperSettings.ALL)
        .foundBy("sbc", "simulation-based calibration", "rank", "coverage", "tarp", "credible region", "pit", "mcmc");

    @Override
    public NodeInfo info() {
        return INFO;
    }

    @Override
    public List<Schema> configure(List<Schema> inputs, Settings settings, Host host) {
        MapperSettings.densityColumns(inputs.get(0), settings);
        MapperSettings.check(settings);
        PointsById none = new PointsById(new MemoryTable(inputs.get(1)), settings.get(MapperSettings.ID_COLUMN));
        return List.of(new ZetaTable(none, settings, Set.of()).schema());
    }

    @Override
    public void execute(List<Table> inputs, Settings settings, Execution run) {
        run.output(0, new MappingRun(inputs.get(0), inputs.get(1), settings, Set.of(), Shard.WHOLE, run).map(null));
    }
}
