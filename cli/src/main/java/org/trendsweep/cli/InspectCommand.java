package org.trendsweep.cli;

import org.trendsweep.batch.Inspection;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Execute;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Show how the input is read.",
        footer = {"trendsweep inspect prices.csv", "trendsweep inspect prices.csv --frequency monthly --json"})
final class InspectCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Mixin
    Inputs inputs = new Inputs();

    @Option(names = "--json", description = "Print JSON, with every asset.")
    boolean json;

    @Mixin
    CommandSpec input = JobFlags.input();

    @Option(
            names = "--execute",
            paramLabel = "WHEN",
            description = "open: also read and check the opens, as a study at the open does.")
    Execute execute = Execute.CLOSE;

    @Override
    public void run() {
        InputOptions options = JobFlags.values(command, input).input();
        Inputs.read(
                command,
                inputs.paths,
                execute == Execute.OPEN ? options.with(InputOption.EXECUTE, "open") : options,
                this::show);
    }

    private void show(Panel panel) {
        Inspection found = Inspection.of(panel);
        command.commandLine().getOut().print(json ? found.json() : found.text("--json"));
    }
}
