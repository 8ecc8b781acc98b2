package org.trendsweep.sweep.internal.rank;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trendsweep.kernel.internal.bits.Signals;
import org.trendsweep.kernel.internal.rank.AssetMarks;
import org.trendsweep.kernel.internal.rank.Cuts;
import org.trendsweep.kernel.internal.rank.RankKernel;
import org.trendsweep.kernel.internal.rank.ScorePlan;
import org.trendsweep.kernel.internal.tile.Tiles;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.HoldTop;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Ranks;
import org.trendsweep.sweep.internal.model.Sample;
import org.trendsweep.sweep.internal.parallel.Workers;
import org.trendsweep.sweep.internal.portfolio.Membership;
import org.trendsweep.sweep.internal.support.Heap;

/**
 * A panel's ranks, as the score that an asset had to exceed for each strategy and date. Its size does not depend on the number of
 * assets, and with it any thread or machine can find one asset's ranks from that asset's prices alone.
 */
public final class Ranking implements Serializable {
    private static final long serialVersionUID = 1;

    private final Ranker ranker;

    /** By date, how many assets are ranked. */
    private final int[] ranked;

    /** The indices of the assets that are ranked on any date. */
    private final BitSet assets = new BitSet();

    /** By plan, side and indicator. */
    private final Cuts[][][] cuts;

    /** A ranking whose blocks are all still to be added. */
    public Ranking(Ranker ranker) {
        this.ranker = ranker;
        Heap.require(
                bytes(),
                4,
                0,
                "the ranks of " + ranker.plan().indicators() + " strategies on " + ranker.dates + " dates",
                "narrow " + mention("rules") + " or " + mention("lookbacks") + ", or take longer bars with "
                        + mention("frequency"));
        ranked = new int[ranker.dates];
        cuts = ranker.plan().newCuts(ranker.sides(), ranker.dates);
    }

    public Ranker ranker() {
        return ranker;
    }

    /** About its size in memory, and when written. */
    public long bytes() {
        return (long) Double.BYTES * ranker.sides() * ranker.plan().indicators() * ranker.dates;
    }

    /** About the memory of one asset's {@link Ranks}, for each of its bars. */
    public long bytesPerBar() {
        return Integer.BYTES + (long) ranker.sides() * ranker.plan().indicators() / Byte.SIZE;
    }

    /** Adds a block. They may come in any order, from one thread at a time. */
    public void add(Ranker.Block block) {
        int first = ranker.datesIn(block.index());
        System.arraycopy(block.ranked(), 0, ranked, first, block.ranked().length);
        assets.or(block.assets());
        List<Cuts> all = flat(cuts);
        List<Cuts> added = flat(block.cuts());
        for (int row = 0; row < all.size(); row++) {
            all.get(row).put(first, added.get(row));
        }
    }

    private static List<Cuts> flat(Cuts[][][] cuts) {
        return Arrays.stream(cuts)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .toList();
    }

    /** How many assets are ranked on some date. */
    public int assets() {
        return assets.cardinality();
    }

    /** The most that are ranked on any one date. */
    public int mostAtOnce() {
        return Arrays.stream(ranked).max().orElse(0);
    }

    /**
     * One asset's ranks. Throws {@link BadInputException} if the study must skip it.
     *
     * @param slots for each of the series' bars, the index of its date in the panel's calendar
     */
    public Ranks of(Series series, int[] slots, Engine engine) {
        return together(List.of(place(series, slots)), engine).get(0);
    }

    /** The ranks of several assets, which is quicker than finding each alone. */
    public List<Ranks> of(List<Placed> assets, Engine engine) {
        int together = ranker.plan().plans().stream()
                .mapToInt(AssetMarks::mostTogether)
                .min()
                .orElseThrow();
        // Each thread gets two groups if there are enough assets.
        int each = Math.max(1, Math.min(together, assets.size() / engine.threads() / 2));
        Ranks[] ranks = new Ranks[assets.size()];
        engine.forEach((ranks.length + each - 1) / each, group -> {
            List<Ranks> found =
                    together(assets.subList(group * each, Math.min(ranks.length, (group + 1) * each)), engine);
            System.arraycopy(found.toArray(Ranks[]::new), 0, ranks, group * each, found.size());
        });
        return List.of(ranks);
    }

    private List<Ranks> together(List<Placed> assets, Engine engine) {
        RankPlan plan = ranker.plan();
        Signals[][] above = new Signals[assets.size()][ranker.sides()];
        for (int at = 0; at < above.length; at++) {
            for (int side = 0; side < ranker.sides(); side++) {
                above[at][side] = new Signals();
                above[at][side].reset(plan.indicators(), Tiles.words(assets.get(at).dates.length));
            }
        }
        RankKernel kernel = Workers.of(engine).kernel().rank();
        for (int index = 0, row = 0; index < cuts.length; index++) {
            ScorePlan scores = plan.plans().get(index);
            List<AssetMarks> marks = new ArrayList<>();
            for (Placed asset : assets) {
                marks.add(new AssetMarks(
                        scores,
                        ranker.index(asset.series),
                        Sample.withoutOverflow(asset.series.prices()),
                        asset.first,
                        asset.dates,
                        above[marks.size()],
                        row,
                        kernel));
            }
            AssetMarks.mark(marks, cuts[index]);
            row += scores.strategies();
        }
        return IntStream.range(0, above.length)
                .mapToObj(at -> new Ranks(
                        above[at][0],
                        ranker.sides() > 1 ? above[at][1] : null,
                        plan.rows(),
                        slots(assets.get(at).dates),
                        ranker.study.relative()))
                .toList();
    }

    /**
     * An asset, with the dates of the ranks that it acts on.
     *
     * @param first the bar whose close sets its first scored position
     * @param dates for each close from there on, the latest date that it may know
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Placed(Series series, int first, int[] dates) {}

    /** Takes what {@link #of(Series, int[], Engine)} does, and throws like it. */
    public Placed place(Series series, int[] slots) {
        Study study = ranker.study;
        Sample.requireScorable(study, series);
        int[] dates = new int[Sample.scoredBars(study, series) + 1];
        int first = series.size() - dates.length - study.delay();
        for (int close = 0; close < dates.length; close++) {
            dates[close] = Math.max(0, Membership.lastKnownDate(slots, first + close));
        }
        return new Placed(series, first, dates);
    }

    /** On each of some dates, the slots that share the capital. */
    private int[] slots(int[] dates) {
        HoldTop top = ranker.study.holdTop().orElseThrow();
        int[] slots = new int[dates.length];
        for (int at = 0; at < dates.length; at++) {
            slots[at] =
                    at > 0 && ranked[dates[at]] == ranked[dates[at - 1]] ? slots[at - 1] : top.slots(ranked[dates[at]]);
        }
        return slots;
    }

    /** Writes the blocks so far, for {@link #read}. */
    public void write(DataOutputStream out) throws IOException {
        byte[] indices = assets.toByteArray();
        out.writeInt(indices.length);
        out.write(indices);
        for (int count : ranked) {
            out.writeInt(count);
        }
        for (Cuts row : flat(cuts)) {
            row.write(out);
        }
    }

    /** Fills an empty ranking with what was written for the same study and panel. */
    public void read(DataInputStream in) throws IOException {
        assets.or(BitSet.valueOf(in.readNBytes(in.readInt())));
        for (int date = 0; date < ranked.length; date++) {
            ranked[date] = in.readInt();
        }
        for (Cuts row : flat(cuts)) {
            row.read(in);
        }
    }
}
