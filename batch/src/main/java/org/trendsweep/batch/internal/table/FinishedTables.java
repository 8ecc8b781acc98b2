package org.trendsweep.batch.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** The tables of a finished job. */
public interface FinishedTables {
    Set<OutputTable> names();

    TableCells read(OutputTable table) throws IOException;

    /** Whether they are read from this folder. */
    default boolean lieIn(Path folder) throws IOException {
        return false;
    }
}
