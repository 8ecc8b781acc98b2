package org.trendsweep.batch.internal.job;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trendsweep.batch.ColumnType;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.job.AssetSizes.Size;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.PanelSurvey;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.QValues;
import org.trendsweep.batch.internal.table.TableColumn;
import org.trendsweep.batch.internal.text.Figures;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.OptionNames;
import org.trendsweep.sweep.Position;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.support.Heap;

/** An estimate of what a job will write: each table's rows, times the bytes of a usual row. */
final class OutputSize {
    /** From this size on, the user is told. */
    private static final double LARGE = 1e9;

    /** The usual bytes of a number with all its digits, and of a whole one: in CSV without the comma, and in Parquet. */
    private static final double CSV_REAL = 17;

    private static final double CSV_WHOLE = 2.5;
    private static final double PARQUET_REAL = 7;
    private static final double PARQUET_OTHER = 0.25;

    private final JobSpec spec;
    private final Study study;
    private final PanelSurvey survey;
    private final TableFormat format;
    private final List<Size> assets;

    /** The mean bytes of the texts that rows repeat. */
    private final double name;

    private final double date;
    private final double rule;
    private final double window;

    /** The bars before the scored ones, in the asset that has the most. */
    private final int warmUp;

    /** Each finished table's bytes. */
    private final Map<OutputTable, Double> finished = new EnumMap<>(OutputTable.class);

    /** Takes a job whose windows are settled. */
    OutputSize(JobSpec spec, PanelSurvey survey, List<Size> assets, Set<OutputTable> tables, TableFormat format) {
        this.spec = spec;
        this.survey = survey;
        this.format = format;
        this.assets = assets;
        study = spec.study();
        double names = 0;
        double dates = 0;
        int longest = 0;
        for (Size asset : assets) {
            names += asset.nameBytes();
            dates += asset.dateBytes();
            longest = Math.max(longest, asset.warmUp());
        }
        warmUp = longest;
        name = names / Math.max(1, assets.size());
        date = dates / Math.max(1, assets.size());
        double rules = 0;
        for (Strategy strategy : study.strategies()) {
            rules += strategy.rule().text().length();
        }
        rule = rules / study.strategies().size();
        window = spec.averages() ? "none".length() : "rolling:1260".length();
        for (OutputTable table : tables) {
            finished.put(table, bytes(table));
        }
    }

    /** The bytes of the pooled sums, or 0 if the job has none. */
    static long pooledBytes(JobSpec spec, PanelSurvey survey) {
        return spec.pools()
                ? (long) Long.BYTES
                        * spec.study().strategies().size()
                        * survey.calendar().size()
                : 0;
    }

    /** The bytes of all finished tables. */
    long tables() {
        double bytes = 0;
        for (double table : finished.values()) {
            bytes += table;
        }
        return (long) bytes;
    }

    /** The most that is on the disk at once, which is when the tables are finished and the work files not yet deleted. */
    long peak() {
        double bytes = tables();
        // Sums that take more than this are made in blocks, and never saved.
        bytes += pooledBytes(spec, survey) <= Heap.share(2) ? pooledBytes(spec, survey) : 0;
        if (spec.study().holdTop().isPresent()) {
            // A ranking's checkpoint has as many numbers as the sums, for each side.
            bytes += (spec.study().shortSelling() ? 2.0 : 1.0) * pooledBytes(spec, survey);
        }
        for (Map.Entry<OutputTable, Double> table : finished.entrySet()) {
            if (format == TableFormat.PARQUET) {
                // Its blocks pass through a database, which compresses them about as well.
                bytes += blockBytes(table.getKey()) + table.getValue();
            } else if (QValues.areIn(table.getKey())) {
                // The work file of any other CSV table becomes the table itself.
                bytes += blockBytes(table.getKey());
            }
        }
        if (finished.containsKey(OutputTable.PORTFOLIO)) {
            // Two or four sums for each portfolio's path and date, in a mapped file and in the checkpoint.
            bytes += 2.0
                    * (study.portfolioVol().isPresent() ? 4 : 2)
                    * Double.BYTES
                    * (1 + groups())
                    * spec.pathCount()
                    * survey.calendar().size();
        }
        return (long) bytes;
    }

    /** A note for the user, if the tables are large. */
    Optional<String> note() {
        return tables() < LARGE
                ? Optional.empty()
                : Optional.of("the results will take about " + text((double) tables()) + ". " + largest());
    }

    /** Names the largest table, and what makes it smaller. */
    String largest() {
        Map.Entry<OutputTable, Double> largest =
                finished.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
        return "The largest table is " + largest.getKey().fileName(format) + ", with " + text(largest.getValue()) + "; "
                + remedy(largest.getKey());
    }

    private String remedy(OutputTable table) {
        return switch (table) {
            case PORTFOLIO_PATHS ->
                (spec.names().equals(OptionNames.JAVA) ? mention("portfolioPaths(false)") : mention("noPortfolioPaths"))
                        + " leaves it out";
            case PATHS -> "it is written only with " + mention("paths");
            case GRID, GRID_WITH_STATISTICS -> mention("top") + " keeps only each asset's best strategies";
            case TRADES ->
                spec.isBacktest() ? "slower strategies trade less" : "it is written only with " + mention("trades");
            default -> "fewer " + mention("rules") + " make it smaller";
        };
    }

