package org.trendsweep.io.internal.rows;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.cell.Field;
import org.trendsweep.io.internal.column.AssetColumns;

/** All rows that one file has for one asset, in the file's order: first those on disk, then those in memory. */
public final class AssetRows {
    public final String file;
    public final AssetColumns columns;
    final boolean dated;
    public String name;

    /** The first fault in the asset's columns or rows, or the empty text. */
    String problem;

    private final List<SpillFile.Extent> spilled = new ArrayList<>(0);
    private final List<RowChunk> chunks = new ArrayList<>(0);

    /** Instead of chunks, the rows of a wide table, and the slots of this asset's columns there. */
    private @Nullable WideRows wide;

    private int[] slots = {};
    private long rows;

    public AssetRows(String name, String file, AssetColumns columns, boolean dated) {
        this.name = name;
        this.file = file;
        this.columns = columns;
        this.dated = dated;
        problem = columns.problem().isEmpty() ? "" : file + ": " + columns.problem();
    }

    /** Adds rows, or records their fault unless an earlier one is known. */
    public void add(RowChunk chunk, @Nullable String fault) {
        if (isSound(fault) && chunk.count > 0) {
            chunks.add(chunk);
            rows += chunk.count;
        }
    }

    /** The same for a wide table's rows. Any that it had in memory must have been spilled. */
    void share(WideRows table, int[] ownSlots) {
        if (isSound(table.fault(ownSlots))) {
            wide = table;
            slots = ownSlots;
            rows += table.rows();
        }
    }

    private boolean isSound(@Nullable String fault) {
        if (fault != null && problem.isEmpty()) {
            problem = file + ": " + fault;
            forget();
        }
        return problem.isEmpty();
    }

    public boolean hasOffsets() {
        return columns.byField().containsKey(Field.UTC_OFFSET);
    }

    public long rows() {
        return rows;
    }

    void spill(SpillFile spill) {
        if (wide != null || !chunks.isEmpty()) {
            spilled.add(spill.write(inMemory()));
            forget();
        }
    }

    /** Lets go of the rows in memory. */
    public void forget() {
        chunks.clear();
        wide = null;
    }

    private RowChunk inMemory() {
        return wide != null
                ? wide.copy(slots)
                : RowChunk.join(chunks, columns.byField().size());
    }

    /** All the rows, in arrays of their own. */
    RowChunk load(SpillFile spill) {
        List<RowChunk> all = new ArrayList<>();
        for (SpillFile.Extent extent : spilled) {
            all.add(spill.read(extent, columns.byField().size()));
        }
        all.add(inMemory());
        return all.size() == 1
                ? all.get(0)
                : RowChunk.join(all, columns.byField().size());
    }
}
