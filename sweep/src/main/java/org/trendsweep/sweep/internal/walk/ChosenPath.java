package org.trendsweep.sweep.internal.walk;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.Distribution;
import org.trendsweep.sweep.Performance;
import org.trendsweep.sweep.Strategy;
import org.trendsweep.sweep.Window;
import org.trendsweep.sweep.internal.bits.PathMeter;
import org.trendsweep.sweep.internal.bits.Turnover;
import org.trendsweep.sweep.internal.plan.Candidates;
import org.trendsweep.sweep.internal.stats.Histogram;
import org.trendsweep.sweep.internal.stats.Moments;

/** An out-of-sample path, held as runs of one choice and a bit for each position. */
final class ChosenPath extends AssetPath {
    private final Candidates candidates;
    private final int refit;

    /** By the scored bar over which each is held. With a delay, the latest choices are for bars after the data. */
    private final Runs runs;

    private final long[] buys;
    private final PathMeter.Reading reading;

    ChosenPath(Candidates candidates, Window window, int refit, Signals signals, Runs runs, PathMeter meter) {
        super(candidates.name(), window, meter.sample, meter.first, meter.buyAndHold);
        this.candidates = candidates;
        this.refit = refit;
        this.runs = runs;
        buys = new long[sample.words()];
        follow(signals);
        reading = meter.measure(buys);
    }

    /** Joins the chosen candidates' signals. Whole words are copied, so each run overwrites the end of the run before it. */
    private void follow(Signals signals) {
        int[] starts = runs.starts();
        int[] chosen = runs.chosen();
        for (int run = 0; run < starts.length && starts[run] <= sample.bars(); run++) {
            long mask = -1L << starts[run];
            for (int word = starts[run] >>> 6, last = Math.min(runs.end(run) - 1, sample.bars()) >>> 6;
                    word <= last;
                    word++, mask = -1) {
                buys[word] = (buys[word] & ~mask) | (signals.word(chosen[run], word) & mask);
            }
        }
    }

    @Override
    public Strategy strategy(int bar) {
        return candidates.strategies().get(runs.at(first + Objects.checkIndex(bar, bars() + 1)));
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
    public double size(int bar) {
        return sample.size(first + Objects.checkIndex(bar, bars() + 1));
    }

    @Override
    double held(int bar) {
        int at = first + bar;
        return (sample.sell() + (1 - sample.sell()) * (int) (buys[at >>> 6] >>> at & 1)) * sample.size(at);
    }

    /** Without sizes only a change of signal trades, so the other bars are skipped a word at a time. */
    @Override
    public void addTrades(int[] slots, double[] row) {
        if (sample.sizes() != null) {
            super.addTrades(slots, row);
            return;
        }
        int offset = slots.length - sample.bars();
        row[slots[offset + first]] += Math.abs(held(0));
        double turn = 1 - sample.sell();
        long mask = -2L << first;
        for (int word = first >>> 6, last = (sample.bars() - 1) >>> 6; word <= last; word++, mask = -1) {
            long changes = mask & (buys[word] ^ (buys[word] << 1 | (word == 0 ? 0 : buys[word - 1] >>> 63)));
            for (changes &= word == last ? -1L >>> -sample.bars() : -1; changes != 0; changes &= changes - 1) {
                row[slots[offset + word * Tiles.ROWS + Long.numberOfTrailingZeros(changes)]] += turn;
            }
        }
    }

    @Override
    double traded() {
        return sample.sizes() != null
                ? super.traded()
                : Turnover.unsized(sample, performance().trades());
    }

    @Override
    public Performance performance() {
        return reading.performance;
    }

    @Override
    public Distribution lookbacks() {
        List<Strategy> strategies = candidates.strategies();
        double[] lookbacks = new double[strategies.size()];
        for (int row = 0; row < lookbacks.length; row++) {
            lookbacks[row] = strategies.get(row).lookback();
        }
        int[] counts = new int[lookbacks.length];
        for (int run = 0; run < runs.starts().length; run++) {
            counts[runs.chosen()[run]] += (runs.end(run) - runs.starts()[run] + refit - 1) / refit;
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
                - sample.cost() * Math.abs(held(bar) - (bar == 0 ? 0 : held(bar - 1)));
    }
}
