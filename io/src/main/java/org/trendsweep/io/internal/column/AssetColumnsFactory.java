package org.trendsweep.io.internal.column;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.shape.Header;
import org.trendsweep.io.internal.vendor.VendorProfile;
import org.trendsweep.io.internal.vendor.Vendors;
import org.trendsweep.sweep.BadInputException;

/** Given the column of an asset's values, adds what goes with it: units, dividends, the risk-free rate and a name. */
final class AssetColumnsFactory {
    private final Header header;
    private final SampleRows sample;
    private final Vendors vendors;
    private final InputOptions options;
    private final Units units;
    private final boolean holdsBars;

    /** The column of risk-free values, or -1. */
    private final int riskFree;

    AssetColumnsFactory(Header header, SampleRows sample, Vendors vendors, InputOptions options, int riskFree) {
        this.header = header;
        this.sample = sample;
        this.vendors = vendors;
        this.options = options;
        this.riskFree = riskFree;
        holdsBars = header.find(Vocabulary.BAR) >= 0;
        units = new Units(header, sample, vendors, options);
    }

    /**
     * An asset from a column of prices, which may turn out to be an interest rate. {@code total} is its column of total
     * returns, or -1.
     */
    AssetColumns prices(int column, int total) {
        if ((units.isKnownYield(column, VendorProfile.YieldUnits.PERCENT) || units.isNamedInterestRate(column))
                && options.get(InputOption.VALUES).isEmpty()
                && options.get(InputOption.PRICE_COLUMN).isEmpty()) {
            return asset(column, ValueKind.YIELD, 100, Map.of());
        }

        if (total >= 0) {
            if (sample.typicalSize(total) > 1
                    && Arrays.stream(sample.numbers(total)).allMatch(value -> value > 0)
                    && options.get(InputOption.UNITS).isEmpty()) {
                throw new BadInputException(Words.quote(header.label(total))
                        + " looks like an index level or a percent, not a return; make it the "
                        + mention(InputOption.PRICE_COLUMN) + ", or give " + mention(InputOption.UNITS));
            }
            return asset(
                    column,
                    ValueKind.PRICE,
                    1,
                    total == column
                            ? Map.of()
                            : Map.of(Field.TOTAL_RETURN, column(total, units.ofReturns(List.of(total)), true)));
        }
        int dividend = vendors.companion(Field.DIVIDEND, header, column);
        return asset(
                column,
                ValueKind.PRICE,
                1,
                dividend < 0 ? Map.of() : Map.of(Field.DIVIDEND, column(dividend, 1, false)));
    }

    AssetColumns returns(int column) {
        return returns(column, units.ofReturns(List.of(column)));
    }

    AssetColumns returns(int column, double divisor) {
        int price = vendors.companion(Field.PRICE_RETURN, header, column);
        return asset(
                column,
                ValueKind.RETURN,
                divisor,
                price < 0 ? Map.of() : Map.of(Field.PRICE_RETURN, column(price, divisor, true)));
    }

    /** One of several assets' prices, to which the table's other columns add nothing but the risk-free rate. */
    AssetColumns plainPrices(int column) {
        return asset(column, ValueKind.PRICE, 1, Map.of());
    }

    private AssetColumns asset(int value, ValueKind kind, double divisor, Map<Field, Column> others) {
        Map<Field, Column> columns = new EnumMap<>(Field.class);
        Set<AssetColumns.Convention> conventions = EnumSet.noneOf(AssetColumns.Convention.class);
        columns.put(
                Field.VALUE,
                kind == ValueKind.YIELD
                        ? new Column(value, header.label(value), divisor, Column.Content.RETURN)
                        : column(value, divisor, kind == ValueKind.RETURN));
        columns.putAll(others);
        if (riskFree >= 0) {
            Column total = others.get(Field.TOTAL_RETURN);
            columns.put(Field.RISK_FREE, units.riskFree(riskFree, total == null ? divisor : total.divisor()));
            if (units.isYield(riskFree)) {
                conventions.add(AssetColumns.Convention.RISK_FREE_IS_YIELD);
            }
        }
        if (kind == ValueKind.RETURN && vendors.any(VendorProfile::holdsDecimalReturns)) {
            conventions.add(AssetColumns.Convention.KNOWN_DECIMALS);
        }
        Optional<VendorProfile.ExcessReturns> excess = vendors.first(vendor -> vendor.excessReturns(header));
        if (riskFree >= 0
                && excess.isPresent()
                && header.fields
                        .get(value)
                        .equals(header.fields.get(excess.get().index()))) {
            conventions.add(AssetColumns.Convention.EXCESS);
            return new AssetColumns(excess.get().asset(), kind, columns, conventions, "");
        } else if (vendors.any(vendor -> vendor.signsPrices(header, value))) {
            conventions.add(AssetColumns.Convention.SIGNED_PRICE);
        } else if (vendors.any(vendor -> vendor.averagesPrices(header, value))) {
            conventions.add(AssetColumns.Convention.AVERAGED);
        }
        return new AssetColumns(name(value), kind, columns, conventions, "");
    }

    /** The ticker, or the column's name unless that only says what the column holds. */
    private String name(int value) {
        String key = header.fields.get(value);
        boolean generic = Vocabulary.isField(key)
                || Vocabulary.WEAK_PRICE.contains(key)
                || Vocabulary.RETURN.contains(key)
                || header.names.get(value).isEmpty();
        return generic || !header.tickers.get(value).isEmpty() || holdsBars
                ? header.tickers.get(value)
                : header.names.get(value);
    }

    private Column column(int index, double divisor, boolean returns) {
        return new Column(
                index, header.label(index), divisor, returns ? units.contentOf(index) : Column.Content.NUMBER);
    }
}
