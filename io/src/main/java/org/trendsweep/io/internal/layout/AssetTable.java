package org.trendsweep.io.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.cell.Vocabulary;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.BadInputException;

/** Finds the assets, costs, groups and weights in a small table. Lines before its header and other columns are passed over. */
public final class AssetTable {
    private static final List<String> ASSET = Stream.concat(
                    Stream.of("asset", "assets"),
                    Stream.concat(Vocabulary.ASSET.stream(), Stream.of("market", "contract")))
            .toList();
    private static final List<String> GROUP = List.of("group", "groups", "assetclass", "sector", "class", "category");
    private static final List<String> WEIGHT = List.of("weight", "weights", "weightpct", "weightpercent");
    private static final Pattern COST =
            Pattern.compile("(?:trading|transaction|oneway)?costs?(?:in)?(bps?|basispoints|pct|percent)?");

    /** Other words for a cost. Such a column may also hold a sum of money or a yearly fee, so it is read only with a warning. */
    private static final Pattern FEE = Pattern.compile(
            "(?:trading|transaction|broker|taker)?(?:commissions?|fees?)(?:rate)?(?:in)?(bps?|basispoints|pct|percent)?");

    private static final Pattern PART_OF_A_COST = Pattern.compile("cost|commission|fee|slippage|spread");

    /** Under such a word, a number this large is more likely dollars or percents than a share of the amount traded. */
    private static final double MOST_FEE = 0.02;

    private static final Pattern UNIT =
            Pattern.compile("(?i)[(\\[]\\s*(?:in )?(bps?|basis points|pct|percent)\\s*[)\\]]|%");
    private static final Pattern BASIS_POINTS = Pattern.compile("(?i)(.*?)\\s*bps?");

    private final Row header;
    private final int assets;
    private final int groups;
    private final int costs;
    private final int weights;
    private final Pattern costName;

    /** Takes whether a column of fees or commissions stands for the cost. */
    private AssetTable(Row header, boolean fees) {
        this.header = header;
        List<String> keys = header.texts().stream().map(Vocabulary::key).toList();
        int named = first(keys, ASSET);
        // pandas leaves an index without a heading.
        assets = named < 0 && header.isEmpty(0) ? 0 : named;
        groups = first(keys, GROUP);
        weights = first(keys, WEIGHT);
        costName = fees ? FEE : COST;
        costs = only(IntStream.range(0, keys.size())
                .filter(column -> costName.matcher(keys.get(column)).matches())
                .toArray());
    }

    private int first(List<String> keys, List<String> words) {
        return words.stream()
                .filter(keys::contains)
                .findFirst()
                .map(word -> only(IntStream.range(0, keys.size())
                        .filter(column -> keys.get(column).equals(word))
                        .toArray()))
                .orElse(-1);
    }

    private int only(int[] columns) {
        if (columns.length > 1) {
            throw new BadInputException(
                    "line " + header.line() + ": the columns " + Words.quote(header.text(columns[0])) + " and "
                            + Words.quote(header.text(columns[1])) + " mean the same; keep one");
        }
        return columns.length == 0 ? -1 : columns[0];
    }

    /** Whether one of these rows is the header of such a table. */
    public static boolean hasHeader(List<Row> rows) {
        return IntStream.range(0, rows.size()).anyMatch(at -> headedBy(rows, at).isPresent());
    }

    private static Optional<AssetTable> headedBy(List<Row> rows, int at) {
        AssetTable table = new AssetTable(rows.get(at), false);
        if (table.assets >= 0 && table.costs < 0) {
            table = table.withFees(rows.subList(at + 1, rows.size())).orElse(table);
        }
        return table.assets >= 0 && (table.groups >= 0 || table.costs >= 0 || table.weights >= 0)
                ? Optional.of(table)
                : Optional.empty();
    }

    /** Takes the rows that are not blank, and tells of any column that may hold costs and is not simply the cost. */
    public static AssetInfo read(List<Row> rows, Consumer<String> warnings) {
        for (int at = 0; at < rows.size(); at++) {
            AssetTable table = headedBy(rows, at).orElse(null);
            if (table != null) {
                List<Row> body = rows.subList(at + 1, rows.size());
                AssetInfo info = table.facts(body);
                table.explainCosts(body, warnings);
                return info;
            }
        }
        throw new BadInputException("it needs a header with 'asset' and any of 'cost', 'group' and 'weight'"
                + (rows.isEmpty()
                        ? ", but is empty"
                        : ", but begins "
                                + Words.quote(String.join(", ", rows.get(0).texts()))));
    }

    /** The same table with its one column of fees as the cost, if they can be that. */
    private Optional<AssetTable> withFees(List<Row> rows) {
        try {
            AssetTable table = new AssetTable(header, true);
            AssetInfo info = table.costs < 0 ? AssetInfo.NONE : table.facts(rows);
            return table.costs >= 0
                            && info.assets().stream()
                                    .allMatch(asset -> info.cost(asset).orElse(0) < MOST_FEE)
                    ? Optional.of(table)
                    : Optional.empty();
        } catch (BadInputException e) {
            // The columns are then named as unread.
            return Optional.empty();
        }
    }

