package org.trendsweep.batch;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.anatomy.Description;

/** For a front end: the {@link Description}s of all of a panel's assets. */
public final class Descriptions {
    private final Map<String, List<Description>> byAsset;

    private Descriptions(Map<String, List<Description>> byAsset) {
        this.byAsset = Collections.unmodifiableMap(byAsset);
    }

    /**
     * Describes each asset from the options' first day on. One that is unreadable or too short is skipped, unless none
     * would be left. After an interrupt this throws {@link CancellationException}.
     *
     * @param place where the user finds the warnings that were folded into one
     * @param warnings is told of each skipped asset, and then of what to check in the input
     */
    public static Descriptions of(
            Panel panel, InputOptions reading, OptionNames names, String place, Consumer<String> warnings) {
        Map<String, List<Description>> described = new LinkedHashMap<>();
        Map<String, List<String>> assetWarnings = new LinkedHashMap<>();
        for (int index = 0; index < panel.size(); index++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            Asset asset = panel.asset(index);
            assetWarnings.put(asset.name(), asset.warnings());
            try {
                described.put(asset.name(), Description.of(asset.require(), FirstBar.of(asset.require(), reading)));
            } catch (BadInputException e) {
                if (panel.size() == 1) {
                    throw e;
                }
                warnings.accept("skipped " + asset.name() + ": " + e.message(names));
            }
        }
        Formats.warnings(panel.warnings(), assetWarnings, place).forEach(warnings);
        if (described.isEmpty()) {
            throw new BadInputException("no asset has enough bars to describe");
        }
        return new Descriptions(described);
    }

    /** By the assets' names, in the panel's order. */
    public Map<String, List<Description>> byAsset() {
        return byAsset;
    }

    /** The list {@code descriptions}, with an object for each asset and kind of return. */
    public String json() {
        List<JsonObject> rows = new ArrayList<>();
        byAsset.forEach((asset, own) -> own.forEach(description -> rows.add(row(asset, description))));
        return Json.pretty(Json.object("descriptions", rows));
    }

    private static JsonObject row(String asset, Description of) {
        JsonObject row = Json.object("asset", asset, "returns", of.name(), "count", of.count());
        row.add("mean", Json.of(of.mean()));
        row.add("stdev", Json.of(of.stdev()));
        row.add("skewness", Json.of(of.skewness()));
        row.add("kurtosis", Json.of(of.kurtosis()));
        row.add("shapiro_wilk", Json.of(of.shapiroWilk()));
        row.add("shapiro_wilk_p", Json.of(of.shapiroWilkP()));
        row.add("autocorrelation", Json.of(of.autocorrelation()));
        row.add("autocorrelation_p", Json.of(of.autocorrelationP()));
        return row;
    }
}
