package org.trendsweep.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "demo", description = "Do the same as run on the bundled daily S&P 500, 2000 to 2020.")
final class DemoCommand extends StudyCommand {
    @Mixin
    WalkFlags walk = new WalkFlags();

    @Mixin
    SnoopFlags snoop = new SnoopFlags();

    DemoCommand() {
        strategies.lookbacks = "10-250/10";
        walk.windows = "rolling:5y,expanding:5y";
    }

    @Override
    public void run() {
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
                study(walk.study(strategies.builder(input), snoop), List.of(file));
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
