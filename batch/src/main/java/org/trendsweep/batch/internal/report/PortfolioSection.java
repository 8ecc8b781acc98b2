package org.trendsweep.batch.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.trendsweep.batch.internal.backtest.CalendarYear;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;

/** The report's tables about a portfolio's years and groups, for one window. Each row has a value for each charted rule. */
final class PortfolioSection {
    private static final int MAX_YEARS = 300;
    static final int MAX_GROUPS = 200;

    private PortfolioSection() {}

    /** The year, its bars, then buy-and-hold's and each rule's total return; the latest year first. */
    static List<List<Number>> years(List<ReturnPath> lines) {
        List<List<CalendarYear>> columns = lines.stream().map(CalendarYear::of).toList();
        List<List<Number>> rows = new ArrayList<>();
        for (int at = columns.get(0).size() - 1; at >= 0 && rows.size() < MAX_YEARS; at--) {
            CalendarYear first = columns.get(0).get(at);
            List<Number> row = new ArrayList<>(List.of(first.year(), first.bars(), (float) first.holdReturn()));
            for (List<CalendarYear> years : columns) {
                row.add((float) years.get(at).totalReturn());
            }
            rows.add(row);
        }
        return rows;
    }

    /** The group, its first date, its assets, then buy-and-hold's and each rule's Sharpe ratio. */
    static List<List<Object>> groups(Findings findings, List<ReturnPath> lines) {
        List<List<Object>> rows = new ArrayList<>();
        findings.groups().forEach((group, all) -> {
            List<ReturnPath> own = all.stream()
                    .filter(path -> lines.stream()
                            .anyMatch(line -> line.rule().equals(path.rule())
                                    && line.window().equals(path.window())))
                    .toList();
            if (!own.isEmpty() && rows.size() < MAX_GROUPS) {
                ReturnPath first = own.get(0);
                List<Object> row = new ArrayList<>(List.of(
                        StudyReport.shorten(group, 60),
                        first.date(0),
                        first.market().members.ever(),
                        (float) first.performance().holdSharpe()));
                own.forEach(path -> row.add((float) path.performance().sharpe()));
                rows.add(row);
            }
        });
        return rows;
    }
}
