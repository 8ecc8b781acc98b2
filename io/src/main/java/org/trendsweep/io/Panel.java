package org.trendsweep.io;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.rows.ReadProgress;
import org.trendsweep.io.internal.series.AssetSource;
import org.trendsweep.io.internal.series.FileAssets;
import org.trendsweep.io.internal.series.LoadedAssets;
import org.trendsweep.io.internal.series.Readables;
import org.trendsweep.io.internal.series.SeriesAssets;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Series;

/**
 * Some assets, from files or from memory. Every file is parsed once; what does not fit in a share of the heap waits in
 * a temporary file until {@link #close}. To study the same input many times, get a panel from a {@link #loader}.
 */
public final class Panel implements AutoCloseable {
    static {
        LoadedAssets.readFromPanelsWith(panel -> Optional.ofNullable(panel.loaded));
    }

    private final AssetSource assets;
    private final @Nullable LoadedAssets loaded;

    private Panel(AssetSource assets) {
        this(assets, null);
    }

    private Panel(AssetSource assets, @Nullable LoadedAssets loaded) {
        this.assets = assets;
        this.loaded = loaded;
    }

    /** Starts to load files, folders or archives. */
    public static Loader loader(List<Path> inputs, InputOptions options) {
        if (inputs.isEmpty()) {
            throw new BadInputException("a panel needs at least one file or folder");
        }
        return new Loader(Readables.files(inputs), options);
    }

    /** Starts to load a table in memory, which is read as a file would be. The panel keeps the table. */
    public static Loader loader(DataTable table, InputOptions options) {
        return new Loader(new Readables(List.of(), table, null), options);
    }

    /** A panel of series, each under its own name. Their prices are checked as a file's are. */
    public static Panel of(List<Series> series) {
        return new Panel(new SeriesAssets(series));
    }

    /**
     * Reads files, folders and archives. An asset that cannot be read is kept with its {@link Asset#problem}; only a fault
     * of the whole input, such as a missing file, throws {@link BadInputException}. Opens are read only if {@link InputOption#EXECUTE} asks for them.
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

    /** The assets' names, in their order. */
    public List<String> names() {
        return IntStream.range(0, size()).mapToObj(assets::name).toList();
    }

    /** An asset, which is built afresh unless the panel was loaded. Any thread may call this. */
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

    /**
     * Whether this is a loaded panel that loading again would not change: its folders list the same files, and those and
     * any file of rates have the same SHA-256. It is false for a pipe.
     */
    public boolean isCurrent(Engine engine) {
        return loaded != null && loaded.isCurrent(engine);
    }

    @Override
    public void close() {
        assets.close();
        if (loaded != null) {
            loaded.close();
        }
    }

    /** Hears how loading is going, on the thread that loads. An exception from either method ends the loading. */
    public interface Listener {
        /** This many of the bytes of the input files have been read. It is an estimate. */
        default void reading(long done, long total) {}

        /** The first {@code done} of the assets have been built and checked. */
        default void checking(int done, int total) {}
    }

    /**
     * Reads an input, and builds and checks all its assets, once. The panel then serves any number of jobs, also at the
     * same time, and each gives what it would on the input itself as that was when it was loaded.
     */
    public static final class Loader {
        private Readables inputs;
        private InputOptions options;
        private OptionNames names = OptionNames.JAVA;
        private volatile boolean cancelled;

        private Loader(Readables inputs, InputOptions options) {
            this.inputs = inputs;
            this.options = options;
        }

        /** Takes the risk-free rates from a table in memory, as {@link InputOption#RISK_FREE} takes them from a file. */
        public Loader riskFree(DataTable rates) {
            inputs = inputs.withRates(rates);
            options = options.with(InputOption.RISK_FREE, Readables.RATES);
            return this;
        }

        /** For a front end: sets how the panel's own methods spell options. A job on it spells them as that job does. */
        public Loader optionNames(OptionNames value) {
            names = value;
            return this;
        }

        /** Loads on every core. */
        public Panel load() {
            try (Engine engine = Engine.create()) {
                return load(engine, new Listener() {});
            }
        }

        /**
         * Loads on an engine, which the panel does not need afterwards. An asset that cannot be read is kept with its
         * {@link Asset#problem}; only a fault of the whole input throws {@link BadInputException}.
         */
        public Panel load(Engine engine, Listener listener) {
            Thread caller = Thread.currentThread();
            try {
                LoadedAssets loaded = LoadedAssets.load(
                        inputs, options, engine.cancelledWhen(() -> cancelled || caller.isInterrupted()), listener);
                return new Panel(loaded.spelled(names), loaded);
            } catch (UncheckedIOException e) {
                // An interrupt closes the temporary file.
                if (caller.isInterrupted()) {
                    throw (CancellationException) new CancellationException("interrupted").initCause(e);
                }
                throw e;
            }
        }

        /** Makes {@code load} throw {@link CancellationException} soon, as an interrupt does. Any thread may call this. */
        public void cancel() {
            cancelled = true;
        }
    }
}
