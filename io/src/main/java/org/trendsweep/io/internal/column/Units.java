package org.trendsweep.io.internal.column;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.shape.Header;
import org.trendsweep.io.internal.vendor.VendorProfile;
import org.trendsweep.io.internal.vendor.Vendors;
import org.trendsweep.sweep.BadInputException;

/** Decides whether returns and rates are decimals or percents, and refuses to guess where the numbers do not show it. */
final class Units {
    private static final Pattern INTEREST_RATE = Pattern.compile(
            "\\b(interest|overnight|deposit|lending|policy|bank|bills?|bonds?|treasury|gilts?|repo|funds|discount|sonia|sofr|eonia|euribor|libor)\\b.*\\b(rate|yield)s?\\b");
    private static final Pattern NO_INTEREST_RATE =
            Pattern.compile("\\b(exchange|fx|spot|price|close|return|etf|fund|high.yield|floating)\\b");

    private final Header header;
    private final SampleRows sample;
    private final InputOptions options;

    private final Vendors vendors;
    private final PercentSigns signs;

    Units(Header header, SampleRows sample, Vendors vendors, InputOptions options) {
        this.header = header;
        this.sample = sample;
        this.vendors = vendors;
        signs = new PercentSigns(sample);
        this.options = options;
    }

    /** Whether a vendor is known to give this column's yearly rate in these units. */
    boolean isKnownYield(int column, VendorProfile.YieldUnits units) {
        return vendors.first(vendor -> vendor.yieldUnits(header.fields.get(column)))
                .equals(Optional.of(units));
    }

    /**
     * Whether the heading names an interest rate, and the values could be one in percent. The word "rate" alone is not
     * enough, since it as often means an exchange rate.
     */
    boolean isNamedInterestRate(int column) {
        String name = header.names.get(column).toLowerCase(Locale.ROOT).replace('_', ' ');
        return INTEREST_RATE.matcher(name).find()
                && !NO_INTEREST_RATE.matcher(name).find()
                && sample.typicalSize(column) < 25
                && !sample.swingsAroundZero(column);
    }

    private boolean saysPercent(int column) {
        String name = header.names.get(column).toLowerCase(Locale.ROOT);
        return name.contains("%") || name.contains("percent") || sample.hasPercentSigns(column);
    }

    /** 100 if these columns of returns are in percent, else 1. */
    double ofReturns(List<Integer> columns) {
        Optional<String> given = options.get(InputOption.UNITS);
        if (given.isPresent()) {
            return given.get().startsWith("percent") ? 100 : 1;
        }
        List<Integer> some = columns.subList(0, Math.min(columns.size(), 200));
        OptionalDouble mixed = signs.divisor(some);
        if (mixed.isPresent() || saysPercent(columns.get(0))) {
            return mixed.orElse(100);
        }
        double[] values = some.stream()
                .flatMapToDouble(column -> Arrays.stream(sample.numbers(column)))
                .toArray();
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double typical = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
        // No decimal return is under -1. Copies of a vendor's percents are often divided by 100 already.
        if (typical > 0.1
                && (vendors.any(VendorProfile::holdsPercentReturns)
                        || Arrays.stream(values).anyMatch(value -> value < -1))) {
            return 100;
        } else if (typical > 0.2 && sizes.length >= 12) {
            throw new BadInputException("the returns in " + Words.quote(header.label(columns.get(0)))
                    + " are typically " + typical + " in size, which could be decimals or percents; give "
                    + mention(InputOption.UNITS) + " decimal or " + mention(InputOption.UNITS) + " percent");
        }
        return 1;
    }

    /** Whether a column of returns holds simple or logarithmic ones. */
    Column.Content contentOf(int column) {
        return Column.Content.ofReturns(header.names.get(column), options);
    }

    /** Whether a column of risk-free values holds yearly yields rather than each row's return. */
    boolean isYield(int column) {
        String key = header.fields.get(column);
        return options.get(InputOption.RISK_FREE_UNITS)
                .map(units -> units.endsWith("yield"))
                .orElseGet(() -> (!Vocabulary.RISK_FREE.contains(key)
                                && !key.equals("rf")
                                && !key.endsWith("tr")
                                && !key.contains("return"))
                        || isTooLargeForARow(column));
    }

    /**
     * Whether the values are too large to be each row's return: cash often earns over 2% a year, but never that much a
     * month for long. French's tables, which may have yearly rows, and columns named as returns are exempt.
     */
    private boolean isTooLargeForARow(int column) {
        return sample.typicalSize(column) > 2
                && !header.fields.get(column).contains("return")
                && !vendors.any(VendorProfile::holdsPercentReturns);
    }

    /** How to read a column of risk-free values. {@code returnDivisor} is 100 if the asset's returns are in percent, else 1. */
    Column riskFree(int column, double returnDivisor) {
        Optional<String> given = options.get(InputOption.RISK_FREE_UNITS);
        boolean percent;
        if (given.isPresent()) {
            percent = given.get().startsWith("percent");
        } else if (saysPercent(column) || isKnownYield(column, VendorProfile.YieldUnits.PERCENT)) {
            percent = signs.divisor(List.of(column)).orElse(100) == 100;
        } else if (!isYield(column)) {
            percent = returnDivisor == 100 && !sample.isUnformattedBesidePercents(column);
        } else {
            percent = Arrays.stream(sample.numbers(column)).anyMatch(value -> value > 0.5);
            if (!percent && !isKnownYield(column, VendorProfile.YieldUnits.DECIMAL)) {
                throw new BadInputException("the risk-free values in " + Words.quote(header.label(column))
                        + " could be yearly or per row, decimals or percents; give "
                        + mention(InputOption.RISK_FREE_UNITS) + " yield, percent-yield, return or percent-return");
            }
        }
        return new Column(column, header.label(column), percent ? 100 : 1, Column.Content.RETURN);
    }
}
