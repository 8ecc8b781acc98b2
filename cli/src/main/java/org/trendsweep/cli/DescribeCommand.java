package org.trendsweep.cli;

import static org.trendsweep.batch.Formats.fixed;
import static org.trendsweep.batch.Formats.percent;
import static org.trendsweep.batch.Formats.probability;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.trendsweep.batch.Descriptions;
import org.trendsweep.batch.Formats;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.anatomy.Description;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "describe",
        description = "Give descriptive statistics of the returns (Zakamulin's Table 1).",
        footer = {"trendsweep describe prices.csv --frequency monthly --risk-free 2%"})
final class DescribeCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Mixin
    Inputs inputs = new Inputs();

    @Option(names = "--json", description = "Print JSON, with decimals rather than percents.")
    boolean json;

    @Mixin
    CommandSpec input = JobFlags.input();

    @Override
    public void run() {
        InputOptions reading = JobFlags.values(command, input).input();
        Inputs.read(command, inputs.paths, reading, panel -> {
            Console console = new Console(command);
            console.readings(panel.readings());
            Descriptions found = Descriptions.of(panel, reading, Flags.NAMES, "inspect --json", console::warning);
            if (json) {
                command.commandLine().getOut().print(found.json());
            } else {
                print(found, command.commandLine().getOut());
            }
        });
    }

    private static void print(Descriptions found, PrintWriter out) {
        List<List<?>> table = new ArrayList<>();
        table.add(List.of(
                "asset", "returns", "count", "mean", "stdev", "skewness", "kurtosis", "Shapiro-Wilk", "p", "AC1", "p"));
        found.byAsset().forEach((asset, own) -> own.forEach(description -> table.add(row(asset, description))));
        out.print(Formats.table(2, table));
        out.println();
        out.print(
                Formats.paragraph(
                        "CAP is the change of price, MKT the total return and RF the risk-free one. Mean and stdev are annualised, kurtosis is in excess of 3, and AC1 is the first-order autocorrelation. The first p is against a normal distribution, and the second against no autocorrelation."));
    }

    private static List<?> row(String asset, Description of) {
        return List.of(
                asset,
                of.name(),
                of.count(),
                percent(of.mean(), 2),
                percent(of.stdev(), 2),
                fixed(of.skewness(), 2),
                fixed(of.kurtosis(), 2),
                fixed(of.shapiroWilk(), 3),
                probability(of.shapiroWilkP()),
                fixed(of.autocorrelation(), 3),
                probability(of.autocorrelationP()));
    }
}
