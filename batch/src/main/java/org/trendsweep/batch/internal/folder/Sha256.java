package org.trendsweep.batch.internal.folder;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import org.trendsweep.batch.internal.backtest.OutsideSeries;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Digest;
import org.trendsweep.io.internal.series.InputHashes;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;

/** Hashes of what results depend on, in hexadecimal. */
public final class Sha256 {
    /** Stands for the hash of a pipe, which can be read only once. */
    public static final String UNKNOWN = InputHashes.UNKNOWN;

    private Sha256() {}

    public static String of(String text) {
        return new Digest().add(text).hex();
    }

    /** Of an asset's name and bars. */
    public static String of(Asset asset) {
        Digest hash = new Digest().add(asset.name() + "\n" + asset.problem() + "\n");
        asset.series().ifPresent(series -> add(series, hash));
        return hash.hex();
    }

    private static void add(Series series, Digest hash) {
        hash.add(series.frequency().name() + " " + series.frequency().periodsPerYear() + " " + series.followsDates()
                + "\n");
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + 3 * Double.BYTES);
        for (int bar = 0; bar < series.size(); bar++) {
            bytes.clear()
                    .putLong(series.time(bar))
                    .putDouble(series.price(bar))
                    .putDouble(series.totalReturn(bar))
                    .putDouble(series.riskFree(bar));
            hash.add(bytes.flip());
        }
        series.finer().ifPresent(finer -> add(finer, hash));
    }

    static String of(AssetInfo info) {
        return of(info.assets().stream()
                .map(asset ->
                        asset + "\0" + Double.doubleToLongBits(info.cost(asset).orElse(-1)) + "\0"
                                + info.group(asset).orElse("")
                                + (info.weight(asset).isEmpty()
                                        ? ""
                                        : "\0"
                                                + Double.doubleToLongBits(
                                                        info.weight(asset).getAsDouble())))
                .collect(Collectors.joining("\0")));
    }

    static String ofOutside(List<OutsideSeries> all) {
        Digest hash = new Digest();
        for (OutsideSeries series : all) {
            ByteBuffer bytes = ByteBuffer.allocate(series.times().length * (Long.BYTES + Double.BYTES));
            for (int bar = 0; bar < series.times().length; bar++) {
                bytes.putLong(series.times()[bar]).putDouble(series.wealth()[bar]);
            }
            hash.add(series.name() + "\n").add(bytes.flip());
        }
        return hash.hex();
    }

    /** Of the strategies' weights. A NaN ends each one's. */
    static String ofWeights(List<Strategy> strategies) {
        Digest hash = new Digest();
        for (Strategy strategy : strategies) {
            double[] weights = strategy.weights();
            ByteBuffer bytes = ByteBuffer.allocate((weights.length + 1) * Double.BYTES);
            bytes.asDoubleBuffer().put(weights).put(Double.NaN);
            hash.add(bytes);
        }
        return hash.hex();
    }
}
