package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.stats.BarsAYear;
import org.trendsweep.sweep.internal.stats.PathStatistics;
import org.trendsweep.sweep.internal.support.Times;

/** From rows to bars: gaps, dividends, rates and resampling. */
class BarsTest extends Reading {
    private static final String MONTHS = "date,price|2023-12-29,100|2024-01-31,102|2024-02-29,102|2024-03-28,103.02";

    private static Performance held(Series series) {
        return new PathStatistics(
                        scored(series, bar -> series.totalReturn(bar) - series.riskFree(bar)),
                        scored(series, series::riskFree),
                        0,
                        BarsAYear.given(series.frequency().periodsPerYear()))
                .hold();
    }

    private Series withRates(String prices, String rates) throws IOException {
        return read(
                        file("prices.csv", prices),
                        InputOptions.DETECT.with(
                                InputOption.RISK_FREE, file("rates.csv", rates).toString()))
                .get(0)
                .require();
    }

    @Test
    void theMoveAcrossAGapIsKept() throws IOException {
        String[] prices = "100,101,,120,121,122,,90,91,92".split(",", -1);
        Series series = series(
                "date,price|"
                        + IntStream.range(0, 10)
                                .mapToObj(at -> YearMonth.of(2020, at + 1) + "," + prices[at])
                                .collect(Collectors.joining("|")),
                "");
        assertThat(Math.pow(1 + held(series).cagr(), 7.0 / 12) - 1).isCloseTo(-0.08, within(1e-12));
        assertThat(held(series).maxDrawdown()).isCloseTo(0.2623, within(5e-5));
    }

    @Test
    void theRiskFreeReturnCompoundsOverAGap() throws IOException {
        String text = "date,price,risk_free|2024-01,1,0.01|2024-02,,0.01|2024-03,1,0.02|2024-04,1,0.01|2024-05,1,0.01";
        assertThat(series(text, "--risk-free-units return").riskFree(1)).isCloseTo(1.01 * 1.02 - 1, within(1e-15));
        assertThat(series(text, "--risk-free 12%").riskFree(1)).isCloseTo(1.01 * 1.01 - 1, within(1e-15));
    }

    @Test
    void aBillYieldIsPercentAYear() throws IOException {
        Series series = withRates(MONTHS, "DATE,TB3MS|2023-12-01,6.00|2024-01-01,6.00|2024-02-01,6.00");
        assertThat(scored(series, series::riskFree)).containsOnly(0.005);
        assertThat(held(series).sharpe()).isCloseTo(1.732, within(5e-4));
    }

    @Test
    void ratesAreMatchedByDateAndKnownAtTheBarsStart() throws IOException {
        Series yields = withRates(
                MONTHS, "DATE,TB3MS|2023-11-01,99|2023-12-01,1.2|2024-01-01,2.4|2024-02-01,3.6|2024-03-01,99");
        assertThat(scored(yields, yields::riskFree)).containsExactly(new double[] {0.001, 0.002, 0.003}, within(1e-15));
        Series returns = withRates(
                MONTHS, "date,risk_free|2023-11,0.009|2023-12,0.009|2024-01,0.001|2024-02,0.002|2024-03,0.003");
        assertThat(scored(returns, returns::riskFree))
                .containsExactly(new double[] {0.001, 0.002, 0.003}, within(1e-15));
    }

    @Test
    void aMonthsAverageYieldIsNotKnownWithinIt() throws IOException {
        Series series = withRates(
                "date,price|2024-01-29,1|2024-01-30,1|2024-01-31,1|2024-02-01,1",
                "DATE,TB3MS|2023-11-01,9|2023-12-01,2.52|2024-01-01,5.04|2024-02-01,9");
        assertThat(scored(series, series::riskFree)).containsExactly(new double[] {1e-4, 1e-4, 2e-4}, within(1e-15));
    }

    @Test
    void ratesThatCannotBeRightAreRefused() {
        assertThatThrownBy(() -> withRates(MONTHS, "DATE,TB3MS|2030-01-01,6|2030-02-01,6"))
                .hasMessageContaining("no rate for any date");
        assertThatThrownBy(() -> withRates(MONTHS, "date,rate|2023-12-01,0.05|2024-01-01,0.05"))
                .hasMessageContaining("`RISK_FREE_UNITS`");
        assertThatThrownBy(() -> series(MONTHS, "--risk-free 3")).hasMessageContaining("write 3%");
        assertThatThrownBy(() -> series(MONTHS, "--risk-free nowhere.csv"))
                .hasMessageContaining("no file or column 'nowhere.csv'");
    }

    @Test
    void dividendsGiveTotalReturns() throws IOException {
        Series series = series("yyyymm,Index,D12,Rfree|187101,100,6,NaN|187102,110,12,0.004|187103,110,12,0.004", "");
        assertThat(new double[] {series.price(1), series.totalReturn(1), series.riskFree(1)})
                .containsExactly(new double[] {110, 0.11, 0.004}, within(1e-15));
    }

    @Test
    void returnsGetAnIndexWithABaseBarAndSignalsComeFromPriceReturns() throws IOException {
        Series series = series("PERMNO,date,RET,RETX|1,2010-02-26,0.10,0.05|1,2010-03-31,-0.5,-0.5", "");
        assertThat(series.prices()).containsExactly(100, 105, 52.5);
        assertThat(scored(series, series::totalReturn)).containsExactly(0.1, -0.5);
    }

    @Test
    void midnightKeepsItsDayInAnyTimeZone() throws IOException {
        TimeZone usual = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
        try {
            assertThat(Times.format(series("Date,Close|2022-03-01 00:00:00+08:00,1|2022-03-02 00:00:00+08:00,2", "")
                            .time(0)))
                    .isEqualTo("2022-03-01");
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    @Test
    void aWeekAcrossNewYearIsOneWeek() throws IOException {
        Series weekly = series(
                "date,price,total_return|2024-12-26,1,0|2024-12-27,1,0|2024-12-30,2,0.1|2025-01-03,3,0.1",
                "--frequency weekly");
        assertThat(weekly.prices()).containsExactly(1, 3);
        assertThat(weekly.totalReturn(1)).isCloseTo(0.21, within(1e-15));
    }

    @Test
    void aPartialMonthIsKeptAndNamed() throws IOException {
        assertThat(series("date,price|2014-07-30,1|2014-07-31,1.1|2014-08-11,1.2|2014-08-12,1.3", "--frequency monthly")
                        .prices())
                .containsExactly(1.1, 1.3);
        assertThat(warnings).singleElement().asString().contains("2014-08", "partial");
        assertThatThrownBy(() -> series(MONTHS, "--frequency weekly")).hasMessageContaining("cannot make weekly");
    }

    @ParameterizedTest
    @CsvSource({"1, 5, daily, 252", "1, 7, daily7, 365", "7, 7, weekly, 52"})
    void frequencyComesFromTheDates(int step, int daysOpen, String name, double perYear) throws IOException {
        String rows = LocalDate.of(2000, 1, 3)
                .datesUntil(LocalDate.of(2006, 1, 1), java.time.Period.ofDays(step))
                .filter(day -> day.getDayOfWeek().getValue() <= daysOpen)
                .map(day -> day + ",1")
                .collect(Collectors.joining("|"));
        assertThat(series("date,price|" + rows, "").frequency()).isEqualTo(new Frequency(name, perYear));
    }
}
