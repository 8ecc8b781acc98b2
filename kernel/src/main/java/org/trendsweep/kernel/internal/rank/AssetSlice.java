package org.trendsweep.kernel.internal.rank;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All that the ranking of one block of dates needs of one asset. Where it has two arrays, there is one for each {@link ScorePlan}.
 *
 * @param asset its index, of which the lowest wins a tie
 * @param bars for each of the block's dates, the asset's latest bar, counted from its first here; -1 if it is not ranked then
 * @param levels those of its bars, after those of the lags before them
 * @param states those of the exponential filters before its first bar
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record AssetSlice(int asset, int block, int[] bars, double[][] levels, double[][] states)
        implements Serializable {
    /**
     * Cuts an asset into a slice for each block in which it is ranked.
     *
     * @param latest for each date, the asset's latest bar, or -1 if it is not ranked then
     */
    public static List<AssetSlice> of(int asset, double[] prices, int[] latest, int blockDates, List<ScorePlan> plans) {
        double[][] levels =
                plans.stream().map(plan -> plan.levels(prices, 0, 0)).toArray(double[][]::new);
        double[][] states = plans.stream()
                .map(plan -> new double[plan.exponentials.stateLength])
                .toArray(double[][]::new);
        List<AssetSlice> slices = new ArrayList<>();
        int done = 0;
        for (int from = 0; from < latest.length; from += blockDates) {
            int[] bars = Arrays.copyOfRange(latest, from, Math.min(latest.length, from + blockDates));
            int first = -1;
            int last = -1;
            for (int date = 0; date < bars.length; date++) {
                if (bars[date] >= 0) {
                    last = bars[date];
                    first = first < 0 ? last : first;
                    bars[date] -= first;
                }
            }
            if (first < 0) {
                continue;
            }
            AssetSlice slice = new AssetSlice(
                    asset, from / blockDates, bars, new double[plans.size()][], new double[plans.size()][]);
            for (int at = 0; at < plans.size(); at++) {
                int lags = plans.get(at).lags;
                plans.get(at).exponentials.skip(levels[at], lags + done, lags + first, states[at]);
                slice.levels[at] = Arrays.copyOfRange(levels[at], first, lags + last + 1);
                slice.states[at] = states[at].clone();
            }
            slices.add(slice);
            done = first;
        }
        return slices;
    }

    /** The length of {@link #toBytes}. */
    public int bytes() {
        int bytes = Integer.BYTES * (4 + bars.length);
        for (int plan = 0; plan < levels.length; plan++) {
            bytes += 2 * Integer.BYTES + Double.BYTES * (levels[plan].length + states[plan].length);
        }
        return bytes;
    }

    /** For this machine alone to read again. */
    public ByteBuffer toBytes() {
        ByteBuffer out = ByteBuffer.allocate(bytes()).order(ByteOrder.nativeOrder());
        out.putInt(asset).putInt(block).putInt(bars.length).putInt(levels.length);
        out.asIntBuffer().put(bars);
        out.position(out.position() + Integer.BYTES * bars.length);
        for (double[][] arrays : List.of(levels, states)) {
            for (double[] values : arrays) {
                out.putInt(values.length).asDoubleBuffer().put(values);
                out.position(out.position() + Double.BYTES * values.length);
            }
        }
        return out.flip();
    }

    public static AssetSlice fromBytes(ByteBuffer bytes) {
        ByteBuffer in = bytes.order(ByteOrder.nativeOrder());
        int asset = in.getInt();
        int block = in.getInt();
        int[] bars = new int[in.getInt()];
        int plans = in.getInt();
        in.asIntBuffer().get(bars);
        in.position(in.position() + Integer.BYTES * bars.length);
        AssetSlice slice = new AssetSlice(asset, block, bars, new double[plans][], new double[plans][]);
        for (double[][] arrays : List.of(slice.levels, slice.states)) {
            for (int plan = 0; plan < plans; plan++) {
                arrays[plan] = new double[in.getInt()];
                in.asDoubleBuffer().get(arrays[plan]);
                in.position(in.position() + Double.BYTES * arrays[plan].length);
            }
        }
        return slice;
    }
}
