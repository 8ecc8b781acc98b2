package org.trendsweep.sweep.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.indicator.Bands;
import org.trendsweep.kernel.internal.indicator.Indicators;
import org.trendsweep.kernel.internal.tile.Columns;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;

/** How the kernel gets the signals of some strategies, each into its own row. */
public final class SignalPlan {
    /** Some of the strategies, in one form. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(Indicators indicators, boolean logarithmic, int[] rows) {}

    private final List<Part> parts;
    private final int strategies;

    private SignalPlan(List<Part> parts) {
        this.parts = parts;
        int count = 0;
        for (Part part : parts) {
            count += part.rows.length;
        }
        strategies = count;
    }

    /** The strategies of these indicators, in their order. */
    public static SignalPlan of(Indicators indicators, boolean logarithmic) {
        return new SignalPlan(List.of(new Part(
                indicators, logarithmic, IntStream.range(0, indicators.count()).toArray())));
    }

    /** The strategies of these plans, one plan after another. */
    public static SignalPlan join(List<SignalPlan> plans) {
        List<Part> parts = new ArrayList<>();
        int done = 0;
        for (SignalPlan plan : plans) {
            int first = done;
            parts.addAll(plan.moved(row -> first + row).parts);
            done += plan.strategies;
        }
        return new SignalPlan(parts);
    }

    int strategies() {
        return strategies;
    }

    /** Whether all the strategies are one set of indicators, in this form. */
    boolean is(Class<? extends Indicators> form) {
        return parts.size() == 1 && form.isInstance(parts.get(0).indicators);
    }

    /** The same strategies, each in the row that the function gives for its present one. */
    private SignalPlan moved(IntUnaryOperator newRow) {
        List<Part> moved = new ArrayList<>();
        for (Part part : parts) {
            int[] rows = new int[part.rows.length];
            for (int at = 0; at < rows.length; at++) {
                rows[at] = newRow.applyAsInt(part.rows[at]);
            }
            moved.add(new Part(part.indicators, part.logarithmic, rows));
        }
        return new SignalPlan(moved);
    }

    /** These strategies' signals in the layers of some bands. Takes the absolute sum of each row's weights. */
    SignalPlan around(Bands bands, IntToDoubleFunction norm) {
        List<Part> banded = new ArrayList<>();
        for (Part part : parts) {
            int count = part.rows.length;
            int[] rows = new int[bands.layers() * count];
            for (int at = 0; at < rows.length; at++) {
                rows[at] = at / count * strategies + part.rows[at % count];
            }
            banded.add(new Part(
                    bands.around(part.indicators, at -> norm.applyAsDouble(part.rows[at])), part.logarithmic, rows));
        }
        return new SignalPlan(banded);
    }

    /** Computes all signals, in parallel if the series is long. */
    public void compute(Sample sample, Signals signals, Workers workers) {
        int words = sample.words();
        signals.reset(strategies, words);
        workers.forEachIfLong(words, parts.size(), index -> {
            Part part = parts.get(index);
            workers.forEachIfLong(
                    words,
                    part.indicators.pieces(words),
                    piece -> part.indicators.compute(
                            workers.kernel().indicators(),
                            sample.levels(part.logarithmic),
                            piece,
                            signals,
                            part.rows,
                            workers.buffers().scratch));
        });
        signals.startInCash(sample.shortSelling());
    }

    /** The most sets of columns that {@link #values} has use for. */
    public int setsAtOnce(int lanes) {
        return parts.stream()
                .mapToInt(part -> part.indicators.setsAtOnce(lanes))
                .max()
                .orElseThrow();
    }

    /** Whether so many sets of columns hold all the strategies at once, so that none is overwritten. */
    public boolean fits(int sets, int lanes) {
        return parts.size() == 1 && strategies <= Math.min(sets, setsAtOnce(lanes)) * lanes;
    }

    /**
     * Passes the strategies' indicators to the task in order, for all scored bars and the one after. It works on this thread alone.
     * See {@link Indicators#values}.
     */
    public void values(Sample sample, double[] room, int sets, Workers workers, Consumer<Columns> task) {
        for (Part part : parts) {
            part.indicators.values(
                    workers.kernel().indicators(),
                    sample.levels(part.logarithmic),
                    sample.bars() + 1,
                    room,
                    sets,
                    workers.buffers().scratch,
                    columns -> task.accept(columns.renumbered(part.rows[0])));
        }
    }
}
