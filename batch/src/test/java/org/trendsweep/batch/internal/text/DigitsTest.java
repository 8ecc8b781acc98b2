package org.trendsweep.batch.internal.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DigitsTest {
    private static String text(double value) {
        byte[] bytes = new byte[Digits.MAX_LENGTH];
        return new String(bytes, 0, Digits.writeReal(value, bytes, 0), US_ASCII);
    }

    /** Any size, few digits or many, and the neighbours of each power of ten. */
    private static DoubleStream values() {
        Random random = new Random(1);
        return DoubleStream.generate(() -> {
                    double power = Double.parseDouble("1e" + (random.nextInt(28) - 10));
                    return (random.nextBoolean() ? 1 : -1)
                            * switch (random.nextInt(3)) {
                                case 0 -> power + (random.nextInt(101) - 50) * Math.ulp(power);
                                case 1 -> random.nextInt(1000) * power;
                                default -> random.nextGaussian() * power;
                            };
                })
                .limit(50_000);
    }

    @Test
    void roundingGivesWhatParsingTheTextGives() {
        assertThat(values().filter(value -> Double.compare(Digits.round(value), Double.parseDouble(text(value))) != 0))
                .isEmpty();
    }

    @Test
    void aRoundedNumberKeepsItsText() {
        assertThat(values().filter(value ->
                        new BigDecimal(text(Digits.round(value))).compareTo(new BigDecimal(text(value))) != 0))
                .isEmpty();
    }

    @Test
    void aDecimalOfFifteenDigitsIsWrittenAsItWasRead() {
        assertThat(values().filter(value -> Math.abs(value) > 2e-7 && Math.abs(value) < 9e13)
                        .mapToObj(value -> new BigDecimal(value)
                                .round(new MathContext(15))
                                .stripTrailingZeros()
                                .toPlainString())
                        .filter(decimal -> !text(Double.parseDouble(decimal)).equals(decimal)))
                .isEmpty();
    }

    @Test
    void whatIsNotFiniteIsEmptyAndZeroHasNoSign() {
        assertThat(DoubleStream.of(Double.NaN, Double.NEGATIVE_INFINITY, -0.0, -Double.MIN_VALUE, 0.9999999999999999)
                        .mapToObj(value -> text(value) + " " + Digits.round(value)))
                .containsExactly(" NaN", " NaN", "0 0.0", "-4.94065645841247E-324 -4.9E-324", "1 1.0");
    }

    @Test
    void wholeNumbersOfEveryLength() {
        byte[] bytes = new byte[Digits.MAX_LENGTH];
        for (long power = 1; power < Long.MAX_VALUE / 10; power *= 10) {
            for (long value : new long[] {power - 1, power, 1 - power, -power, 7 * power / 3}) {
                assertThat(new String(bytes, 0, Digits.writeWhole(value, bytes, 0), US_ASCII))
                        .isEqualTo(Long.toString(value));
            }
        }
    }
}
