package org.trendsweep.batch.internal.table;

import java.io.IOException;
import java.util.Set;

/** The tables of a finished job. */
public interface FinishedTables {
    Set<OutputTable> names();

    TableCells read(OutputTable table) throws IOException;
}
