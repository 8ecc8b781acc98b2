package org.trendsweep.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
    GridFlags grid = new GridFlags();

    @Override
    public void run() {
        study(grid.study(strategies.builder(input)), inputs.paths);
    }
}
