package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private static double[] normalised(String strategy) {
        return Strategy.parse(strategy).normalisedWeights();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mom",
                "p-sma",
                "p-lma",
                "p-ema:lambda=0.7",
                "p-rema:lambda=0.7",
                "p-tma",
                "p-ewma",
                "p-dema",
                "p-tema",
                "d-sma",
                "d-lma",
                "d-ema:lambda=0.7",
                "d-rema:lambda=0.7",
                "d-tma",
                "d-ewma",
                "d-dema",
                "d-tema",
                "dcm:ma=ema:lambda=0.7:s=3",
                "dcm:ma=tma:s=2",
                "dcm:ma=ewma:s=2",
                "dcm:ma=sma:s=3:fast-ma=ema:fast-lambda=0.6",
                "dcm:ma=lma:s=3:fast-ma=tema",
                "trend:m=4",
                "skip:m=4",
                "macd:fast=4:signal=3",
                "macd:fast=1:signal=9"
            })
    void weightsOnChangesGiveTheDefinitionOnLevels(String rule) {
        double[] levels = Samples.walk(1, 900, 0);
        for (int k : new int[] {5, 9, 20}) {
            double[] weights = Strategy.parse(rule + "@" + k).weights();
            double[] expected = new Literal(rule).indicator(levels, k);
            for (int t : new int[] {3, 40, 899}) {
                assertThat(IntStream.range(0, Math.min(t, weights.length))
                                .mapToDouble(lag -> weights[lag] * (levels[t - lag] - levels[t - lag - 1]))
                                .sum())
                        .isCloseTo(expected[t], within(1e-11));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "d-sma@11, mom@12, 1e-15",
        "d-lma@9, p-sma@10, 1e-15",
        "p-ema:lambda=1@9, p-sma@9, 1e-15",
        "p-rema:lambda=1@9, p-sma@9, 1e-15",
        "d-ema:lambda=0.999999@9, mom@10, 1e-6",
        "d-rema:lambda=0.999999@9, mom@10, 1e-6",
        "p-rema:lambda=0.000001@9, mom@9, 1e-6",
        "p-ema:lambda=0.000001@9, mom@1, 2e-6",
        "p-ema:lambda=0.8@150, d-ema:lambda=0.8@149, 1e-12",
        "skip:m=5@40, trend:m=5@45, 1e-15"
    })
    void thePapersIdentitiesHold(String first, String second, double tolerance) {
        assertThat(normalised(first))
                .containsExactly(Arrays.copyOf(normalised(second), normalised(first).length), within(tolerance));
    }

    @Test
    void trendIsADifferenceAndSkipARescaling() {
        double[] slow = Strategy.parse("trend:m=1@45").weights();
        double[] fast = Arrays.copyOf(Strategy.parse("trend:m=1@5").weights(), 44);
        double[] trend = Strategy.parse("trend:m=5@45").weights();
        assertThat(trend)
                .containsExactly(
                        IntStream.range(0, 44)
                                .mapToDouble(lag -> slow[lag] - fast[lag])
                                .toArray(),
                        within(1e-15));
        assertThat(Strategy.parse("skip:m=5@40").weights())
                .containsExactly(
                        Arrays.stream(trend).map(weight -> weight * 45 / 40).toArray(), within(1e-15));
    }

    @Test
    void macdHasThePublishedWeightsAndSplitsInTwo() {
        double[] weights = Strategy.parse("macd:fast=12:signal=9@26").weights();
        assertThat(weights).hasSizeGreaterThan(500);
        assertThat(Arrays.copyOf(weights, 3))
                .containsExactly(new double[] {0.06381766, 0.10032646, 0.11757607}, within(5e-9));
        assertThat(Arrays.stream(weights).sum()).isCloseTo(0, within(1e-14));
        assertThat(Strategy.parse("macd:fast=12:signal=9:part=trend@26").weights())
                .isEqualTo(Arrays.copyOf(weights, 14));
        double[] reversion =
                Strategy.parse("macd:fast=12:signal=9:part=reversion@26").weights();
        assertThat(Arrays.copyOf(reversion, 14)).containsOnly(0);
        assertThat(reversion[14]).isEqualTo(weights[14]).isNegative();
        assertThat(Arrays.stream(normalised("macd:fast=12:signal=9:part=reversion@26"))
                        .sum())
                .isCloseTo(-1, within(1e-12));
    }

    @Test
    void blendsAverageNormalisedWeights() {
        assertThat(normalised("mom@1+mom@4")).containsExactly(0.625, 0.125, 0.125, 0.125);
        assertThat(Study.builder()
                        .rules("mom@1+mom@4,mom+p-sma@2")
                        .lookbacks("2,3")
                        .build()
                        .strategies())
                .extracting(Strategy::text)
                .containsExactly("mom@1+mom@4", "mom@2+p-sma@2", "mom@3+p-sma@2");
    }

    @Test
    void givenWeightsRunLikeTheRuleThatTheyCopy() {
        Series series = Samples.monthly(Samples.cents(4, 300));
        Rule copy = Rules.of("mine", List.of(new double[] {7}, new double[] {2, 2, 0}, new double[] {1, 1, 1}), false);
        assertThat(Study.builder()
                        .rules(List.of(copy))
                        .build()
                        .run(series)
                        .paths()
                        .get(0)
                        .performance())
                .isEqualTo(Study.builder()
                        .rules("mom")
                        .lookbacks("1-3")
                        .build()
                        .run(series)
                        .paths()
                        .get(0)
                        .performance());
    }

    @Test
    void rangesExpandAndParametersTakeTheirOrder() {
        assertThat(Rules.parse("dcm:s=1..2:lambda=0.5..0.6/0.1:ma=ema"))
                .extracting(Rule::text)
                .containsExactly(
                        "dcm:ma=ema:lambda=0.5:s=1",
                        "dcm:ma=ema:lambda=0.6:s=1",
                        "dcm:ma=ema:lambda=0.5:s=2",
                        "dcm:ma=ema:lambda=0.6:s=2");
        assertThat(Rules.parse("p-ema:lambda=0.0001..1/0.0001")).hasSize(10_000);
        assertThat(Study.builder().build().strategies()).hasSize(142);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "momentum|unknown rule 'momentum'",
                "p-xma|unknown average 'xma'",
                "p-ema|needs lambda",
                "p-ema:lambda=1.5|at most 1, not 1.5",
                "p-ema:lambda=0|above 0",
                "mom:k=3|no parameter 'k'",
                "dcm:ma=sma:s=x|whole number",
                "p-ema:lambda=0.5..0.9|write a range",
                "dcm:ma=sma:s=1..99999999|limit of 100000 rules",
                "mom@3+trend:m=1@4|cannot average",
                "trend:m=5@5|does not admit",
                "dcm:ma=sma:s=30|no rule admits",
                "p-ema:lambda=0.00002..1/0.00002|limit of 1000000 strategies"
            })
    void badRulesNameTheirCause(String rules, String cause) {
        assertThatThrownBy(() -> Study.builder().rules(rules).build())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
