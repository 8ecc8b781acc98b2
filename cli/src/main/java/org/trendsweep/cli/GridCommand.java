package org.trendsweep.cli;

import org.trendsweep.batch.JobKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "grid",
        description = "Score every rule at fixed lookbacks over the whole sample.",
        footer = {
            "trendsweep grid prices.csv --rules p-sma:band=0..0.05/0.005 --lookbacks 10-250/10",
            "trendsweep grid prices.csv --rules dcm:ma=sma:s=1..50 --lookbacks 20-250/5 --top 20 --stats"
        })
final class GridCommand extends StudyCommand {
    @Mixin
    Inputs inputs = new Inputs();

    @Mixin
    CommandSpec own = JobFlags.own(JobKind.GRID);

    @Override
    public void run() {
        study(JobKind.GRID, inputs.paths);
    }
}
