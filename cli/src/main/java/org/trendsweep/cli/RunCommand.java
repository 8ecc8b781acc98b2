package org.trendsweep.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Test every strategy, choose lookbacks walking forward, and report out of sample.")
final class RunCommand extends StudyCommand {
    @Mixin
    Inputs inputs = new Inputs();

    @Mixin
    WalkFlags walk = new WalkFlags();

    @Mixin
    SnoopFlags snoop = new SnoopFlags();

    @Override
    public void run() {
        study(walk.study(strategies.builder(input), snoop), inputs.paths);
    }
}
