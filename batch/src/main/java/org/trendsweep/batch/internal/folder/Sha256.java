package org.trendsweep.batch.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.trendsweep.io.Asset;
import org.trendsweep.io.DataTable;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;

/** Hashes of what results depend on, in hexadecimal. */
public final class Sha256 {
    /** Stands for the hash of a pipe, which can be read only once. */
    public static final String UNKNOWN = "";

    private final MessageDigest digest;

    private Sha256() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private String hex() {
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String of(String text) {
        Sha256 hash = new Sha256();
        hash.digest.update(text.getBytes(UTF_8));
        return hash.hex();
    }

    public static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return UNKNOWN;
        }
        Sha256 hash = new Sha256();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int length; (length = in.read(buffer)) > 0; ) {
                hash.digest.update(buffer, 0, length);
            }
            return hash.hex();
        } catch (IOException e) {
            // The reader reports it, as that file's problem.
            return "unreadable";
        }
    }

    /** Of an asset's name and bars. */
    public static String of(Asset asset) {
        Sha256 hash = new Sha256();
        hash.digest.update((asset.name() + "\n" + asset.problem() + "\n").getBytes(UTF_8));
        asset.series().ifPresent(hash::add);
        return hash.hex();
    }

    private void add(Series series) {
        digest.update((series.frequency().name() + " " + series.frequency().periodsPerYear() + " "
                        + series.followsDates() + "\n")
                .getBytes(UTF_8));
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + 3 * Double.BYTES);
        for (int bar = 0; bar < series.size(); bar++) {
            bytes.clear()
                    .putLong(series.time(bar))
                    .putDouble(series.price(bar))
                    .putDouble(series.totalReturn(bar))
                    .putDouble(series.riskFree(bar));
            digest.update(bytes.flip());
        }
        series.finer().ifPresent(this::add);
    }

    /** Of a table's name, headings and cells. */
    public static String of(DataTable table, Engine engine) {
        String[] columns = new String[table.columns().size()];
        engine.forEach(
                columns.length, column -> columns[column] = of(table.columns().get(column)));
        return of(table.name() + String.join("", columns));
    }

    private static String of(DataTable.Column column) {
        Sha256 hash = new Sha256();
        hash.digest.update((column.name() + "\0").getBytes(UTF_8));
        ByteBuffer bytes = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
        int step = bytes.capacity() / Long.BYTES;
        for (int from = 0; from < column.size(); from += step) {
            int count = Math.min(step, column.size() - from);
            if (column instanceof DataTable.Texts texts) {
                hash.digest.update((String.join("\0", texts.values().subList(from, from + count)) + "\0")
                        .getBytes(UTF_8));
                continue;
            } else if (column instanceof DataTable.Numbers numbers) {
                bytes.asDoubleBuffer().put(numbers.values(), from, count);
            } else if (column instanceof DataTable.Dates dates) {
                bytes.asLongBuffer().put(dates.values(), from, count);
            }
            hash.digest.update(bytes.array(), 0, count * Long.BYTES);
        }
        return hash.hex();
    }

    static String of(AssetInfo info) {
        return of(info.assets().stream()
                .map(asset ->
                        asset + "\0" + Double.doubleToLongBits(info.cost(asset).orElse(-1)) + "\0"
                                + info.group(asset).orElse(""))
                .collect(Collectors.joining("\0")));
    }

    /** Of the strategies' weights. A NaN ends each one's. */
    static String ofWeights(List<Strategy> strategies) {
        Sha256 hash = new Sha256();
        for (Strategy strategy : strategies) {
            double[] weights = strategy.weights();
            ByteBuffer bytes = ByteBuffer.allocate((weights.length + 1) * Double.BYTES);
            bytes.asDoubleBuffer().put(weights).put(Double.NaN);
            hash.digest.update(bytes);
        }
        return hash.hex();
    }
}
