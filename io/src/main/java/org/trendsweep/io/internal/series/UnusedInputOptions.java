package org.trendsweep.io.internal.series;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Opens;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.rows.TableReader;

/** Names each option for reading that applied to none of the inputs, since its user expects it to change something. */
final class UnusedInputOptions {
    private UnusedInputOptions() {}

    /** Takes whether the risk-free rates come from somewhere other than the inputs. */
    static void warn(InputOptions options, List<TableReader> readers, boolean outsideRates, Warnings warnings) {
        List<TableReader> read =
                readers.stream().filter(reader -> reader.reading().isPresent()).toList();
        for (InputOption option : InputOption.values()) {
            String lacking = options.get(option).isEmpty() || read.isEmpty()
                    ? ""
                    : switch (option) {
                        case SHEET -> anyTable(read, option) ? "" : "no input is a workbook";
                        case SEPARATOR, ENCODING -> anyTable(read, option) ? "" : "no input is a text file";
                        case UNITS ->
                            anyAsset(read, UnusedInputOptions::hasReturns)
                                    ? ""
                                    : "no column was read as returns; " + mention(InputOption.VALUES)
                                            + " says what the columns hold";
                        case RISK_FREE_UNITS ->
                            outsideRates || anyAsset(read, UnusedInputOptions::hasRates)
                                    ? ""
                                    : "there is no risk-free rate; " + mention(InputOption.RISK_FREE) + " gives one";
                        case OPEN_COLUMN ->
                            Opens.areWanted(options)
                                    ? ""
                                    : "only " + mention(InputOption.EXECUTE) + " open reads opens";
                        default -> "";
                    };
            if (!lacking.isEmpty()) {
                warnings.warn(Concern.UNUSED, mention(option) + " has no effect, since " + lacking);
            }
        }
    }

    private static boolean anyTable(List<TableReader> readers, InputOption option) {
        return readers.stream().anyMatch(reader -> reader.formatOptions().contains(option));
    }

    private static boolean anyAsset(List<TableReader> readers, Predicate<AssetColumns> test) {
        return readers.stream().flatMap(reader -> reader.assets().stream()).anyMatch(asset -> test.test(asset.columns));
    }

    private static boolean hasReturns(AssetColumns columns) {
        return columns.kind() == ValueKind.RETURN
                || Stream.of(Field.TOTAL_RETURN, Field.DELISTING_RETURN).anyMatch(columns.byField()::containsKey);
    }

    private static boolean hasRates(AssetColumns columns) {
        return columns.kind() == ValueKind.YIELD || columns.byField().containsKey(Field.RISK_FREE);
    }
}
