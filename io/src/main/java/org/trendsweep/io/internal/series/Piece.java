package org.trendsweep.io.internal.series;

import java.io.Serializable;
import java.util.List;

/** Some rows of one asset, as a range of arrays that the assets of a block may share. */
public final class Piece implements Serializable {
    private static final long serialVersionUID = 1;

    final long[] times;
    final int[] lines;

    /** One array for each of the feed's columns, in the order of {@link Field}. */
    final double[][] values;

    final int from;
    final int count;

    Piece(long[] times, int[] lines, double[][] values, int from, int count) {
        this.times = times;
        this.lines = lines;
        this.values = values;
        this.from = from;
        this.count = count;
    }

    /** The pieces as one, in arrays of its own. */
    public static Piece join(List<Piece> pieces, int fields) {
        int count = 0;
        for (Piece piece : pieces) {
            count = Math.addExact(count, piece.count);
        }
        Piece all = new Piece(new long[count], new int[count], new double[fields][count], 0, count);
        int at = 0;
        for (Piece piece : pieces) {
            System.arraycopy(piece.times, piece.from, all.times, at, piece.count);
            System.arraycopy(piece.lines, piece.from, all.lines, at, piece.count);
            for (int field = 0; field < fields; field++) {
                System.arraycopy(piece.values[field], piece.from, all.values[field], at, piece.count);
            }
            at += piece.count;
        }
        return all;
    }

    /** These rows in this order, counted from the arrays' start. */
    Piece pick(int[] rows) {
        Piece picked = new Piece(
                new long[rows.length], new int[rows.length], new double[values.length][rows.length], 0, rows.length);
        for (int at = 0; at < rows.length; at++) {
            picked.times[at] = times[rows[at]];
            picked.lines[at] = lines[rows[at]];
            for (int field = 0; field < values.length; field++) {
                picked.values[field][at] = values[field][rows[at]];
            }
        }
        return picked;
    }
}
