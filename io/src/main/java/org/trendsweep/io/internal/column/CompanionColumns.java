package org.trendsweep.io.internal.column;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.shape.Header;
import org.trendsweep.sweep.BadInputException;

/** Tells by their values what the columns beside a close are: its adjusted twin, its turnover, or another asset's bars. */
final class CompanionColumns {
    /** More columns than this are not the fields of one asset. */
    private static final int MOST_FIELDS = 32;

    /** In a wider table, what looks like turnover is more likely a thinly traded share. */
    private static final int MOST_BESIDE_TURNOVER = 12;

    private final Header header;
    private final SampleRows sample;
    private final int assetColumn;
    private final Warnings warnings;

    /** Takes the column of assets' names or -1, and the warnings to which each decision is added. */
    CompanionColumns(Header header, SampleRows sample, int assetColumn, Warnings warnings) {
        this.header = header;
        this.sample = sample;
        this.assetColumn = assetColumn;
        this.warnings = warnings;
    }

    /** The column that is surely the adjusted form of {@code close}. An uncertain one is not returned, but gets a warning. */
    Optional<Integer> adjustedClose(int close, List<Integer> columns) {
        Optional<AdjustedClose.Found> found = findAdjusted(close, columns);
        found.ifPresent(one -> warnOfAdjusted(one, close));
        return found.filter(AdjustedClose.Found::sure).map(AdjustedClose.Found::column);
    }

    /** The plain close, if these are just two columns and the other is the same close, adjusted. */
    Optional<Integer> plainOfPair(List<Integer> columns) {
        for (int close : columns.size() == 2 ? columns : List.<Integer>of()) {
            Optional<AdjustedClose.Found> found = findAdjusted(close, columns).filter(AdjustedClose.Found::sure);
            if (found.isPresent()) {
                warnOfAdjusted(found.get(), close);
                return Optional.of(close);
            }
        }
        return Optional.empty();
    }

    private Optional<AdjustedClose.Found> findAdjusted(int close, List<Integer> columns) {
        return new AdjustedClose(sample, close, assetColumn)
                .among(columns.stream()
                        .filter(column -> column != close && Vocabulary.mayBeAdjustedClose(header.fields.get(column)))
                        .limit(MOST_FIELDS)
                        .toList());
    }

    private void warnOfAdjusted(AdjustedClose.Found found, int close) {
        warnings.warn(
                Concern.COLUMNS,
                (found.sure()
                                ? "took " + quoted(found.column()) + " for"
                                : "did not read " + quoted(found.column()) + ", which may be")
                        + " the adjusted close, as its ratio to " + quoted(close)
                        + " changes only as dividends and splits would; "
                        + mention(InputOption.PRICE_COLUMN) + " chooses the column");
    }

    /** The columns of a narrow table that hold turnover or volume, and so are not assets. Empty if that would be all of them. */
    List<Integer> turnover(List<Integer> columns) {
        List<Integer> traded = columns.size() < 2 || columns.size() > MOST_BESIDE_TURNOVER
                ? List.of()
                : columns.stream()
                        .filter(column -> header.fields.get(column).equals("turnover") || looksLikeTurnover(column))
                        .toList();
        if (traded.isEmpty() || traded.size() == columns.size()) {
            return List.of();
        }
        warnings.warn(
                Concern.COLUMNS,
                "passed over " + Words.list(traded.stream().map(this::quoted).toList(), 5) + " as turnover or volume; "
                        + mention(InputOption.PRICE_COLUMN) + " chooses the assets");
        return traded;
    }

    /**
     * Whether a column moves like turnover. A price wanders about three times as far in ten rows as in one, but
     * turnover jumps nearly as far in one row as in ten.
     */
    private boolean looksLikeTurnover(int column) {
        double[] logs = Arrays.stream(sample.numbers(column))
                .filter(value -> value != 0)
                .map(Math::log)
                .toArray();
        // A share price that bounces between a few ticks moves like turnover too, but has few distinct values.
        if (logs.length < 40
                || Double.isNaN(Arrays.stream(logs).sum())
                || 2 * Arrays.stream(logs).distinct().count() < logs.length) {
            return false;
        }
        // Small numbers need more evidence, since they may be an index of volatility, which also reverts to its mean.
        double most = sample.typicalSize(column) > 100 ? 1.8 : 1.3;
        return typicalMove(logs, 1) > 0.08 && typicalMove(logs, 10) < most * typicalMove(logs, 1) && movesReverse(logs);
    }

    /**
     * Whether consecutive moves are negatively correlated by over 3.3 standard errors, which a short and volatile price
     * series seldom is by chance.
     */
    private static boolean movesReverse(double[] logs) {
        double products = 0;
        double squares = 0;
        for (int row = 2; row < logs.length; row++) {
            double move = logs[row] - logs[row - 1];
            products += move * (logs[row - 1] - logs[row - 2]);
            squares += move * move;
        }
        return products / squares < -3.3 / Math.sqrt(logs.length);
    }

    /**
     * Refuses a table with a second asset's bars further right, which would otherwise be ignored. Bars that move with
     * the close are allowed, since they are the same asset's bid, ask or adjusted prices.
     */
    void requireNoOtherBars(int close, List<Integer> columns) {
        for (int from = columns.indexOf(close) + 1; from + 4 <= columns.size(); from++) {
            OptionalInt other =
                    new BarColumns(sample, columns.subList(from, from + 4), ColumnFinder.BARS_TO_JUDGE).clearClose();
            if (other.isPresent() && !moveAlike(close, other.getAsInt())) {
                throw new BadInputException(
                        "its columns look like the open, high, low and close of several assets; name their closes, such as "
                                + quoted(close) + " and " + quoted(other.getAsInt()) + ", with "
                                + mention(InputOption.PRICE_COLUMN));
            }
        }
    }

    /** Whether two columns of prices move together: their ratio changes far less than the first price does. */
    private boolean moveAlike(int column, int other) {
        double[] logs = Arrays.stream(sample.cells(column)).map(Math::log).toArray();
        double[] others = sample.cells(other);
        double[] ratios = IntStream.range(0, logs.length)
                .mapToDouble(row -> logs[row] - Math.log(others[row]))
                .toArray();
        return typicalMove(ratios, 10) <= 0.2 * typicalMove(logs, 10);
    }

    private static double typicalMove(double[] values, int rows) {
        return SampleRows.median(IntStream.range(rows, values.length)
                .mapToDouble(row -> Math.abs(values[row] - values[row - rows]))
                .filter(Double::isFinite)
                .toArray());
    }

    private String quoted(int column) {
        return Words.quote(header.label(column));
    }
}
