package org.trendsweep.io.internal.bars;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.Optional;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.sweep.internal.support.Times;

/**
 * Drops bad rows before the first scored day. Those rows only warm up the indicators, so a fault among them need not
 * reject the asset.
 */
public final class EarlyRows {
    private EarlyRows() {}

    /**
     * The rows that remain after dropping all up to the last fault before {@code start}, and any stretch of more widely
     * spaced bars that ends before it.
     */
    public static int[] sound(SortedRows sorted, int[] rows, long start) {
        Field price = Futures.areBackAdjusted(sorted) ? Field.UNADJUSTED_PRICE : Field.VALUE;
        int fault = -1;
        for (int row = 0; rows.length > 0 && row <= rows[rows.length - 1] && sorted.times[row] < start; row++) {
            fault = isFaulty(sorted, row, price) ? row : fault;
        }
        int[] sound = rows;
        if (fault >= 0) {
            sound = after(rows, fault);
            warn(
                    sorted,
                    rows.length - sound.length,
                    fault,
                    "the last of which has an impossible value, or two different ones");
        }
        for (Optional<SpacingChange> change = SpacingChange.in(sorted.timesOf(sound));
                change.isPresent() && sorted.times[sound[change.get().last()]] < start;
                change = SpacingChange.in(sorted.timesOf(sound))) {
            int last = sound[change.get().last() - 1];
            warn(sorted, change.get().last(), last, "which are " + change.get().coarse() + " bars");
            sound = after(sound, last);
        }
        return sound;
    }

    private static int[] after(int[] rows, int last) {
        return Arrays.stream(rows).filter(row -> row > last).toArray();
    }

    private static void warn(SortedRows sorted, int count, int last, String reason) {
        sorted.warnings.warn(
                Concern.DROPPED,
                "left out " + Words.count(count, "row") + " up to " + Times.format(sorted.times[last]) + ", before "
                        + mention(InputOption.FROM) + ", " + reason);
    }

    private static boolean isFaulty(SortedRows sorted, int row, Field price) {
        for (Field field : Field.ALL) {
            double[] values = sorted.field(field);
            if (values != null
                    && !field.isForOpens()
                    && (values[row] == NumberSpelling.INVALID || (field == Field.TOTAL_RETURN && values[row] < -1))) {
                return true;
            }
        }
        double value = requireNonNull(sorted.field(price))[row];
        return switch (sorted.columns.kind()) {
            case PRICE ->
                value == 0
                        || (value < 0 && !sorted.columns.conventions().contains(AssetColumns.Convention.SIGNED_PRICE));
            case RETURN -> value < -1;
            case YIELD -> false;
        };
    }
}