    private void explainCosts(List<Row> rows, Consumer<String> warnings) {
        if (costs >= 0 && costName.equals(FEE)) {
            warnings.accept(
                    "took " + Words.quote(header.text(costs))
                            + " for each asset's own cost, one way and as a share of the amount traded; call it 'cost' if it is that");
        }
        // Without a column of costs, any column of numbers may have been meant as one.
        List<String> unread = IntStream.range(0, header.size())
                .filter(column -> column != assets
                        && column != groups
                        && column != costs
                        && column != weights
                        && !header.isEmpty(column))
                .filter(column -> PART_OF_A_COST
                                .matcher(Vocabulary.key(header.text(column)))
                                .find()
                        || (costs < 0 && rows.stream().anyMatch(row -> NumberSpelling.isNumber(row, column))))
                .mapToObj(column -> Words.quote(header.text(column)))
                .toList();
        if (!unread.isEmpty()) {
            warnings.accept("passed over " + Words.list(unread, 5)
                    + "; an asset's own cost is read from one column 'cost', like 0.0025, 0.25% or 25bp");
        }
    }

    private AssetInfo facts(List<Row> rows) {
        Map<String, Integer> lines = new HashMap<>();
        Map<String, Double> costOf = new HashMap<>();
        Map<String, String> groupOf = new HashMap<>();
        NumberSpelling spelling = spelling(rows);
        for (Row row : rows) {
            String asset = row.text(assets);
            if (row.width() == 1 && row.text(0).startsWith("#")) {
                continue;
            } else if (row.width() > header.size()) {
                throw new BadInputException(
                        "line " + row.line() + " has " + row.width() + " cells where the header has " + header.size()
                                + "; put quotes around a cell that holds the separator");
            } else if (asset.isEmpty()) {
                throw bad(row, assets, "the asset has no name");
            } else if (lines.putIfAbsent(asset, row.line()) != null) {
                throw bad(row, assets, Words.quote(asset) + " is repeated from line " + lines.get(asset));
            }
            // NA can be a region, so only an empty cell is no group.
            groupOf.put(asset, groups < 0 ? "" : row.text(groups));
            double cost = costs < 0 ? Double.NaN : cost(row, spelling);
            if (!Double.isNaN(cost)) {
                costOf.put(asset, cost);
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException("it lists no asset");
        }
        return AssetInfo.of(costOf, groupOf, weights < 0 ? Map.of() : weightsOf(rows));
    }

    /** Leaves out a cell that is no number. That is an error only for a study that uses the weights. */
    private Map<String, Double> weightsOf(List<Row> rows) {
        NumberSpelling spelling = NumberSpelling.UNSETTLED;
        for (Row row : rows) {
            spelling = spelling == NumberSpelling.UNSETTLED ? NumberSpelling.shownBy(row, weights) : spelling;
        }
        boolean percents = rows.stream().anyMatch(row -> row.text(weights).endsWith("%"));
        Map<String, Double> weightOf = new HashMap<>();
        for (Row row : rows) {
            double weight = spelling.read(row, weights);
            // Beside 5%, a bare 5 may be either a percent or a hundred times as much.
            boolean doubtful = percents && weight > 1 && !row.text(weights).endsWith("%");
            if (Double.isFinite(weight) && !doubtful) {
                weightOf.put(row.text(assets), weight);
            }
        }
        return weightOf;
    }

    /** The cost's cell without any {@code bp}, as a row of its own. */
    private Row number(Row row) {
        Row cell = Row.of(row.line(), List.of());
        Matcher points = BASIS_POINTS.matcher(row.text(costs));
        if (points.matches()) {
            cell.add(points.group(1));
        } else {
            cell.add(row, costs);
        }
        return cell;
    }

    private NumberSpelling spelling(List<Row> rows) {
        return costs >= 0
                        && rows.stream().anyMatch(row -> NumberSpelling.shownBy(number(row), 0) == NumberSpelling.COMMA)
                ? NumberSpelling.COMMA
                : NumberSpelling.UNSETTLED;
    }

    private double cost(Row row, NumberSpelling spelling) {
        String text = row.text(costs);
        double value = spelling.read(number(row), 0);
        if (value == NumberSpelling.INVALID) {
            throw bad(row, costs, Words.quote(text) + " is not a cost; write it like 0.0025, 0.25% or 25bp");
        }
        double cost = value / (BASIS_POINTS.matcher(text).matches() ? 1e4 : text.endsWith("%") ? 1 : divisor());
        if (cost < 0) {
            throw bad(row, costs, "the cost " + Words.quote(text) + " is negative");
        } else if (cost >= 1) {
            throw bad(
                    row,
                    costs,
                    "the cost " + Words.quote(text) + " is 100% or more; write it like 0.0025, 0.25% or 25bp");
        }
        return cost;
    }

    /** What the heading's unit divides a bare number by. */
    private double divisor() {
        Matcher bracketed = UNIT.matcher(header.text(costs));
        Matcher joined = costName.matcher(Vocabulary.key(header.text(costs)));
        String unit = bracketed.find() ? bracketed.group() : joined.matches() ? joined.group(1) : null;
        return unit == null ? 1 : unit.toLowerCase(Locale.ROOT).contains("b") ? 1e4 : 100;
    }

    private BadInputException bad(Row row, int column, String cause) {
        return new BadInputException(
                "line " + row.line() + ", column " + Words.quote(header.text(column)) + ": " + cause);
    }
}
