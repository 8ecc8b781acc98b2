package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Series;

/** Each case compares the bars' returns from open to close with hand arithmetic. */
class OpensTest extends Reading {
    private static final String OPEN = "--execute open";
    private static final double NONE = Double.NaN;

    /** Puts working days from 29 January 2024 before the rows that follow the header. */
    private static String dated(String text) {
        String[] rows = text.split("\\|", -1);
        List<LocalDate> days = workingDays("2024-01-29", rows.length);
        return IntStream.range(1, rows.length)
                .mapToObj(row -> days.get(row - 1) + "," + rows[row])
                .collect(Collectors.joining("|", "date," + rows[0] + "|", ""));
    }

    private static void assertGrowth(Series series, double... closesOverOpens) {
        assertThat(series.hasOpens()).isTrue();
        assertThat(scored(series, bar -> series.price(bar) / series.open(bar)))
                .containsExactly(closesOverOpens, within(1e-12));
    }

    /** Forty days on which the close moves, with each row's cells made from its close and the one before. */
    private static String moving(String header, BiFunction<Double, Double, Object> cells) {
        return table(header, workingDays("2024-01-01", 40), row -> cells.apply(close(row - 1), close(row)));
    }

    private static double close(int row) {
        return 100 + Math.floorMod(row * 7, 11);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Open,High,Low,Close|9,11,8,10|10,12,9,11|12,13,8,9",
                "Open,Close,Adj Close|9,10,5|10,11,5.5|12,9,4.6",
                "Open,Close,Adj Open,Adj Close|1,10,4.5,5|1,11,5,5.5|1,9,6,4.5",
                "Open,Close,Adj Close|4.5,10,5|5,11,5.5|6,9,4.5",
                "open,close,split_ratio|18,20,1|20,22,1|12,9,2",
                "open,price,total_return|9,10,0|10,11,0.1|12,9,-0.1",
                "Open,Close,Unadjusted Close|-21,-20,10|-20,-19,11|-18,-21,9",
                "Open,Close,Back Adjusted Close|9,10,40|10,11,41|12,9,39",
                "open,price,price_contract,forward,forward_contract|9,10,H,20,M|10,11,H,22,M|24,18,M,,",
                "X.Open,X.Close,X.Adjusted|9,10,5|10,11,5.5|12,9,4.6",
                "X Adj Open,X Adj Close|9,10|10,11|12,9",
                "first,close,openint,open,last|9,10,5,9,10|10,11,6,10,11|12,9,7,11,9"
            })
    void anOpenGoesWithTheCloseOnItsScaleAndChangesNothingElse(String text) throws IOException {
        Series atClose = series(dated(text), "");
        List<String> before = List.copyOf(warnings);
        warnings.clear();
        Series atOpen = series(dated(text), OPEN);
        assertGrowth(atOpen, 1.1, 0.75);
        assertThat(atClose.hasOpens()).isFalse();
        assertThat(atOpen).usingRecursiveComparison().ignoringFields("opens").isEqualTo(atClose);
        assertThat(warnings).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,asset,open,close|2024-01-02,A,9,10|2024-01-02,B,5,5|2024-01-03,B,4,6|2024-01-03,A,10,11",
                "Price,Close,Close,Open,Open|Ticker,A,B,B,A|2024-01-02,10,5,5,9|2024-01-03,11,6,4,10",
                "date,Open_B,Close_A,Close_B,Open_A|2024-01-02,5,10,5,9|2024-01-03,4,11,6,10",
                "[{\"date\":\"2024-01-02\",\"symbol\":\"A\",\"open\":9,\"close\":10},{\"date\":\"2024-01-03\",\"symbol\":\"A\",\"open\":10,\"close\":11},"
                        + "{\"date\":\"2024-01-02\",\"symbol\":\"B\",\"open\":5,\"close\":5},{\"date\":\"2024-01-03\",\"symbol\":\"B\",\"open\":4,\"close\":6}]"
            })
    void eachAssetGetsItsOwnOpens(String text) throws IOException {
        List<Asset> assets = read(file("panel.txt", text), options(OPEN));
        assertThat(assets).extracting(Asset::name).containsExactly("A", "B");
        assertGrowth(assets.get(0).require(), 1.1);
        assertGrowth(assets.get(1).require(), 1.5);
    }

    @Test
    void crspsOpensGoWithItsPricesAndBearTheDelisting() throws IOException {
        assertGrowth(
                series(
                        dated(
                                "permno,openprc,prc,ret,retx,dlret|1,20,22,0.1,0.1,|1,12,-11,0,0,|1,10,8,-0.25,-0.25,-0.5"),
                        OPEN),
                1.1,
                11 / 12.0,
                0.8 * 0.5);
    }

    @Test
    void aLongerBarOpensWithItsFirstRowAcrossSplitsAndDividends() throws IOException {
        String monthly = OPEN + " --frequency monthly";
        assertGrowth(series(dated("open,close,splits|9,10,0|9,10,0|9,10,0|8,10,0|5,6,2"), monthly), 12 / 8.0);
        assertGrowth(series(dated("open,close,adj close|9,10,5|9,10,5|9,10,5|8,10,5|6,5,5"), monthly), 10 / 8.0);
        assertGrowth(
                series(dated("open,price,total_return|9,10,0|9,10,0|9,10,0|8,10,0|5,6,0.3"), monthly), 10 / 8.0 * 1.3);
        assertGrowth(
                series(
                        "date,open,close|2024-01-30,9,10|2024-01-31,9,10|2024-02-01,,10|2024-02-02,9,11|2024-03-01,8,10|2024-03-04,9,12",
                        monthly),
                NONE,
                1.5);
    }

    @Test
    void badOpensAreCountedAndOnlyWhereOpensAreWanted() throws IOException {
        String text = dated(
                "open,high,low,close|9,11,8,10|,11,8,10|oops,11,8,10|0,11,8,10|-9,11,8,10|12,11,8,10|900,,,10|8,11,8,10|12.5,7,6,10");
        series(text, "");
        assertThat(warnings).isEmpty();
        assertGrowth(series(text, OPEN), NONE, NONE, NONE, NONE, NONE, NONE, 1.25, 0.8);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("of 8 opens, 1 is missing (on 2024-01-30) and 5 are impossible (the first on 2024-01-31");
        warnings.clear();
        assertThat(series(text, OPEN + " --from 2024-02-07").size())
                .as("early rows stay")
                .isEqualTo(9);
        assertThat(warnings).isEmpty();
    }

    @Test
    void opensThatLackASplitOfTheClosesAreSetAside() throws IOException {
        assertGrowth(
                series(dated("open,close|20,10|21,11|22,10|20,11|22,10|20,11|10,12"), OPEN),
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                1.2);
    }

    @Test
    void repeatedRowsAgreeOnAnOpenOrHaveNone() throws IOException {
        assertGrowth(
                series(
                        "date,open,close|2024-01-04,9,10|2024-01-03,,10|2024-01-02,9,10|2024-01-03,8,10|2024-01-04,11,10",
                        OPEN),
                1.25,
                NONE);
    }

    @Test
    void copiedAndLeaningOpensAreKeptWithAWarning() throws IOException {
        series(moving("open,close", (before, close) -> (before + 0.5) + "," + close), OPEN);
        assertThat(warnings).isEmpty();
        assertThat(series(moving("open,close", (before, close) -> before + "," + close), OPEN)
                        .open(5))
                .isEqualTo(close(4));
        series(moving("open,close", (before, close) -> close + "," + close), OPEN);
        assertThat(series(moving("open,close", (before, close) -> (close + 5) + "," + close), OPEN)
                        .open(5))
                .isEqualTo(close(5) + 5);
        assertThat(warnings)
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("39 equal the previous close and 0 their own"),
                        warning -> assertThat(warning).contains("0 equal the previous close and 39 their own"),
                        warning -> assertThat(warning).contains("20 opens in a row", "above both"));
    }

    @Test
    void unnamedOpensAreFoundByTheirValues() throws IOException {
        Series series = series(
                moving(
                        "w,x,y,z",
                        (before, close) -> close + "," + (Math.max(before, close) + 1) + "," + (before + 0.5) + ","
                                + (Math.min(before, close) - 1)),
                OPEN);
        assertThat(series.open(5)).isEqualTo(close(4) + 0.5);
        assertThat(warnings).anyMatch(warning -> warning.contains("took 'y' for the open"));
    }

    @Test
    void theOptionNamesTheColumn() throws IOException {
        String text = dated("open,auction,close|1,9,10|9,10,11");
        assertGrowth(series(text, OPEN + " --open-column auction"), 1.1);
        assertGrowth(series(dated("open,adj close|9,10|10,11"), OPEN + " --open-column open"), 1.1);
        series(text, "--open-column auction");
        assertThat(warnings).singleElement().asString().startsWith("`OPEN_COLUMN` has no effect");
        assertThatThrownBy(() -> series(dated("a,b|9,10|10,11"), OPEN + " --open-column a"))
                .hasMessageContaining("give `PRICE_COLUMN`");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "close,volume|10,5|11,6; The columns are date, close, volume",
                "OPEN,AAPL|10,11|11,12; The columns are date, OPEN, AAPL",
                "open,adj close|9,10|10,11; adjusted as they are",
                "open,close|0,10|0,11; no open can be used: of 1 open, 1 is impossible"
            })
    void anInputWithNoOpensIsRefused(String text, String message) {
        assertThatThrownBy(() -> series(dated(text), OPEN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("`EXECUTE` open needs opens", message);
    }

    @Test
    void inAFolderOnlySomeFilesNeedOpens() throws IOException {
        file("a.csv", dated("close|10|11"));
        file("b1.csv", "date,ticker,close|2023-12-27,B,10|2023-12-28,B,10");
        file("b2.csv", "date,ticker,open,close|2023-12-29,B,8,10|2024-01-02,B,10,11");
        List<Asset> assets = read(folder, options(OPEN));
        assertGrowth(assets.get(0).require(), NONE);
        assertThat(assets.get(0).warnings()).singleElement().asString().startsWith("it has no opens");
        assertGrowth(assets.get(1).require(), NONE, 1.25, 1.1);
    }
}
