package org.trendsweep.io.internal.column;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.shape.Header;
import org.trendsweep.io.internal.vendor.Vendors;
import org.trendsweep.sweep.BadInputException;

/** Finds an asset's column of opens, and the close, high and low that are on the same scale. */
final class OpenColumns {
    /** The names of closes that are not adjusted, or at least no more than a plain open is. */
    private static final List<String> PLAIN_CLOSES = Stream.of(
                    Vocabulary.PRICE.subList(Vocabulary.PRICE.indexOf("close"), Vocabulary.PRICE.size()),
                    List.of("prc", "dlyclose", "dlyprc", "last"),
                    Vocabulary.UNADJUSTED)
            .flatMap(List::stream)
            .toList();

    private final Header header;
    private final SampleRows sample;
    private final Vendors vendors;
    private final Warnings warnings;
    /** The column that the user named, or -1. */
    private final int named;
    /** Columns by the key of their whole name, which may join a ticker and a field that the header does not know. */
    private final Map<String, Integer> byName = new HashMap<>();

    OpenColumns(Header header, SampleRows sample, Vendors vendors, InputOptions options, Warnings warnings) {
        this.header = header;
        this.sample = sample;
        this.vendors = vendors;
        this.warnings = warnings;
        named = options.get(InputOption.OPEN_COLUMN)
                .map(name -> header.named(InputOption.OPEN_COLUMN, name))
                .orElse(-1);
        for (int column = 0; column < header.names.size(); column++) {
            byName.putIfAbsent(Vocabulary.key(header.names.get(column)), column);
        }
    }

    /** One of several assets, with the opens of its ticker. */
    AssetColumns addToOneOfSeveral(AssetColumns asset) {
        int value = asset.value().index();
        if (named >= 0 && header.tickers.get(named).isEmpty()) {
            throw new BadInputException(
                    mention(InputOption.OPEN_COLUMN) + " names one column, but the table has several assets; give "
                            + mention(InputOption.PRICE_COLUMN) + " with its close");
        } else if (header.tickers.get(value).isEmpty()) {
            return asset;
        }
        int open = named < 0 ? -1 : header.findBeside(value, List.of(header.fields.get(named)));
        return (named < 0 ? byNames(asset, value) : withNamed(asset, value, open)).orElse(asset);
    }

    /**
     * A table's only asset, with its opens.
     *
     * @param first the column that was taken for its values before any adjusted close was found
     * @param bars the table's columns, to be judged by their values if their names do not tell
     */
    AssetColumns addToOnly(AssetColumns asset, int first, Supplier<BarColumns> bars) {
        if (named == asset.value().index()) {
            throw new BadInputException(mention(InputOption.OPEN_COLUMN) + " names the column of the closes, "
                    + Words.quote(header.label(named)));
        }
        return (named >= 0
                        ? withNamed(asset, first, named)
                        : byNames(asset, first).or(() -> byValues(asset, first, bars.get())))
                .orElse(asset);
    }

    private Optional<AssetColumns> withNamed(AssetColumns asset, int first, int open) {
        int close = open == twin(first, "open") ? first : plainClose(asset, first);
        return paired(asset, open, close < 0 && asset.kind() == ValueKind.PRICE ? first : close);
    }

    private Optional<AssetColumns> byNames(AssetColumns asset, int first) {
        if (Vocabulary.BAR.contains(header.fields.get(first)) || Vocabulary.OPEN.contains(header.fields.get(first))) {
            // The user studies something other than closes.
            return Optional.empty();
        }
        int known = vendors.companion(Field.OPEN, header, first);
        if (known < 0 && twin(first, "open") >= 0) {
            return paired(asset, twin(first, "open"), first);
        }
        int close = plainClose(asset, first);
        int open = known >= 0 ? known : close < 0 ? -1 : beside(close, "open", Vocabulary.OPEN);
        return paired(asset, open, close);
    }

