package org.trendsweep.io.internal.rows;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows of a wide table, which all its assets share. Arrays for each asset and block would be millions of small objects,
 * and collecting garbage around those takes longer than parsing.
 */
final class WideRows {
    /**
     * One block's rows.
     *
     * @param numbers slot after slot, each as long as {@code times}
     * @param faults each slot's first, or null if no slot has one
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Block(
            long[] times,
            int[] lines,
            double[] numbers,
            int rows,
            @Nullable String @Nullable [] faults) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<@Nullable String[]> faults = new ArrayList<>();
    private int rows;

    void add(Block block) {
        blocks.add(block);
        rows = Math.addExact(rows, block.rows);
        if (block.faults != null) {
            faults.add(block.faults);
        }
    }

    int rows() {
        return rows;
    }

    /** The first fault in any of these slots. */
    @Nullable
    String fault(int[] slots) {
        for (@Nullable String[] ofBlock : faults) {
            for (int slot : slots) {
                if (ofBlock[slot] != null) {
                    return ofBlock[slot];
                }
            }
        }
        return null;
    }

    /** A copy of the rows with the values in these slots. */
    RowChunk copy(int[] slots) {
        RowChunk chunk = new RowChunk(new long[rows], new int[rows], new double[slots.length][rows], 0, rows);
        int at = 0;
        for (Block block : blocks) {
            System.arraycopy(block.times, 0, chunk.times, at, block.rows);
            System.arraycopy(block.lines, 0, chunk.lines, at, block.rows);
            for (int field = 0; field < slots.length; field++) {
                System.arraycopy(block.numbers, slots[field] * block.times.length, chunk.values[field], at, block.rows);
            }
            at += block.rows;
        }
        return chunk;
    }
}
