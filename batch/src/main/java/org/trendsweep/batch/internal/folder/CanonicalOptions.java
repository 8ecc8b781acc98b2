package org.trendsweep.batch.internal.folder;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.backtest.OutsideSeries;
import org.trendsweep.batch.internal.option.OptionEntry;
import org.trendsweep.batch.internal.option.OptionTable;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.io.internal.bars.Resampler;
import org.trendsweep.io.internal.series.RiskFree;
import org.trendsweep.io.internal.text.Encodings;
import org.trendsweep.io.internal.text.Separators;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Strategy;

/** A job's options as text, with one spelling for each meaning and without those that the job does not use. Checkpoints store this. {@link OptionTable} says what is recorded of each option. */
public final class CanonicalOptions {

    /** These keys keep the order in which releases wrote them. Any other follows in the order of the table. */
    private static final String FIRST_KEYS =
            "command rules lookbacks weights-sha256 cost delay short from target-vol vol-bars max-leverage"
                    + " portfolio select benchmark asset-info-sha256 windows objective refit across-rules paths stats top";

    private CanonicalOptions() {}

    public static Map<String, String> of(JobSpec spec, InputOptions input, TableFormat format) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (String key : FIRST_KEYS.split(" ", -1)) {
            values.put(key, null);
        }
        values.put("command", spec.kind());
        for (OptionEntry entry : OptionTable.OPTIONS) {
            entry.recorders().forEach((key, recorder) -> values.put(key, recorder.of(spec)));
        }
        Map<String, String> options = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            if (value != null) {
                options.put(key, text(value));
            }
        });
        for (InputOption option : InputOption.values()) {
            // If the study has a first day, that is there already.
            String key = text(option).replace('_', '-');
            input.get(option)
                    .ifPresent(given -> options.computeIfAbsent(key, absent -> text(canonical(option, given, input))));
        }
        options.put("format", text(format));
        return options;
    }

    /** The options with the format of the tables, if they give one, changed to CSV. */
    public static Map<String, String> asCsv(Map<String, String> options) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        changed.replace("format", "csv");
        return changed;
    }

    private static String text(Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            // Not Double.toString, whose digits differ between releases of Java.
            return new BigDecimal(number)
                    .round(MathContext.DECIMAL64)
                    .stripTrailingZeros()
                    .toPlainString();
        } else if (value instanceof AssetInfo info) {
            return Sha256.of(info);
        } else if (value instanceof OutsideSeries[] series) {
            return Sha256.ofOutside(List.of(series));
        } else if (value instanceof Strategy[] strategies) {
            return Sha256.ofWeights(List.of(strategies));
        }
        return value instanceof Enum<?> named ? named.name().toLowerCase(Locale.ROOT) : value.toString();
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
