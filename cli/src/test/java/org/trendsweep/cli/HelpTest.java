package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code --help} says. */
class HelpTest extends Commands {
    @Test
    void everyOptionIsListedOnceAndAStudysAreAllUnderTopics() {
        Main.commands().getSubcommands().forEach((name, command) -> {
            String help = run("help " + name).ok();
            for (OptionSpec option : command.getCommandSpec().options()) {
                assertThat(help.lines())
                        .as(name)
                        .filteredOn(line -> line.matches(" {2,6}(-., )?" + option.longestName() + "([= ].*)?"))
                        .hasSize(1);
            }
        });
        for (String name : List.of("demo", "run", "grid", "snoop")) {
            String help = run(name + " --help").ok();
            assertThat(help.substring(0, help.indexOf("Strategies:"))).doesNotContain("--");
            assertThat(help).containsSubsequence("Trading:", "--cost=", "Results:", "--out=", "Examples:");
        }
    }

    /** Those of bench are left to its own tests, as they take a while. */
    @Test
    void theExamplesRun() throws IOException {
        panel("prices.csv", 2, 3000);
        panel("asset.csv", 1, 3000);
        for (String help : List.of(
                "", "demo ", "run ", "grid ", "snoop ", "inspect ", "describe ", "weights ", "trace ", "uncover ")) {
            List<String> examples = run(help + "--help")
                    .ok()
                    .lines()
                    .filter(line -> line.startsWith("  trendsweep " + help))
                    .toList();
            assertThat(examples).as(help).isNotEmpty();
            for (String example : examples) {
                String[] sides = example.substring("  trendsweep ".length()).split(" > ", -1);
                String line = sides[0].replaceAll("\\w+\\.(csv|html)", "~/$0");
                String printed = run(line + (line.matches("(demo|run|grid|snoop).*") ? " --out ~/out" : ""))
                        .ok();
                if (sides.length > 1) {
                    Files.writeString(folder.resolve(sides[1]), printed);
                }
            }
        }
    }
}
