package org.trendsweep.cli;

import org.trendsweep.batch.JobKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "run",
        description = "Test every strategy, choose lookbacks walking forward, and report out of sample.",
        footer = {
            "trendsweep run prices.csv --frequency monthly",
            "trendsweep run prices.csv --lookbacks 10-250/10 --windows rolling:5y --cost 5bp --snoop",
            "trendsweep run prices.csv --rules mom --lookbacks 20-250/10 --target-vol 40% --select portfolio"
        })
final class RunCommand extends StudyCommand {
    @Mixin
    Inputs inputs = new Inputs();

    @Mixin
    CommandSpec own = JobFlags.own(JobKind.RUN);

    @Override
    public void run() {
        study(JobKind.RUN, inputs.paths);
    }
}
