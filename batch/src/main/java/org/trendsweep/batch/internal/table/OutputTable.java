package org.trendsweep.batch.internal.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.trendsweep.batch.ColumnType;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.findings.JobWarnings;
import org.trendsweep.batch.internal.findings.Overview;
import org.trendsweep.batch.internal.portfolio.PortfolioPaths;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.batch.internal.study.SettledJob;
import org.trendsweep.batch.internal.table.QValues.QValue;
import org.trendsweep.batch.internal.table.RowSource.PerAsset;
import org.trendsweep.batch.internal.table.RowSource.PerBar;
import org.trendsweep.batch.internal.table.RowSource.PerGroup;
import org.trendsweep.batch.internal.table.RowSource.PerJob;
import org.trendsweep.batch.internal.table.RowSource.PerPortfolio;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Study;

/**
 * Each output table's columns and rows, for a folder, for memory and for Spark. Scripts depend on the columns and
 * checkpoints on the constants' names: columns may be added at the end, and nothing renamed.
 */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes the lists and arrays, and the sources have no state.
public enum OutputTable {
    SUMMARY(
            (PerAsset) OutcomeRows::summary,
            PathRows.statisticsColumns(pathColumns()).qValue(QValue.SHARPE).real("turnover")),
    GRID((PerAsset) GridRows::add, GridRows.columns(false)),
    /** Takes the place and the name of {@link #GRID}. */
    GRID_WITH_STATISTICS((PerAsset) GridRows::add, GridRows.columns(true)),
    PATHS(
            new PerBar(),
            pathColumns()
                    .text("date")
                    .whole("lookback", "position")
                    .real("return")
                    .text("chosen_rule")
                    .real("size")),
    LOOKBACKS(
            (PerAsset) OutcomeRows::lookbacks,
            pathColumns().whole("count").real("mean", "median", "stdev", "min", "max")),
    HORIZONS(
            (PerAsset) OutcomeRows::horizons,
            pathColumns()
                    .whole("years", "blocks")
                    .real("min", "q1", "median", "mean", "q3", "max", "stdev")
                    .real("outperformance_probability", "mean_underperformance", "mean_outperformance")
                    .text("end")),
    SIGNALS(
            (PerAsset) OutcomeRows::signals,
            pathColumns()
                    .text("date")
                    .whole("lookback", "position")
                    .text("chosen_rule")
                    .real("size")),
    ASSETS(
            (PerAsset) OutcomeRows::status,
            startWith("asset", "status", "reason", "start", "end")
                    .whole("bars", "gaps")
                    .text("frequency", "file", "column", "warnings")),
    PORTFOLIO(
            (PerPortfolio) (path, followed) -> List.of(sink -> PortfolioRows.summary(path, sink)),
            PortfolioRows.columns(startWith("rule", "window"))),
    SNOOP(
            (PerAsset) OutcomeRows::snoop,
            SnoopRows.columns(startWith("asset")).qValue(QValue.REALITY_CHECK).qValue(QValue.SPA)),
    STEPM((PerAsset) OutcomeRows::stepm, startWith("asset", "rule").whole("lookback")),
    GROUPS(
            (PerGroup) (group, path, sink) -> PortfolioRows.summary(path, sink.text(group)),
            PortfolioRows.columns(startWith("group", "rule", "window"))),
    PORTFOLIO_GRID(
            (PerJob) (job, overview, sink) -> PortfolioRows.grid(job, sink),
            startWith("rule").whole("lookback", "bars").real("sharpe", "hold_sharpe", "volatility")),
    PORTFOLIO_PATHS(
            (PerPortfolio) PortfolioRows::bars,
            startWith("rule", "window", "date")
                    .real("return", "hold_return")
                    .whole("assets", "lookback")
                    .text("chosen_rule")),
    PORTFOLIO_SNOOP(
            (PerJob) (job, overview, sink) -> PortfolioRows.snoop(job, sink),
            SnoopRows.columns(startWith("asset")).real("reality_check_q", "spa_q")),
    WARNINGS(
            (PerJob) (job, overview, sink) -> addWarnings(overview.warnings(), sink),
            startWith("kind", "subject", "message")),
    HOLDINGS(
            new RowSource.PerHolding(),
            pathColumns()
                    .text("date")
                    .real("close", "weight", "previous_weight", "change", "flip_price")
                    .whole("age_days")
                    .text("status")),
    TRADES(
            (PerAsset) OutcomeRows::trades,
            pathColumns()
                    .text("side", "entry_date")
                    .real("entry_price")
                    .text("exit_date")
                    .real("exit_price")
                    .whole("bars")
                    .real("price_return", "return")
                    .text("status")),
    TRADE_STATS(
            (PerAsset) OutcomeRows::tradeStatistics,
            pathColumns().whole("closed").real("win_rate", "profit_factor", "mean_win", "mean_loss", "median_bars")),
    YEARS(
            (PerPortfolio) (path, followed) -> List.of(sink -> PortfolioRows.years(path, sink)),
            startWith().whole("year", "bars").real("return", "hold_return", "volatility", "max_drawdown")),
    CONTRIBUTIONS(
            (PerJob) (job, overview, sink) -> PortfolioRows.contributions(job, sink),
            startWith().whole("year").text("group").real("long", "short", "costs", "total")),
    ROBUSTNESS(
            (PerJob) (job, overview, sink) -> PortfolioRows.robustness(job, sink),
            startWith("test", "value", "start", "end")
                    .real("sharpe", "cagr", "max_drawdown", "base_sharpe")
                    .text("strategy")),
    VERSUS(
            (PerJob) (job, overview, sink) -> PortfolioRows.versus(job, sink),
            startWith("series", "frequency", "start", "end")
                    .whole("bars")
                    .real(
                            "correlation",
                            "beta",
                            "alpha",
                            "alpha_error",
                            "sharpe",
                            "versus_sharpe",
                            "cagr",
                            "versus_cagr")),
    LAGS(
            (PerJob) (job, overview, sink) -> PortfolioRows.lags(job, sink),
            startWith().whole("lag").real("autocorrelation", "standard_error", "fitted_weight")),
    GAINS(
            (PerJob) (job, overview, sink) -> PortfolioRows.gains(job, sink),
            startWith("strategy").whole("lag").real("weight", "gain"));

