package org.trendsweep.batch.internal.table;

import org.trendsweep.sweep.SnoopResult;

/** The cells of the snooping tests, for an asset or for the portfolio. */
final class SnoopRows {
    private SnoopRows() {}

    static TableColumn.Builder columns(TableColumn.Builder columns) {
        return columns.whole("strategies")
                .text("best_rule")
                .whole("best_lookback")
                .real("naive_p", "reality_check_p", "spa_p")
                .whole("stepm_count")
                .real("deflated_sharpe", "pbo", "spa_lower_p", "spa_upper_p", "best_sharpe", "block_length")
                .whole("bars");
    }

    static RowSink cells(SnoopResult result, RowSink sink) {
        sink.whole(result.strategies());
        result.best()
                .ifPresentOrElse(
                        best -> sink.text(best.rule().text()).whole(best.lookback()),
                        () -> sink.blank().blank());
        return sink.real(result.naiveP())
                .real(result.realityCheckP())
                .real(result.spaP())
                .whole(result.superior().size())
                .real(result.deflatedSharpe())
                .real(result.pbo())
                .real(result.spaLowerP())
                .real(result.spaUpperP())
                .real(result.bestSharpe())
                .real(result.blockLength())
                .whole(result.bars());
    }
}
