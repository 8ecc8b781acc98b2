package org.trendsweep.io.internal.series;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.Panel;
import org.trendsweep.io.internal.Opens;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.internal.support.InOrder;
import org.trendsweep.sweep.internal.support.Mentions;

/** Assets that were built and checked once, with what they were read from. Any number of jobs may use them at a time. */
public final class LoadedAssets implements AutoCloseable {
    private static final int ASSETS_A_THREAD = 128;

    /** About the memory that a row takes while its asset is built. */
    private static final int BYTES_PER_ROW = 64;

    private static @Nullable Function<Panel, Optional<LoadedAssets>> ofPanel;

    /**
     * Messages keep the marks of {@link Mentions}, since each job may spell options its own way.
     *
     * @param steady whether no file was written during the loading; otherwise the hashes may not be of what was read
     */
    private record Content(
            Readables inputs,
            InputState state,
            boolean steady,
            BuiltAssets built,
            List<String> readings,
            List<String> warnings) {}

    private final InputOptions options;
    private final long[] rows;

    /** Null once closed, so that a panel that is still referred to holds no memory. */
    private volatile @Nullable Content content;

    /** The same input with opens if this has none, and without if it has. It is loaded for the first job that needs it. */
    private final AtomicReference<@Nullable LoadedAssets> twin = new AtomicReference<>();

    private LoadedAssets(InputOptions options, long[] rows, Content content) {
        this.options = options;
        this.rows = rows;
        this.content = content;
    }

    /** Lets other modules reach what a panel keeps out of its public methods. */
    public static void readFromPanelsWith(Function<Panel, Optional<LoadedAssets>> reader) {
        ofPanel = reader;
    }

    /** Empty unless the panel was loaded. */
    public static Optional<LoadedAssets> behind(Panel panel) {
        return requireNonNull(ofPanel).apply(panel);
    }

    public static LoadedAssets load(Readables inputs, InputOptions options, Engine engine, Panel.Listener listener) {
        List<Long> written = timesWritten(inputs, options);
        try (InOrder<InputState> hashing = new InOrder<>(engine)) {
            // Hashing one file cannot be split among threads, so it runs beside the reading.
            hashing.submit(1, unused -> InputState.of(inputs, options, engine));
            try (AssetSource source =
                    FileAssets.read(inputs, Map.of(), options, engine, Mentions::mention, listener::reading)) {
                long[] rows = new long[source.size()];
                Arrays.setAll(rows, source::rows);
                BuiltAssets built = new BuiltAssets(rows.length, true);
                try {
                    build(source, built, engine, listener);
                    InputState state = hashing.take().get(0);
                    boolean steady = written.equals(timesWritten(inputs, options));
                    return new LoadedAssets(
                            options,
                            rows,
                            new Content(inputs, state, steady, built, source.readings(), source.warnings()));
                } catch (RuntimeException | Error e) {
                    built.close();
                    throw e;
                }
            }
        }
    }

    private static List<Long> timesWritten(Readables inputs, InputOptions options) {
        return InputHashes.paths(inputs, options).stream()
                .map(file -> file.toFile().lastModified())
                .toList();
    }

    /** Goes in batches, so that many threads cannot fill the heap with long assets. */
    private static void build(AssetSource source, BuiltAssets built, Engine engine, Panel.Listener listener) {
        listener.checking(0, source.size());
        long mostRows = Runtime.getRuntime().maxMemory() / 8 / BYTES_PER_ROW;
        for (int done = 0; done < source.size(); ) {
            int first = done;
            int end = Math.min(source.size(), first + ASSETS_A_THREAD * engine.threads());
            long rows = source.rows(done++);
            while (done < end && rows + source.rows(done) <= mostRows) {
                rows += source.rows(done++);
            }
            engine.forEach(done - first, at -> built.keep(first + at, source.take(first + at)));
            listener.checking(done, source.size());
        }
    }

    private Content content() {
        Content open = content;
        if (open == null) {
            throw new BadInputException("the panel is closed; load it again");
        }
        return open;
    }

    public Readables inputs() {
        return content().inputs;
    }

    public InputOptions options() {
        return options;
    }

    /** Those of the input as it was loaded. */
    public InputHashes hashes() {
        return content().state.hashes();
    }

    /** Whether reading the input now would give the same assets. */
    public boolean isCurrent(Engine engine) {
        Content open = content();
        try {
            return open.steady && open.state.isSameAs(InputState.of(open.inputs, options, engine));
        } catch (BadInputException e) {
            // A file or a folder is gone.
            return false;
        }
    }

    /** These assets if they were read with opens or without as the options ask; otherwise their twin, if that is loaded. */
    public Optional<LoadedAssets> matching(InputOptions wanted) {
        return Opens.areWanted(wanted) == Opens.areWanted(options)
                ? Optional.of(this)
                : Optional.ofNullable(twin.get());
    }

    /** Loads the twin, and keeps it until these assets are closed. Jobs that race here each load one, and all use the first. */
    public LoadedAssets loadTwin(Engine engine, Panel.Listener listener) {
        LoadedAssets own = load(
                inputs(),
                options.with(InputOption.EXECUTE, Opens.areWanted(options) ? "close" : "open"),
                engine,
                listener);
        if (!own.content().steady || !twin.compareAndSet(null, own) || content == null) {
            own.close();
        }
        LoadedAssets kept = twin.get();
        if (kept == null) {
            throw new BadInputException("the panel's input changed while it was read; load it again");
        }
        return kept;
    }

    /** The assets, with the options in their messages spelled in this way. Closing the result does nothing. */
    public AssetSource spelled(OptionNames names) {
        return new AssetSource() {
            @Override
            public int size() {
                return rows.length;
            }

            @Override
            public Asset asset(int index) {
                return store(true).peek(index);
            }

            @Override
            public String name(int index) {
                return content().built.name(index);
            }

            @Override
            public BuiltAssets store(boolean keepsFiner) {
                return content().built.lend(keepsFiner, names);
            }

            @Override
            public long rows(int index) {
                return rows[index];
            }

            @Override
            public List<String> readings() {
                return content().readings.stream()
                        .map(reading -> Mentions.spell(reading, names))
                        .toList();
            }

            @Override
            public List<String> warnings() {
                return new Warnings().include(content().warnings).spell(names);
            }
        };
    }

    @Override
    public void close() {
        Content open = content;
        content = null;
        if (open != null) {
            open.built.close();
        }
        LoadedAssets other = twin.get();
        if (other != null) {
            other.close();
        }
    }
}
