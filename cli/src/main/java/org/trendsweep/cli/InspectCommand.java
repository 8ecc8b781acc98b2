package org.trendsweep.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.Formats;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.Execute;
import org.trendsweep.sweep.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "inspect",
        description = "Show how the input is read.",
        footer = {"trendsweep inspect prices.csv", "trendsweep inspect prices.csv --frequency monthly --json"})
final class InspectCommand implements Runnable {
    private static final int MAX_ROWS = 60;

    @Spec
    CommandSpec command;

    @Mixin
    Inputs inputs = new Inputs();

    @Option(names = "--json", description = "Print JSON, with every asset.")
    boolean json;

    @Mixin
    CommandSpec input = JobFlags.input();

    @Option(
            names = "--execute",
            paramLabel = "WHEN",
            description = "open: also read and check the opens, as a study at the open does.")
    Execute execute = Execute.CLOSE;

    @Override
    public void run() {
        InputOptions options = JobFlags.values(command, input).input();
        Inputs.read(
                command,
                inputs.paths,
                execute == Execute.OPEN ? options.with(InputOption.EXECUTE, "open") : options,
                this::show);
    }

    private void show(Panel panel, List<Asset> assets) {
        List<String> warnings = new ArrayList<>(panel.warnings());
        Map<String, List<String>> byAsset = new LinkedHashMap<>();
        List<Map<String, Object>> valid = new ArrayList<>();
        List<Map<String, Object>> skipped = new ArrayList<>();
        Map<String, Integer> frequencies = new LinkedHashMap<>();
        for (Asset asset : assets) {
            byAsset.put(asset.name(), asset.warnings());
            asset.warnings().forEach(warning -> warnings.add(asset.name() + ": " + warning));
            asset.series()
                    .ifPresentOrElse(
                            series -> {
                                valid.add(describe(asset, series).map);
                                frequencies.merge(series.frequency().name(), 1, Integer::sum);
                            },
                            () -> skipped.add(
                                    new Members().with("name", asset.name()).with("reason", asset.problem()).map));
        }
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.print(new Members()
                    .with(
                            "frequency",
                            Collections.max(frequencies.entrySet(), Map.Entry.comparingByValue())
                                    .getKey())
                    .with("readings", panel.readings())
                    .with("warnings", warnings)
                    .with("assets", valid)
                    .with("skipped", skipped)
                    .json());
            return;
        }
        panel.readings().forEach(reading -> out.println(Formats.printable("Read " + reading)));
        out.println();
        print(valid, out);
        print(
                skipped.stream()
                        .map(asset -> "skipped " + asset.get("name") + ": " + asset.get("reason"))
                        .toList(),
                "",
                out);
        print(Formats.warnings(panel.warnings(), byAsset, "--json"), "warning: ", out);
    }

    private static Members describe(Asset asset, Series series) {
        return new Members()
                .with("name", asset.name())
                .with("column", asset.column())
                .with("kind", asset.kind())
                .with("values", asset.values())
                .with("first_date", asset.firstDate())
                .with("last_date", asset.lastDate())
                .with("first_value", asset.firstValue())
                .with("last_value", asset.lastValue())
                .with("frequency", series.frequency().name())
                .with("periods_per_year", series.frequency().periodsPerYear())
                .with("bars", series.size())
                .with("gaps", asset.gaps())
                .with("total_return", series.hasTotalReturns())
                .with("risk_free", series.hasRiskFree())
                .with("file", asset.file());
    }

    private static void print(List<Map<String, Object>> assets, PrintWriter out) {
        String[] keys = {
            "name",
            "column",
            "kind",
            "frequency",
            "first_date",
            "last_date",
            "values",
            "gaps",
            "first_value",
            "last_value"
        };
        List<List<?>> table = new ArrayList<>();
        table.add(List.of(keys));
        for (Map<String, Object> asset : assets.subList(0, Math.min(assets.size(), MAX_ROWS))) {
            table.add(Arrays.stream(keys)
                    .map(asset::get)
                    .map(cell -> cell instanceof Double value
                            ? BigDecimal.valueOf(value)
                                    .round(new MathContext(8))
                                    .stripTrailingZeros()
                                    .toPlainString()
                            : cell)
                    .toList());
        }
        out.print(Formats.table(6, table));
        more(assets.size(), out);
    }

    private static void print(List<String> lines, String prefix, PrintWriter out) {
        lines.stream().limit(MAX_ROWS).forEach(line -> out.println(Formats.printable(prefix + line)));
        more(lines.size(), out);
    }

    private static void more(int count, PrintWriter out) {
        if (count > MAX_ROWS) {
            out.println("and " + (count - MAX_ROWS) + " more; --json lists all");
        }
    }
}
