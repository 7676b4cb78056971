package org.hpdzeta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hpdzeta.cli.workflow.Workflow;
import org.hpdzeta.cli.workflow.WorkflowFolder;
import org.hpdzeta.cli.workflow.WorkflowRun;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.Workers;
import org.hpdzeta.core.internal.Spelling;
import org.hpdzeta.nodes.api.MemoryHost;
import org.hpdzeta.nodes.uniformity.UniformityTest;
import org.hpdzeta.report.ResultFiles;
import picocli.CommandLine.Model.OptionSpec;

/** {@code hpdzeta run}. */
final class RunCommand extends Command {
    private final Supplier<Path> workflow = argument("WORKFLOW", "1",
        "A workflow's folder, or a .knwf file.", Path.class);
    private final Supplier<Path> out = VerdictOptions.out(this,
        "Where the Validation Report writes, whatever its own setting says. Further Report nodes write to"
        + " DIR/node-N.");
    private final Supplier<Map<String, String>> variables = option(OptionSpec.builder("--set")
        .paramLabel("VARIABLE=VALUE").type(Map.class).auxiliaryTypes(String.class, String.class)
        .initialValue(new LinkedHashMap<String, String>()).description("Sets one of the workflow's variables."));
    private final Supplier<Boolean> failOnReject = flag("--fail-on-reject",
        "Exit with 3, after the report, if any Test node rejects.");
    private final Supplier<Workers> workers = VerdictOptions.workers(this);

    RunCommand() {
        super("run", "Runs a KNIME workflow that is made of HPD Zeta's nodes alone, without KNIME.",
            "Every node runs anew, and the workflow is not changed.");
        spec().usageMessage().footer("%nExample:%n  hpdzeta run workflows/toy --out results --set seed=7");
    }

    @Override
    public Integer call() throws IOException {
        if (variables.get().containsKey(WorkflowRun.OUT)) {
            throw new InvalidInputException("give the variable 'out' as --out, not with --set");
        }
        VerdictOptions.checkFolder(out.get());
        List<WorkflowRun.Step> steps = run();
        List<WorkflowRun.Step> tests =
            steps.stream().filter(step -> step.operation() instanceof UniformityTest).toList();
        PrintWriter results = out();
        tests.forEach(test -> printVerdict(test, tests.size() > 1, results));
        steps.forEach(step -> step.folder().ifPresent(
            folder -> results.println("Report: " + folder.resolve(ResultFiles.PAGE))));
        if (failOnReject.get() && tests.isEmpty()) {
            throw new InvalidInputException("--fail-on-reject needs a verdict, but the workflow has no Test node");
        }
        boolean rejected =
            tests.stream().anyMatch(test -> test.variables().get(UniformityTest.VERDICT).equals("reject"));
        return failOnReject.get() && rejected ? Main.REJECTED : 0;
    }

    private List<WorkflowRun.Step> run() throws IOException {
        try (Console console = console();
             WorkflowFolder folder = WorkflowFolder.open(workflow.get());
             MemoryHost host = new MemoryHost(folder::resolve, workers.get(), console::warn)) {
            List<WorkflowRun.Step> steps =
                new WorkflowRun(new Workflow(folder), variables.get(), out.get().toAbsolutePath())
                    .execute(host, console.progress());
            if (steps.stream().allMatch(step -> step.folder().isEmpty())) {
                console.warn("the workflow has no Validation Report node, so no files were written");
            }
            return steps;
        }
    }

    private static void printVerdict(WorkflowRun.Step test, boolean named, PrintWriter results) {
        Map<String, Object> published = test.variables();
        results.println("Verdict: " + published.get(UniformityTest.VERDICT) + " ("
            + Spelling.pEquals((Double) published.get(UniformityTest.P_VALUE)) + ")"
            + (named ? " from " + test.node() : ""));
        results.println("  " + published.get(UniformityTest.FINDING));
    }
}
