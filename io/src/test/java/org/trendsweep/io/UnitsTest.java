package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.sweep.Series;

/** Log returns, percents and yearly rates. */
class UnitsTest extends Reading {
    private static final Offset<Double> EXACTLY = within(1e-12);

    @ParameterizedTest
    @CsvSource({
        "log_return,0.2,",
        "Log Returns,0.2,",
        "Return (log),0.2,",
        "SPY_lnret,0.2,--values returns",
        "return,0.2,--units log",
        "return,20,--units percent-log",
        "log return %,20,"
    })
    void logReturnsAreReadAsSuch(String name, String cell, String flags) throws IOException {
        assertThat(series(table(name, monthEnds(3), row -> cell), flags).totalReturn(1))
                .isCloseTo(0.22140275816016985, EXACTLY);
    }

    @Test
    void smallPercentsAreRefusedOrDoubtedByTheirVolatility() throws IOException {
        List<LocalDate> days = workingDays("2023-01-02", 40);
        String large = table("return", days, row -> row % 2 == 0 ? 0.15 : -0.12);
        assertThatThrownBy(() -> series(large, "")).hasMessageContainingAll("250%", "UNITS");
        assertThat(series(large, "--units percent").totalReturn(1)).isCloseTo(0.0015, EXACTLY);
        series(table("return", days, row -> row % 2 == 0 ? 0.03 : -0.03), "");
        assertThat(warnings).isEmpty();
        series(table("return", days, row -> row % 2 == 0 ? 0.07 : -0.07), "");
        assertThat(warnings).singleElement().asString().contains("may be percents");
    }

    @Test
    void aRateThatCouldBeYearlyOrPerBarIsRefusedUnlessItsSizeTells() throws IOException {
        String ambiguous = table("close,risk_free_rate", monthEnds(5), row -> "100,0.015");
        assertThatThrownBy(() -> series(ambiguous, "")).hasMessageContainingAll("18% a year", "RISK_FREE_UNITS");
        assertThat(series(ambiguous, "--risk-free-units yield").riskFree(2)).isCloseTo(0.00125, EXACTLY);
        assertThat(series(table("close,risk_free_rate", monthEnds(5), row -> "100,4.8"), "")
                        .riskFree(2))
                .isCloseTo(0.004, EXACTLY);
    }

    @Test
    void theReadingSaysWhatWasAssumed() throws IOException {
        try (Panel panel = Panel.read(
                List.of(file("a.csv", table("return,risk_free", monthEnds(5), row -> "0.01,0.002"))),
                InputOptions.DETECT,
                ENGINE)) {
            assertThat(panel.readings().get(0)).contains("returns as decimals", "each row's return");
        }
    }

    @ParameterizedTest
    @CsvSource({"0.03,yield", "3,percent-yield", "3%,percent-yield"})
    void aRatesUnitsApplyToThatRateAloneAndOnce(String rate, String units) throws IOException {
        Series series = series(
                ",Mkt-RF,RF|201901,1.2,0.3|201902,2.4,0.3|201903,-1.6,0.3",
                "--risk-free " + rate + " --risk-free-units " + units);
        assertThat(series.totalReturn(2)).isCloseTo(0.027, EXACTLY);
        assertThat(series.riskFree(2)).isCloseTo(0.0025, EXACTLY);
    }

    @Test
    void aPercentSignAndTheOptionDivideOnce() throws IOException {
        assertThat(series(table("return", monthEnds(3), row -> "(1.5%)"), "--units percent")
                        .totalReturn(1))
                .isCloseTo(-0.015, EXACTLY);
        StrategyReturns returns = StrategyReturns.read(
                file("a.csv", "strategy,market|1.5%,2|-1%,-3"), null, null, options("--units percent"));
        assertThat(returns.strategy()).containsExactly(0.015, -0.01);
        assertThat(returns.market()).containsExactly(0.02, -0.03);
    }
}
