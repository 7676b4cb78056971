package org.hpdzeta.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Progress;
import org.hpdzeta.core.Workers;
import org.hpdzeta.formats.Formats;
import org.hpdzeta.formats.Tables;
import org.hpdzeta.formats.reading.ReadOptions;
import org.hpdzeta.formats.reading.Truths;
import org.hpdzeta.layouts.DensitySource;
import org.hpdzeta.nodes.api.Settings;
import org.hpdzeta.nodes.reader.DensityReader;
import picocli.CommandLine;

/** Shows what a file or folder of densities is read as. */
final class InspectCommand extends Command {
    private final Supplier<Path> path = argument("PATH", "1", "A file or folder of densities.", Path.class);
    private final Supplier<Boolean> json = flag("--json", "Print a list with one object for each density.");
    private final Supplier<Path> points = option("--points", "FILE", Path.class,
        "The points that validate would be given. Their ids and columns settle what files leave open.");
    private final Supplier<Boolean> skipBadRows = flag("--skip-bad-rows",
        "Drop a few bad draws, and exit with 0 even if some densities cannot be read.");
    private final ReaderOptions reader = new ReaderOptions(this);

    InspectCommand() {
        super("inspect", "Shows the format that is detected, and each density as it is read.");
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = reader.settings().with(DensityReader.SKIP_BAD_ROWS, skipBadRows.get());
        ReadOptions options = DensityReader.options(settings);
        PrintWriter out = out();
        Set<String> warnings = new ConcurrentSkipListSet<>();
        try (Console console = console()) {
            Consumer<String> warn = warning -> {
                if (warnings.add(warning)) {
                    console.warn(warning);
                }
            };
            Truths truths = points.get() == null ? Truths.UNKNOWN
                : Tables.truths(points.get(), options.roles().id(), settings.get(DensityReader.POINTS_DATASET), warn,
                    Progress.NONE);
            try (DensitySource source =
                    Formats.open(path.get(), options, truths, warn, Workers.allCores(), console.progress())) {
                List<Inspection> found = Workers.allCores().map(source.entries().size(),
                    index -> Inspection.of(source.entries().get(index), source, path.get()), console.progress(),
                    "Reading");
                source.droppedDraws().ifPresent(warn);
                List<String> problems = found.stream().map(Inspection::problem).filter(Objects::nonNull).toList();
                if (found.size() > problems.size() || skipBadRows.get() || found.size() > 1) {
                    print(source, found, out);
                }
                if (!problems.isEmpty() && !skipBadRows.get()) {
                    throw new InvalidInputException(found.size() == 1 ? problems.get(0) : problems.size() + " of "
                        + found.size() + " densities cannot be read; the first is " + problems.get(0));
                }
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private void print(DensitySource source, List<Inspection> found, PrintWriter out) throws IOException {
        if (!json.get()) {
            out.println("Format: " + source.format());
            out.println(source.description());
            found.forEach(density -> out.println(System.lineSeparator() + density.text()));
            return;
        }
        try (JsonGenerator generator = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            generator.writeStartArray();
            for (Inspection density : found) {
                density.write(generator);
            }
            generator.writeEndArray();
        }
        out.println();
    }
}
