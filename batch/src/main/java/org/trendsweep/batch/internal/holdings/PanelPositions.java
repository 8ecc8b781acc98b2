package org.trendsweep.batch.internal.holdings;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.batch.internal.portfolio.DoubleMatrix;
import org.trendsweep.batch.internal.portfolio.ReturnPath;

/** Every asset's last positions, kept on one machine until the portfolios are finished. Many go to a temporary file. */
public final class PanelPositions {
    private final List<LastPrice> prices = new ArrayList<>();
    private final int paths;

    /** Each has a row for each path, with a value for each asset. */
    private final DoubleMatrix held;

    private final DoubleMatrix next;
    private final DoubleMatrix flip;

    public PanelPositions(int paths, int assets, @Nullable Path folder) throws IOException {
        this.paths = paths;
        held = new DoubleMatrix(paths, assets, folder);
        next = new DoubleMatrix(paths, assets, folder);
        flip = new DoubleMatrix(paths, assets, folder);
    }

    public void add(LastPositions asset) {
        for (int path = 0; path < paths; path++) {
            held.row(path).put(prices.size(), asset.held()[path]);
            next.row(path).put(prices.size(), asset.next()[path]);
            flip.row(path).put(prices.size(), asset.flip()[path]);
        }
        prices.add(asset.price());
    }

    public int size() {
        return prices.size();
    }

    public LastPositions get(int asset) {
        return new LastPositions(prices.get(asset), column(held, asset), column(next, asset), column(flip, asset));
    }

    private double[] column(DoubleMatrix matrix, int asset) {
        double[] values = new double[paths];
        Arrays.setAll(values, path -> matrix.row(path).get(asset));
        return values;
    }

    /** What one path holds of every asset. Its index counts by rule and then by window. */
    public List<Holding> holdings(int index, ReturnPath path) {
        Holdings.End end = Holdings.End.of(path);
        return IntStream.range(0, size())
                .filter(asset -> !Double.isNaN(next.row(index).get(asset)))
                .mapToObj(asset -> Holdings.of(
                        end,
                        prices.get(asset),
                        held.row(index).get(asset),
                        next.row(index).get(asset),
                        flip.row(index).get(asset)))
                .toList();
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(prices.size());
        for (LastPrice price : prices) {
            price.write(out);
        }
        for (DoubleMatrix matrix : List.of(held, next, flip)) {
            matrix.write(out);
        }
    }

    public void read(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            prices.add(LastPrice.read(in));
        }
        for (DoubleMatrix matrix : List.of(held, next, flip)) {
            matrix.read(in);
        }
    }
}
