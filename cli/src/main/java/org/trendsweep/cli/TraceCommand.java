package org.trendsweep.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.JobOptions;
import org.trendsweep.batch.TraceTable;
import org.trendsweep.batch.Tracer;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.RuleFiles;
import org.trendsweep.sweep.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "trace",
        description = "Follow one strategy bar by bar, as CSV.",
        footer = {
            "trendsweep trace asset.csv --strategy p-sma:confirm=2@199",
            "trendsweep trace asset.csv --strategy trend:m=5@45 --position score > trace.csv"
        })
final class TraceCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "INPUT", description = "A file of prices or returns.")
    Path file = Path.of("");

    @Option(
            names = "--strategy",
            required = true,
            paramLabel = "STRATEGY",
            description = "RULE@LOOKBACK, such as trend:m=5@45.")
    String strategy = "";

    @Option(names = "--asset", paramLabel = "NAME", description = "Which asset, if the input has several.")
    @Nullable
    String name;

    @Option(
            names = "--zscore",
            paramLabel = "BARS",
            description = "Standardise the indicator over this trailing window.")
    int zscore;

    @Option(
            names = "--position",
            paramLabel = "HOW",
            description =
                    "signal (the default): 1 on Buy, and on Sell 0, or -1 with --short or --neutral. long: never short. score: the indicator itself. scaled: as in a study.")
    Tracer.Position position = Tracer.Position.SIGNAL;

    @Option(
            names = "--neutral",
            paramLabel = "X",
            description = "Stay out while the indicator is smaller than this in size.")
    double neutral;

    @Option(names = "--short", description = "Go short on Sell.")
    boolean shortSelling;

    @Option(names = "--cost", paramLabel = "RATE", description = "Of a trade, one way. Default: 0, as uncover needs.")
    String cost = "0";

    @Option(names = "--delay", paramLabel = "BARS", description = "Extra bars before a signal is traded. Default: 0.")
    int delay;

    @Option(
            names = "--warm-up",
            description = "Also print the bars before the first position, which give uncover its first lags.")
    boolean warmUp;

    @Mixin
    CommandSpec trading = JobFlags.of(
            option -> List.of("cap", "buffer", "execute", "borrow-cost", "target-vol", "vol-bars", "max-leverage")
                    .contains(option.name()));

    @Mixin
    CommandSpec input = JobFlags.input();

    @Override
    public void run() {
        double rate = Quantities.rate(cost)
                .orElseThrow(() -> new BadInputException(
                        "--cost: cannot read '" + cost + "'; write it like 0.0025, 0.25% or 25bp"));
        Tracer.Builder builder = Tracer.builder(RuleFiles.strategy(strategy))
                .position(position)
                .zscore(zscore)
                .neutral(neutral)
                .shortSelling(shortSelling)
                .cost(rate)
                .delay(delay)
                .warmUp(warmUp);
        JobOptions options = JobFlags.values(command, trading, input);
        Tracer tracer = builder.build(options);
        Console console = new Console(command);
        tracer.note(Flags.NAMES).ifPresent(console::note);
        Inputs.read(command, List.of(file), options.input(), panel -> {
            TraceTable table = tracer.follow(panel, name);
            console.readings(panel.readings());
            table.warnings().forEach(warning -> console.warning(warning.text()));
            print(table, command.commandLine().getOut());
        });
    }

    private static void print(TraceTable table, PrintWriter out) {
        List<String> dates = table.dates();
        Map<String, double[]> columns = table.numbers();
        out.print("date," + String.join(",", columns.keySet()) + "\n");
        for (int row = 0; row < dates.size(); row++) {
            List<Object> cells = new ArrayList<>(List.of(dates.get(row)));
            for (double[] column : columns.values()) {
                cells.add(column[row]);
            }
            out.print(Formats.csv(cells.toArray()));
        }
    }
}
