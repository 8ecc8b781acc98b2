package org.trendsweep.sweep.internal.plan;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.trendsweep.kernel.internal.bits.SignalFilters;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.indicator.Bands;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.rule.Filters;

/**
 * Strategies whose indicators are computed together: a {@link Family}, or in a grid several that share their averages. Each
 * setting of the filters then makes its own signals from those.
 */
public final class Bundle {
    /**
     * The strategies of one setting.
     *
     * @param rule the index in the plan of their rule, or of the first if they have several
     * @param places for each row of their signals, the index of its strategy in the plan
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Variant(Filters filters, int rule, int[] places) {}

    private final SignalPlan shared;
    private final double[] bands;
    private final List<Variant> variants = new ArrayList<>();

    /**
     * Joins families that have the same filters.
     *
     * @param plain the signals of all their bases, one after another
     * @param candidates the plan's, for each rule
     */
    Bundle(List<Family> families, SignalPlan plain, List<Candidates> candidates) {
        Family first = families.get(0);
        for (int member = 0; member < first.rules().size(); member++) {
            IntArrayList places = new IntArrayList();
            for (Family family : families) {
                places.add(candidates.get(family.rules().get(member)).places());
            }
            variants.add(new Variant(first.filters().get(member), first.rules().get(member), places.toArray()));
        }
        bands = first.bands();
        // Joined families are crossovers, which never ask for norms, so those of the first family will do.
        shared = bands.length == 0 ? plain : plain.around(new Bands(bands), row -> first.norm(first.lookbacks()[row]));
    }

    public List<Variant> variants() {
        return variants;
    }

    /** Passes each variant's signals to the task, on any thread. They last only until it returns. */
    public void forEach(Sample sample, Workers workers, BiConsumer<Variant, Signals> task) {
        Signals unfiltered = workers.buffers().signals.take();
        shared.compute(sample, unfiltered, workers);
        workers.forEach(variants.size(), index -> {
            Variant variant = variants.get(index);
            if (bands.length == 0 && !variant.filters.act()) {
                task.accept(variant, unfiltered);
                return;
            }
            Signals own = workers.buffers().signals.take();
            own.reset(variant.places.length, sample.words());
            int band = Arrays.binarySearch(bands, variant.filters.band());
            workers.forEachIfLong(
                    sample.words(), own.strategies(), row -> filter(unfiltered, band, variant.filters, own, row));
            own.startInCash(sample.shortSelling());
            task.accept(variant, own);
            workers.buffers().signals.give(own);
        });
        workers.buffers().signals.give(unfiltered);
    }

    private void filter(Signals unfiltered, int band, Filters filters, Signals own, int row) {
        if (filters.band() == 0) {
            SignalFilters.copy(unfiltered, row, own, row);
        } else {
            SignalFilters.band(unfiltered, row, (1 + band) * own.strategies() + row, own, row);
        }
        if (filters.confirm() > 1) {
            SignalFilters.confirm(own, row, filters.confirm());
        }
        if (filters.hold() > 1) {
            SignalFilters.hold(own, row, filters.hold());
        }
    }

    /** Without filters, the strategies' own signals. */
    public SignalPlan shared() {
        return shared;
    }
}
