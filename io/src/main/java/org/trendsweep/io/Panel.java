package org.trendsweep.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trendsweep.io.internal.rows.ReadProgress;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.FileAssets;
import org.trendsweep.io.internal.series.Readables;
import org.trendsweep.io.internal.series.SeriesAssets;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;

/**
 * Some assets, from files or from memory. Every file is parsed once; what does not fit in a quarter of the heap waits in a
 * temporary file until {@link #close}.
 */
public final class Panel implements AutoCloseable {
    private final AssetSource assets;

    private Panel(AssetSource assets) {
        this.assets = assets;
    }

    /** A panel of series, each under its own name. Their prices are checked as a file's are. */
    public static Panel of(List<Series> series) {
        return new Panel(new SeriesAssets(series));
    }

    /**
     * Reads files, folders and archives. An asset that cannot be read is kept with its {@link Asset#problem}; only a fault
     * of the whole input, such as a missing file, throws {@link org.trendsweep.sweep.BadInputException}.
     */
    public static Panel read(List<Path> inputs, InputOptions options, Engine engine) {
        return read(inputs, options, engine, OptionNames.JAVA);
    }

    /** The same, with the options in problems, readings and warnings spelled as a front end spells them. */
    public static Panel read(List<Path> inputs, InputOptions options, Engine engine, OptionNames names) {
        return new Panel(FileAssets.read(Readables.files(inputs), Map.of(), options, engine, names, ReadProgress.NONE));
    }

    /** The number of assets, valid or not. */
    public int size() {
        return assets.size();
    }

    /** Builds an asset afresh. Any thread may call this. */
    public Asset asset(int index) {
        return assets.asset(index);
    }

    /** The number of rows that were read for an asset: a measure of the memory that it takes. */
    public long rows(int index) {
        return assets.rows(index);
    }

    /** How the files were read: a line for each distinct layout, and one for the risk-free rate. */
    public List<String> readings() {
        return assets.readings();
    }

    /** Warnings about whole files. Those about one asset are in its {@link Asset#warnings}. */
    public List<String> warnings() {
        return assets.warnings();
    }

    @Override
    public void close() {
        assets.close();
    }
}
