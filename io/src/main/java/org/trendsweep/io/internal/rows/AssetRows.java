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
        if (fault != null && problem.isEmpty()) {
            problem = file + ": " + fault;
            chunks.clear();
        } else if (problem.isEmpty() && chunk.count > 0) {
            chunks.add(chunk);
            rows += chunk.count;
        }
    }

    public boolean hasOffsets() {
        return columns.byField().containsKey(Field.UTC_OFFSET);
    }

    public long rows() {
        return rows;
    }

    void spill(SpillFile spill) {
        if (!chunks.isEmpty()) {
            spilled.add(spill.write(RowChunk.join(chunks, columns.byField().size())));
            chunks.clear();
        }
    }

    /** Lets go of the rows in memory. */
    public void forget() {
        chunks.clear();
    }

    List<RowChunk> load(SpillFile spill) {
        List<RowChunk> all = new ArrayList<>();
        for (SpillFile.Extent extent : spilled) {
            all.add(spill.read(extent, columns.byField().size()));
        }
        all.addAll(chunks);
        return all;
    }
}
