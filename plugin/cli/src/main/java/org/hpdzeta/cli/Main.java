package org.hpdzeta.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.nodes.api.RejectedException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code hpdzeta} command. */
public final class Main {
    static final int BAD_INPUT = 2;
    static final int REJECTED = 3;

    private static final Map<String, Supplier<Command>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("validate", ValidateCommand::new);
        COMMANDS.put("test", TestCommand::new);
        COMMANDS.put("run", RunCommand::new);
        COMMANDS.put("inspect", InspectCommand::new);
    }

    private Main() {
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Left to itself, picocli opens every jar to look for Groovy, and loads converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.exit(run(new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8), arguments));
    }

    /** Runs a command and returns its exit code. Results go to {@code out}, progress and warnings to {@code err}. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine commandLine = new CommandLine(Command.withHelp(Command.describe(
            CommandSpec.create().name("hpdzeta"), "Tests whether posteriors are calibrated against known truths.")));
        // Making a command loads its nodes, so only the one that is asked for is made.
        boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                commandLine.addSubcommand(name, Command.withHelp(command.get().spec()));
            }
        });
        commandLine.setOut(out).setErr(err).setExpandAtFiles(false)
            .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
        try {
            return commandLine.execute(arguments);
        } catch (OutOfMemoryError e) {
            long heap = Runtime.getRuntime().maxMemory() >> 20;
            err.println("hpdzeta: out of memory in a heap of " + heap + " MiB; allow more with, for example,"
                + " JAVA_OPTS=-Xmx" + 4 * Long.highestOneBit(heap) + "m");
            return CommandLine.ExitCode.SOFTWARE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explain(Exception failure, PrintWriter err) throws Exception {
        if (!(failure instanceof InvalidInputException || failure instanceof RejectedException)) {
            throw failure;
        }
        err.println("hpdzeta: " + failure.getMessage());
        return failure instanceof RejectedException ? REJECTED : BAD_INPUT;
    }
}
