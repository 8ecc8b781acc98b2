package org.trendsweep.sweep.internal.rank;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.kernel.internal.rank.AssetSlice;
import org.trendsweep.kernel.internal.rank.CrossSection;
import org.trendsweep.kernel.internal.rank.Cuts;
import org.trendsweep.kernel.internal.rank.ScorePlan;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.plan.Plan;
import org.trendsweep.sweep.internal.portfolio.Membership;

/**
 * The two steps of ranking a panel, which any thread or machine may take: each asset is cut into slices by date, and then each
 * block of dates is ranked from its slices. So no more than a block of the panel need be in memory.
 */
public final class Ranker implements Serializable {
    private static final long serialVersionUID = 1;

    /** The fewest dates in a block. A slice repeats the lags before it, so a block is at least as long as those too. */
    private static final int LEAST_DATES = 256;

    final Study study;
    final int dates;

    /** In the order that breaks ties. */
    private final String[] names;

    /** Made when it is first needed on each machine. Two threads may each make one, to no harm. */
    private transient volatile @Nullable RankPlan plan;

    /**
     * One block's result.
     *
     * @param assets the indices of those that have a slice in it
     * @param ranked for each of its dates, how many are ranked
     * @param cuts by plan, side and indicator
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Block(int index, BitSet assets, int[] ranked, Cuts[][][] cuts) implements Serializable {}

    /** Takes the names of all the panel's assets, and the number of its dates. */
    public Ranker(Study study, List<String> names, int dates) {
        this.study = study;
        this.dates = dates;
        this.names = names.stream().sorted().toArray(String[]::new);
        for (int at = 1; at < this.names.length; at++) {
            if (this.names[at].equals(this.names[at - 1])) {
                throw new BadInputException("two assets are called " + this.names[at] + ", but " + mention("holdTop")
                        + " breaks ties by name; rename one");
            }
        }
    }

    RankPlan plan() {
        RankPlan known = plan;
        if (known == null) {
            known = RankPlan.of(study);
            plan = known;
        }
        return known;
    }

    /** The leaders have a cut, and with short selling so have the laggards. */
    int sides() {
        return study.shortSelling() ? 2 : 1;
    }

    public int dates() {
        return dates;
    }

    /** The names of all assets, skipped or not, in alphabetical order. */
    public List<String> names() {
        return List.of(names);
    }

    int index(Series series) {
        return Arrays.binarySearch(names, series.name());
    }

    private int blockDates() {
        return plan().plans().stream().mapToInt(ScorePlan::lags).reduce(LEAST_DATES, Math::max);
    }

    public int blocks() {
        return (dates + blockDates() - 1) / blockDates();
    }

    /** The dates in the first so many blocks. */
    public int datesIn(int blocks) {
        return Math.min(blocks * blockDates(), dates);
    }

    /** About the memory that ranking one block takes. */
    public long blockBytes() {
        int own = datesIn(1);
        return names.length
                        * plan().plans().stream()
                                .mapToLong(scores -> scores.bytesPerAsset(own))
                                .sum()
                + (long) Double.BYTES * own * sides() * plan().indicators();
    }

    /** An asset's slices; none if the study will skip it. */
    public List<AssetSlice> slices(Series series, Membership membership) {
        try {
            Sample.requireScorable(study, series);
        } catch (BadInputException e) {
            // The study of the asset itself fails in the same way, and reports why.
            return List.of();
        }
        int[] slots = membership.slots();
        int[] latest = new int[dates];
        Arrays.fill(latest, -1);
        int ready = Plan.of(study).history();
        membership.forEachSpell(slots.length - ready, (from, to) -> {
            // A spell begins on the date of a bar.
            int bar = Arrays.binarySearch(slots, ready, slots.length, from);
            for (int date = from; date < to; date++) {
                while (bar + 1 < slots.length && slots[bar + 1] <= date) {
                    bar++;
                }
                latest[date] = bar;
            }
        });
        return AssetSlice.of(
                index(series), Sample.withoutOverflow(series.prices()), latest, blockDates(), plan().plans());
    }

    /** Ranks one block on this thread, given all its slices in any order. */
    public Block rank(int block, List<AssetSlice> unsorted, Engine engine) {
        List<AssetSlice> slices = unsorted.stream()
                .sorted(Comparator.comparingInt(AssetSlice::asset))
                .toList();
        int[] ranked = new int[datesIn(block + 1) - datesIn(block)];
        BitSet assets = new BitSet();
        for (AssetSlice slice : slices) {
            assets.set(slice.asset());
            for (int date = 0; date < ranked.length; date++) {
                ranked[date] += slice.bars()[date] >= 0 ? 1 : 0;
            }
        }
        Workers workers = Workers.of(engine);
        int[][] above = Arrays.stream(ranked).mapToObj(this::above).toArray(int[][]::new);
        Cuts[][][] cuts = plan().newCuts(sides(), ranked.length);
        for (int index = 0; index < cuts.length; index++) {
            CrossSection section = new CrossSection(
                    plan().plans().get(index),
                    index,
                    slices,
                    ranked.length,
                    sides(),
                    workers.kernel().rank());
            for (int date = 0; date < ranked.length; ) {
                workers.throwIfCancelled();
                date = section.rank(date, ranked, above, cuts[index]);
            }
        }
        return new Block(block, assets, ranked, cuts);
    }

    /** How many of the ranked assets lie above the leaders' cut, and above the laggards'. */
    private int[] above(int ranked) {
        int slots = study.holdTop().orElseThrow().slots(ranked);
        int filled = Math.min(slots, study.shortSelling() ? ranked / 2 : ranked);
        // With no laggards every score is above their cut, even on a date with no ranked asset.
        return new int[] {filled, Math.max(1, ranked - filled)};
    }
}
