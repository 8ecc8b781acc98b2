package org.trendsweep.io.internal.column;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Opens;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.shape.Header;
import org.trendsweep.io.internal.vendor.VendorProfile;
import org.trendsweep.io.internal.vendor.Vendors;
import org.trendsweep.sweep.BadInputException;

/** Picks the columns that hold each asset's values: by the options, then by a vendor's profile or common names, then by the values themselves. */
public final class ColumnFinder {
    static final int BARS_TO_JUDGE = 20;

    private final Header header;
    private final SampleRows sample;
    private final CompanionColumns companions;
    private final boolean isLong;
    private final Units units;
    private final InputOptions options;
    private final Vendors vendors;
    private final Optional<VendorProfile.ExcessReturns> excess;
    private final Warnings warnings = new Warnings();

    /** The columns that may hold values. */
    private final List<Integer> numeric = new ArrayList<>();

    private final List<String> textual = new ArrayList<>();
    private int riskFree = -1;

    /** Takes the candidate columns, which hold neither dates nor assets' names, and the column of assets' names or -1. */
    public ColumnFinder(
            Header header,
            SampleRows sample,
            Vendors vendors,
            List<Integer> candidates,
            int assetColumn,
            InputOptions options) {
        this.header = header;
        this.sample = sample;
        this.vendors = vendors;
        companions = new CompanionColumns(header, sample, assetColumn, warnings);
        isLong = assetColumn >= 0;
        this.options = options;
        units = new Units(header, sample, vendors, options);
        excess = vendors.first(vendor -> vendor.excessReturns(header));
        for (int column : candidates) {
            String key = header.fields.get(column);
            boolean unnamed = key.isEmpty() || key.startsWith("unnamed");
            if (sample.isText(column)) {
                textual.add(header.label(column));
            } else if (!key.startsWith("indexlevel")
                    && !(unnamed && header.names.get(column).length() != 1 && sample.isBlank(column))
                    && !((unnamed || key.equals("index") || key.equals("id"))
                            && column == 0
                            && candidates.size() > 1
                            && sample.countsRows(column))) {
                numeric.add(column);
            }
        }
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The columns of each asset in a table of prices or returns. */
    public List<AssetColumns> assets(Optional<String> riskFreeColumn) {
        riskFree = findRiskFree(riskFreeColumn, false);
        if (riskFreeColumn.isEmpty() && numeric.equals(List.of(riskFree))) {
            riskFree = -1;
        }
        numeric.remove(Integer.valueOf(riskFree));
        // A rate from an option replaces the table's own, unless the table's is needed to turn its excess returns into
        // total ones.
        if (riskFreeColumn.isEmpty() && options.get(InputOption.RISK_FREE).isPresent() && excess.isEmpty()) {
            riskFree = -1;
        }
        List<AssetColumns> assets = named();
        assets = assets.isEmpty() ? byTicker() : assets;
        boolean guessed = assets.isEmpty();
        assets = guessed ? byField() : assets;
        assets = assets.isEmpty() ? byValues() : assets;
        int first = assets.get(0).value().index();
        assets = guessed && assets.size() == 1 ? List.of(preferAdjusted(assets.get(0))) : assets;
        // With several assets, a correcting column such as splits is matched to its asset only by a shared ticker.
        boolean alone = assets.size() == 1;
        CorrectingColumns corrections = new CorrectingColumns(header, sample, vendors);
        assets = assets.stream()
                .map(asset ->
                        alone || !header.tickers.get(asset.value().index()).isEmpty()
                                ? corrections.addTo(asset)
                                : asset)
                .toList();
        return Opens.areWanted(options) ? withOpens(assets, first) : assets;
    }

    /** Takes the column that was chosen for the first asset before any adjusted close was sought. */
    private List<AssetColumns> withOpens(List<AssetColumns> assets, int first) {
        OpenColumns opens = new OpenColumns(header, sample, vendors, options, warnings);
        return assets.size() == 1
                ? List.of(opens.addToOnly(assets.get(0), first, this::barColumns))
                : assets.stream().map(opens::addToOneOfSeveral).toList();
    }

    private BarColumns barColumns() {
        return new BarColumns(
                sample, numeric, header.row.isEmpty() && sample.size() < BARS_TO_JUDGE ? 1 : BARS_TO_JUDGE);
    }

    /** The same asset, with the table's adjusted close if it has one under a name that is not known. */
    private AssetColumns preferAdjusted(AssetColumns asset) {
        if (asset.kind() != ValueKind.PRICE
                || asset.isAdjusted()
                || asset.byField().containsKey(Field.TOTAL_RETURN)
                || asset.byField().containsKey(Field.DIVIDEND)) {
            return asset;
        }
        return companions
                .adjustedClose(asset.value().index(), numeric)
                .map(column ->
                        asset.with(Field.VALUE, new Column(column, header.label(column), 1, Column.Content.NUMBER)))
                .orElse(asset);
    }

    private int findRiskFree(Optional<String> named, boolean rates) {
        if (named.isPresent()) {
            return header.named(InputOption.RISK_FREE, named.get());
        }
        int column = header.find(Vocabulary.RISK_FREE);
        int initials = header.find("rf");
        // RF is also a ticker, whose prices are large and whose returns keep changing sign.
        return column < 0
                        && initials >= 0
                        && (rates
                                || vendors.any(VendorProfile::holdsPercentReturns)
                                || (sample.typicalSize(initials) < 0.05 && !sample.swingsAroundZero(initials)))
                ? initials
                : column;
    }

    /** The one column of a file of risk-free rates. */
    public AssetColumns rates(Optional<String> riskFreeColumn) {
        riskFree = findRiskFree(riskFreeColumn, true);
        int column = riskFree >= 0 ? riskFree : numeric.size() == 1 ? numeric.get(0) : header.find(Vocabulary.PRICE);
        if (column < 0) {
            throw new BadInputException(
                    "it has " + numeric.size()
                            + " columns of values; keep only the dates and the rate, or call the column of risk-free returns risk_free");
        }
        Column rate = units.riskFree(
                column,
                excess.isPresent()
                        ? units.ofReturns(List.of(excess.get().index()))
                        : vendors.any(VendorProfile::holdsPercentReturns) ? 100 : 1);
        return new AssetColumns(
                "",
                units.isYield(column) ? ValueKind.YIELD : ValueKind.RETURN,
                Map.of(Field.VALUE, rate),
                Set.of(),
                "");
    }

    private List<AssetColumns> named() {
        List<Integer> prices = columns(InputOption.PRICE_COLUMN);
        List<Integer> returns = columns(InputOption.RETURN_COLUMN);
        if (!prices.isEmpty() && !returns.isEmpty() && prices.size() + returns.size() > 2) {
            throw new BadInputException(mention(InputOption.PRICE_COLUMN) + " and " + mention(InputOption.RETURN_COLUMN)
                    + " together take one column each");
        } else if (prices.size() == 1) {
            return List.of(factory()
                    .prices(prices.get(0), returns.isEmpty() ? header.find(Vocabulary.TOTAL_RETURN) : returns.get(0)));
        } else if (returns.size() == 1) {
            return List.of(factory().returns(returns.get(0)));
        }
        return prices.isEmpty() ? wide(returns, true) : wide(prices, false);
    }

    private List<Integer> columns(InputOption option) {
        Optional<String> given = options.get(option);
        if (given.isEmpty()) {
            return List.of();
        }
        List<Integer> columns = new ArrayList<>();
        for (String name : header.names.contains(given.get())
                ? new String[] {given.get()}
                : given.get().split(",", -1)) {
            int column = header.named(option, name);
            // Under a row of tickers, a field's name means that field of every ticker.
            boolean everyTicker = !header.tickers.get(column).isEmpty()
                    && header.fields.get(column).equals(Vocabulary.key(name));
            numeric.stream()
                    .filter(other -> everyTicker
                            && other != column
                            && header.fields.get(other).equals(header.fields.get(column)))
                    .forEach(columns::add);
            columns.add(column);
        }
        return columns.stream().distinct().sorted().toList();
    }

    /** Each ticker's best price column, and any column that belongs to no ticker in a table of closes alone. */
    private List<AssetColumns> byTicker() {
        Map<String, Integer> best = new LinkedHashMap<>();
        for (int column : numeric) {
            int rank = Vocabulary.PRICE.indexOf(header.fields.get(column));
            if (!header.tickers.get(column).isEmpty() && rank >= 0) {
                best.merge(
                        header.tickers.get(column),
                        column,
                        (old, next) -> sample.isBlank(old) != sample.isBlank(next)
                                ? (sample.isBlank(old) ? next : old)
                                : rank < Vocabulary.PRICE.indexOf(header.fields.get(old)) ? next : old);
            }
        }
        List<Integer> columns = new ArrayList<>(best.values());
        if (!best.isEmpty() && header.find(Vocabulary.BAR) < 0 && !isLong) {
            numeric.stream()
                    .filter(column -> header.tickers.get(column).isEmpty())
                    .forEach(columns::add);
        }
        return columns.size() == 1 ? List.of(factory().prices(columns.get(0), -1)) : wide(columns, false);
    }

    /** The one asset of a table whose columns are fields, such as open, close and volume. */
    private List<AssetColumns> byField() {
        if (excess.isPresent() && riskFree >= 0) {
            return List.of(factory().returns(excess.get().index()));
        }
        Optional<VendorProfile.ValueColumn> known = vendors.first(vendor -> vendor.valueColumn(header, numeric.size()));
        if (known.isPresent() && known.get().kind() == ValueKind.RETURN) {
            return List.of(factory().returns(known.get().index()));
        }
        int price = known.isPresent() ? known.get().index() : filled(Vocabulary.PRICE);
        int total = header.find(Vocabulary.TOTAL_RETURN);
        boolean oneAsset = isLong
                || total >= 0
                || numeric.size() <= 1
                || header.fields.stream().filter(Vocabulary.BAR::contains).count() * 3 >= numeric.size() + 1;
        if (price < 0 && oneAsset) {
            price = filled(Vocabulary.WEAK_PRICE);
            // Words such as "value" do not say what kind of value.
            if (price >= 0
                    && total < 0
                    && !vendors.any(vendor -> vendor.vagueNamesArePrices(header, numeric.size()))
                    && holdsReturns(List.of(price))) {
                return List.of(factory().returns(price));
            }
        }
        if (price >= 0) {
            requireSingle(price);
            return List.of(
                    options.get(InputOption.VALUES).filter("returns"::equals).isPresent()
                            ? factory().returns(price)
                            : factory().prices(price, total));
        }
        return header.returns() >= 0 && (oneAsset || areTheOnlyReturns(header.returns()))
                ? List.of(factory().returns(header.returns()))
                : List.of();
    }

    /**
     * Whether this column looks like returns and no other does, as where a fund's returns stand beside its assets under
     * management.
     */
    private boolean areTheOnlyReturns(int column) {
        return numeric.stream().allMatch(other -> sample.looksLikeReturns(other) == (other == column));
    }

    /**
     * The column with the earliest of these keys, preferring one that is not blank, since some downloads leave the
     * adjusted close empty.
     */
    private int filled(List<String> keys) {
        int column = header.find(keys.stream()
                .filter(key -> header.fields.contains(key) && !sample.isBlank(header.fields.indexOf(key)))
                .toList());
        return column >= 0 ? column : header.find(keys);
    }

    private void requireSingle(int column) {
        int twin = header.fields.lastIndexOf(header.fields.get(column));
        if (twin != column && !vendors.any(vendor -> vendor.repeatsNames(header))) {
            throw new BadInputException("columns " + (column + 1) + " and " + (twin + 1) + " are both called "
                    + Words.quote(header.label(column)) + "; give " + mention(InputOption.PRICE_COLUMN)
                    + " with the number of one");
        }
    }

    private List<AssetColumns> byValues() {
        if (numeric.isEmpty()) {
            throw new BadInputException(
                    "no column holds numbers" + (textual.isEmpty() ? "" : ": " + Words.list(textual, 5) + " holds text")
                            + "; name the prices with " + mention(InputOption.PRICE_COLUMN) + ", or check "
                            + mention(InputOption.SEPARATOR));
        }
        OptionalInt close = barColumns().close();
        if (close.isPresent()) {
            companions.requireNoOtherBars(close.getAsInt(), numeric);
            warnings.warn(
                    Concern.COLUMNS,
                    "took " + Words.quote(header.label(close.getAsInt()))
                            + " for the close, as the columns look like one asset's open, high, low and close; "
                            + mention(InputOption.PRICE_COLUMN) + " chooses another");
            return List.of(factory().prices(close.getAsInt(), -1));
        }
        numeric.removeAll(companions.turnover(numeric));
        companions.plainOfPair(numeric).ifPresent(numeric::remove);
        if (numeric.size() > 1
                && (isLong
                        || header.row.isEmpty()
                        || header.fields.containsAll(List.of("open", "high"))
                        || (header.fields.contains("volume") && numeric.size() <= 6)
                        || header.fields.containsAll(List.of("bid", "ask")))) {
            throw new BadInputException("cannot tell which of "
                    + Words.list(numeric.stream().map(header::label).toList(), 8)
                    + " holds the closing prices; give " + mention(InputOption.PRICE_COLUMN) + " or "
                    + mention(InputOption.RETURN_COLUMN));
        }
        if (!textual.isEmpty() && numeric.size() > 1) {
            warnings.warn(Concern.OTHER, "passed over columns of text: " + Words.list(textual, 5));
        }
        return wide(numeric, holdsReturns(numeric));
    }

    private boolean holdsReturns(List<Integer> columns) {
        Optional<String> given = options.get(InputOption.VALUES);
        if (given.isPresent()) {
            return given.get().equals("returns");
        }
        List<Integer> filled = columns.stream()
                .filter(column -> sample.numbers(column).length > 0)
                .limit(200)
                .toList();
        return vendors.any(VendorProfile::holdsPercentReturns)
                || options.get(InputOption.UNITS).isPresent()
                || 2 * filled.stream().filter(sample::looksLikeReturns).count() > filled.size();
    }

    private List<AssetColumns> wide(List<Integer> columns, boolean returns) {
        if (columns.isEmpty()) {
            return List.of();
        } else if (isLong && columns.size() > 1) {
            throw new BadInputException("a table with an asset column takes one column of values; give "
                    + mention(InputOption.PRICE_COLUMN));
        }
        double divisor = returns ? units.ofReturns(columns) : 1;
        AssetColumnsFactory factory = factory();
        Map<String, Integer> seen = new HashMap<>();
        List<AssetColumns> assets = new ArrayList<>();
        for (int column : columns) {
            String name = !header.tickers.get(column).isEmpty()
                    ? header.tickers.get(column)
                    : header.row.isEmpty() && columns.size() == 1 ? "" : header.label(column);
            Integer twin = seen.put(name, column);
            if (twin != null) {
                throw new BadInputException(
                        "columns " + (twin + 1) + " and " + (column + 1) + " are both called " + Words.quote(name)
                                + "; rename one, or choose by number with " + mention(InputOption.PRICE_COLUMN));
            }
            AssetColumns asset = returns
                    ? factory.returns(column, divisor)
                    : columns.size() == 1 ? factory.prices(column, -1) : factory.plainPrices(column);
            String problem = returns
                            && columns.size() > 1
                            && sample.typicalSize(column) > 0.5 * divisor
                            && !sample.looksLikeReturns(column)
                    ? "column " + Words.quote(name) + " looks like prices in a table of returns; read it apart with "
                            + mention(InputOption.PRICE_COLUMN)
                    : "";
            assets.add(new AssetColumns(name, asset.kind(), asset.byField(), asset.conventions(), problem));
        }
        return assets;
    }

    private AssetColumnsFactory factory() {
        return new AssetColumnsFactory(header, sample, vendors, options, riskFree);
    }
}
