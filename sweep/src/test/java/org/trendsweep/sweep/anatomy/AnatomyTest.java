package org.trendsweep.sweep.anatomy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.sweep.Samples;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Strategy;

class AnatomyTest {
    private static Anatomy of(String strategy) {
        return Anatomy.of(Strategy.parse(strategy));
    }

    @ParameterizedTest
    @CsvSource({
        "mom@12, 1, 0",
        "trend:m=1@40, 1, 0",
        "trend:m=5@45, 5, 1",
        "trend:m=1@40+trend:m=1@250, 1, 0",
        "trend:m=5@40+trend:m=50@250, 5, 2",
        "macd:fast=12:signal=9@26, 4, 1"
    })
    void findsPeaksAndHumps(String strategy, int peak, int humps) {
        assertThat(List.of(of(strategy).peakLag(), of(strategy).humps())).containsExactly(peak, humps);
    }

    @Test
    void measuresTheShape() {
        // p-sma at 3 weighs 3, 2, 1: the price less each of the three before it.
        assertThat(of("p-sma@3").meanLag()).isCloseTo(10.0 / 6, within(1e-12));
        assertThat(of("p-sma@3").momentumMix())
                .containsExactly(new double[] {1.0 / 6, 2.0 / 6, 3.0 / 6}, within(1e-12));
        assertThat(of("macd:fast=12:signal=9@26").negativeShare()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void namesEquivalents() {
        assertThat(of("mom@12").equivalents()).extracting(Strategy::text).containsExactly("d-sma@11");
        assertThat(of("p-sma@9").equivalents())
                .extracting(Strategy::text)
                .containsExactly("d-lma@8", "trend:m=1@10", "skip:m=1@9");
        assertThat(of("skip:m=5@40").equivalents())
                .extracting(Strategy::text)
                .containsExactly("trend:m=5@45", "dcm:ma=sma:s=4@44");
    }

    @Test
    void tracesScoresAndANeutralBand() {
        Series series = Samples.monthly(100, 101, 103, 106, 102, 102.5);
        // Changes 1, 2, 3 have z-score 1; then 2, 3, -4 have -4.333 / 3.786.
        List<Trace.Step> scores = new Trace(Strategy.parse("mom@1"), 3, Trace.Bet.SCORE, 0, 0, 0).steps(series, 0);
        assertThat(scores.stream().mapToDouble(Trace.Step::position).toArray())
                .containsExactly(new double[] {1, -1.14459}, within(1e-5));
        assertThat(scores.get(0).strategyReturn()).isCloseTo(102 / 106.0 - 1, within(1e-15));
        assertThat(new Trace(Strategy.parse("mom@1"), 3, Trace.Bet.SIGN, 1.1, 0, 0).steps(series, 0))
                .extracting(Trace.Step::position)
                .containsExactly(0.0, -1.0);
    }

    @Test
    void uncoversALinearStrategyExactly() {
        Series series = Samples.monthly(Samples.walk(9, 600, 0));
        Strategy truth = Strategy.parse("trend:m=3@12");
        List<Trace.Step> steps = new Trace(truth, 0, Trace.Bet.SCORE, 0, 0, 0).steps(series, 0);
        double[] market = steps.stream()
                .mapToDouble(step -> series.totalReturn(step.bar()))
                .toArray();
        ImpliedWeights found = ImpliedWeights.of(
                steps.stream().mapToDouble(Trace.Step::strategyReturn).toArray(),
                market,
                new double[market.length],
                20,
                0.005);
        assertThat(found.weights()).containsExactly(Arrays.copyOf(truth.normalisedWeights(), 20), within(1e-10));
        assertThat(found.closest().text()).isEqualTo("trend:m=3@12");
        assertThat(found.leftOut())
                .isPositive()
                .isEqualTo(Arrays.stream(market)
                        .skip(20)
                        .filter(move -> Math.abs(move) <= 0.005)
                        .count());
    }

    @Test
    void oneLagHasTheTextbookStandardError() {
        double[] market = Arrays.stream(new double[] {0.01, 0.02, 0.03, 0.04, 0.05})
                .map(Math::expm1)
                .toArray();
        double[] positions = {Double.NaN, 1, 3, 2, 4};
        ImpliedWeights found = ImpliedWeights.of(
                IntStream.range(0, 5)
                        .mapToDouble(bar -> positions[bar] * market[bar])
                        .toArray(),
                market,
                new double[5],
                1,
                0);
        // Slope 0.8, residual variance 0.9 and a spread of 5 in x.
        assertThat(found.rSquared()).isCloseTo(0.64, within(1e-9));
        assertThat(found.standardErrors()[0]).isCloseTo(Math.sqrt(0.9 / 5) / 0.8, within(1e-9));
    }

    @Test
    void refusesRegressionsThatCannotWork() {
        double[] cycle = IntStream.range(0, 100)
                .mapToDouble(bar -> bar % 2 == 0 ? 0.01 : -0.02)
                .toArray();
        double[] strategy = new Random(1).doubles(100, -0.01, 0.01).toArray();
        assertThatThrownBy(() -> ImpliedWeights.of(strategy, cycle, new double[100], 5, 0))
                .hasMessageContaining("collinear");
        assertThatThrownBy(() -> ImpliedWeights.of(strategy, cycle, new double[100], 60, 0))
                .hasMessageContaining("too few rows");
        assertThatThrownBy(() -> ImpliedWeights.of(cycle, cycle, new double[100], 5, 0))
                .hasMessageContaining("never changes");
    }

    /** From SciPy 1.10's shapiro, skew, kurtosis and pearsonr. Its Shapiro-Wilk is in single precision. */
    @ParameterizedTest
    @CsvSource({
        "5, 0.8839515, 0.327603, -0.2589688246, -1.6727670027, 0.6663215045, 0.3336784955",
        "9, 0.9010320, 0.25804, -0.6618938047, -0.8255708941, 0.3375264452, 0.4135606658",
        "12, 0.9313571, 0.394719, -0.5762964382, -0.6667714093, 0.2264022436, 0.5032202218",
        "200, 0.9835361, 0.0193403, 0.0447708818, -0.8122910971, 0.1732070349, 0.01442453027"
    })
    void describesAsSciPyDoes(
            int n, double w, double p, double skewness, double kurtosis, double correlation, double correlationP) {
        double[] returns = IntStream.rangeClosed(0, n)
                .mapToDouble(i -> 0.03 * Math.sin(i * i * 0.7) + 0.02 * Math.pow(Math.sin(i * 0.3), 3))
                .toArray();
        Description of = Description.of(
                        Samples.monthly(Samples.walk(1, n + 1, 0)).withTotalReturns(returns), 0)
                .get(1);
        assertThat(of.shapiroWilk()).isCloseTo(w, within(2e-6));
        assertThat(of.shapiroWilkP()).isCloseTo(p, withinPercentage(0.1));
        assertThat(new double[] {of.skewness(), of.kurtosis(), of.autocorrelation(), of.autocorrelationP()})
                .containsExactly(new double[] {skewness, kurtosis, correlation, correlationP}, within(1e-8));
    }
}
