package org.trendsweep.sweep.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trendsweep.kernel.internal.Indicators;
import org.trendsweep.kernel.internal.Kernel;
import org.trendsweep.kernel.internal.Scratch;
import org.trendsweep.kernel.internal.Signals;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;

/** Strategies that compete with each other, the shortest lookback first because the first wins a tie. */
public final class Candidates {
    private final String name;
    private final List<Strategy> strategies;
    private final List<Part> parts;

    private Candidates(String name, List<Strategy> strategies, List<Part> parts) {
        this.name = name;
        this.strategies = List.copyOf(strategies);
        this.parts = parts;
    }

    static Candidates of(Rule rule, int[] lookbacks, Indicators indicators) {
        List<Strategy> strategies = new ArrayList<>();
        int[] rows = new int[lookbacks.length];
        for (int row = 0; row < lookbacks.length; row++) {
            strategies.add(new Strategy(rule, lookbacks[row]));
            rows[row] = row;
        }
        return new Candidates(rule.text(), strategies, List.of(new Part(indicators, rule.logarithmic(), rows)));
    }

    /** All strategies of several rules, by lookback and then by rule. */
    public static Candidates pooled(List<Candidates> rules) {
        List<int[]> order = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        for (int rule = 0; rule < rules.size(); rule++) {
            List<Strategy> own = rules.get(rule).strategies;
            for (int row = 0; row < own.size(); row++) {
                order.add(new int[] {own.get(row).lookback(), rule, row});
            }
            Part part = rules.get(rule).parts.get(0);
            parts.add(new Part(part.indicators, part.logarithmic, new int[own.size()]));
        }
        order.sort(Arrays::compare);
        List<Strategy> strategies = new ArrayList<>();
        for (int[] entry : order) {
            parts.get(entry[1]).rows[entry[2]] = strategies.size();
            strategies.add(rules.get(entry[1]).strategies.get(entry[2]));
        }
        return new Candidates(Study.ALL_RULES, strategies, parts);
    }

    public String name() {
        return name;
    }

    public List<Strategy> strategies() {
        return strategies;
    }

    /** Computes every candidate's signals for a run of whole tiles. */
    public void signals(Kernel kernel, Sample sample, Signals signals, int fromWord, int toWord, Scratch scratch) {
        for (Part part : parts) {
            signals.compute(
                    kernel, part.indicators, sample.levels(part.logarithmic), part.rows, fromWord, toWord, scratch);
        }
    }

    /** Computes all signals, in parallel if the series is long. */
    public void signals(Sample sample, Signals signals, Workers workers) {
        signals.reset(strategies.size(), sample.words());
        workers.forEachRun(
                sample.words(),
                (from, to) -> signals(workers.kernel(), sample, signals, from, to, workers.buffers().scratch));
        signals.startInCash(sample.shortSelling());
    }

    private static final class Part {
        final Indicators indicators;
        final boolean logarithmic;
        final int[] rows;

        Part(Indicators indicators, boolean logarithmic, int[] rows) {
            this.indicators = indicators;
            this.logarithmic = logarithmic;
            this.rows = rows;
        }
    }
}
