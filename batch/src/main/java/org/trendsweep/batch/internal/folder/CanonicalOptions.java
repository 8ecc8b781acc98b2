package org.trendsweep.batch.internal.folder;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.internal.bars.Resampler;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.text.Encodings;
import org.trendsweep.io.internal.text.Separators;
import org.trendsweep.sweep.Benchmark;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Rule;
import org.trendsweep.sweep.SnoopOptions;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.rule.Lookbacks;
import org.trendsweep.sweep.internal.rule.RuleParser;
import org.trendsweep.sweep.internal.support.Times;

/**
 * A job's options as text, with one spelling for each meaning and without those that the job does not use. Checkpoints
 * store this, so leave a new option out while it has its default: an older checkpoint then still matches.
 */
public final class CanonicalOptions {
    /** The key of the hash of those weights that their rule's name does not determine. */
    static final String WEIGHTS = "weights-sha256";

    /** The key of the hash of the assets' costs and groups. */
    static final String ASSET_INFO = "asset-info-sha256";

    private final Map<String, String> options = new LinkedHashMap<>();

    private CanonicalOptions() {}

    public static Map<String, String> of(JobSpec spec, InputOptions input, TableFormat format) {
        CanonicalOptions canonical = new CanonicalOptions();
        canonical.put("command", spec.kind());
        canonical.addStrategies(spec.study());
        canonical.addPortfolios(spec.study());
        if (spec.walks()) {
            canonical.addSelection(spec.study());
            canonical.put("paths", spec.paths());
        }
        if (spec.study().stats() && spec.kind() != JobKind.SNOOP) {
            canonical.put("stats", true);
        }
        if (spec.top() > 0) {
            canonical.put("top", spec.top());
        }
        if (spec.snoop() != null) {
            canonical.addSnooping(spec.snoop());
        }
        for (InputOption option : InputOption.values()) {
            // The study's first day is there already.
            if (!canonical.options.containsKey(key(option))) {
                input.get(option).ifPresent(text -> canonical.put(key(option), canonical(option, text, input)));
            }
        }
        canonical.put("format", format);
        return canonical.options;
    }

    /** The options with the format of the tables, if they give one, changed to CSV. */
    public static Map<String, String> asCsv(Map<String, String> options) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        changed.replace("format", "csv");
        return changed;
    }

    /** An input option's name in the record. */
    private static String key(InputOption option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void put(String name, Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            // Not Double.toString, whose digits differ between releases of Java.
            options.put(
                    name,
                    new BigDecimal(number)
                            .round(MathContext.DECIMAL64)
                            .stripTrailingZeros()
                            .toPlainString());
        } else {
            options.put(
                    name, value instanceof Enum<?> named ? named.name().toLowerCase(Locale.ROOT) : value.toString());
        }
    }

    private void addStrategies(Study study) {
        put("rules", study.rules().stream().map(Rule::text).collect(Collectors.joining(",")));
        BitSet lookbacks = new BitSet();
        List<Strategy> given = new ArrayList<>();
        for (Strategy strategy : study.strategies()) {
            lookbacks.set(strategy.lookback());
            if (!RuleParser.isBuiltIn(strategy.rule())) {
                given.add(strategy);
            }
        }
        put("lookbacks", Lookbacks.text(lookbacks));
        if (!given.isEmpty()) {
            put(WEIGHTS, Sha256.ofWeights(given));
        }
        put("cost", study.cost());
        put("delay", study.delay());
        put("short", study.shortSelling());
        if (study.from() != Long.MIN_VALUE) {
            put("from", Times.format(study.from()));
        }
    }

    private void addPortfolios(Study study) {
        study.targetVol().ifPresent(target -> put("target-vol", target));
        study.volBars().ifPresent(bars -> put("vol-bars", bars));
        if (Double.isFinite(study.maxLeverage())) {
            put("max-leverage", study.maxLeverage());
        }
        if (study.portfolio()) {
            put("portfolio", true);
            put("select", study.select());
        }
        if (study.benchmark() != Benchmark.HOLD) {
            put("benchmark", study.benchmark());
        }
        if (!study.assetInfo().assets().isEmpty()) {
            put(ASSET_INFO, Sha256.of(study.assetInfo()));
        }
    }

    private void addSelection(Study study) {
        // Default windows are the ones that would shrink to fit a short series.
        if (study.fittedTo(0, Frequency.DAILY).windows().equals(study.windows())) {
            put("windows", study.windows().stream().map(Window::text).collect(Collectors.joining(",")));
        }
        put("objective", study.objective());
        put("refit", study.refit());
        put("across-rules", study.ruleNames().size() > study.rules().size());
    }

    private void addSnooping(SnoopOptions snoop) {
        put("snoop", true);
        put("resamples", snoop.resamples());
        put("seed", snoop.seed());
        put("block-length", snoop.blockLength());
        put("compare", snoop.equalRisk() ? "risk" : "mean");
        put("level", snoop.level());
    }

    private static Object canonical(InputOption option, String text, InputOptions all) {
        OptionalDouble number = Quantities.rate(text);
        return switch (option) {
            case FROM -> Quantities.firstDay(text);
            case TO -> Quantities.lastDay(text);
            case FREQUENCY -> Resampler.nameOf(text);
            case SEPARATOR -> Separators.named(text);
            case ENCODING -> Encodings.charset(text).name();
            // A file of rates is among the inputs, with its hash.
            case RISK_FREE, PERIODS_PER_YEAR ->
                number.isPresent()
                        ? (Object) number.getAsDouble()
                        : option == InputOption.RISK_FREE && RiskFree.file(all).isPresent() ? "a file" : text;
            default -> text;
        };
    }
}
