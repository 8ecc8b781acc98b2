package org.trendsweep.io.internal.table;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/**
 * A Parquet file: its column names as line 1, then its rows. They are fetched a stretch at a time, as many as memory allows, and
 * threads share out a stretch by row groups and, in a wide table, by columns.
 */
final class ParquetTable implements Table {
    /** Rows in one query: enough to pay for it, and few enough to split a file that is one large row group. */
    private static final int LEAST_ROWS = 1 << 15;

    private static final int MOST_ROWS = 1 << 18;
    private static final int LEAST_COLUMNS = 16;

    /** More memory for each thread would gain nothing. */
    private static final long MOST_BYTES = 1 << 26;

    private final String file;
    private final Engine engine;
    private final ParquetSchema schema;
    private final ParquetNotes notes;
    private final long stretchBytes;

    /** The row after each row group. */
    private final LongArrayList groupEnds = new LongArrayList();

    private final int rows;

    /** Kept, since the first rows are read once for their layout and then again. */
    private @Nullable ParquetCells firstStretch;

    ParquetTable(Source source, Engine engine, long memory) {
        this.engine = engine;
        file = DuckDb.file(source.path());
        stretchBytes = Math.min(memory / 4, MOST_BYTES * engine.threads());
        long total = 0;
        try (Connection database = DuckDb.forReading();
                Statement query = database.createStatement()) {
            schema = ParquetSchema.of(query, file);
            notes = schema.notes(query, file).values().stream().findAny().orElse(ParquetNotes.NONE);
            try (ResultSet groups = query.executeQuery("SELECT row_group_num_rows FROM parquet_metadata(" + file
                    + ") WHERE column_id = 0 ORDER BY row_group_id")) {
                while (groups.next()) {
                    total += Math.max(0, Math.min(Integer.MAX_VALUE, groups.getLong(1)));
                    groupEnds.add(total);
                }
            }
        } catch (SQLException e) {
            throw damaged(e);
        }
        if (total > Integer.MAX_VALUE - 2) {
            throw new BadInputException("it has more than the limit of " + (Integer.MAX_VALUE - 2) + " rows; split it");
        }
        rows = (int) total;
    }

    private static BadInputException damaged(SQLException e) {
        return new BadInputException("it cannot be read as Parquet: " + DuckDb.cause(e));
    }

    @Override
    public String format() {
        return schema.format(notes.zone());
    }

    private ParquetCells stretch(int first) {
        if (first > 0) {
            return fetch(first);
        } else if (firstStretch == null) {
            firstStretch = fetch(0);
        }
        return firstStretch;
    }

    private ParquetCells fetch(int first) {
        int end = (int) Math.min(rows, first + Math.max(32, stretchBytes / schema.rowBytes()));
        IntArrayList cuts = IntArrayList.from(first);
        for (int group = 0, last = first; last < end; group++) {
            int groupEnd = (int) Math.min(end, groupEnds.get(group));
            while (groupEnd - last >= LEAST_ROWS || (groupEnd == end && last < end)) {
                last = groupEnd - last > MOST_ROWS ? last + MOST_ROWS / 2 : groupEnd;
                cuts.add(last);
            }
        }
        int ranges = cuts.size() - 1;
        int columns = schema.names().size();
        int slices = Math.max(1, Math.min(engine.threads() / ranges, columns / LEAST_COLUMNS));
        ParquetCells cells = new ParquetCells(schema, end - first);
        engine.forEach(ranges * slices, task -> {
            int from = cuts.get(task / slices);
            int to = cuts.get(task / slices + 1);
            int slice = task % slices;
            try {
                cells.fetch(
                        source(from, to),
                        slice * columns / slices,
                        (slice + 1) * columns / slices,
                        from - first,
                        to - first);
            } catch (SQLException e) {
                throw damaged(e);
            }
        });
        return cells;
    }

    /** The last range is left open, so that rows which the footer does not list are an error and are not lost. */
    private String source(int from, int to) {
        String all = "FROM " + DuckDb.readParquet(file);
        if (schema.has("file_row_number")) {
            return all + (to == rows ? "" : " LIMIT " + (to - from)) + " OFFSET " + from;
        }
        return from == 0 && to == rows
                ? all
                : all + " WHERE file_row_number >= " + from + (to == rows ? "" : " AND file_row_number < " + to);
    }

    @Override
    public Cursor open(int blockBytes, int ahead) {
        return new Cursor() {
            private @Nullable ParquetCells cells;

            /** The file's rows before those cells, and before the next block; -1 until the header has been given. */
            private int start;

            private int done = -1;

            @Override
            public @Nullable Block next() {
                if (done < 0) {
                    done = 0;
                    return ParquetCells.header(schema);
                } else if (done == rows) {
                    return null;
                }
                ParquetCells current = cells;
                if (current == null || done == start + current.rows) {
                    start = done;
                    current = stretch(start);
                    cells = current;
                }
                int from = done - start;
                int to = Math.min(current.rows, from + current.blockRows(blockBytes));
                done = start + to;
                return current.block(from, to, start + from + 2, notes);
            }

            @Override
            public double share() {
                return Math.max(0, done) / Math.max(1.0, rows);
            }
        };
    }
}