    private Optional<AssetColumns> byValues(AssetColumns asset, int first, BarColumns bars) {
        return bars.whole()
                .filter(bar -> bar.close() == first
                        || bar.close() == plainClose(asset, first)
                        || isAdjustedFrom(asset, bar.close()))
                .filter(bar -> bar.open() != asset.value().index())
                .map(bar -> {
                    warnings.warn(
                            Concern.COLUMNS,
                            "took " + Words.quote(header.label(bar.open())) + " for the open, by its values; "
                                    + mention(InputOption.OPEN_COLUMN) + " chooses another");
                    return with(asset, bar.open(), bar.close(), bar.high(), bar.low());
                });
    }

    /** Whether the asset's prices differ from this column by a factor that is mostly the same from row to row. */
    private boolean isAdjustedFrom(AssetColumns asset, int close) {
        double[] ratios = logRatios(asset.value().index(), close);
        return SampleRows.median(IntStream.range(1, ratios.length)
                        .mapToDouble(row -> Math.abs(ratios[row] - ratios[row - 1]))
                        .toArray())
                < 1e-3;
    }

    /** The column that is named as this close is, but for another field: Adj Open for Adj Close. Otherwise -1. */
    private int twin(int close, String field) {
        String key = header.fields.get(close);
        String other = key.equals("adjusted") ? key + field : key.replace("close", field);
        if (other.equals(key)) {
            return -1;
        }
        int column = header.findBeside(close, List.of(other));
        String name = Vocabulary.key(header.names.get(close));
        // Under a row of tickers, the name alone would find another ticker's column.
        return column >= 0 || name.equals(key) || !name.contains("close")
                ? column
                : byName.getOrDefault(name.replace("close", field), -1);
    }

    private int beside(int close, String field, List<String> keys) {
        int twin = twin(close, field);
        return twin >= 0 ? twin : header.findBeside(close, keys);
    }

    /** The close that a plain open belongs to, or -1. */
    private int plainClose(AssetColumns asset, int first) {
        String key = header.fields.get(first);
        boolean adjusted = !PLAIN_CLOSES.contains(key) && (Vocabulary.PRICE.contains(key) || key.contains("adj"));
        if (asset.kind() == ValueKind.PRICE
                && !adjusted
                && (PLAIN_CLOSES.contains(key) || first != asset.value().index())) {
            return first;
        }
        int plain = header.findBeside(first, PLAIN_CLOSES);
        return plain < 0 && asset.kind() == ValueKind.PRICE && !adjusted ? first : plain;
    }

    /** Pairs the open with the close that the names suggest, unless another of the asset's closes is far nearer to it. */
    private Optional<AssetColumns> paired(AssetColumns asset, int open, int suggested) {
        if (open < 0 || suggested < 0) {
            return Optional.empty();
        }
        int close = suggested;
        int value = asset.kind() == ValueKind.PRICE ? asset.value().index() : -1;
        for (int other : new int[] {
            value, header.findBeside(suggested, PLAIN_CLOSES), header.findBeside(suggested, Vocabulary.UNADJUSTED)
        }) {
            if (other >= 0 && other != close && other != open && distance(open, other) < distance(open, close) / 2) {
                close = other;
            }
        }
        return Optional.of(with(
                asset,
                open,
                close,
                beside(suggested, "high", Vocabulary.HIGH),
                beside(suggested, "low", Vocabulary.LOW)));
    }

    /** The median difference between two columns; NaN if no row has both. */
    private double distance(int column, int other) {
        double[] first = sample.cells(column);
        double[] second = sample.cells(other);
        return SampleRows.median(IntStream.range(0, first.length)
                .mapToDouble(row -> Math.abs(first[row] - second[row]))
                .filter(Double::isFinite)
                .toArray());
    }

    private double[] logRatios(int column, int other) {
        double[] first = sample.cells(column);
        double[] second = sample.cells(other);
        return IntStream.range(0, first.length)
                .mapToDouble(row -> Math.log(first[row] / second[row]))
                .filter(Double::isFinite)
                .toArray();
    }

    private AssetColumns with(AssetColumns asset, int open, int close, int high, int low) {
        AssetColumns more = asset.with(Field.OPEN, quote(open)).with(Field.CLOSE, quote(close));
        return high < 0 || low < 0 ? more : more.with(Field.HIGH, quote(high)).with(Field.LOW, quote(low));
    }

    private Column quote(int column) {
        return new Column(column, header.label(column), 1, Column.Content.QUOTE);
    }
}
