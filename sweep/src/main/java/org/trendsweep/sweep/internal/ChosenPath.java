package org.trendsweep.sweep.internal;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.Choices;
import org.trendsweep.kernel.internal.Signals;
import org.trendsweep.kernel.internal.Tiles;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.OutOfSample;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Window;

/** An out-of-sample path, held as runs of one choice and a bit for each position. */
final class ChosenPath implements OutOfSample {
    private final Candidates candidates;
    private final Window window;
    private final Sample sample;
    private final BuyAndHold buyAndHold;
    private final int first;
    private final int refit;

    /** The scored bar at which each run starts, and its candidate. */
    private final int[] starts;

    private final int[] chosen;
    private final long[] buys;
    private final PathMeter.Reading reading;

    ChosenPath(Candidates candidates, Window window, int refit, Signals signals, Choices choices, PathMeter meter) {
        this.candidates = candidates;
        this.window = window;
        this.refit = refit;
        sample = meter.sample;
        buyAndHold = meter.buyAndHold;
        first = meter.first;
        starts = changes(choices, first, sample.bars(), refit);
        chosen = new int[starts.length];
        buys = new long[sample.words()];
        follow(signals, choices);
        reading = meter.measure(buys);
    }

    private static int[] changes(Choices choices, int first, int last, int refit) {
        IntArrayList starts = new IntArrayList(128);
        int current = -1;
        for (int bar = first; bar <= last; ) {
            if (choices.at(bar) != current) {
                current = choices.at(bar);
                starts.add(bar);
            }
            bar = refit == 1 ? choices.nextChange(bar) : bar + refit;
        }
        return starts.toArray();
    }

    private int end(int run) {
        return run + 1 < starts.length ? starts[run + 1] : sample.bars() + 1;
    }

    /** Joins the chosen candidates' signals. Whole words are copied, so each run overwrites the end of the run before it. */
    private void follow(Signals signals, Choices choices) {
        for (int run = 0; run < starts.length; run++) {
            chosen[run] = choices.at(starts[run]);
            long mask = -1L << starts[run];
            for (int word = starts[run] >>> 6, last = (end(run) - 1) >>> 6; word <= last; word++, mask = -1) {
                buys[word] = (buys[word] & ~mask) | (signals.word(chosen[run], word) & mask);
            }
        }
    }

    @Override
    public String rule() {
        return candidates.name();
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public int bars() {
        return sample.bars() - first;
    }

    @Override
    public long time(int bar) {
        return sample.time(first + Objects.checkIndex(bar, bars()));
    }

    @Override
    public Strategy strategy(int bar) {
        int run = Arrays.binarySearch(starts, first + Objects.checkIndex(bar, bars() + 1));
        return candidates.strategies().get(chosen[run < 0 ? -run - 2 : run]);
    }

    @Override
    public int position(int bar) {
        int at = first + Objects.checkIndex(bar, bars() + 1);
        return ((buys[at >>> 6] >>> at) & 1) != 0 ? 1 : sample.shortSelling() ? -1 : 0;
    }

    @Override
    public void excessReturns(double[] target) {
        sample.excessReturns(buys, first, target);
    }

    @Override
    public double holdExcessReturn(int bar) {
        return sample.premium()[first + Objects.checkIndex(bar, bars())];
    }

    @Override
    public double riskFree(int bar) {
        return sample.riskFree()[first + Objects.checkIndex(bar, bars())];
    }

    @Override
    public Performance performance() {
        return reading.performance;
    }

    @Override
    public Performance hold() {
        return buyAndHold.performance();
    }

    @Override
    public Distribution lookbacks() {
        List<Strategy> strategies = candidates.strategies();
        double[] lookbacks = new double[strategies.size()];
        for (int row = 0; row < lookbacks.length; row++) {
            lookbacks[row] = strategies.get(row).lookback();
        }
        int[] counts = new int[lookbacks.length];
        for (int run = 0; run < starts.length; run++) {
            counts[chosen[run]] += (end(run) - starts[run] + refit - 1) / refit;
        }
        return Histogram.summarise(lookbacks, counts);
    }

    @Override
    public double[] m2ByBlock(int years) {
        return buyAndHold.m2ByBlock(years, this::moments);
    }

    /** From word sums, with single bars only at the two ends. */
    private Moments moments(int from, int to) {
        double sum = 0;
        double squares = 0;
        for (int bar = from; bar < to; ) {
            if (bar % Tiles.ROWS == 0 && bar + Tiles.ROWS <= to) {
                sum += reading.wordSums[bar / Tiles.ROWS * 2];
                squares += reading.wordSums[bar / Tiles.ROWS * 2 + 1];
                bar += Tiles.ROWS;
            } else {
                double excess = excessReturn(bar++);
                sum += excess;
                squares += excess * excess;
            }
        }
        Moments moments = Moments.ofSums(sum, squares, to - from);
        if (moments != null) {
            return moments;
        }
        return Moments.of(
                IntStream.range(from, to).mapToDouble(this::excessReturn).toArray(), 0, to - from);
    }

    private double excessReturn(int bar) {
        return position(bar) * holdExcessReturn(bar)
                - sample.cost() * Math.abs(position(bar) - (bar == 0 ? 0 : position(bar - 1)));
    }
}
