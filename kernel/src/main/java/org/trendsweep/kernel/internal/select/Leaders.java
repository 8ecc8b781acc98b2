package org.trendsweep.kernel.internal.select;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.tile.Tiles;

/** One worker's buffers for finding the leading strategy before each row of a tile. */
public final class Leaders {
    private static final int TILE = Tiles.ROWS * Tiles.MAX_LANES;

    /** For each row, S1 and S2 from it to the end of the rows in hand. */
    final double[] suffix = new double[Tiles.ORIGIN + 2 * TILE];

    /** Takes the place of {@link #suffix} for an expanding window, which no bar leaves. */
    final double[] zeros = new double[suffix.length];

    /** For each row, the leader's {@code S1 |S1|}, its S2 and its index. As three arrays they would lie 4 KB apart and compete for cache lines. */
    final double[] leader = new double[Tiles.ORIGIN + 3 * TILE];

    /** A tile of {@link #leader} in which no strategy has led yet. */
    private double[] vacant = {};

    final Contenders contenders = new Contenders();

    /** Made when it is first needed, since it loads the Vector API. */
    private @Nullable VectorRounding rounding;

    VectorRounding rounding() {
        if (rounding == null) {
            rounding = new VectorRounding();
        }
        return rounding;
    }

    void vacate(int from, int to, int lanes) {
        if (vacant.length != 3 * lanes * Tiles.ROWS) {
            vacant = vacant(Tiles.ROWS, lanes);
        }
        System.arraycopy(vacant, 0, leader, Tiles.ORIGIN + 3 * lanes * from, 3 * lanes * (to - from));
    }

    /** Rows that no strategy has led yet. Their score is -1/0, which loses to all. */
    static double[] vacant(int rows, int lanes) {
        double[] vacant = new double[3 * lanes * rows];
        Arrays.setAll(vacant, at -> at / lanes % 3 == 0 ? -1 : 0);
        return vacant;
    }
}
