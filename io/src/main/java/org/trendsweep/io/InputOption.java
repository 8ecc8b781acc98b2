package org.trendsweep.io;

import java.util.List;
import java.util.Locale;

/** A setting that overrides what is detected. Each has the name and the values of a command-line option. */
public enum InputOption {
    /** The column of dates, by name or by number from 1. */
    DATE_COLUMN,
    /** The column that names the asset in a long table. */
    ASSET_COLUMN,
    /** The column of prices; in a wide table, several with commas between. */
    PRICE_COLUMN,
    /** The column of total returns; without a price column, the returns that make the price index. */
    RETURN_COLUMN,
    /** What the value columns hold: {@code prices} or {@code returns}. */
    VALUES("prices", "returns"),
    /** The units of returns: {@code decimal}, {@code percent}, or for logarithmic returns {@code log} or {@code percent-log}. */
    UNITS("decimal", "percent", "log", "percent-log"),
    /** The order in dates such as 01/02/03: {@code dmy}, {@code mdy} or {@code ymd}. */
    DATE_ORDER("dmy", "mdy", "ymd"),
    /** The decimal mark: {@code point} or {@code comma}. */
    DECIMAL("point", "comma"),
    /** The field separator: one character, or {@code tab}. */
    SEPARATOR,
    /** The character set of text files. */
    ENCODING,
    /** The workbook's sheet, by name or by number from 1. */
    SHEET,
    /** A file, a column, or a yearly rate such as {@code 3%}. */
    RISK_FREE,
    /** What the risk-free file or column holds: a yearly {@code yield} or a {@code return} per row, in decimals or percent. */
    RISK_FREE_UNITS("yield", "percent-yield", "return", "percent-return"),
    /** The last year, month or day to read. */
    TO,
    /** The bars to resample to, such as {@code weekly}, {@code monthly} or {@code 15min}. */
    FREQUENCY,
    /** The factor that annualises. */
    PERIODS_PER_YEAR,
    /** The first year, month or day that is scored. Earlier rows are kept back to the last faulty one. A job takes it from its study. */
    FROM,
    /** With {@code open}, each bar's open is read too, and an input that has none is refused. A job takes it from its study. */
    EXECUTE("close", "open"),
    /** The column of opens; under a row of tickers, that field of each. */
    OPEN_COLUMN;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> choices;

    InputOption(String... choices) {
        this.choices = List.of(choices);
    }

    /** The command-line spelling, such as {@code --date-column}. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
