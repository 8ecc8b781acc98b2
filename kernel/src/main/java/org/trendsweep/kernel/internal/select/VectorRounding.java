package org.trendsweep.kernel.internal.select;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.trendsweep.kernel.internal.tile.Species.D;
import static org.trendsweep.kernel.internal.tile.Species.DOUBLES;
import static org.trendsweep.kernel.internal.tile.Species.L;
import static org.trendsweep.kernel.internal.tile.Species.LANES;
import static org.trendsweep.kernel.internal.tile.Species.LONGS;
import static org.trendsweep.kernel.internal.tile.Species.SHORTS;
import static org.trendsweep.kernel.internal.tile.Tiles.ORIGIN;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.returns.Payoffs;

/** Makes {@link CoarseReturns} from payoffs, a tile at a time. An instance is one worker's, and is reused. */
final class VectorRounding {
    /** The doubles from one quarter of a tile to the next. */
    private static final int QUARTER = CoarseReturns.ROWS * LANES;

    /** Adding this leaves the nearest whole number in a double's last bits, which is quicker than a cast. */
    private static final double ROUNDER = 0x1.8p52;

    private final Tile entering = new Tile();
    private final Tile leaving = new Tile();

    /** What leaves an expanding window. Nothing writes to it. */
    private final Tile nothing = new Tile();

    /** For each word, the units in a return of 1. */
    private final double[] scales = new double[LANES];

    /** One tile's approximation, before it is rounded. */
    private static final class Tile {
        /** For each bar, what Buy gains over Sell, and the sum of what staying on Sell has paid in the quarter. */
        final double[] gains = new double[ORIGIN + 4 * QUARTER];

        final double[] sold = new double[gains.length];

        /** For each bar, minus its late start, which goes to the gain of the bar before. A row of zeros follows the last. */
        final double[] late = new double[gains.length + LANES];

        /** For each quarter, a row of lanes with the penalty for a change of signal. */
        final double[] penalties = new double[4 * LANES];

        /** For each word, the most that a sum can travel, and twice the most by which the approximation can mislead. */
        final double[] travel = new double[LANES];

        final double[] error = new double[LANES];

        /** For each word, the size of its largest late start. */
        final double[] latest = new double[LANES];
    }

    void round(Payoffs entered, @Nullable Payoffs left, int word, CoarseReturns coarse) {
        Tile in = approximate(entered, word, entering);
        Tile out = left == null ? nothing : approximate(left, word, leaving);
        short[] rows = coarse.rows;
        int tile = CoarseReturns.index(word);
        int width = 4 * LANES;

        boolean hasGap = false;
        for (int lane = 0; lane < LANES; lane++) {
            double unit = Math.max((in.travel[lane] + out.travel[lane]) / CoarseReturns.RANGE, Double.MIN_NORMAL);
            coarse.units[word + lane] = unit;
            coarse.errors[word + lane] = CoarseReturns.ROUNDING * unit + (in.error[lane] + out.error[lane]) / 2;
            scales[lane] = 1 / unit;
            for (int quarter = 0, at = tile + 4 * lane; quarter < 4; quarter++, at++) {
                short penalty = nearest(in.penalties[quarter * LANES + lane] * scales[lane]);
                short gap = (short) (penalty - nearest(out.penalties[quarter * LANES + lane] * scales[lane]));
                rows[at + CoarseReturns.PENALTY * width] = penalty;
                rows[at + CoarseReturns.PENALTY_GAP * width] = gap;
                hasGap |= gap != 0;
            }
        }
        coarse.hasGap[word] = hasGap;

        pack(in.gains, in.late, LANES, scales, rows, tile + CoarseReturns.ENTERING * width);
        pack(out.sold, in.sold, 0, scales, rows, tile + CoarseReturns.SOLD * width);
        if (left != null) {
            pack(out.gains, out.late, LANES, scales, rows, tile + CoarseReturns.LEAVING * width);
        }
    }

    private static short nearest(double value) {
        return (short) Double.doubleToRawLongBits(value + ROUNDER);
    }

    private static Tile approximate(Payoffs payoffs, int word, Tile tile) {
        Arrays.fill(tile.travel, 0);
        Arrays.fill(tile.error, 0);
        Arrays.fill(tile.latest, 0);
        for (int quarter = 0; quarter < 4; quarter++) {
            int first = payoffs.index(word) + Payoffs.COLUMNS * QUARTER * quarter;
            for (int lane = 0; lane < LANES; lane++) {
                // Any penalty gives a valid bound. That of the middle bar is nearest to the rest.
                int at = first + Payoffs.COLUMNS * QUARTER / 2 + lane;
                tile.penalties[quarter * LANES + lane] = (payoffs.pays(at, -1, -1)
                                - payoffs.pays(at, 0, -1)
                                + payoffs.pays(at, 0, 0)
                                - payoffs.pays(at, -1, 0))
                        / 2;
            }
            approximateQuarter(payoffs.cells, first, quarter, tile);
        }
        for (int lane = 0; lane < LANES; lane++) {
            // A sum of gains lacks the late start of the word's first bar, and has that of the bar after its own last.
            tile.error[lane] = 2 * (tile.error[lane] + Math.abs(tile.late[ORIGIN + lane]) + tile.latest[lane]);
        }
        return tile;
    }

