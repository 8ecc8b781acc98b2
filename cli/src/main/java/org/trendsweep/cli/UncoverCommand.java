package org.trendsweep.cli;

import static org.trendsweep.batch.Formats.fixed;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.ImpliedWeightsPage;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.StrategyReturns;
import org.trendsweep.sweep.anatomy.ImpliedWeights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "uncover",
        description = "Estimate the weights behind a strategy's returns.",
        footer = {"trendsweep uncover trace.csv --lags 60"})
final class UncoverCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "INPUT",
            description = "The output of trace, or any table of a strategy's and its market's returns.")
    Path file = Path.of("");

    @Option(
            names = "--lags",
            required = true,
            paramLabel = "N",
            description = "How many past market returns to regress on.")
    int lags;

    @Option(
            names = "--strategy-column",
            paramLabel = "COLUMN",
            description = "Default: the one called strategy_return, strategy or fund.")
    @Nullable
    String strategyColumn;

    @Option(
            names = "--market-column",
            paramLabel = "COLUMN",
            description = "Default: the one called market_return, market, benchmark or index.")
    @Nullable
    String marketColumn;

    @Option(
            names = "--units",
            paramLabel = "UNITS",
            description = "The units of the returns: decimal, percent, log or percent-log. Default: detected.")
    @Nullable
    String units;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "For dates like 01/02/03: dmy, mdy or ymd.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--min-move",
            paramLabel = "RETURN",
            description = "Leave out bars on which the market moved less. Default: 1%% of its standard deviation.")
    double minMove = Double.NaN;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with the chart.")
    @Nullable
    Path html;

    @Override
    public void run() {
        StrategyReturns returns = StrategyReturns.read(
                file,
                strategyColumn,
                marketColumn,
                InputOptions.DETECT.with(InputOption.UNITS, units).with(InputOption.DATE_ORDER, dateOrder));
        ImpliedWeights found =
                ImpliedWeights.of(returns.strategy(), returns.market(), returns.riskFree(), lags, minMove);
        double[] weights = found.weights();
        double[] errors = found.standardErrors();
        if (html != null) {
            ImpliedWeightsPage.write(found, html);
        }
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.print(new Members()
                    .with("r_squared", found.rSquared())
                    .with("observations", found.observations())
                    .with("left_out", found.leftOut())
                    .with("closest_strategy", found.closest().text())
                    .with("similarity", found.similarity())
                    .with("weights", weights)
                    .with("standard_errors", errors)
                    .json());
            return;
        }
        ImpliedWeightsPage.summary(found).forEach(out::println);
        out.println();
        Plot.print(weights, out);
        out.println();
        List<List<?>> table = new ArrayList<>();
        table.add(List.of("lag", "weight", "standard error"));
        IntStream.range(0, Math.min(lags, 15))
                .forEach(lag -> table.add(List.of(lag + 1, fixed(weights[lag], 5), fixed(errors[lag], 5))));
        out.print(Formats.table(0, table));
        out.print(lags > 15 ? "--json has all " + lags + " lags.\n" : "");
    }
}
