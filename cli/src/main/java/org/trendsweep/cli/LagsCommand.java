package org.trendsweep.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.JobResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "lags",
        description = "Show which lags carry the trend, and what a strategy's weights earn at each.",
        footer = {
            "trendsweep lags prices.csv --frequency monthly --lags 24 --strategy mom@12,sma10",
            "trendsweep lags prices.csv --frequency monthly --lags 24 --to 2001 --save fitted.csv"
        })
final class LagsCommand extends StudyCommand {
    @Mixin
    Inputs inputs = new Inputs();

    @Mixin
    CommandSpec own = JobFlags.own(JobKind.LAGS);

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description =
                    "Write the fitted weights, for the rule log-file:FILE. Fit with --to, and test on the dates after it.")
    @Nullable
    Path save;

    @Override
    public void run() {
        JobResult result = study(JobKind.LAGS, inputs.paths);
        if (save != null) {
            Optional<LocalDate> testFrom = result.saveWeights(save);
            command.commandLine()
                    .getOut()
                    .println("The fitted weights are in " + Formats.printable(save.toString()) + ". "
                            + nextStep(testFrom));
        }
    }

    private String nextStep(Optional<LocalDate> testFrom) {
        if (testFrom.isEmpty()) {
            return "Test them on other rows than these.";
        }
        String when = command.findOption("--to").getValue() == null
                ? "They have seen every date, so only newer prices can test them; or fit again with --to. The test is:"
                : "To test them on later dates:";
        List<String> words = new ArrayList<>(List.of("trendsweep", "backtest"));
        inputs.paths.forEach(path -> words.add(path.toString()));
        for (CommandLine.Model.OptionSpec flag : JobFlags.input().options()) {
            Object value = command.findOption(flag.longestName()).getValue();
            if (value != null && !List.of("--from", "--to").contains(flag.longestName())) {
                words.addAll(List.of(flag.longestName(), value.toString()));
            }
        }
        words.addAll(List.of(
                "--strategy", "log-file:" + save, "--from", testFrom.get().toString()));
        return when
                + System.lineSeparator()
                + Formats.printable(words.stream().map(Invocation::quoted).collect(Collectors.joining(" ")));
    }
}