    static String text(double bytes) {
        return bytes >= 1e9 ? Figures.fixed(bytes / 1e9, 1) + " GB" : Figures.fixed(bytes / 1e6, 1) + " MB";
    }

    private double bytes(OutputTable table) {
        double row = 0;
        for (TableColumn column : table.columns()) {
            row += format == TableFormat.CSV ? csvCell(table, column) + 1 : parquetCell(table, column);
        }
        return row * rows(table);
    }

    /** A work file of typed columns, in which a text is a code. */
    private double blockBytes(OutputTable table) {
        double row = 0;
        for (TableColumn column : table.columns()) {
            row += column.type() == ColumnType.TEXT ? Integer.BYTES : Double.BYTES;
        }
        return row * rows(table);
    }

    private double csvCell(OutputTable table, TableColumn column) {
        return switch (column.type()) {
            case WHOLE -> CSV_WHOLE;
            case REAL -> Math.max(1, CSV_REAL * shareWithDigits(table, column));
            case TEXT ->
                switch (column.name()) {
                    case "asset", "column", "group" -> name;
                    case "rule", "best_rule" -> rule;
                    case "chosen_rule" -> table == OutputTable.PORTFOLIO_PATHS && !spec.portfolioChooses() ? 0 : rule;
                    case "window" -> window;
                    default -> date;
                };
        };
    }

    private double parquetCell(OutputTable table, TableColumn column) {
        if (column.type() != ColumnType.REAL || column.name().equals("hold_return")) {
            return PARQUET_OTHER;
        }
        // An asset's paths have the same few figures on a bar, unless they are averages, scaled or buffered, and
        // Parquet stores those once.
        double repeats = table != OutputTable.PATHS || hasFractions()
                ? 1
                : study.targetVol().isPresent() ? 8 : 16;
        return PARQUET_REAL * shareWithDigits(table, column) / repeats;
    }

    private boolean hasFractions() {
        return spec.averages() || study.position() == Position.SCALED || study.buffer() > 0;
    }

    /** The share of a real column's cells that are not empty or a small whole number. */
    private double shareWithDigits(OutputTable table, TableColumn column) {
        if (column.name().equals("size")) {
            return study.targetVol().isPresent() ? 1 : study.position() == Position.SCALED ? 0.6 : 0;
        }
        return switch (table) {
            // A path is often out of the market, and an average seldom.
            case PATHS -> spec.averages() ? 1 : 0.6;
            case LOOKBACKS, HOLDINGS -> 0.4;
            // A path has no figures for a horizon that is longer than itself.
            case HORIZONS -> survey.scoredYears() > ReturnPath.HORIZON_YEARS.get(0) ? 0.8 : 0;
            default -> 1;
        };
    }

    private double rows(OutputTable table) {
        double count = assets.size();
        int strategies = study.strategies().size();
        int top = spec.extent().top();
        return switch (table) {
            case ASSETS, SNOOP -> count;
            case GRID, GRID_WITH_STATISTICS -> count * (top == 0 ? strategies : Math.min(top, strategies));
            // A rule is taken to trade about as often as a random walk crosses its average.
            case TRADES ->
                assets.stream().mapToDouble(this::pathRows).sum()
                        / 2
                        / Math.sqrt(study.strategies().stream()
                                .mapToInt(Strategy::lookback)
                                .average()
                                .orElseThrow());
            case CONTRIBUTIONS -> (groups() == 0 ? count : groups()) * Math.ceil(survey.scoredYears());
            case SUMMARY, LOOKBACKS, SIGNALS, HOLDINGS, TRADE_STATS -> count * spec.pathCount();
            case HORIZONS -> count * spec.pathCount() * ReturnPath.HORIZON_YEARS.size();
            case PATHS -> assets.stream().mapToDouble(this::pathRows).sum();
            case PORTFOLIO -> spec.pathCount();
            case LAGS -> study.lags();
            case GAINS -> (double) study.lags() * study.blend().size();
            case GROUPS -> (double) groups() * spec.pathCount();
            case PORTFOLIO_GRID -> strategies;
            case PORTFOLIO_PATHS ->
                rowsAfterWindows(scoredDates(), survey.calendar().frequency(), Integer.MAX_VALUE);
            // Their rows cannot be foreseen, and are few.
            case STEPM, PORTFOLIO_SNOOP, WARNINGS, YEARS, ROBUSTNESS, VERSUS -> 0;
        };
    }

    private double pathRows(Size asset) {
        // An asset that follows the portfolio's choices waits only for the portfolio's window.
        return spec.portfolioChooses()
                ? rowsAfterWindows(
                        survey.calendar().datesBefore(asset.lastTime()) + 1 - warmUp,
                        survey.calendar().frequency(),
                        asset.scoredBars())
                : rowsAfterWindows(asset.scoredBars(), asset.frequency(), Integer.MAX_VALUE);
    }

    /** The out-of-sample bars of every rule and window, where no path has more than {@code most}. */
    private double rowsAfterWindows(int scoredBars, Frequency frequency, int most) {
        double bars = 0;
        for (Window each : study.windows()) {
            bars += Math.min(most, Math.max(0, scoredBars - (each.isNone() ? 0 : each.bars(frequency))));
        }
        return bars * study.ruleNames().size();
    }

    /** The panel's dates after the warm-up. */
    private int scoredDates() {
        return assets.isEmpty() ? 0 : survey.calendar().size() - warmUp;
    }

    private int groups() {
        return study.assetInfo().groups().size();
    }
}