    private final List<TableColumn> columns;
    private final List<QValue> qValues;
    private final RowSource source;
    private final boolean[] isText;
    private final boolean[] isQValue;
    private final int[] cellOrder;

    OutputTable(RowSource source, TableColumn.Builder builder) {
        this.source = source;
        columns = List.copyOf(builder.columns);
        qValues = List.copyOf(builder.qValues);
        isText = new boolean[columns.size()];
        isQValue = new boolean[columns.size()];
        cellOrder = new int[columns.size()];
        int early = 0;
        int late = columns.size() - qValues.size();
        for (int column = 0; column < isText.length; column++) {
            isText[column] = columns.get(column).type() == ColumnType.TEXT;
            isQValue[column] = builder.qColumns.get(column);
            cellOrder[isQValue[column] ? late++ : early++] = column;
        }
    }

    private static TableColumn.Builder startWith(String... texts) {
        return new TableColumn.Builder().text(texts);
    }

    private static TableColumn.Builder pathColumns() {
        return startWith("asset", "rule", "window");
    }

    private boolean belongsTo(JobSpec spec, boolean panel) {
        Study study = spec.study();
        boolean hasGrid = spec.kind() == JobKind.RUN || spec.kind() == JobKind.GRID;
        return switch (this) {
            case ASSETS, WARNINGS -> true;
            case SUMMARY, HOLDINGS -> spec.walks();
            case LOOKBACKS, HORIZONS, SIGNALS -> spec.kind() == JobKind.RUN;
            case TRADES, TRADE_STATS -> spec.listsTrades();
            case YEARS, CONTRIBUTIONS, ROBUSTNESS -> spec.isBacktest();
            case VERSUS -> spec.isBacktest() && !spec.presentation().versus().isEmpty();
            case GRID -> hasGrid && !study.stats();
            case GRID_WITH_STATISTICS -> hasGrid && study.stats();
            case PATHS -> spec.extent().paths();
            case SNOOP, STEPM -> spec.snoopsAssets();
            case PORTFOLIO -> spec.walks() && panel;
            case GROUPS -> spec.walks() && panel && !study.assetInfo().groups().isEmpty();
            case LAGS -> spec.measuresLags();
            case GAINS -> spec.measuresLags() && !study.blend().isEmpty();
            case PORTFOLIO_GRID -> spec.pools();
            case PORTFOLIO_PATHS ->
                spec.walks() && study.portfolio() && spec.extent().portfolioPaths();
            case PORTFOLIO_SNOOP -> spec.snoop() != null && study.portfolio();
        };
    }

