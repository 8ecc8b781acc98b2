package org.trendsweep.batch.internal.pass;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.rows.SpillFile;
import org.trendsweep.kernel.internal.rank.AssetSlice;
import org.trendsweep.sweep.Engine;
import org.trendsweep.sweep.internal.rank.Ranker;
import org.trendsweep.sweep.internal.rank.Ranking;
import org.trendsweep.sweep.internal.support.Heap;
import org.trendsweep.sweep.internal.support.InOrder;

/**
 * Ranks a panel on one machine. As a pass, it gathers the assets' slices by block: in memory while they fit, and then in a temporary file. After that, {@link #rank} goes through the blocks.
 */
public final class LocalRanking implements PanelPass<List<LocalRanking.Kept>>, AutoCloseable {
    private static final int ASSETS_A_THREAD = 64;

    /** The asset alone counts. Its slices have a budget of their own. */
    private static final int BYTES_PER_ROW = 36;

    /** A slice of a block, and the way to get it back. */
    record Kept(int block, Supplier<AssetSlice> slice) {}

    private final RankingPass pass;
    private final int firstBlock;
    private final Engine engine;
    private final SpillFile spill;
    private final List<List<Kept>> blocks = new ArrayList<>();

    /** Leaves out the blocks before {@code firstBlock}. */
    public LocalRanking(RankingPass pass, int firstBlock, Engine engine) {
        this(pass, firstBlock, engine, Heap.share(8));
    }

    /** Keeps up to so many bytes of slices in memory. */
    LocalRanking(RankingPass pass, int firstBlock, Engine engine, long budget) {
        this.pass = pass;
        this.firstBlock = firstBlock;
        this.engine = engine;
        Heap.require(
                pass.ranker().blockBytes(),
                3,
                0,
                "the ranks of " + pass.survey().assets() + " assets at these lookbacks",
                "or shorten " + mention("lookbacks"));
        spill = new SpillFile(budget);
        for (int block = 0; block < pass.ranker().blocks(); block++) {
            blocks.add(new ArrayList<>());
        }
    }

    @Override
    public BatchLimit limit() {
        return new BatchLimit(ASSETS_A_THREAD * engine.threads(), BYTES_PER_ROW, 0);
    }

    @Override
    public List<Kept> prepare(Asset asset) {
        return pass.slices(asset).stream()
                .filter(slice -> slice.block() >= firstBlock)
                .map(this::keep)
                .toList();
    }

    private Kept keep(AssetSlice slice) {
        int bytes = slice.bytes();
        if (spill.keep(bytes)) {
            return new Kept(slice.block(), () -> slice);
        }
        long position = spill.append(slice.toBytes());
        return new Kept(slice.block(), () -> AssetSlice.fromBytes(spill.fill(ByteBuffer.allocate(bytes), position)));
    }

    @Override
    public List<Runnable> steps(List<List<Kept>> batch) {
        return List.of(() -> batch.forEach(
                asset -> asset.forEach(kept -> blocks.get(kept.block).add(kept))));
    }

    /** Adds the blocks to the ranking in their order. After each, {@code afterBlock} hears how many the ranking has. */
    public void rank(Ranking ranking, IntConsumer afterBlock) {
        long fitting = Heap.share(3) / Math.max(1, pass.ranker().blockBytes());
        // Blocks that wait for a thread take no memory, and keep the threads busy while an earlier block is added.
        long ahead = fitting >= engine.threads() ? 2L * engine.threads() : Math.max(1, fitting);
        try (InOrder<Ranker.Block> ranked = new InOrder<>(engine)) {
            for (int done = firstBlock, next = firstBlock; done < blocks.size(); ) {
                for (; next < blocks.size() && ranked.size() < ahead; next++) {
                    int block = next;
                    List<Kept> slices = blocks.set(block, List.of());
                    ranked.submit(
                            1,
                            unused -> pass.ranker()
                                    .rank(
                                            block,
                                            slices.stream()
                                                    .map(kept -> kept.slice.get())
                                                    .toList(),
                                            engine));
                }
                ranking.add(ranked.take().get(0));
                afterBlock.accept(++done);
            }
        }
    }

    @Override
    public void close() {
        spill.close();
    }
}
