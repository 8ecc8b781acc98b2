package org.trendsweep.batch.internal.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.trendsweep.batch.internal.findings.Findings;
import org.trendsweep.batch.internal.portfolio.ReturnPath;
import org.trendsweep.sweep.internal.support.Times;

/** The report's tables about a portfolio's years and groups, for one window. Each row has a value for each charted rule. */
final class PortfolioSection {
    private static final int MAX_YEARS = 300;
    static final int MAX_GROUPS = 200;

    private PortfolioSection() {}

    /** The year, its bars, then buy-and-hold's and each rule's total return; the latest year first. */
    static List<List<Number>> years(List<ReturnPath> lines) {
        ReturnPath.Market market = lines.get(0).market();
        List<double[]> columns = new ArrayList<>(List.of(market.premium));
        lines.forEach(line -> columns.add(line.excess().get()));
        List<List<Number>> rows = new ArrayList<>();
        for (int to = market.times.length, from; to > 0 && rows.size() < MAX_YEARS; to = from) {
            LocalDate start = Times.date(market.times[to - 1]).withDayOfYear(1);
            from = Times.countBefore(market.times, Times.of(start));
            List<Number> row = new ArrayList<>(List.of(start.getYear(), to - from));
            for (double[] excess : columns) {
                double wealth = 1;
                for (int bar = from; bar < to; bar++) {
                    wealth *= Math.max(0, 1 + excess[bar] + market.riskFree[bar]);
                }
                row.add((float) (wealth - 1));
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
