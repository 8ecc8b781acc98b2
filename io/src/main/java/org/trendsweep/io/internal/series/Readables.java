package org.trendsweep.io.internal.series;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.DataTable;

/**
 * What is to be read: files, or else a table in memory.
 *
 * @param rates risk-free rates that stand in for a file of them
 */
public record Readables(
        List<Path> paths,
        @Nullable DataTable table,
        @Nullable DataTable rates) {
    /** The value of the risk-free option when the rates are a table in memory, not a file. */
    public static final String RATES = "(a table in memory)";

    public Readables withRates(DataTable other) {
        return new Readables(paths, table, other);
    }

    public static Readables files(List<Path> paths) {
        return new Readables(List.copyOf(paths), null, null);
    }
}