    /** Whether {@link #addRows} gives its rows. */
    public boolean hasAssetRows() {
        return source instanceof PerAsset;
    }

    /** Whether {@link #addPortfolioRows} gives its rows. */
    public boolean hasPortfolioRows() {
        return source instanceof PerPortfolio || source instanceof PerGroup;
    }

    /** Whether it has rows about the portfolio of this group, or of {@link PortfolioPaths#WHOLE}. */
    public boolean coversGroup(String group) {
        return group.equals(PortfolioPaths.WHOLE) ? source instanceof PerPortfolio : source instanceof PerGroup;
    }

    /** Whether {@link #addJobRows} gives its rows. */
    public boolean hasJobRows() {
        return source instanceof PerJob;
    }

    /** Adds any rows about one asset, without their q-values. */
    public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
        if (source instanceof PerAsset rows) {
            rows.add(outcome, spec, sink);
        }
    }

    /**
     * Adds the rows about one path of a group that this table {@link #coversGroup covers}.
     *
     * @param index the path's place, counted by rule and then by window
     */
    public void addPortfolioRows(SettledJob job, String group, int index, ReturnPath path, RowSink sink) {
        portfolioSlices(job, group, index, path).forEach(slice -> slice.accept(sink));
    }

    /** The rows of {@link #addPortfolioRows}, in slices that any thread may write. */
    List<Consumer<RowSink>> portfolioSlices(SettledJob job, String group, int index, ReturnPath path) {
        if (source instanceof PerPortfolio rows) {
            return rows.slices(path, job.followed(index, path));
        } else if (source instanceof PerGroup rows) {
            return List.of(sink -> rows.add(group, path, sink));
        }
        return List.of();
    }

    /** Adds any rows about the job as a whole. */
    public void addJobRows(SettledJob job, Overview overview, RowSink sink) {
        if (source instanceof PerJob rows) {
            rows.add(job, overview, sink);
        }
    }

    /** The most serious come first. */
    private static void addWarnings(JobWarnings warnings, RowSink sink) {
        for (Warning warning : warnings.all()) {
            sink.text(warning.concern().text())
                    .text(warning.subject())
                    .text(warning.message())
                    .end();
        }
    }

    /** The tables of a job on a panel, or on one asset. */
    public static Set<OutputTable> of(JobSpec spec, boolean panel) {
        Set<OutputTable> tables = EnumSet.allOf(OutputTable.class);
        tables.removeIf(table -> !table.belongsTo(spec, panel));
        return tables;
    }

    /** The one of these tables that a user names. */
    public static OutputTable named(String name, Set<OutputTable> tables) {
        return tables.stream()
                .filter(table -> table.tableName().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no table " + Words.quote(name) + "; there are " + String.join(", ", names(tables))));
    }

    public static List<String> names(Set<OutputTable> tables) {
        return tables.stream().map(OutputTable::tableName).toList();
    }

    public String tableName() {
        return (this == GRID_WITH_STATISTICS ? GRID : this).name().toLowerCase(Locale.ROOT);
    }

    public String fileName(TableFormat format) {
        return tableName() + "." + format.name().toLowerCase(Locale.ROOT);
    }

    public List<TableColumn> columns() {
        return columns;
    }

    /** A column's index, or -1. */
    public int indexOf(String column) {
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index).name().equals(column)) {
                return index;
            }
        }
        return -1;
    }

    List<QValue> qValues() {
        return qValues;
    }

    boolean isText(int column) {
        return isText[column];
    }

    boolean isQValue(int column) {
        return isQValue[column];
    }

    /** The columns in the order in which a row gets its cells: the q-values come last. Not to be changed. */
    int[] cellOrder() {
        return cellOrder;
    }

    CsvRows header() {
        CsvRows header = new CsvRows(false);
        columns.forEach(column -> header.text(column.name()));
        header.end();
        return header;
    }
}
