package org.trendsweep.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "snoop",
        description = "Test whether the best strategy of a sweep is more than luck.",
        footer = {
            "trendsweep snoop prices.csv --lookbacks 10-250/10",
            "trendsweep snoop prices.csv --frequency monthly --short --portfolio --benchmark cash"
        })
final class SnoopCommand extends StudyCommand {
    @Mixin
    Inputs inputs = new Inputs();

    @Mixin
    SnoopFlags snoop = new SnoopFlags();

    /** Accepted so that a run's command line works as it is. */
    @Mixin
    WalkFlags walk = new WalkFlags();

    @Override
    public void run() {
        List<String> unused = Stream.of("--windows", "--objective", "--refit", "--across-rules", "--paths", "--stats")
                .filter(command.commandLine().getParseResult()::hasMatchedOption)
                .toList();
        if (!unused.isEmpty()) {
            new Console(command)
                    .note("snoop tests fixed lookbacks, so it does not use " + String.join(", ", unused)
                            + "; run --snoop does both");
        }
        study(snoop.study(strategies.builder(input)), inputs.paths);
    }
}
