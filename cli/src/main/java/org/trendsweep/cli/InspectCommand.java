package org.trendsweep.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trendsweep.batch.internal.text.AlignedTable;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Show how the input is read.")
final class InspectCommand implements Runnable {
    private static final int MAX_ROWS = 60;

    @Spec
    CommandSpec command;

    @Mixin
    Inputs inputs = new Inputs();

    @Option(names = "--json", description = "Print JSON, with every asset.")
    boolean json;

    @Mixin
    InputFlags input = new InputFlags();

    @Override
    public void run() {
        Inputs.read(inputs.paths, input, (panel, assets) -> {
            List<String> warnings = new ArrayList<>(panel.warnings());
            List<JsonObject> valid = new ArrayList<>();
            List<JsonObject> skipped = new ArrayList<>();
            Map<String, Integer> frequencies = new LinkedHashMap<>();
            for (Asset asset : assets) {
                asset.warnings().forEach(warning -> warnings.add(asset.name() + ": " + warning));
                asset.series()
                        .ifPresentOrElse(
                                series -> {
                                    valid.add(describe(asset, series));
                                    frequencies.merge(series.frequency().name(), 1, Integer::sum);
                                },
                                () -> skipped.add(Json.object("name", asset.name(), "reason", asset.problem())));
            }
            PrintWriter out = command.commandLine().getOut();
            if (json) {
                out.print(Json.pretty(Json.object(
                        "frequency",
                        Collections.max(frequencies.entrySet(), Map.Entry.comparingByValue())
                                .getKey(),
                        "readings",
                        panel.readings(),
                        "warnings",
                        warnings,
                        "assets",
                        valid,
                        "skipped",
                        skipped)));
                return;
            }
            panel.readings().forEach(reading -> out.println(Words.printable("Read " + reading)));
            out.println();
            print(valid, out);
            print(
                    skipped.stream()
                            .map(asset -> "skipped " + asset.get("name").getAsString() + ": "
                                    + asset.get("reason").getAsString())
                            .toList(),
                    "",
                    out);
            print(warnings, "warning: ", out);
        });
    }

    private static JsonObject describe(Asset asset, Series series) {
        return Json.object(
                "name",
                asset.name(),
                "column",
                asset.column(),
                "kind",
                asset.kind(),
                "values",
                asset.values(),
                "first_date",
                asset.firstDate(),
                "last_date",
                asset.lastDate(),
                "first_value",
                asset.firstValue(),
                "last_value",
                asset.lastValue(),
                "frequency",
                series.frequency().name(),
                "periods_per_year",
                series.frequency().periodsPerYear(),
                "bars",
                series.size(),
                "gaps",
                asset.gaps(),
                "total_return",
                series.hasTotalReturns(),
                "risk_free",
                series.hasRiskFree(),
                "file",
                asset.file());
    }

    private static void print(List<JsonObject> assets, PrintWriter out) {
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
        AlignedTable table = new AlignedTable(6, keys);
        for (JsonObject asset : assets.subList(0, Math.min(assets.size(), MAX_ROWS))) {
            table.add(Arrays.stream(keys)
                    .map(key -> key.endsWith("_value")
                            ? asset.get(key)
                                    .getAsBigDecimal()
                                    .round(new MathContext(8))
                                    .stripTrailingZeros()
                                    .toPlainString()
                            : asset.get(key).getAsString())
                    .toArray());
        }
        table.print(out);
        more(assets.size(), out);
    }

    private static void print(List<String> lines, String prefix, PrintWriter out) {
        lines.stream().limit(MAX_ROWS).forEach(line -> out.println(Words.printable(prefix + line)));
        more(lines.size(), out);
    }

    private static void more(int count, PrintWriter out) {
        if (count > MAX_ROWS) {
            out.println("and " + (count - MAX_ROWS) + " more; --json lists all");
        }
    }
}
