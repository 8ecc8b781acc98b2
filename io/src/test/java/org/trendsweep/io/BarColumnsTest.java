package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One asset's columns are not taken for a portfolio. */
class BarColumnsTest extends Reading {
    /** Forty bars with their columns in an order such as OHLC. The last close is 100. */
    private static String bars(String order, boolean newestFirst, boolean opensAtLastClose) {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        double close = 100;
        for (LocalDate day = LocalDate.of(2020, 3, 1); rows.size() < 40; day = day.minusDays(1)) {
            double before = close + random.nextGaussian();
            double open = opensAtLastClose ? before : close + random.nextGaussian();
            Map<Character, Double> cells = Map.of(
                    'O',
                    open,
                    'H',
                    Math.max(open, close) + 0.2,
                    'L',
                    Math.min(open, close) - 0.2,
                    'C',
                    close,
                    'V',
                    1e6);
            rows.add(
                    newestFirst ? rows.size() : 0,
                    day
                            + order.chars()
                                    .mapToObj(field -> "," + cells.get((char) field))
                                    .collect(Collectors.joining()));
            close = opensAtLastClose ? before : 100 + random.nextGaussian();
        }
        return "date,w,x,y,z,u|" + String.join("|", rows);
    }

    @ParameterizedTest
    @CsvSource({"OHLCV,false", "CHLOV,true", "CHLOV,false", "CVOHL,true", "OCHLV,false", "VHLOC,false", "HLCVV,false"})
    void theCloseIsFoundInAnyOrder(String order, boolean newestFirst) throws IOException {
        assertThat(read(file("a.csv", bars(order, newestFirst, true)), InputOptions.DETECT))
                .singleElement()
                .extracting(Asset::lastValue)
                .isEqualTo(100.0);
        assertThat(warnings).singleElement().asString().contains("for the close");
    }

    @Test
    void barsWhoseCloseCannotBeToldNameTheOption() throws IOException {
        assertThat(brief(read(file("a.csv", bars("CVOHL", false, false)), InputOptions.DETECT)))
                .contains("cannot be told", "PRICE_COLUMN");
    }

    @Test
    void assetsThatKeepTheirOrderAreStillAssets() throws IOException {
        String text = table("A,B,C,D", monthEnds(40), row -> (100 + row % 2) + ",90,110," + (101 - row % 2));
        assertThat(read(file("a.csv", text), InputOptions.DETECT)).hasSize(4);
    }

    @Test
    void aLoneColumnOfReturnsIsTheAsset() throws IOException {
        assertThat(brief(read(
                        file(
                                "fund.csv",
                                table(
                                        "Return,Assets",
                                        monthEnds(6),
                                        row -> (row % 2 == 0 ? "-2.5" : "4") + ",5000000")),
                        InputOptions.DETECT)))
                .isEqualTo("fund return 6 2019-01-31=-0.025 2019-06-30=0.04");
    }

    @Test
    void aBarOfZerosIsADayWithoutATrade() throws IOException {
        assertThat(series("date,high,close|2020-01-02,5,4|2020-01-03,0,0|2020-01-06,6,5", "")
                        .prices())
                .containsExactly(4, 5);
        assertThat(warnings).singleElement().asString().contains("1 row", "without a trade");
    }

    @Test
    void csmarsAdjustedPriceIsChosen() throws IOException {
        assertThat(brief(read(
                        file(
                                "a.csv",
                                "Stkcd,Trddt,Clsprc,Adjprcwd,Capchgdt|000651,2017-01-03,25,390,2016-12-31|000651,2017-01-04,26,400,2016-12-31"),
                        InputOptions.DETECT)))
                .isEqualTo("000651 price 2 2017-01-03=390.0 2017-01-04=400.0");
    }
}
