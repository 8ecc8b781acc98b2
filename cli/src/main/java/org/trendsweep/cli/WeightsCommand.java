package org.trendsweep.cli;

import static org.trendsweep.batch.Formats.fixed;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.Formats;
import org.trendsweep.batch.WeightsPage;
import org.trendsweep.io.RuleFiles;
import org.trendsweep.sweep.Strategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "weights",
        description = "Show a strategy's weights on past changes, and what they mean.",
        footer = {
            "trendsweep weights p-sma@9",
            "trendsweep weights trend:m=5@45 macd:fast=12:signal=9@26 --html weights.html"
        })
final class WeightsCommand implements Runnable {
    private static final int LISTED = 12;

    enum Format {
        TEXT,
        CSV
    }

    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "STRATEGY",
            arity = "1..*",
            description = "RULE@LOOKBACK, such as trend:m=5@45. A+B is the average of two.")
    List<String> texts = List.of();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or csv.")
    Format format = Format.TEXT;

    @Option(names = "--raw", description = "Leave the weights unscaled.")
    boolean raw;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with the chart.")
    @Nullable
    Path html;

    @Override
    public void run() {
        List<Strategy> strategies = texts.stream().map(RuleFiles::strategy).toList();
        if (html != null) {
            WeightsPage.write(strategies, raw, html);
        }
        PrintWriter out = command.commandLine().getOut();
        if (format == Format.CSV) {
            out.print("strategy,lag,weight\n");
            strategies.forEach(strategy -> printCsv(strategy, out));
        } else {
            strategies.forEach(strategy -> printText(strategy, out));
        }
    }

    private double[] weights(Strategy strategy) {
        return raw ? strategy.weights() : strategy.normalisedWeights();
    }

    private void printCsv(Strategy strategy, PrintWriter out) {

        double[] weights = weights(strategy);
        for (int lag = 1; lag <= weights.length; lag++) {
            out.print(Formats.csv(strategy.text(), lag, weights[lag - 1]));
        }
    }

    private void printText(Strategy strategy, PrintWriter out) {
        double[] weights = weights(strategy);
        out.println(Formats.printable(strategy.text()) + ": weights on past changes of "
                + (strategy.rule().logarithmic() ? "log price" : "price") + "\n");
        Plot.print(weights, out);
        out.println();
        out.print(Formats.paragraph("weights: "
                + Formats.list(
                        Arrays.stream(weights)
                                .mapToObj(weight -> fixed(weight, 4))
                                .toList(),
                        LISTED)));
        WeightsPage.anatomy(strategy).forEach(line -> out.print(Formats.paragraph(line)));
        out.println();
    }
}
