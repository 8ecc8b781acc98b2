package org.trendsweep.io.internal.rows;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.DataTable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.io.internal.Opens;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.column.AssetColumns;
import org.trendsweep.io.internal.layout.Layout;
import org.trendsweep.io.internal.shape.Partitions;
import org.trendsweep.io.internal.shape.TableHead;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.io.internal.table.ColumnTable;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.support.InOrder;
import org.trendsweep.sweep.internal.support.Mentions;

/** Reads one file into each asset's rows: this thread cuts it into blocks and takes their rows in order, while all threads parse. */
public final class TableReader {
    private final Source source;
    private final InputOptions options;
    private final Optional<String> riskFreeColumn;
    private final SpillFile spill;
    private final long share;
    private final List<AssetRows> assets = new ArrayList<>();
    private final Warnings warnings = new Warnings();
    private @Nullable String reading;
    private List<String> headings = List.of();
    private Set<InputOption> formatOptions = Set.of();
    private long held;

    /** The parsed blocks of a wide table whose rows have not yet been added to their assets. */
    private WideRows undelivered = new WideRows();

    private final Map<String, AssetRows> byName = new HashMap<>();
    private @Nullable Table fetched;
    private DoubleConsumer progress = share -> {};

    /** A reader that may hold {@code share} bytes of rows before it moves them to the spill. */
    public TableReader(
            Source source, InputOptions options, Optional<String> riskFreeColumn, SpillFile spill, long share) {
        this.source = source;
        this.options = options;
        this.riskFreeColumn = riskFreeColumn;
        this.spill = spill;
        this.share = share;
    }

    /** A reader of a table in memory. Its {@link Source} has a name but no file. */
    public static TableReader of(
            DataTable table, InputOptions options, Optional<String> riskFreeColumn, SpillFile spill, long share) {
        return new TableReader(new Source(table.name(), Path.of("")), options, riskFreeColumn, spill, share)
                .from(new ColumnTable(table));
    }

    /**
     * Supplies the file's table if that is already loaded, as when small Parquet files are read together. With null,
     * the reader opens the file itself.
     */
    TableReader from(@Nullable Table table) {
        fetched = table;
        return this;
    }

    /** Tells the listener, on the reading thread, what share of the file has been read. */
    TableReader reportingTo(DoubleConsumer listener) {
        progress = listener;
        return this;
    }

    /** Reads the file's assets. If the whole file is refused, the result is one asset that carries the problem. */
    public TableReader read(Engine engine) {
        return read(engine, false);
    }

    public TableReader read(Engine engine, boolean rates) {
        Table table = null;
        try {
            table = fetched == null ? Table.of(source, options, engine, share) : fetched;
            formatOptions = fetched == null ? source.formatOptions() : Set.of();
            fetched = null;
            Partitions partitions = new Partitions(source);
            TableHead head = partitions.addTo(TableHead.of(table, options)).upright();
            Layout layout = Layout.detect(head, riskFreeColumn, rates);
            OddRows odd = new OddRows(layout);
            parse(head.table(), layout, odd, engine);
            if (layout.assetColumn() < 0 && assets.get(0).name.isEmpty()) {
                assets.get(0).name = partitions.assetName();
            }
            if (assets.isEmpty()) {
                throw new BadInputException("it has no rows of data up to " + mention(InputOption.TO));
            } else if (!spill.keep(held)) {
                spillAll(engine);
            }
            reading = layout.description();
            headings = Opens.areWanted(options) ? layout.shape().header() : List.of();
            Stream.of(table.warnings(), layout.warnings(), odd.warnings())
                    .forEach(some -> warnings.include(source.name(), some));
        } catch (BadInputException e) {
            // The table's first warning may explain the error, so it is added to the message.
            fail(withoutSourceName(Mentions.marked(e))
                    + (table == null || table.warnings().isEmpty()
                            ? ""
                            : ". Also, " + table.warnings().get(0)));
        } catch (IOException e) {
            fail("it cannot be read: " + withoutSourceName(Words.cause(e)));
        }
        return this;
    }

    /** A failed asset's message gets the source's name later, and should not begin with it twice. */
    private String withoutSourceName(String message) {
        String prefix = source.name() + ": ";
        return message.startsWith(prefix) ? message.substring(prefix.length()) : message;
    }

