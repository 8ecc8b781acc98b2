package org.trendsweep.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.JobOptions;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.RuleFiles;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.anatomy.Trace;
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
    enum Position {
        SIGNAL,
        LONG,
        SCORE,
        SCALED
    }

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
    Position position = Position.SIGNAL;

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
        Trace.Bet bet = position == Position.SCORE
                ? Trace.Bet.SCORE
                : position != Position.LONG && (shortSelling || neutral > 0) ? Trace.Bet.SIGN : Trace.Bet.LONG;
        if (shortSelling && bet != Trace.Bet.SIGN) {
            new Console(command)
                    .note("--short has no effect, since --position "
                            + position.name().toLowerCase(Locale.ROOT) + " decides whether to go short");
        }
        double rate = Quantities.rate(cost)
                .orElseThrow(() -> new BadInputException(
                        "--cost: cannot read '" + cost + "'; write it like 0.0025, 0.25% or 25bp"));
        Trace trace = new Trace(RuleFiles.strategy(strategy), zscore, bet, neutral, rate, delay);
        JobOptions options = JobFlags.values(command, trading, input);
        options.set("short", bet != Trace.Bet.LONG);
        if (position == Position.SCALED) {
            options.set("position", org.trendsweep.sweep.Position.SCALED);
        }
        Study study = options.study();
        InputOptions reading = options.input();
        Inputs.read(command, List.of(file), reading, (panel, assets) -> {
            Asset asset = assets.stream()
                    .filter(candidate ->
                            name == null ? assets.size() == 1 : candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("trace follows one asset; give --asset with one of "
                            + Formats.list(assets.stream().map(Asset::name).toList(), 8)));
            Series series = asset.require();
            List<Trace.Step> steps = trace.steps(series, Inputs.firstBar(series, reading), study);
            Console console = new Console(command);
            console.readings(panel.readings());
            Stream.concat(panel.warnings().stream(), asset.warnings().stream()).forEach(console::warning);
            PrintWriter out = command.commandLine().getOut();
            out.print("date,price,indicator,position,market_return,risk_free,strategy_return\n");

            Stream<Trace.Step> earlier = IntStream.range(
                            1, warmUp ? steps.get(0).bar() : 1)
                    .mapToObj(bar -> new Trace.Step(bar, Double.NaN, Double.NaN, Double.NaN));
            for (Trace.Step step : Stream.concat(earlier, steps.stream()).toList()) {
                out.print(Formats.csv(
                        series.date(step.bar()),
                        series.price(step.bar()),
                        step.indicator(),
                        step.position(),
                        series.totalReturn(step.bar()),
                        series.riskFree(step.bar()),
                        step.strategyReturn()));
            }
        });
    }
}
