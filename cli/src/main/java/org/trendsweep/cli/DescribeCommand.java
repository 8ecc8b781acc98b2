package org.trendsweep.cli;

import static org.trendsweep.batch.internal.text.Figures.fixed;
import static org.trendsweep.batch.internal.text.Figures.percent;
import static org.trendsweep.batch.internal.text.Figures.probability;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.trendsweep.batch.internal.text.AlignedTable;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.anatomy.Description;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "describe", description = "Give descriptive statistics of the returns (Zakamulin's Table 1).")
final class DescribeCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Mixin
    Inputs inputs = new Inputs();

    @Option(names = "--json", description = "Print JSON, with decimals rather than percents.")
    boolean json;

    @Mixin
    InputFlags input = new InputFlags();

    @Override
    public void run() {
        Console console = new Console(command);
        List<JsonObject> rows = new ArrayList<>();
        AlignedTable table = new AlignedTable(
                2,
                "asset",
                "returns",
                "count",
                "mean",
                "stdev",
                "skewness",
                "kurtosis",
                "Shapiro-Wilk",
                "p",
                "AC1",
                "p");
        Inputs.read(inputs.paths, input, (panel, assets) -> {
            console.readings(panel.readings());
            panel.warnings().forEach(console::warning);
            for (Asset asset : assets) {
                asset.warnings().forEach(warning -> console.warning(asset.name() + ": " + warning));
                for (Description of : describe(asset, assets.size() == 1, console)) {
                    rows.add(Json.object(
                            "asset",
                            asset.name(),
                            "returns",
                            of.name(),
                            "count",
                            of.count(),
                            "mean",
                            of.mean(),
                            "stdev",
                            of.stdev(),
                            "skewness",
                            of.skewness(),
                            "kurtosis",
                            of.kurtosis(),
                            "shapiro_wilk",
                            of.shapiroWilk(),
                            "shapiro_wilk_p",
                            of.shapiroWilkP(),
                            "autocorrelation",
                            of.autocorrelation(),
                            "autocorrelation_p",
                            of.autocorrelationP()));
                    table.add(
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
                            probability(of.autocorrelationP()));
                }
            }
        });
        PrintWriter out = command.commandLine().getOut();
        if (rows.isEmpty()) {
            throw new BadInputException("no asset has enough bars to describe");
        } else if (json) {
            out.print(Json.pretty(Json.object("descriptions", rows)));
        } else {
            table.print(out);
            out.println();
            AlignedTable.paragraph(
                    out,
                    "CAP is the change of price, MKT the total return and RF the risk-free one. Mean and stdev are annualised, kurtosis is in excess of 3, and AC1 is the first-order autocorrelation.");
        }
    }

    private List<Description> describe(Asset asset, boolean only, Console console) {
        try {
            return Description.of(asset.require(), input.firstBar(asset.require()));
        } catch (BadInputException e) {
            if (only) {
                throw e;
            }
            console.warning("skipped " + asset.name() + ": " + e.message(Flags.NAMES));
            return List.of();
        }
    }
}
