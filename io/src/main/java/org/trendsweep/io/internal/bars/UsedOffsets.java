package org.trendsweep.io.internal.bars;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.rows.AssetRows;
import org.trendsweep.io.internal.rows.SortedRows;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.internal.support.Times;

/** The offsets from UTC that intraday bars have, and on which days. They tell whether a panel is on one clock or on several. */
public final class UsedOffsets implements Serializable {
    /** The phrase that tells the user that a panel's times were converted to UTC. */
    public static final String IN_UTC = "intraday times in UTC, since their offsets differ";

    private static final long serialVersionUID = 1;
    private static final long HOUR = 3_600_000;

    /** Days are counted from before any market had intraday bars, since a bit's index cannot be negative. */
    private static final long FIRST_DAY = Times.day(Times.of(LocalDate.of(1800, 1, 1)));

    /** A zone has two offsets on the day that its clocks change, and then not again for longer than this. */
    private static final int DAYS_BETWEEN_CHANGES = 14;

    private final TreeMap<Long, BitSet> days = new TreeMap<>();

    /** The offsets that one asset uses. Empty if its bars are daily or longer, since those keep their own dates on any clock. */
    public static UsedOffsets of(List<AssetRows> parts, SpillFile spill) {
        UsedOffsets used = new UsedOffsets();
        try {
            SortedRows sorted = new SortedRows(parts, spill, Long.MAX_VALUE, true);
            double[] offsets = sorted.field(Field.UTC_OFFSET);
            int[] rows = sorted.filled();
            if (offsets != null && Frequency.of(sorted.timesOf(rows)).isIntraday()) {
                for (int row : rows) {
                    if (!Double.isNaN(offsets[row])) {
                        used.on((long) offsets[row]).set((int) Math.max(0, Times.day(sorted.times[row]) - FIRST_DAY));
                    }
                }
            }
        } catch (BadInputException e) {
            // The same error is reported when the asset is built.
        }
        return used;
    }

    private BitSet on(long offset) {
        return days.computeIfAbsent(offset, unused -> new BitSet());
    }

    /** Adds the offsets of other assets. Any thread may call this. */
    public synchronized UsedOffsets include(UsedOffsets other) {
        other.days.forEach((offset, theirs) -> on(offset).or(theirs));
        return this;
    }

    /** Whether the offsets come from several time zones, and not just from one zone's winter and summer time. */
    public boolean differ() {
        if (days.size() > 1 && days.lastKey() - days.firstKey() > HOUR) {
            return true;
        }
        BitSet seen = new BitSet();
        BitSet twice = new BitSet();
        for (BitSet own : days.values()) {
            BitSet both = (BitSet) own.clone();
            both.and(seen);
            twice.or(both);
            seen.or(own);
        }
        int[] shared = twice.stream().toArray();
        return IntStream.range(1, shared.length).anyMatch(at -> shared[at] - shared[at - 1] < DAYS_BETWEEN_CHANGES);
    }
}
