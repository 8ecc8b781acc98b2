package org.trendsweep.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.trendsweep.batch.JobKind;
import org.trendsweep.sweep.Select;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "demo",
        description =
                "Do the same as run on the bundled S&P 500, 2000 to 2020: on month ends, or on days if an option counts bars.",
        footer = {"trendsweep demo", "trendsweep demo --rules p-sma:band=0..0.05/0.01 --snoop"})
final class DemoCommand extends StudyCommand {
    private static final List<String> IN_BARS =
            List.of("--lookbacks", "--refit", "--delay", "--frequency", "--periods-per-year", "--block-length");
    private static final Pattern RULE_IN_BARS =
            Pattern.compile(":(s|m|fast|signal|confirm|hold)=|file:|(?i:sma|ema|ewmac)\\d");
    private static final Pattern WINDOW_IN_BARS = Pattern.compile("\\d\\s*(,|$)");
    private static final String LAST_WHOLE_MONTH = "2020-03";

    @Mixin
    CommandSpec own = JobFlags.own(JobKind.RUN);

    private String text(String flag) {
        return Objects.toString(command.findOption(flag).getValue(), "");
    }

    private void setUnlessGiven(String flag, String value) {
        if (!command.commandLine().getParseResult().hasMatchedOption(flag)) {
            command.findOption(flag).setValue(value);
        }
    }

    /** The paper's rules are meant for months, but an option that counts bars refers to the file's own days. */
    private void chooseBars() {
        CommandLine.ParseResult given = command.commandLine().getParseResult();
        boolean speaksOfBars = IN_BARS.stream().anyMatch(given::hasMatchedOption)
                || RULE_IN_BARS.matcher(text("--rules")).find()
                || WINDOW_IN_BARS.matcher(text("--windows")).find();
        if (!speaksOfBars) {
            setUnlessGiven("--frequency", "monthly");
            setUnlessGiven("--to", LAST_WHOLE_MONTH);
        } else if (!text("--frequency").equalsIgnoreCase("monthly")) {
            setUnlessGiven("--lookbacks", "10-250/10");
        }
    }

    @Override
    public void run() {
        if (command.findOption("--select").getValue() != Select.AVERAGE) {
            setUnlessGiven("--windows", "rolling:5y,expanding:5y");
        }
        chooseBars();
        try (InputStream prices = requireNonNull(DemoCommand.class.getResourceAsStream("sp500.csv"))) {
            Path folder = Files.createTempDirectory("trendsweep");
            Path file = folder.resolve("sp500.csv");
            // Ctrl-C skips the finally block.
            folder.toFile().deleteOnExit();
            file.toFile().deleteOnExit();
            try {
                Files.copy(prices, file);
                new Console(command)
                        .note(
                                "daily S&P 500 closes from vega-datasets (Yahoo Finance); they hold no dividends and no risk-free rate");
                study(JobKind.RUN, List.of(file));
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(
                    "cannot copy the demo's prices to the temporary folder " + System.getProperty("java.io.tmpdir")
                            + "; choose another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
                    e));
        }
    }
}
