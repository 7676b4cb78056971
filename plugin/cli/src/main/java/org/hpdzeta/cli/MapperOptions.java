package org.hpdzeta.cli;

import org.hpdzeta.nodes.api.CommonSettings;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.mapper.MapperSettings;

/** The options that say how points are mapped to ζ. */
final class MapperOptions {
    private final SettingOptions options;

    MapperOptions(Command command) {
        options = new SettingOptions(command);
        options.add(CommonSettings.SEED, command.option("--seed", "N", Long.class,
            "Seeds the breaking of ties, and all else that is random. Default: 1."));
        options.text(MapperSettings.SUBSETS, "--subsets", "A+B,C+D", "Further sets of parameters to test together.");
        options.text(MapperSettings.PERIODS, "--periods", "A=P,B=Q",
            "Parameters that repeat, with their periods, such as phase=2pi,ra=360.");
        options.text(MapperSettings.RANK_COLUMNS, "--rank-columns", "A,B",
            "Columns of both the draws and the points whose rank to test. The log-likelihood is ranked unasked.");
        options.text(MapperSettings.REFERENCE_PREFIX, "--reference-prefix", "TEXT",
            "The points' columns of this prefix and a parameter's name are TARP's references. Default: reference_."
            + " Without them, references are random.");
        options.text(MapperSettings.MEASURE, "--measure", "M",
            "lebesgue (default), or jeffreys, which needs the column fisher_log_det and makes the joint ζ the same"
            + " in every parameterisation.");
        options.off(MapperSettings.STORED_DENSITY, "--estimate-density",
            "Estimate the joint density even if log densities are given.");
        options.off(MapperSettings.THINNING, "--no-auto-thin", "Do not thin autocorrelated chains.");
        options.off(MapperSettings.MARGINALS, "--no-marginals", "Map only the joint and the subsets.");
        options.text(MapperSettings.MISSING_DENSITY, "--missing-density", "HOW",
            "What to do with a point that has no density: stop (default) or leave_out.");
    }

    Settings settings() {
        return options.settings();
    }
}