    private static void approximateQuarter(long[] cells, int first, int quarter, Tile tile) {
        DoubleVector penalty = DOUBLES.cast(DoubleVector.fromArray(D, tile.penalties, quarter * LANES));
        DoubleVector travel = DoubleVector.fromArray(D, tile.travel, 0);
        DoubleVector error = DoubleVector.fromArray(D, tile.error, 0);
        DoubleVector latest = DoubleVector.fromArray(D, tile.latest, 0);
        DoubleVector penaltySize = penalty.abs();
        DoubleVector minusHalf = DoubleVector.broadcast(D, -0.5);
        DoubleVector sold = DoubleVector.zero(D);
        for (int row = 0; row < QUARTER; row += LANES) {
            int cell = first + Payoffs.COLUMNS * row;
            LongVector a = LONGS.cast(LongVector.fromArray(L, cells, cell));
            LongVector ab = LONGS.cast(a.lanewise(XOR, LongVector.fromArray(L, cells, cell + LANES)));
            LongVector c = LONGS.cast(LongVector.fromArray(L, cells, cell + 2 * LANES));
            DoubleVector staysOnSell = DOUBLES.cast(a.reinterpretAsDoubles());
            DoubleVector turnsToSell = DOUBLES.cast(ab.reinterpretAsDoubles());
            DoubleVector turnsToBuy =
                    DOUBLES.cast(LONGS.cast(a.lanewise(XOR, c)).reinterpretAsDoubles());
            DoubleVector staysOnBuy = DOUBLES.cast(LONGS.cast(
                            ab.lanewise(XOR, c).lanewise(XOR, LongVector.fromArray(L, cells, cell + 3 * LANES)))
                    .reinterpretAsDoubles());

            sold = DOUBLES.cast(sold).add(staysOnSell);
            DOUBLES.cast(sold).intoArray(tile.sold, ORIGIN + quarter * QUARTER + row);
            DoubleVector buying = DOUBLES.cast(staysOnBuy.sub(turnsToBuy));
            DoubleVector selling = staysOnSell.sub(turnsToSell);
            DoubleVector late = DOUBLES.cast(DOUBLES.cast(buying.sub(selling)).mul(minusHalf));
            DoubleVector bought = DOUBLES.cast(staysOnBuy.add(late));
            DoubleVector lateSize = DOUBLES.cast(late.abs());
            late.intoArray(tile.late, ORIGIN + quarter * QUARTER + row);
            DOUBLES.cast(bought.sub(staysOnSell)).intoArray(tile.gains, ORIGIN + quarter * QUARTER + row);
            travel =
                    DOUBLES.cast(travel).add(staysOnSell.abs().add(bought.abs()).add(lateSize.add(penaltySize)));
            // What a change of signal costs beyond its late start and the quarter's penalty is missed.
            error = DOUBLES.cast(error).add(buying.add(late).sub(penalty).abs());
            latest = lateSize.blend(latest, lateSize.compare(LT, latest));
        }
        DOUBLES.cast(latest).intoArray(tile.latest, 0);
        DOUBLES.cast(travel).intoArray(tile.travel, 0);
        DOUBLES.cast(error).intoArray(tile.error, 0);
    }

    /**
     * Rounds the difference of two tiles to units, reading the second {@code ahead} cells further on. The same row of a
     * word's four quarters goes into the 64 bits of its lane.
     */
    private static void pack(double[] plus, double[] minus, int ahead, double[] scales, short[] rows, int first) {
        DoubleVector scale = DOUBLES.cast(DoubleVector.fromArray(D, scales, 0));
        DoubleVector rounder = DoubleVector.broadcast(D, ROUNDER);
        for (int row = 0; row < QUARTER; row += LANES) {
            int at = ORIGIN + row;
            int other = at + ahead;
            LongVector q0 = LONGS.cast(DOUBLES.cast(scale.fma(
                            DOUBLES.cast(DoubleVector.fromArray(D, plus, at))
                                    .sub(DoubleVector.fromArray(D, minus, other)),
                            rounder))
                    .reinterpretAsLongs());
            LongVector q1 = LONGS.cast(DOUBLES.cast(scale.fma(
                            DOUBLES.cast(DoubleVector.fromArray(D, plus, at + QUARTER))
                                    .sub(DoubleVector.fromArray(D, minus, other + QUARTER)),
                            rounder))
                    .reinterpretAsLongs());
            LongVector q2 = LONGS.cast(DOUBLES.cast(scale.fma(
                            DOUBLES.cast(DoubleVector.fromArray(D, plus, at + 2 * QUARTER))
                                    .sub(DoubleVector.fromArray(D, minus, other + 2 * QUARTER)),
                            rounder))
                    .reinterpretAsLongs());
            LongVector q3 = LONGS.cast(DOUBLES.cast(scale.fma(
                            DOUBLES.cast(DoubleVector.fromArray(D, plus, at + 3 * QUARTER))
                                    .sub(DoubleVector.fromArray(D, minus, other + 3 * QUARTER)),
                            rounder))
                    .reinterpretAsLongs());
            SHORTS.cast(LONGS.cast(q0.and(0xFFFF)
                                    .or(q1.and(0xFFFF).lanewise(LSHL, 16))
                                    .or(q2.and(0xFFFF).lanewise(LSHL, 32))
                                    .or(q3.lanewise(LSHL, 48)))
                            .reinterpretAsShorts())
                    .intoArray(rows, first + 4 * row);
        }
    }
}
