package org.trendsweep.kernel.internal.rank;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.tile.Tiles;

/**
 * For one strategy and each of some dates, the level above which a score is among a given number of the best.
 *
 * <p>A level lies halfway between two whole numbers, so comparing a score with it is the same as rounding the score first. Where a
 * tie straddles the last place, the level is above the tied scores, and the assets that win the tie use the next lower level.
 */
public final class Cuts implements Serializable {
    private static final long serialVersionUID = 1;

    /** The level that no score exceeds. Every score exceeds its negative. */
    static final double NONE = Double.MAX_VALUE;

    final double[] levels;

    /** By date, the assets with a lower index than this use the lower level. Null if no date has a tie. */
    private int @Nullable [] tieWinners;

    /** The dates that have a tie. */
    private final BitSet tied = new BitSet(0);

    private final int dates;

    public Cuts(int dates) {
        this.dates = dates;
        // A word of marks may run past the last date.
        levels = new double[dates + Tiles.ROWS];
    }

    /** The next level down. Beyond 2^52 every double is a whole number. */
    static double lower(double level) {
        return Math.min(level - 1, Math.nextDown(level));
    }

    void setTie(int date, int winners) {
        tieWinners = tieWinners == null ? new int[dates] : tieWinners;
        tieWinners[date] = winners;
        tied.set(date, winners > 0);
    }

    /** The first date from this one on that has a tie; the number of dates if there is none. */
    int nextTie(int from) {
        int date = tied.nextSetBit(from);
        return date < 0 ? dates : date;
    }

    /** The level that holds for one asset. */
    double level(int date, int asset) {
        return tieWinners != null && asset < tieWinners[date] ? lower(levels[date]) : levels[date];
    }

    /** Takes the cuts of a block of dates. */
    public void put(int firstDate, Cuts block) {
        System.arraycopy(block.levels, 0, levels, firstDate, block.dates);
        for (int date = 0; block.tieWinners != null && date < block.dates; date++) {
            setTie(firstDate + date, block.tieWinners[date]);
        }
    }

    public void write(DataOutput out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(dates * (Double.BYTES + (tieWinners == null ? 0 : Integer.BYTES)));
        bytes.asDoubleBuffer().put(levels, 0, dates);
        if (tieWinners != null) {
            bytes.position(dates * Double.BYTES).asIntBuffer().put(tieWinners);
        }
        out.writeBoolean(tieWinners != null);
        out.write(bytes.array());
    }

    /** Fills new cuts with those that were written for as many dates. */
    public void read(DataInput in) throws IOException {
        tieWinners = in.readBoolean() ? new int[dates] : null;
        ByteBuffer bytes = ByteBuffer.allocate(dates * (Double.BYTES + (tieWinners == null ? 0 : Integer.BYTES)));
        in.readFully(bytes.array());
        bytes.asDoubleBuffer().get(levels, 0, dates);
        if (tieWinners != null) {
            bytes.position(dates * Double.BYTES).asIntBuffer().get(tieWinners);
            for (int date = 0; date < dates; date++) {
                tied.set(date, tieWinners[date] > 0);
            }
        }
    }
}
