package org.trendsweep.io.internal.column;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trendsweep.io.internal.table.Row;

/**
 * Finds an adjusted close by its values, whatever it is called. Its ratio to the plain close is constant between
 * dividends and splits. At a dividend the ratio rises, and at a split only the plain close jumps.
 */
final class AdjustedClose {
    /** The fewest moves of the close, clearly larger than its rounding, that are needed to judge a column. */
    private static final int LEAST_MOVES = 10;

    /** A larger change in the ratio's logarithm is a split, and a smaller one is a dividend. */
    private static final double SPLIT = 0.3;

    /** Prices are often stored with only seven digits. */
    private static final double PRECISION = 1e-6;

    /** A column that is this many times the close is a market value, and the ratio is its number of shares. */
    private static final double MOST_RATIO = 1000;

    private final SampleRows sample;
    private final int close;
    private final int assetColumn;

    /** Takes the column of plain closes, and the column of assets' names or -1. */
    AdjustedClose(SampleRows sample, int close, int assetColumn) {
        this.sample = sample;
        this.close = close;
        this.assetColumn = assetColumn;
    }

    /**
     * A column whose ratio to the close has an adjustment's steps.
     *
     * @param sure whether it equals the close on some row, or is always below it. Otherwise it could be a market value
     */
    record Found(int column, boolean sure) {}

    /** The one of these columns that is most likely the adjusted close, if any may be. */
    Optional<Found> among(List<Integer> columns) {
        List<Ratio> possible = ratios(columns);
        sample.rows().forEach(row -> possible.forEach(ratio -> ratio.add(row)));
        // The first rows may hold no dividend or split, so the whole table decides for the columns that are still
        // possible.
        List<Ratio> whole = ratios(possible.stream()
                .filter(Ratio::isPossible)
                .map(ratio -> ratio.column)
                .toList());
        if (!whole.isEmpty()) {
            sample.scanWhole(row -> {
                whole.forEach(ratio -> ratio.add(row));
                return whole.stream().anyMatch(Ratio::isPossible);
            });
        }
        return whole.stream()
                .filter(Ratio::isAdjustment)
                .map(ratio -> new Found(ratio.column, ratio.meetsClose || ratio.highest < 1))
                .min(Comparator.comparing(found -> !found.sure));
    }

    private List<Ratio> ratios(List<Integer> columns) {
        return columns.stream().map(Ratio::new).toList();
    }

    private record Prices(double plain, double other) {}

    /** One column's ratio to the close, from row to row of each asset. */
    private final class Ratio {
        private final int column;
        private final double plainRounding = BackAdjustment.rounding(sample.numbers(close));
        private final double rounding;
        private final Map<String, Prices> previous = new HashMap<>();
        private int rows;
        private int filled;
        private int moves;
        private int steadyMoves;
        private int steps;
        private int adjustingSteps;
        private boolean meetsClose;
        private double highest;

        Ratio(int column) {
            this.column = column;
            rounding = BackAdjustment.rounding(sample.numbers(column));
        }

        void add(Row row) {
            Prices now = new Prices(sample.value(row, close), sample.value(row, column));
            rows++;
            double noise = plainRounding / now.plain + rounding / now.other + PRECISION;
            if (!(now.plain > 0 && now.other > 0 && Double.isFinite(now.plain + now.other) && noise < SPLIT)) {
                return;
            }
            filled++;
            meetsClose |= Math.abs(Math.log(now.other / now.plain)) <= noise;
            highest = Math.max(highest, now.other / now.plain);
            Prices before = previous.put(assetColumn < 0 ? "" : row.text(assetColumn), now);
            if (before != null) {
                int direction = sample.isNewestFirst() ? -1 : 1;
                compare(
                        direction * Math.log(now.plain / before.plain),
                        direction * Math.log(now.other / before.other),
                        noise + plainRounding / before.plain + rounding / before.other);
            }
        }

        private void compare(double plainMove, double otherMove, double noise) {
            double step = otherMove - plainMove;
            boolean steady = Math.abs(step) <= noise;
            if (Math.abs(plainMove) > 2 * noise) {
                moves++;
                steadyMoves += steady ? 1 : 0;
            }
            if (!steady) {
                steps++;
                adjustingSteps +=
                        (Math.abs(step) > SPLIT ? Math.abs(otherMove) < Math.abs(plainMove) : step > 0) ? 1 : 0;
            }
        }

        /**
         * Whether the column is mostly filled, and its ratio is steady on at least half the moves. More cannot be
         * asked, since monthly prices can have a dividend every third row.
         */
        boolean isPossible() {
            return 2 * filled >= rows && (moves < LEAST_MOVES || 2 * steadyMoves >= moves);
        }

        boolean isAdjustment() {
            return isPossible()
                    && moves >= LEAST_MOVES
                    && steps > 0
                    && 5 * adjustingSteps >= 4 * steps
                    && highest < MOST_RATIO;
        }
    }
}
