package org.trendsweep.cli;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Quantities;
import org.trendsweep.sweep.Series;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how to read the input. They are found by their {@link InputOption#flag}. */
public final class InputFlags {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "First year, month or day to score. Earlier rows still feed the indicators.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "DATE", description = "Last year, month or day to read.")
    @Nullable
    String to;

    @Option(
            names = "--risk-free",
            paramLabel = "RATE",
            description = "A file, a column or a yearly rate such as 3%%. Default: the input's, else 0.")
    @Nullable
    String riskFree;

    @Option(
            names = "--risk-free-units",
            paramLabel = "UNITS",
            description = "What that file or column holds: yield, percent-yield, return or percent-return.")
    @Nullable
    String riskFreeUnits;

    @Option(
            names = "--frequency",
            paramLabel = "BARS",
            description = "Resample to daily, weekly, monthly, quarterly, yearly, or like 15min or 4h.")
    @Nullable
    String frequency;

    @Option(
            names = "--periods-per-year",
            paramLabel = "N",
            description = "Annualise by this, not by what the dates show.")
    @Nullable
    String periodsPerYear;

    @Option(names = "--date-column", paramLabel = "COLUMN", description = "The column of dates, by name or number.")
    @Nullable
    String dateColumn;

    @Option(
            names = "--asset-column",
            paramLabel = "COLUMN",
            description = "The column that names the asset in a long table.")
    @Nullable
    String assetColumn;

    @Option(
            names = "--price-column",
            paramLabel = "COLUMN",
            description = "The column of prices; in a wide table, several with commas between.")
    @Nullable
    String priceColumn;

    @Option(names = "--return-column", paramLabel = "COLUMN", description = "The column of total returns.")
    @Nullable
    String returnColumn;

    @Option(names = "--values", paramLabel = "KIND", description = "What the columns hold: prices or returns.")
    @Nullable
    String values;

    @Option(
            names = "--units",
            paramLabel = "UNITS",
            description = "The units of returns: decimal, percent, log or percent-log.")
    @Nullable
    String units;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "For dates like 01/02/03: dmy, mdy or ymd.")
    @Nullable
    String dateOrder;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    @Nullable
    String decimal;

    @Option(names = "--separator", paramLabel = "CHAR", description = "The field separator: one character, or tab.")
    @Nullable
    String separator;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The character set of text files.")
    @Nullable
    String encoding;

    @Option(names = "--sheet", paramLabel = "SHEET", description = "The workbook's sheet, by name or number.")
    @Nullable
    String sheet;

    /** The settings for the reader. */
    public InputOptions options() {
        InputOptions options = InputOptions.DETECT;
        for (InputOption option : InputOption.values()) {
            options = options.with(option, command.findOption(option.flag()).getValue());
        }
        return options;
    }

    Optional<LocalDate> firstDay() {
        return Optional.ofNullable(from).map(Quantities::firstDay);
    }

    int firstBar(Series series) {
        return firstDay()
                .map(day -> series.barsBefore(
                        day.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli()))
                .orElse(0);
    }
}
