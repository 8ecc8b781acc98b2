package org.trendsweep.sweep;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Made-up series. */
public final class Samples {
    private Samples() {}

    public static Series monthly(double... prices) {
        return Series.of(
                "test",
                IntStream.range(0, prices.length)
                        .mapToObj(month -> LocalDate.of(1900, 1, 28).plusMonths(month))
                        .toList(),
                prices);
    }

    /** Prices whose returns have this first-order autocorrelation and no drift. */
    public static double[] walk(long seed, int bars, double autocorrelation) {
        Random random = new Random(seed);
        double[] prices = new double[bars];
        double price = 100;
        double change = 0;
        for (int bar = 0; bar < bars; bar++) {
            change = autocorrelation * change + 0.04 * random.nextGaussian();
            price *= 1 + change;
            prices[bar] = price;
        }
        return prices;
    }

    /** Prices in cents, with many ties and long halts. */
    public static double[] cents(long seed, int bars) {
        Random random = new Random(seed);
        double[] prices = new double[bars];
        for (int bar = 0, cents = 300, halt = 0; bar < bars; bar++) {
            halt = halt > 0 ? halt - 1 : random.nextInt(80) == 0 ? random.nextInt(70) : 0;
            cents = Math.max(5, cents + (halt > 0 ? 0 : random.nextInt(5) - 2));
            prices[bar] = cents / 100.0;
        }
        return prices;
    }

    /** Student's t, scaled to a variance of 1. */
    public static double student(Random random, int freedom) {
        double squares = 0;
        for (int term = 0; term < freedom; term++) {
            squares += Math.pow(random.nextGaussian(), 2);
        }
        return random.nextGaussian() * Math.sqrt((freedom - 2) / squares);
    }

    /** The series with opens near the close before. One in twenty is missing. */
    public static Series withOpens(Series series, long seed) {
        Random random = new Random(seed);
        double[] opens = new double[series.size()];
        for (int bar = 0; bar < opens.length; bar++) {
            opens[bar] = random.nextInt(20) == 0
                    ? Double.NaN
                    : series.price(Math.max(0, bar - 1)) * (1 + 0.02 * random.nextGaussian());
        }
        return series.withOpens(opens);
    }

    /** Daily prices with no drift. */
    public static Series randomWalk(long seed, int bars) {
        Random random = new Random(seed);
        double[] prices = new double[bars];
        Arrays.setAll(prices, bar -> bar == 0 ? 100 : prices[bar - 1] * (1 + 0.005 * random.nextGaussian()));
        return Series.of(
                "walk",
                IntStream.range(0, bars)
                        .mapToObj(LocalDate.of(1900, 1, 1)::plusDays)
                        .toList(),
                prices);
    }
}
