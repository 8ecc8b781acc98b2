package org.trendsweep.batch.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.trendsweep.batch.internal.text.Json;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/** In-sample Sharpe ratios by rule and lookback. */
final class HeatMap {
    private static final int MAX_RULES = 40;
    private static final int MAX_LOOKBACKS = 125;

    private HeatMap() {}

    static JsonObject of(Study study, double[] sharpe, List<String> keyed, List<String> omissions) {
        List<Strategy> strategies = study.strategies();
        List<String> allRules = study.rules().stream().map(Rule::text).toList();
        Set<Integer> allLookbacks = new TreeSet<>();
        strategies.forEach(strategy -> allLookbacks.add(strategy.lookback()));
        Map<String, Integer> rules = evenly(allRules, MAX_RULES);
        Map<Integer, Integer> lookbacks = evenly(List.copyOf(allLookbacks), MAX_LOOKBACKS);
        if (rules.size() < allRules.size() || lookbacks.size() < allLookbacks.size()) {
            omissions.add(
                    "The heat map shows " + rules.size() + " of " + allRules.size() + " rules and " + lookbacks.size()
                            + " of " + allLookbacks.size() + " lookbacks, evenly spaced; the grid table has all.");
        }
        JsonArray cells = new JsonArray();
        for (int at = 0; at < sharpe.length; at++) {
            Integer column = lookbacks.get(strategies.get(at).lookback());
            Integer row =
                    column == null ? null : rules.get(strategies.get(at).rule().text());
            if (row != null && Double.isFinite(sharpe[at])) {
                cells.add(Json.of(Arrays.asList(column, row, (float) sharpe[at])));
            }
        }
        return Json.object(
                "rules",
                rules.keySet().stream()
                        .map(rule -> StudyReport.shorten(rule, 300))
                        .toList(),
                "keys",
                rules.keySet().stream().map(keyed::indexOf).toList(),
                "lookbacks",
                List.copyOf(lookbacks.keySet()),
                "cells",
                cells);
    }

    /** At most so many of the items, each with its new index. */
    private static <T> Map<T, Integer> evenly(List<T> items, int most) {
        Map<T, Integer> kept = new LinkedHashMap<>();
        for (int at = 0, step = (items.size() + most - 1) / most; at < items.size(); at += step) {
            kept.put(items.get(at), kept.size());
        }
        return kept;
    }
}
