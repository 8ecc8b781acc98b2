package org.trendsweep.batch.internal.table;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.trendsweep.batch.JobKind;
import org.trendsweep.batch.TableFormat;
import org.trendsweep.batch.internal.findings.JobWarnings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.batch.internal.study.AssetOutcome;
import org.trendsweep.batch.internal.study.JobSpec;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.Warning;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.SnoopResult;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.internal.walk.AssetPath;

/**
 * Each output table's columns and rows, for a folder, for memory and for Spark. Scripts depend on the columns and
 * checkpoints on the constants' names: columns may be added at the end, and nothing renamed.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.copyOf is immutable.
public enum OutputTable {
    SUMMARY(PathRows.statisticsColumns(pathColumns()).qValue(QValue.SHARPE).real("turnover")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.walks();
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            for (AssetPath path : outcome.paths()) {
                PathRows.statistics(
                                PathRows.key(outcome, path, sink)
                                        .text(PathRows.date(outcome, path, 0))
                                        .text(PathRows.date(outcome, path, path.bars() - 1)),
                                path.performance())
                        .real(path.turnover())
                        .end();
            }
        }
    },
    GRID(GridRows.columns(false)) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.kind() != JobKind.SNOOP && !spec.study().stats();
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            GridRows.add(outcome, spec, sink);
        }
    },
    /** Takes the place and the name of {@link #GRID}. */
    GRID_WITH_STATISTICS(GridRows.columns(true)) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.kind() != JobKind.SNOOP && spec.study().stats();
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            GridRows.add(outcome, spec, sink);
        }

        @Override
        public String tableName() {
            return GRID.tableName();
        }
    },
    /** One asset's rows can be too many for memory, so they come from {@link PathRows#slices}. */
    PATHS(pathColumns()
            .text("date")
            .whole("lookback", "position")
            .real("return")
            .text("chosen_rule")
            .real("size")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.paths();
        }
    },
    LOOKBACKS(pathColumns().whole("count").real("mean", "median", "stdev", "min", "max")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.walks();
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            for (AssetPath path : outcome.paths()) {
                Distribution chosen = path.lookbacks();
                PathRows.key(outcome, path, sink)
                        .whole(chosen.count())
                        .real(chosen.mean())
                        .real(chosen.median())
                        .real(chosen.stdev())
                        .real(chosen.min())
                        .real(chosen.max())
                        .end();
            }
        }
    },
    HORIZONS(pathColumns()
            .whole("years", "blocks")
            .real("min", "q1", "median", "mean", "q3", "max", "stdev")
            .real("outperformance_probability", "mean_underperformance", "mean_outperformance")
            .text("end")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.walks();
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            for (AssetPath path : outcome.paths()) {
                for (int years : ReturnPath.HORIZON_YEARS) {
                    Distribution m2 = Distribution.of(path.m2ByBlock(years));
                    int covered = path.barsInBlocks(years);
                    PathRows.key(outcome, path, sink)
                            .whole(years)
                            .whole(m2.count())
                            .real(m2.min())
                            .real(m2.q1())
                            .real(m2.median())
                            .real(m2.mean())
                            .real(m2.q3())
                            .real(m2.max())
                            .real(m2.stdev())
                            .real(m2.sharePositive())
                            .real(m2.meanNegative())
                            .real(m2.meanPositive())
                            .text(covered == 0 ? "" : PathRows.date(outcome, path, covered - 1))
                            .end();
                }
            }
        }
    },
    SIGNALS(pathColumns()
            .text("date")
            .whole("lookback", "position")
            .text("chosen_rule")
            .real("size")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.walks();
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            for (AssetPath path : outcome.paths()) {
                int next = path.bars();
                PathRows.key(outcome, path, sink).text(PathRows.date(outcome, path, next - 1));
                PathRows.lookback(path, next, sink).whole(path.position(next));
                PathRows.chosenRule(path, next, sink).real(path.size(next)).end();
            }
        }
    },
    ASSETS(startWith("asset", "status", "reason", "start", "end")
            .whole("bars", "gaps")
            .text("frequency", "file", "column", "warnings")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return true;
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            Asset asset = outcome.asset();
            sink.text(asset.name())
                    .text(outcome.problem().isEmpty() ? "ok" : "skipped")
                    .text(outcome.problem())
                    .text(asset.firstDate())
                    .text(asset.lastDate())
                    .whole(asset.values())
                    .whole(asset.gaps())
                    .text(asset.series()
                            .map(series -> series.frequency().name())
                            .orElse(""))
                    .text(asset.file())
                    .text(asset.column())
                    .text(String.join(" | ", asset.warnings()))
                    .end();
        }
    },
    /** The rows of this table and of the others about all assets come from {@link PortfolioRows}. */
    PORTFOLIO(PortfolioRows.columns(startWith("rule", "window"))) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.walks() && panel;
        }
    },
    SNOOP(SnoopRows.columns(startWith("asset")).qValue(QValue.REALITY_CHECK).qValue(QValue.SPA)) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.snoop() != null;
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            SnoopResult result = outcome.snoop();
            if (result != null) {
                SnoopRows.cells(result, sink.text(outcome.asset().name())).end();
            }
        }
    },
    STEPM(startWith("asset", "rule").whole("lookback")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.snoop() != null;
        }

        @Override
        public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {
            SnoopResult result = outcome.snoop();
            for (Strategy strategy : result == null ? List.<Strategy>of() : result.superior()) {
                sink.text(outcome.asset().name())
                        .text(strategy.rule().text())
                        .whole(strategy.lookback())
                        .end();
            }
        }
    },

    GROUPS(PortfolioRows.columns(startWith("group", "rule", "window"))) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.walks() && panel && !spec.study().assetInfo().groups().isEmpty();
        }
    },
    PORTFOLIO_GRID(startWith("rule").whole("lookback", "bars").real("sharpe", "hold_sharpe")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.study().portfolio();
        }
    },
    PORTFOLIO_PATHS(startWith("rule", "window", "date")
            .real("return", "hold_return")
            .whole("assets", "lookback")
            .text("chosen_rule")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.walks() && spec.study().portfolio();
        }
    },
    PORTFOLIO_SNOOP(SnoopRows.columns(startWith("asset")).real("reality_check_q", "spa_q")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return spec.snoop() != null && spec.study().portfolio();
        }
    },
    /** Its rows are in the order of their seriousness, and come from {@link #addWarnings}. */
    WARNINGS(startWith("kind", "subject", "message")) {
        @Override
        boolean belongsTo(JobSpec spec, boolean panel) {
            return true;
        }
    };

    private final List<TableColumn> columns;
    private final List<QValue> qValues;

    OutputTable(TableColumn.Builder builder) {
        columns = List.copyOf(builder.columns);
        qValues = List.copyOf(builder.qValues);
    }

    private static TableColumn.Builder startWith(String... texts) {
        return new TableColumn.Builder().text(texts);
    }

    private static TableColumn.Builder pathColumns() {
        return startWith("asset", "rule", "window");
    }

    abstract boolean belongsTo(JobSpec spec, boolean panel);

    /** Whether {@link #addRows} gives its rows. */
    public boolean hasAssetRows() {
        return switch (this) {
            case PATHS, PORTFOLIO, GROUPS, PORTFOLIO_GRID, PORTFOLIO_PATHS, PORTFOLIO_SNOOP, WARNINGS -> false;
            default -> true;
        };
    }

    /** Adds one asset's rows, without their q-values. */
    public void addRows(AssetOutcome outcome, JobSpec spec, RowSink sink) {}

    public static void addWarnings(JobWarnings warnings, RowSink sink) {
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
        return name().toLowerCase(Locale.ROOT);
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

    /** How many columns follow the q-values. */
    int afterQValues() {
        return columns.size() - 1 - indexOf(qValues.get(qValues.size() - 1).column);
    }

    CsvRows header() {
        CsvRows header = new CsvRows(false);
        columns.forEach(column -> header.text(column.name()));
        header.end();
        return header;
    }
}
