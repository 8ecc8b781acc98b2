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

    /** Among more columns, three could fall in line by chance. */
    private static final int MOST_WITHOUT_OPEN = 5;

    /** The columns that are searched, from the left. */
    private static final int SEARCHED = 10;

    private final List<Integer> columns;
    private final double[][] cells;
    private final boolean newestFirst;
    private final int leastBars;

    /** Needs at least so many rows as evidence. */
    BarColumns(SampleRows sample, List<Integer> numeric, int leastBars) {
        columns = numeric.size() > MOST_COLUMNS ? List.of() : numeric.subList(0, Math.min(SEARCHED, numeric.size()));
        cells = columns.stream().map(sample::cells).toArray(double[][]::new);
        newestFirst = sample.isNewestFirst();
        this.leastBars = leastBars;
    }

    /** Places among the searched columns. */
    private record Bar(int open, int high, int low, int close) {}

    /** The close's column; empty if these are no bars. Refuses bars whose open and close cannot be told apart. */
    OptionalInt close() {
        List<Bar> bars = bars();
        Optional<Bar> found = byOvernightMoves(bars)
                .or(() -> bars.stream()
                        .filter(bar -> bar.open < 2
                                && bar.high == bar.open + 1
                                && bar.low == bar.open + 2
                                && bar.close == bar.open + 3)
                        .findFirst());
        if (found.isEmpty() && bars.stream().anyMatch(this::isTight)) {
            throw new BadInputException(
                    "its columns look like one asset's open, high, low and close, but which is the close cannot be told; give "
                            + mention(InputOption.PRICE_COLUMN));
        }
        return found.isEmpty() ? closeWithoutOpen() : OptionalInt.of(columns.get(found.get().close));
    }

    /** The close's column, only if the values leave no doubt of it. */
    OptionalInt clearClose() {
        return byOvernightMoves(bars()).stream()
                .mapToInt(bar -> columns.get(bar.close))
                .findFirst();
    }

    /** An open is nearer to the close before it than a close is to the open before it. */
    private Optional<Bar> byOvernightMoves(List<Bar> bars) {
        return bars.stream()
                .filter(bar -> leastBars > 1 && overnight(bar.open, bar.close) < 0.7 * overnight(bar.close, bar.open))
                .findFirst();
    }

    /** The one column that roams between a high and a low that are close together. */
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

    /** Whether it is often near each end, unlike one of three prices that keep their distances. */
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

    /** The other columns that nearly always lie between these two, which must be close together but not copies. */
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

    /** Four assets' prices could also stay in order. But a close is often above its open and often below, or in old data a copy. */
    private boolean cross(int open, int close) {
        int rises = 0;
        int falls = 0;
        for (int row = 0; row < cells[open].length; row++) {
            rises += cells[close][row] > cells[open][row] ? 1 : 0;
            falls += cells[close][row] < cells[open][row] ? 1 : 0;
        }
        return leastBars == 1 || 5 * Math.min(rises, falls) >= rises + falls;
    }

    /** The total distance from one column to the other's value in the bar before. */
    private double overnight(int later, int earlier) {
        double total = 0;
        for (int row = 1; row < cells[later].length; row++) {
            double distance =
                    Math.abs(cells[later][newestFirst ? row - 1 : row] - cells[earlier][newestFirst ? row : row - 1]);
            total += Double.isNaN(distance) ? 0 : distance;
        }
        return total;
    }

    /** Whether the high and the low are as near as a few bars' moves, which two assets do not stay. */
    private boolean isTight(Bar bar) {
        return overnight(bar.high, bar.low) < 4 * overnight(bar.close, bar.close);
    }
}
