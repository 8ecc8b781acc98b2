package org.trendsweep.cli;

import static org.trendsweep.batch.Formats.fixed;
import static org.trendsweep.batch.Formats.percent;
import static org.trendsweep.batch.Formats.probability;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.Formats;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.BadInputException;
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
        Console console = new Console(command);
        List<Map<String, Object>> rows = new ArrayList<>();
        List<List<?>> table = new ArrayList<>();
        table.add(List.of(
                "asset", "returns", "count", "mean", "stdev", "skewness", "kurtosis", "Shapiro-Wilk", "p", "AC1", "p"));
        InputOptions reading = JobFlags.values(command, input).input();
        Inputs.read(command, inputs.paths, reading, (panel, assets) -> {
            console.readings(panel.readings());
            Map<String, List<String>> warnings = new LinkedHashMap<>();
            for (Asset asset : assets) {
                warnings.put(asset.name(), asset.warnings());
                for (Description of : describe(asset, reading, assets.size() == 1, console)) {
                    rows.add(new Members()
                            .with("asset", asset.name())
                            .with("returns", of.name())
                            .with("count", of.count())
                            .with("mean", of.mean())
                            .with("stdev", of.stdev())
                            .with("skewness", of.skewness())
                            .with("kurtosis", of.kurtosis())
                            .with("shapiro_wilk", of.shapiroWilk())
                            .with("shapiro_wilk_p", of.shapiroWilkP())
                            .with("autocorrelation", of.autocorrelation())
                            .with("autocorrelation_p", of.autocorrelationP())
                            .map);
                    table.add(List.of(
                            asset.name(),
                            of.name(),
                            of.count(),
                            percent(of.mean(), 2),
                            percent(of.stdev(), 2),
                            fixed(of.skewness(), 2),
                            fixed(of.kurtosis(), 2),
                            fixed(of.shapiroWilk(), 3),
                            probability(of.shapiroWilkP()),
                            fixed(of.autocorrelation(), 3),
                            probability(of.autocorrelationP())));
                }
            }
            Formats.warnings(panel.warnings(), warnings, "inspect --json").forEach(console::warning);
        });
        PrintWriter out = command.commandLine().getOut();
        if (rows.isEmpty()) {
            throw new BadInputException("no asset has enough bars to describe");
        } else if (json) {
            out.print(new Members().with("descriptions", rows).json());
        } else {
            out.print(Formats.table(2, table));
            out.println();
            out.print(
                    Formats.paragraph(
                            "CAP is the change of price, MKT the total return and RF the risk-free one. Mean and stdev are annualised, kurtosis is in excess of 3, and AC1 is the first-order autocorrelation. The first p is against a normal distribution, and the second against no autocorrelation."));
        }
    }

    private static List<Description> describe(Asset asset, InputOptions reading, boolean only, Console console) {
        try {
            return Description.of(asset.require(), Inputs.firstBar(asset.require(), reading));
        } catch (BadInputException e) {
            if (only) {
                throw e;
            }
            console.warning("skipped " + asset.name() + ": " + e.message(Flags.NAMES));
            return List.of();
        }
    }
}
