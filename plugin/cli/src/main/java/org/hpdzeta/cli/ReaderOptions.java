package org.hpdzeta.cli;

import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.hpdzeta.formats.Formats;
import org.hpdzeta.formats.reading.ReadOptions;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.reader.DensityReader;
import picocli.CommandLine.Model.OptionSpec;

/** The options that say how densities are read, for every command that reads them. */
final class ReaderOptions {
    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(Map.entry("cmdstan", "stan"),
        Map.entry("cosmomc", "getdist"), Map.entry("montepython", "getdist"), Map.entry("npy", "numpy"),
        Map.entry("npz", "numpy"), Map.entry("netcdf", "arviz"), Map.entry("rail", "qp"), Map.entry("jags", "coda"),
        Map.entry("beast", "trace"), Map.entry("mrbayes", "trace"), Map.entry("revbayes", "trace"));

    private final SettingOptions options;

    ReaderOptions(Command command) {
        options = new SettingOptions(command);
        Supplier<String> format = command.option(OptionSpec.builder("--format").paramLabel("F").type(String.class)
            .initialValue(ReadOptions.AUTO).completionCandidates(Formats.names())
            .description("One of ${COMPLETION-CANDIDATES}. Default: auto."));
        options.add(DensityReader.FORMAT, () -> usualName(format.get().toLowerCase(Locale.ROOT)));
        options.text(DensityReader.BURN_IN, "--burn-in", "N",
            "Drop this many rows from the start of each chain, or this fraction if below 1.");
        options.text(DensityReader.THIN, "--thin", "N", "Keep one step in N of each chain.");
        options.text(DensityReader.CHAIN_FILES, "--chain-files", "HOW",
            "Whether run_1 and run_2 in a folder belong together or are separate. Default: auto.");
        options.text(DensityReader.PARAMETERS, "--parameters", "A,B", "The parameters to read. Default: all sampled.");
        options.text(DensityReader.AUXILIARY_COLUMNS, "--auxiliary-columns", "A,B",
            "Columns of draws to keep for ranking, outside every density estimate.");
        options.text(DensityReader.ID_COLUMN, "--id-column", "NAME", "The column that names the density.");
        options.text(DensityReader.CHAIN_COLUMN, "--chain-column", "NAME", "The column that names each draw's chain.");
        options.text(DensityReader.WEIGHT_COLUMN, "--weight-column", "NAME", "The column of each draw's weight.");
        options.text(DensityReader.LOG_WEIGHT_COLUMN, "--log-weight-column", "NAME",
            "The column of the logarithm of each draw's weight.");
        options.text(DensityReader.LOG_DENSITY_COLUMN, "--log-density-column", "NAME",
            "The column of each draw's log density, larger where it is denser.");
        options.text(DensityReader.NAMES, "--names", "A,B", "The parameters' names, for a file that has none.");
        options.text(DensityReader.DIMENSIONS, "--dimensions", "LIST",
            "What the dimensions of an array of draws count, such as id,draw,parameter.");
        options.text(DensityReader.AXES, "--axes", "LIST",
            "First and last cell centres of a NumPy or FITS grid, such as x=-5:5,y=0.1:10:log.");
        options.text(DensityReader.GRID_VALUES, "--grid-values", "KIND",
            "Whether a NumPy or FITS grid holds density or mass.");
        options.text(DensityReader.DATASET, "--dataset", "NAME",
            "The .npz array, HDF5 group, FITS extension, JSON key or sheet to read.");
        options.text(DensityReader.POINTS_DATASET, "--points-dataset", "NAME", "The same for the points' file.");
        options.text(DensityReader.SKY_UNIT, "--sky-unit", "UNIT",
            "Whether points on a sky map are in radians or degrees. Default: auto.");
    }

    private static String usualName(String format) {
        return OTHER_NAMES.getOrDefault(format, format);
    }

    /** The Density Reader's settings, but for the two paths and whether to skip bad rows. */
    Settings settings() {
        return options.settings();
    }
}
