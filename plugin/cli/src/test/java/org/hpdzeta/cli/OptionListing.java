package org.hpdzeta.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands, with their options and what they cannot do without. */
final class OptionListing {
    private OptionListing() {
    }

    static List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Command command : List.of(new ValidateCommand(), new TestCommand(), new RunCommand(),
                new InspectCommand())) {
            CommandSpec spec = command.spec();
            String start = "command " + spec.name() + " ";
            for (OptionSpec option : spec.options()) {
                for (String name : option.names()) {
                    lines.add(start + name + (option.arity().max() > 0 ? " VALUE" : ""));
                }
            }
            spec.positionalParameters().forEach(argument -> lines.add(start + "argument " + argument.index().min()));
            lines.add(start + "needs " + spec.positionalParameters().stream().filter(ArgSpec::required).count()
                + " arguments and " + spec.options().stream().filter(ArgSpec::required).map(OptionSpec::longestName)
                .sorted().toList());
        }
        return lines;
    }
}
