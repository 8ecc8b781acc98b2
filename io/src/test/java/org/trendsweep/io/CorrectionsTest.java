package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;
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
}
