package org.trendsweep.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "grid", description = "Score every rule at fixed lookbacks over the whole sample.")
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
