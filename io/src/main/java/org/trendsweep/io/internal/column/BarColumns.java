package org.trendsweep.io.internal.column;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.trendsweep.io.InputOption;
import org.trendsweep.sweep.BadInputException;

/** Recognises one asset's open, high, low and close by their values, in any order and under any names. */
final class BarColumns {
    private static final int MOST_COLUMNS = 24;

    /**
     * The most columns among which a high, low and close are sought without an open. Among more, three could look like
     * those by chance.
     */
    private static final int MOST_WITHOUT_OPEN = 5;

    /** The number of columns that are searched, from the left. */
    private static final int SEARCHED = 10;

    private final List<Integer> columns;
    private final double[][] cells;
    private final boolean newestFirst;
    private final int leastBars;

    /** {@code leastBars} is the number of rows that must fit the pattern. */
    BarColumns(SampleRows sample, List<Integer> numeric, int leastBars) {
        columns = numeric.size() > MOST_COLUMNS ? List.of() : numeric.subList(0, Math.min(SEARCHED, numeric.size()));
        cells = columns.stream().map(sample::cells).toArray(double[][]::new);
        newestFirst = sample.isNewestFirst();
        this.leastBars = leastBars;
    }

    /** A guess at the four columns, as indices into {@link #columns} until {@link #whole} hands it out. */
    record Bar(int open, int high, int low, int close) {}

    /** The close's column; empty if these are no bars. Refuses bars whose open and close cannot be told apart. */
    OptionalInt close() {
        List<Bar> bars = bars();
        Optional<Bar> found = likeliest(bars);
        if (found.isEmpty() && bars.stream().anyMatch(this::isTight)) {
            throw new BadInputException(
                    "its columns look like one asset's open, high, low and close, but which is the close cannot be told; give "
                            + mention(InputOption.PRICE_COLUMN));
        }
        return found.isEmpty() ? closeWithoutOpen() : OptionalInt.of(columns.get(found.get().close));
    }

    /** The table's four columns, if they can be told. */
    Optional<Bar> whole() {
        return likeliest(bars())
                .map(bar -> new Bar(
                        columns.get(bar.open), columns.get(bar.high), columns.get(bar.low), columns.get(bar.close)));
    }

    private Optional<Bar> likeliest(List<Bar> bars) {
        return byOvernightMoves(bars)
                .or(() -> bars.stream()
                        .filter(bar -> bar.open < 2
                                && bar.high == bar.open + 1
                                && bar.low == bar.open + 2
                                && bar.close == bar.open + 3)
                        .findFirst());
    }

    /** The close's column, only if the values leave no doubt of it. */
    OptionalInt clearClose() {
        return byOvernightMoves(bars()).stream()
                .mapToInt(bar -> columns.get(bar.close))
                .findFirst();
    }

    /** Tells the open from the close: an open is nearer to the previous close than a close is to the previous open. */
    private Optional<Bar> byOvernightMoves(List<Bar> bars) {
        return bars.stream()
                .filter(bar -> leastBars > 1 && overnight(bar.open, bar.close) < 0.7 * overnight(bar.close, bar.open))
                .findFirst();
    }

    /**
     * Finds the close of bars that have no open: the only column that ranges between a high and a low that are close
     * together.
     */
    private OptionalInt closeWithoutOpen() {
        for (int high = 0; leastBars > 1 && cells.length <= MOST_WITHOUT_OPEN && high < cells.length; high++) {
            for (int low = 0; low < cells.length; low++) {
                int[] within = within(high, low);
                if (within.length == 1
                        && isTight(new Bar(within[0], high, low, within[0]))
                        && roams(cells[within[0]], cells[high], cells[low])) {
                    return OptionalInt.of(columns.get(within[0]));
                }
            }
        }
        return OptionalInt.empty();
    }

    /**
     * Whether the values are often near the high and often near the low. The middle one of three assets' prices would
     * stay in one part of the range.
     */
    private static boolean roams(double[] values, double[] highs, double[] lows) {
        double[] places = IntStream.range(0, values.length)
                .mapToDouble(row -> (values[row] - lows[row]) / (highs[row] - lows[row]))
                .toArray();
        return 10
                        * Math.min(
                                Arrays.stream(places)
                                        .filter(place -> place < 1 / 3.0)
                                        .count(),
                                Arrays.stream(places)
                                        .filter(place -> place > 2 / 3.0)
                                        .count())
                >= places.length;
    }

    private List<Bar> bars() {
        List<Bar> bars = new ArrayList<>();
        for (int high = 0; high < cells.length; high++) {
            for (int low = 0; low < cells.length; low++) {
                int[] within = within(high, low);
                for (int open : within) {
                    for (int close : within) {
                        if (open != close && cross(open, close)) {
                            bars.add(new Bar(open, high, low, close));
                        }
                    }
                }
            }
        }
        return bars;
    }

    /**
     * The other columns that nearly always lie between {@code high} and {@code low}. Those two must be close together,
     * but not identical.
     */
    private int[] within(int high, int low) {
        return IntStream.range(0, cells.length)
                .filter(column -> high != low
                        && column != high
                        && column != low
                        && liesWithin(cells[column], cells[high], cells[low]))
                .toArray();
    }

    private boolean liesWithin(double[] values, double[] highs, double[] lows) {
        int outside = 0;
        int inside = 0;
        int narrow = 0;
        boolean apart = leastBars == 1;
        for (int row = 0; row < values.length && 10 * outside <= values.length; row++) {
            if (lows[row] > 0 && values[row] >= lows[row] && values[row] <= highs[row]) {
                inside++;
                apart |= highs[row] > lows[row];
                narrow += highs[row] < 1.25 * lows[row] ? 1 : 0;
            } else if (!Double.isNaN(values[row])) {
                outside++;
            }
        }
        return apart
                && inside >= leastBars
                && inside >= 9 * outside
                && 10 * outside <= values.length
                && 2 * narrow >= inside;
    }

    /**
     * Whether the close is often above the open and often below it, or always equal to it as in old data. Four assets'
     * prices that merely keep their order fail this.
     */
    private boolean cross(int open, int close) {
        int rises = 0;
        int falls = 0;
        for (int row = 0; row < cells[open].length; row++) {
            rises += cells[close][row] > cells[open][row] ? 1 : 0;
            falls += cells[close][row] < cells[open][row] ? 1 : 0;
        }
        return leastBars == 1 || 5 * Math.min(rises, falls) >= rises + falls;
    }

    /**
     * The sum of the distances from each bar's value in the column {@code later} to the previous bar's in the column
     * {@code earlier}.
     */
    private double overnight(int later, int earlier) {
        double total = 0;
        for (int row = 1; row < cells[later].length; row++) {
            double distance =
                    Math.abs(cells[later][newestFirst ? row - 1 : row] - cells[earlier][newestFirst ? row : row - 1]);
            total += Double.isNaN(distance) ? 0 : distance;
        }
        return total;
    }

    /** Whether the high and the low are within a few bars' moves of each other. Two different assets do not stay that close. */
    private boolean isTight(Bar bar) {
        return overnight(bar.high, bar.low) < 4 * overnight(bar.close, bar.close);
    }
}
