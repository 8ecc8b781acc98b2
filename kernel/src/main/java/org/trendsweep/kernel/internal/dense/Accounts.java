package org.trendsweep.kernel.internal.dense;

import org.trendsweep.kernel.internal.tile.Tiles;

/** For each lane's strategy: its position, and the sums of its returns and of their squares over the bars that were last traded. */
public final class Accounts {
    public final double[] held = new double[Tiles.MAX_LANES];
    public final double[] sums = new double[Tiles.MAX_LANES];
    public final double[] squares = new double[Tiles.MAX_LANES];
}
