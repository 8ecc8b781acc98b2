package org.trendsweep.io.internal.series;

import static org.trendsweep.sweep.internal.Mentions.mention;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.layout.AssetColumns;
import org.trendsweep.io.internal.layout.Layout;
import org.trendsweep.io.internal.table.Source;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.Mentions;

/** Reads one file into each asset's rows: some blocks are parsed in parallel while the next ones are cut from the file. */
public final class TableReader {
    private final Source source;
    private final InputOptions options;
    private final Optional<String> riskFreeColumn;
    private final SpillFile spill;
    private final long share;
    private final List<AssetRows> assets = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private @Nullable String reading;
    private long held;

    /** A reader that may hold {@code share} bytes of rows before it moves them to the spill. */
    public TableReader(
            Source source, InputOptions options, Optional<String> riskFreeColumn, SpillFile spill, long share) {
        this.source = source;
        this.options = options;
        this.riskFreeColumn = riskFreeColumn;
        this.spill = spill;
        this.share = share;
    }

    /** Reads assets. If the file as a whole is at fault, it gives one asset with that problem. */
    public TableReader read(Engine engine) {
        return read(engine, false);
    }

    TableReader read(Engine engine, boolean rates) {
        try {
            Table table = Table.of(source, options);
            Layout layout = Layout.detect(table, options, riskFreeColumn, rates);
            OddRows odd = new OddRows(layout);
            parse(table, layout, odd, engine);
            if (assets.isEmpty()) {
                throw new BadInputException("it has no rows of data up to " + mention(InputOption.TO));
            } else if (!spill.keep(held)) {
                spillAll(engine);
            }
            reading = layout.description();
            Stream.of(table.warnings(), layout.warnings(), odd.warnings())
                    .flatMap(List::stream)
                    .forEach(warning -> warnings.add(source.name() + ": " + warning));
        } catch (BadInputException e) {
            fail(Mentions.marked(e).replace(source.name() + ": ", ""));
        } catch (IOException e) {
            fail("it cannot be read: " + Words.cause(e).replace(source.name() + ": ", ""));
        }
        return this;
    }

    private void fail(String cause) {
        assets.clear();
        assets.add(new AssetRows("", source.name(), AssetColumns.failed(cause), true));
    }

    private void parse(Table table, Layout layout, OddRows odd, Engine engine) throws IOException {
        boolean dated = layout.dates().present();
        if (layout.assetColumn() < 0) {
            layout.assets()
                    .forEach(columns -> assets.add(new AssetRows(columns.name(), source.name(), columns, dated)));
        }
        Map<String, AssetRows> byName = new HashMap<>();
        BlockParser.Receiver receiver = (index, name, chunk, fault) -> {
            AssetRows rows = layout.assetColumn() < 0 ? assets.get(index) : byName.get(name);
            if (rows == null) {
                rows = new AssetRows(name, source.name(), layout.assets().get(0), dated);
                byName.put(name, rows);
                assets.add(rows);
            }
            rows.add(chunk, fault);
        };
        long end = Periods.end(options);
        // Wide tables need large blocks, or each asset would get only a few rows from one.
        int blockBytes = (int) Math.max(
                1 << 16, Math.min(Math.max(1 << 18, 512L * layout.shape().width()), share / 16));
        int round = (int) Math.max(2, Math.min(4L * engine.threads(), share / blockBytes / 8));
        try (Table.Cursor cursor = table.open(blockBytes)) {
            List<Table.Block> blocks = take(cursor, round);
            while (!blocks.isEmpty() && !odd.ended()) {
                blocks = round(blocks, cursor, round, layout, end, engine, parsed -> {
                    if (odd.accept(parsed)) {
                        parsed.deliver(receiver);
                        held += parsed.bytes();
                    }
                    return !odd.ended();
                });
                if (held > share) {
                    spillAll(engine);
                }
            }
        }
    }

    /** Parses the blocks, passes them on in order while they are wanted, and returns the next round's. */
    private static List<Table.Block> round(
            List<Table.Block> blocks,
            Table.Cursor cursor,
            int size,
            Layout layout,
            long end,
            Engine engine,
            Predicate<BlockParser> consumer) {
        BlockParser[] parsed = new BlockParser[blocks.size() + 1];
        BadInputException[] faults = new BadInputException[parsed.length];
        List<Table.Block> next = new ArrayList<>();
        engine.forEach(blocks.size() < size ? blocks.size() : parsed.length, task -> {
            // Cutting the next blocks is serial, so it starts first. It has the last index, so that
            // an error in it is reported after any error in the earlier lines being parsed here.
            int index = blocks.size() < size ? task : (task + blocks.size()) % parsed.length;
            try {
                if (index == blocks.size()) {
                    next.addAll(take(cursor, size));
                } else {
                    parsed[index] = new BlockParser(layout, end, blocks.get(index));
                }
            } catch (BadInputException e) {
                faults[index] = e;
            } catch (IOException e) {
                faults[index] = new BadInputException("it cannot be read: " + Words.cause(e));
            }
        });
        for (int index = 0; index < parsed.length; index++) {
            if (faults[index] != null) {
                throw faults[index];
            } else if (index < blocks.size() && !consumer.test(parsed[index])) {
                break;
            }
        }
        return next;
    }

    private static List<Table.Block> take(Table.Cursor cursor, int count) throws IOException {
        List<Table.Block> blocks = new ArrayList<>();
        for (Table.Block block; blocks.size() < count && (block = cursor.next()) != null; ) {
            blocks.add(block);
        }
        return blocks;
    }

    private void spillAll(Engine engine) {
        engine.forEach(assets.size(), asset -> assets.get(asset).spill(spill));
        held = 0;
    }

    Source source() {
        return source;
    }

    List<AssetRows> assets() {
        return assets;
    }

    /** How the file was read, unless it was refused. */
    public Optional<String> reading() {
        return Optional.ofNullable(reading);
    }

    public List<String> warnings() {
        return warnings;
    }
}
