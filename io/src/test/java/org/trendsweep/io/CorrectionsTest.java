package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.sweep.Series;

/** Splits, delistings and futures' rolls. */
class CorrectionsTest extends Reading {
    private static final Offset<Double> EXACTLY = within(1e-12);

    private Series monthly(String header, String... cells) throws IOException {
        return series(table(header, monthEnds(cells.length), row -> cells[row]), "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5", "3:2", "3-for-2", "0.666666666666666667"})
    void aListedSplitThatThePricesLackIsApplied(String ratio) throws IOException {
        assertThat(monthly("Close,Stock Splits", "90,0", "93,0", "63," + ratio, "64,0")
                        .prices())
                .containsExactly(new double[] {60, 62, 63, 64}, EXACTLY);
        assertThat(warnings).singleElement().asString().contains("1.5 for 1 on 2019-03-31");
    }

    @Test
    void aListedSplitThatThePricesHaveIsLeft() throws IOException {
        assertThat(monthly("Close,Stock Splits", "90,0", "93,1.05", "88,2", "91,0")
                        .prices())
                .containsExactly(90, 93, 88, 91);
        assertThat(warnings).isEmpty();
    }

    @Test
    void eachTickerHasItsOwnSplits() throws IOException {
        List<Asset> assets = read(
                file(
                        "p.csv",
                        "Price,Close,Close,Stock Splits,Stock Splits|Ticker,A,B,A,B|2020-01-31,100,100,0,0|2020-02-29,51,51,0,2|2020-03-31,52,52,0,0"),
                InputOptions.DETECT);
        assertThat(assets.stream().map(asset -> asset.require().price(0))).containsExactly(100.0, 50.0);
    }

    @ParameterizedTest
    @CsvSource({"'-0.9,-0.05', -0.905", "'-0.9,', -0.9", "'S,-0.05', -0.05", "'-66,-0.05', -0.05"})
    void theDelistingReturnIsIncluded(String last, double expected) throws IOException {
        Series series =
                series(table("PERMNO,DLRET,RET", monthEnds(14), row -> "1," + (row < 13 ? ",0.001" : last)), "");
        assertThat(series.totalReturn(14)).isCloseTo(expected, EXACTLY);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Close,Unadjusted Close", "Adj Close,Close", "back_adjusted,settle"})
    void backAdjustedChangesAreDividedByTheTradedPrice(String header) throws IOException {
        // The third row rolls from a contract at 121 to one at 100.
        Series series = monthly(header, "-10,100", "0,110", "11,100", "21,110");
        assertThat(scored(series, series::totalReturn)).containsExactly(new double[] {0.1, 0.1, 0.1}, EXACTLY);
    }

    @Test
    void adjustmentByDifferenceIsToldFromAdjustmentByRatio() throws IOException {
        Series difference = monthly("Close,Unadjusted Close", "50.5,100", "60.5,110", "71.5,121");
        Series ratio = monthly("Close,Unadjusted Close", "50,100", "55,110", "60.5,121");
        for (Series series : List.of(difference, ratio)) {
            assertThat(scored(series, series::totalReturn)).containsExactly(new double[] {0.1, 0.1}, EXACTLY);
        }
    }

    @Test
    void backAdjustedPricesAloneAreToldWhatIsMissing() {
        assertThatThrownBy(() -> monthly("Close", "-3", "-2", "1", "2"))
                .hasMessageContainingAll("Back-adjusted", "unadjusted close");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "FORWARD,FORWARD_CONTRACT; 100,1,90,2; 110,1,99,2; 108.9,2,50,3",
                "FORWARD,FORWARD_CONTRACT; 100,H20,90,M20; 110,H20,,M20; 108.9,M20,50,U20",
                "CARRY,CARRY_CONTRACT; 100,1,90,0; 110,1,99,0; 108.9,2,121,1"
            })
    void aRollEarnsOneContractsReturn(String others, String first, String second, String third) throws IOException {
        Series series = monthly("PRICE,PRICE_CONTRACT," + others, first, second, third);
        assertThat(scored(series, series::totalReturn)).containsExactly(new double[] {0.1, 0.1}, EXACTLY);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aRollThatCannotBeBridgedIsNamed() throws IOException {
        monthly("close,contract", "100,H20", "101,H20", "97,M20");
        assertThat(warnings).singleElement().asString().contains("1 roll (2019-03-31)");
    }
}
