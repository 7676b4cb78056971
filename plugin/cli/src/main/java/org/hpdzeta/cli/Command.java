package org.hpdzeta.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.hpdzeta.core.Version;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command, which declares its options as it is made. Picocli's annotations would be slow to read at each start. */
abstract class Command implements Callable<Integer> {
    private static final int HELP_WIDTH = 100;

    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    Command(String name, String... description) {
        describe(spec.name(name), description);
    }

    static CommandSpec describe(CommandSpec spec, String... description) {
        spec.usageMessage().description(description).width(HELP_WIDTH).sortOptions(false)
            .footer("%nExit codes: 0 it ran; 2 bad input or usage; 3 rejected under --fail-on-reject; 1 a fault of"
                + " ours.");
        return spec.versionProvider(() -> new String[] {"HPD Zeta " + Version.current()});
    }

    static CommandSpec withHelp(CommandSpec spec) {
        return spec.addOption(OptionSpec.builder("-h", "--help").usageHelp(true)
                .description("Show this help message and exit.").build())
            .addOption(OptionSpec.builder("-V", "--version").versionHelp(true)
                .description("Print version information and exit.").build());
    }

    final CommandSpec spec() {
        return spec;
    }

    /** Its value is null unless it is given. */
    final <T> Supplier<T> option(String name, String label, Class<T> type, String description) {
        return option(OptionSpec.builder(name).paramLabel(label).type(type).description(description));
    }

    final <T> Supplier<T> option(OptionSpec.Builder declared) {
        OptionSpec option = declared.build();
        spec.addOption(option);
        return option::getValue;
    }

    final Supplier<Boolean> flag(String name, String description) {
        return option(OptionSpec.builder(name).type(boolean.class).initialValue(false).description(description));
    }

    /** The next argument, of which the {@code arity} is 1, 0..1 or 1..*. The types are those of a list, or one. */
    final <T> Supplier<T> argument(String label, String arity, String description, Class<?> type, Class<?>... held) {
        PositionalParamSpec argument = PositionalParamSpec.builder().paramLabel(label).arity(arity)
            .index(spec.positionalParameters().size() + (held.length > 0 ? "..*" : "")).required(arity.startsWith("1"))
            .type(type).auxiliaryTypes(held).description(description).build();
        spec.addPositional(argument);
        return argument::getValue;
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final Console console() {
        return new Console(spec.commandLine().getErr());
    }
}
