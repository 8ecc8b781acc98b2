package org.trendsweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trendsweep.sweep.internal.rule.Spans;

/** Traders' spellings, and strategies made faster or slower. */
class SpellingsTest {
    @ParameterizedTest
    @CsvSource({
        "sma200,p-sma@199",
        "ema12,p-ewma@11",
        "SMA50/200,dcm:ma=sma:s=49@199",
        "ema16/64,dcm:ma=ewma:s=15@63",
        "ewmac16/64,dcm:ma=ewma:s=15@63",
        "sma1/5,dcm:ma=sma:s=0@4",
        "sma200:band=1%,p-sma:band=0.01@199",
        "sma10+mom@12,p-sma@9+mom@12"
    })
    void aSpellingIsItsStrategyAlsoAmongRules(String spelled, String meant) {
        assertThat(Strategy.parse(spelled).text()).isEqualTo(meant);
        assertThat(Rules.parse("mom," + spelled + "," + spelled))
                .extracting(Rule::text)
                .containsExactly("mom", meant, meant);
    }

    @ParameterizedTest
    @CsvSource({
        "sma1,at least 2 prices",
        "paper,six rules",
        "sma200/50,fast span first",
        "sma0/5,fast span first",
        "ewmac16,a fast and a slow span",
        "sma200@5,takes no lookback",
        "sma999999,from 1 to 100000"
    })
    void aBadSpellingSaysWhy(String text, String cause) {
        assertThatThrownBy(() -> Strategy.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "sma200,0.5,p-sma@99",
        "ewmac16/64,1.5,dcm:ma=ewma:s=23@95",
        "mom@12,0.75,mom@9",
        "trend:m=5@45,2,trend:m=10@90",
        "macd:fast=12:signal=9@26,2,macd:fast=24:signal=18@52",
        "p-ema:lambda=0.81@9,2,p-ema:lambda=0.9@19",
        "mom@12+sma10:hold=5,2,mom@24+p-sma@19:hold=5",
        "mom:band=0.01:confirm=3@10,2,mom:band=0.01:confirm=3@20"
    })
    void everySpanIsMultiplied(String strategy, double factor, String expected) {
        assertThat(Spans.times(factor, Strategy.parse(strategy)).text()).isEqualTo(expected);
    }

    @Test
    void givenWeightsHaveNoSpans() {
        Strategy given = new Strategy(Rules.of("mom", List.of(new double[] {2, 1}), false), 1);
        assertThatThrownBy(() -> Spans.times(2, given)).hasMessageContaining("no spans");
    }
}
