package org.trendsweep.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.Asset;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Series;

/** For a front end: how a panel was read, asset by asset. It keeps no series, and outlives the panel. */
public final class Inspection {
    private static final int MAX_ROWS = 60;

    private static final List<String> SHOWN = List.of(
            "name",
            "column",
            "kind",
            "frequency",
            "first_date",
            "last_date",
            "values",
            "gaps",
            "first_value",
            "last_value");

    private final List<String> readings;
    private final List<String> inputWarnings;
    private final Map<String, List<String>> assetWarnings = new LinkedHashMap<>();
    private final List<Map<String, Object>> assets = new ArrayList<>();
    private final Map<String, String> skipped = new LinkedHashMap<>();
    private final Map<String, Integer> frequencies = new LinkedHashMap<>();

    private Inspection(Panel panel) {
        readings = panel.readings();
        inputWarnings = panel.warnings();
        for (int index = 0; index < panel.size(); index++) {
            Asset asset = panel.asset(index);
            assetWarnings.put(asset.name(), asset.warnings());
            if (asset.series().isPresent()) {
                assets.add(facts(asset, asset.require()));
                frequencies.merge(asset.require().frequency().name(), 1, Integer::sum);
            } else {
                skipped.put(asset.name(), asset.problem());
            }
        }
    }

    /** Looks at every asset. At least one must be readable. */
    public static Inspection of(Panel panel) {
        Inspection found = new Inspection(panel);
        if (found.assets.isEmpty()) {
            throw unreadable(panel);
        }
        return found;
    }

    /** Throws {@link BadInputException} if no asset can be read. It looks no further than the first that can. */
    public static void requireReadable(Panel panel) {
        if (IntStream.range(0, panel.size())
                .noneMatch(index -> panel.asset(index).series().isPresent())) {
            throw unreadable(panel);
        }
    }

    static BadInputException unreadable(Panel panel) {
        return new BadInputException(
                (panel.size() == 1 ? "" : "none of the " + panel.size() + " assets can be read; the first: ")
                        + panel.asset(0).problem());
    }

    private static Map<String, Object> facts(Asset asset, Series series) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("name", asset.name());
        facts.put("column", asset.column());
        facts.put("kind", asset.kind());
        facts.put("values", asset.values());
        facts.put("first_date", asset.firstDate());
        facts.put("last_date", asset.lastDate());
        facts.put("first_value", asset.firstValue());
        facts.put("last_value", asset.lastValue());
        facts.put("frequency", series.frequency().name());
        facts.put("periods_per_year", series.frequency().periodsPerYear());
        facts.put("bars", series.size());
        facts.put("gaps", asset.gaps());
        facts.put("total_return", series.hasTotalReturns());
        facts.put("risk_free", series.hasRiskFree());
        facts.put("file", asset.file());
        return facts;
    }

    /** Those about whole files, and then each asset's. */
    public List<InputWarning> warnings() {
        List<InputWarning> all = new ArrayList<>(InputWarning.behind(inputWarnings));
        assetWarnings.forEach((name, own) -> InputWarning.behind(own)
                .forEach(warning -> all.add(new InputWarning(warning.kind(), name, warning.text()))));
        return List.copyOf(all);
    }

    /** Everything: the most common {@code frequency}, {@code readings}, {@code warnings}, {@code assets} and {@code skipped}. */
    public String json() {
        return Json.pretty(Json.object(
                "frequency",
                Collections.max(frequencies.entrySet(), Map.Entry.comparingByValue())
                        .getKey(),
                "readings",
                readings,
                "warnings",
                warnings().stream().map(InputWarning::text).toList(),
                "assets",
                assets,
                "skipped",
                skipped.entrySet().stream()
                        .map(asset -> Json.object("name", asset.getKey(), "reason", asset.getValue()))
                        .toList()));
    }

    /**
     * Printable lines, with long lists cut short.
     *
     * @param place where the user finds them whole
     */
    public String text(String place) {
        StringBuilder text = new StringBuilder();
        readings.forEach(reading -> text.append(line("Read " + reading)));
        List<List<?>> table = new ArrayList<>();
        table.add(SHOWN);
        assets.stream()
                .limit(MAX_ROWS)
                .forEach(asset -> table.add(SHOWN.stream()
                        .map(asset::get)
                        .map(cell -> cell instanceof Double value ? Figures.plain(value, 8) : cell)
                        .toList()));
        List<String> reasons = skipped.entrySet().stream()
                .map(asset -> asset.getKey() + ": " + asset.getValue())
                .toList();
        return text.append(line(""))
                .append(Formats.table(6, table))
                .append(more(assets.size(), place))
                .append(lines("skipped ", reasons, place))
                .append(lines("warning: ", Formats.warnings(inputWarnings, assetWarnings, place), place))
                .toString();
    }

    private static String lines(String prefix, List<String> all, String place) {
        StringBuilder text = new StringBuilder();
        all.stream().limit(MAX_ROWS).forEach(one -> text.append(line(prefix + one)));
        return text + more(all.size(), place);
    }

    private static String more(int count, String place) {
        return count > MAX_ROWS ? line("and " + (count - MAX_ROWS) + " more; " + place + " lists all") : "";
    }

    private static String line(String text) {
        return Formats.printable(text) + "\n";
    }
}
