package org.trendsweep.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/** Faults in prices are named, and clean prices are left in peace. */
class PriceChecksTest extends Reading {
    private static final List<LocalDate> DAYS = workingDays("2000-01-03", 5000);

    /** Student's t with unit variance, or the normal for 0 degrees of freedom. */
    private static double shock(Random random, int degrees) {
        double squares = 0;
        for (int at = 0; at < degrees; at++) {
            squares += Math.pow(random.nextGaussian(), 2);
        }
        return random.nextGaussian() * (degrees == 0 ? 1 : Math.sqrt((degrees - 2) / squares));
    }

    /** A random walk, whose volatility follows GARCH(1,1) if it clusters. */
    private static double[] walk(long seed, int bars, double volatility, int degrees, boolean clusters) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double[] prices = new double[bars];
        prices[0] = 100;
        double variance = 1;
        for (int bar = 1; bar < bars; bar++) {
            double move = Math.sqrt(variance) * shock(random, degrees);
            prices[bar] = prices[bar - 1] * Math.exp(volatility * (0.03 + move));
            variance = clusters ? 0.02 + 0.08 * move * move + 0.9 * variance : 1;
        }
        return prices;
    }

    private static List<String> findings(double[] prices) {
        long[] times = DAYS.stream().limit(prices.length).mapToLong(Times::of).toArray();
        try (Panel panel = Panel.of(List.of(Series.of("A", times, prices, Frequency.DAILY)))) {
            return panel.asset(0).warnings();
        }
    }

    private static double[] scaled(double factor, int from, int to) {
        double[] prices = walk(1, 1000, 0.01, 5, false);
        for (int bar = from; bar < to; bar++) {
            prices[bar] *= factor;
        }
        return prices;
    }

    @ParameterizedTest
    @CsvSource({
        "30,0.05,3,false",
        "240,0.05,0,false",
        "600,0.05,3,false",
        "600,0.1,4,true",
        "2500,0.01,3,false",
        "2500,0.02,3,false",
        "2500,0.02,4,true",
        "2500,0.04,4,false"
    })
    void fewerThanOneCleanSeriesInAHundredIsWarnedOf(int bars, double volatility, int degrees, boolean clusters) {
        assertThat(IntStream.range(0, 1000)
                        .filter(seed -> !findings(walk(seed, bars, volatility, degrees, clusters))
                                .isEmpty())
                        .count())
                .isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({"10,1", "0.1,1", "1.3,1", "100,3"})
    void aSpikeIsOneWarningWithItsDate(double factor, int bars) {
        assertThat(findings(scaled(factor, 500, 500 + bars)))
                .singleElement()
                .asString()
                .contains("on " + DAYS.get(500), "back by " + DAYS.get(500 + bars), "bad tick");
    }

    @ParameterizedTest
    @CsvSource({
        "0.01,pence to pounds",
        "1000,unit may have changed",
        "0.5,unadjusted split",
        "10,unadjusted split",
        "0.58,check that it is real"
    })
    void aJumpIsNamedByDateWithItsLikelyCause(double factor, String cause) {
        assertThat(findings(scaled(factor, 500, 1000)))
                .singleElement()
                .asString()
                .contains("on " + DAYS.get(500), cause);
    }

    @Test
    void severalSplitsDoNotHideEachOther() {
        double[] prices = walk(2, 1400, 0.005, 0, false);
        Arrays.setAll(prices, bar -> prices[bar] / (1 << (bar / 200)));
        assertThat(findings(prices)).hasSize(6).allMatch(warning -> warning.contains("split"));
    }

    @Test
    void adjustedPricesAndReturnsAreNotToldToAdjust() throws IOException {
        double[] prices = scaled(0.5, 500, 1000);
        series(table("Adj Close", DAYS.subList(0, 1000), row -> prices[row]), "");
        series(table("return", DAYS.subList(0, 999), row -> prices[row + 1] / prices[row] - 1), "");
        assertThat(warnings)
                .hasSize(2)
                .allMatch(warning -> warning.contains("check that it is real") && !warning.contains("adjusted"));
    }

    /** Averages of 21 steps over the first bars, and then every 21st step. */
    private static double[] averaged(long seed, int averages, int bars) {
        double[] steps = walk(seed, 21 * bars, 0.01, 0, false);
        return IntStream.range(0, bars)
                .mapToDouble(bar -> bar < averages
                        ? Arrays.stream(steps, 21 * bar, 21 * bar + 21)
                                .average()
                                .orElseThrow()
                        : steps[21 * bar + 20])
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"600,600", "700,1800"})
    void averagedRandomWalksAreNearlyAlwaysFound(int averages, int bars) {
        assertThat(IntStream.range(0, 40)
                        .filter(seed -> findings(averaged(seed, averages, bars))
                                .toString()
                                .contains("period averages"))
                        .count())
                .isGreaterThanOrEqualTo(36);
    }

    @Test
    void monthEndsAreCalledAveragesOnlyIfTheirDaysLookWrongToo() throws IOException {
        // A drift of 0.2% a day that turns every two years shows in months, and hardly in days.
        List<LocalDate> days = workingDays("1980-01-01", 10_000);
        double[] prices = walk(5, days.size(), 0.01, 0, false);
        Arrays.setAll(prices, day -> prices[day] * Math.exp(0.002 * Math.abs(day % 1000 - 500)));
        assertThat(findings(IntStream.range(0, 470)
                                .mapToDouble(month -> prices[21 * month])
                                .toArray())
                        .toString())
                .contains("period averages");
        series(table("close", days, day -> prices[day]), "--frequency monthly");
        assertThat(warnings).noneMatch(warning -> warning.contains("period averages"));
        double[] averages = averaged(1, 480, 480);
        series(
                table(
                        "close",
                        days,
                        day -> averages[
                                (int) (Times.month(Times.of(days.get(day))) - Times.month(Times.of(days.get(0))))]),
                "--frequency monthly");
        assertThat(warnings).anyMatch(warning -> warning.contains("period averages"));
    }

    @Test
    void shillersPricesAreAlwaysCalledAverages() throws IOException {
        series("Date,P,D,E,CPI|1871.01,4.44,0.26,0.4,12.46|1871.02,4.5,0.26,0.4,12.84|1871.03,4.61,0.26,0.4,13.03", "");
        assertThat(warnings).singleElement().asString().contains("monthly averages", "delay");
    }

    @Test
    void weeklyPricesRepeatedDailyAreStale() {
        double[] weekly = walk(3, 100, 0.02, 0, false);
        assertThat(findings(IntStream.range(0, 500)
                        .mapToDouble(day -> weekly[day / 5])
                        .toArray()))
                .singleElement()
                .asString()
                .contains("unchanged on 80%");
    }

    @Test
    void aThinTailedSeriesShowsSmallerJumps() {
        double[] prices = walk(4, 1000, 0.01, 0, false);
        Arrays.setAll(prices, bar -> prices[bar] * (bar < 500 ? 1 : 0.73));
        assertThat(findings(prices)).singleElement().asString().contains("on " + DAYS.get(500), "far outside");
    }
}