    private void fail(String cause) {
        undelivered = new WideRows();
        byName.clear();
        assets.clear();
        assets.add(new AssetRows("", source.name(), AssetColumns.failed(cause), true));
    }

    private void parse(Table table, Layout layout, OddRows odd, Engine engine) throws IOException {
        if (layout.assetColumn() < 0) {
            for (AssetColumns columns : layout.assets()) {
                assets.add(new AssetRows(
                        columns.name(), source.name(), columns, layout.dates().present()));
            }
        }
        TimeSpan span = TimeSpan.of(options);
        ColumnSlots slots = new ColumnSlots(layout);
        int blockBytes = blockBytes(layout);
        int ahead = (int) Math.max(1, Math.min(2L * engine.threads(), share / blockBytes / 8));
        try (Table.Cursor cursor = table.open(blockBytes, ahead);
                InOrder<BlockParser> parsed = new InOrder<>(engine)) {
            for (boolean more = true; !odd.ended() && (more || parsed.size() > 0); ) {
                while (more && parsed.size() <= ahead) {
                    more = submitNext(cursor, parsed, block -> new BlockParser(layout, slots, span, block));
                }
                if (parsed.size() > 0) {
                    accept(parsed.take().get(0), layout, slots, odd, engine);
                    progress.accept(cursor.share());
                }
            }
        }
        deliver(slots);
        byName.clear();
    }

    /** Where a table has many assets, blocks must be large, or each asset would get only a few rows from one. */
    private int blockBytes(Layout layout) {
        long wanted = layout.assetColumn() < 0
                ? 512L * layout.shape().width()
                : Math.min(source.path().toFile().length() / 256, 1 << 22);
        return (int) Math.max(1 << 16, Math.min(Math.min(Math.max(1 << 18, wanted), Limits.LINE_BYTES), share / 16));
    }

    /**
     * Queues the next block for parsing, and returns false at the end. An error in reading the block is queued too, so
     * that an error on an earlier line is reported first.
     */
    private static boolean submitNext(
            Table.Cursor cursor, InOrder<BlockParser> parsed, Function<Table.Block, BlockParser> parser) {
        BadInputException fault;
        try {
            Table.Block block = cursor.next();
            if (block != null) {
                parsed.submit(1, unused -> parser.apply(block));
            }
            return block != null;
        } catch (BadInputException e) {
            fault = e;
        } catch (IOException e) {
            fault = new BadInputException("it cannot be read: " + Words.cause(e));
        }
        BadInputException late = fault;
        parsed.submit(1, unused -> {
            throw late;
        });
        return false;
    }

    private void accept(BlockParser block, Layout layout, ColumnSlots slots, OddRows odd, Engine engine) {
        if (!odd.accept(block)) {
            return;
        }
        if (layout.assetColumn() < 0) {
            undelivered.add(block.wideRows());
        } else {
            block.deliver((index, name, chunk, fault) -> named(name, layout).add(chunk, fault));
        }
        held += block.bytes();
        if (held > share) {
            deliver(slots);
            spillAll(engine);
        }
    }

    private AssetRows named(String name, Layout layout) {
        AssetRows rows = byName.get(name);
        if (rows == null) {
            rows = new AssetRows(
                    name, source.name(), layout.assets().get(0), layout.dates().present());
            byName.put(name, rows);
            assets.add(rows);
        }
        return rows;
    }

    private void deliver(ColumnSlots slots) {
        for (int asset = 0; undelivered.rows() > 0 && asset < assets.size(); asset++) {
            assets.get(asset).share(undelivered, slots.ofAsset[asset]);
        }
        undelivered = new WideRows();
    }

    private void spillAll(Engine engine) {
        engine.forEach(assets.size(), asset -> assets.get(asset).spill(spill));
        held = 0;
    }

    public Source source() {
        return source;
    }

    /** The options about a file's format that apply to this one. */
    public Set<InputOption> formatOptions() {
        return formatOptions;
    }

    public List<AssetRows> assets() {
        return assets;
    }

    /** How the file was read, unless it was refused. */
    public Optional<String> reading() {
        return Optional.ofNullable(reading);
    }

    /** The names of its columns. They are kept only where opens are wanted, for the refusal if there are none. */
    public List<String> headings() {
        return headings;
    }

    public List<String> warnings() {
        return warnings;
    }
}
