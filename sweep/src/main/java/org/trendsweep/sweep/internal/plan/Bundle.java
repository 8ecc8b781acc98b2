package org.trendsweep.sweep.internal.plan;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.trendsweep.kernel.internal.bits.SignalFilters;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.indicator.Bands;
import org.trendsweep.sweep.internal.model.Ranks;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.rule.Filters;

/**
 * Strategies whose indicators are computed together: a {@link Family}, several {@linkplain SmallFamilies small ones}, or in a grid several that share their averages. Each
 * setting of the filters then makes its own signals from those.
 */
public final class Bundle {
    /**
     * The strategies of one setting.
     *
     * @param rule the index in the plan of their rule, or of the first if they have several
     * @param places for each row of their signals, the index of its strategy in the plan
     * @param firstRow where their indicators start among the bundle's
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Variant(Filters filters, int rule, int[] places, int firstRow) {}

    private final SignalPlan shared;
    private final double[] bands;
    private final List<Variant> variants;

    /** The rows in each layer of the shared signals. */
    private final int rows;

    /** Takes the signals of all the families' bases, one after another. The families have the same bands. */
    private Bundle(Family first, SignalPlan plain, List<Variant> variants) {
        this.variants = variants;
        rows = plain.strategies();
        bands = first.bands();
        // Only a recurrence asks for norms, and it is never joined, so those of the first family will do.
        shared = bands.length == 0 ? plain : plain.around(new Bands(bands), row -> first.norm(first.lookbacks()[row]));
    }

    private Bundle(Bundle other, List<Variant> variants) {
        this.variants = variants;
        shared = other.shared;
        bands = other.bands;
        rows = other.rows;
    }

    /**
     * The same strategies with a variant for each setting of the filters, if every family has each setting. A grid then scores all rules
     * together, and sums only where they differ.
     */
    Bundle merged() {
        Map<Filters, IntArrayList> places = new LinkedHashMap<>();
        Map<Filters, Integer> firstRules = new HashMap<>();
        for (Variant variant : variants) {
            IntArrayList known = places.computeIfAbsent(variant.filters, unused -> new IntArrayList());
            if (known.size() != variant.firstRow) {
                return this;
            }
            known.add(variant.places);
            firstRules.putIfAbsent(variant.filters, variant.rule);
        }
        if (places.values().stream().anyMatch(known -> known.size() != rows)) {
            return this;
        }
        List<Variant> merged = new ArrayList<>();
        places.forEach((filters, all) ->
                merged.add(new Variant(filters, requireNonNull(firstRules.get(filters)), all.toArray(), 0)));
        return new Bundle(this, merged);
    }

    /** A bundle with a variant for each rule. Takes the plan's candidates. */
    static Bundle byRule(List<Family> families, SignalPlan plain, List<Candidates> candidates) {
        List<Variant> variants = new ArrayList<>();
        int row = 0;
        for (Family family : families) {
            for (int member = 0; member < family.rules().size(); member++) {
                int rule = family.rules().get(member);
                variants.add(new Variant(
                        family.filters().get(member), rule, candidates.get(rule).places(), row));
            }
            row += family.lookbacks().length;
        }
        return new Bundle(families.get(0), plain, variants);
    }

    /** A bundle of families that have the same filters, with a variant for each setting of those. */
    static Bundle bySetting(List<Family> families, SignalPlan plain, List<Candidates> candidates) {
        Family first = families.get(0);
        List<Variant> variants = new ArrayList<>();
        for (int member = 0; member < first.rules().size(); member++) {
            IntArrayList places = new IntArrayList();
            for (Family family : families) {
                places.add(candidates.get(family.rules().get(member)).places());
            }
            variants.add(new Variant(first.filters().get(member), first.rules().get(member), places.toArray(), 0));
        }
        return new Bundle(first, plain, variants);
    }

    public List<Variant> variants() {
        return variants;
    }

    /** Passes each variant's signals to the task, on any thread. They last only until it returns. */
    public void forEach(Sample sample, Workers workers, BiConsumer<Variant, Signals> task) {
        Signals unfiltered = workers.buffers().signals.take();
        Ranks ranks = sample.ranks();
        boolean needsSignals = ranks == null || !ranks.alone();
        if (needsSignals) {
            shared.compute(sample, unfiltered, workers);
        }
        workers.forEach(variants.size(), index -> {
            Variant variant = variants.get(index);
            if (ranks == null && bands.length == 0 && !variant.filters.act() && variant.places.length == rows) {
                task.accept(variant, unfiltered);
                return;
            }
            Signals own = workers.buffers().signals.take();
            own.reset(variant.places.length, sample.words());
            int band = Arrays.binarySearch(bands, variant.filters.band());
            workers.forEachIfLong(sample.words(), own.strategies(), row -> {
                if (needsSignals) {
                    filter(unfiltered, band, variant, own, row, sample);
                }
                // With short selling there are three positions, so the dense evaluator applies the ranks.
                if (ranks != null && !sample.shortSelling()) {
                    ranks.keepLongs(variant.places[row], own, row);
                }
            });
            own.startInCash(sample.shortSelling());
            task.accept(variant, own);
            workers.buffers().signals.give(own);
        });
        workers.buffers().signals.give(unfiltered);
    }

    private void filter(Signals unfiltered, int band, Variant variant, Signals own, int row, Sample sample) {
        Filters filters = variant.filters;
        int plain = variant.firstRow + row;
        if (filters.band() == 0) {
            SignalFilters.copy(unfiltered, plain, own, row);
        } else {
            SignalFilters.band(unfiltered, plain, (1 + band) * rows + plain, own, row);
        }
        if (filters.confirm() > 1) {
            SignalFilters.confirm(own, row, filters.confirm());
        }
        if (filters.hold() > 1) {
            SignalFilters.hold(own, row, filters.hold());
        }
        // With short selling a stop gives a third position, which bits cannot hold, so the dense evaluator applies it.
        if (filters.stop() > 0 && !sample.shortSelling()) {
            SignalFilters.stop(own, row, 1, filters.stop(), sample.levels(false), sample.bars() + 1);
        }
    }

    /** Without filters, the strategies' own signals. */
    public SignalPlan shared() {
        return shared;
    }
}
