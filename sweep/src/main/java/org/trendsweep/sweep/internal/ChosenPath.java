package org.trendsweep.sweep.internal;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.trendsweep.kernel.internal.Signals;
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
    private final int first;
    private final int refit;

    /** The scored bar at which each run starts, and its candidate. */
    private final int[] starts;

    private final int[] chosen;
    private final long[] buys;
    private final Performance performance;
    private final Performance hold;

    ChosenPath(
            Candidates candidates,
            Window window,
            Sample sample,
            int refit,
            Signals signals,
            int[] choices,
            Benchmark benchmark,
            double[] returns) {
        this.candidates = candidates;
        this.window = window;
        this.sample = sample;
        this.refit = refit;
        first = (int) window.length();
        IntArrayList changes = changes(choices, first, sample.bars(), refit);
        starts = changes.toArray();
        chosen = new int[starts.length];
        buys = new long[sample.words()];
        for (int run = 0; run < starts.length; run++) {
            chosen[run] = choices[starts[run]];
            copy(signals, chosen[run], starts[run], end(run));
        }
        sample.excessReturns(buys, first, returns);
        performance = measure(benchmark, returns);
        hold = benchmark.performance();
    }

    private static IntArrayList changes(int[] choices, int first, int last, int refit) {
        IntArrayList starts = new IntArrayList(64);
        int current = -1;
        for (int bar = first; bar <= last; bar += refit) {
            if (choices[bar] != current) {
                current = choices[bar];
                starts.add(bar);
            }
        }
        return starts;
    }

    private int end(int run) {
        return run + 1 < starts.length ? starts[run + 1] : sample.bars() + 1;
    }

    private void copy(Signals signals, int strategy, int from, int to) {
        for (int word = from >>> 6; word <= (to - 1) >>> 6; word++) {
            buys[word] |= signals.word(strategy, word) & mask(word, from, to);
        }
    }

    /** The bits of a word that lie in a range of bars. */
    private static long mask(int word, int from, int to) {
        return (word == from >>> 6 ? -1L << from : -1L) & (word == (to - 1) >>> 6 ? -1L >>> -to : -1L);
    }

    private Performance measure(Benchmark benchmark, double[] returns) {
        int end = sample.bars();
        int held = 0;
        int trades = position(0) == -1 ? 1 : 0;
        long before = 0;
        for (int word = first >>> 6; word <= (end - 1) >>> 6; word++) {
            held += Long.bitCount(buys[word] & mask(word, first, end));
            trades += Long.bitCount((buys[word] ^ ((buys[word] << 1) | (before >>> 63))) & mask(word, first, end));
            before = buys[word];
        }
        return benchmark.measure(returns, sample.shortSelling() ? 1 : (double) held / bars(), trades);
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
    public double[] excessReturns() {
        double[] returns = new double[bars()];
        sample.excessReturns(buys, first, returns);
        return returns;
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
        return performance;
    }

    @Override
    public Performance hold() {
        return hold;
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
        return Benchmark.m2ByBlock(excessReturns(), sample.premium(), first, years, sample.periodsPerYear());
    }
}
