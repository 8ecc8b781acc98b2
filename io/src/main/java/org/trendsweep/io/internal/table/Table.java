package org.trendsweep.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/** Rows that can be read from the start any number of times, in blocks that other threads may parse. */
public interface Table {
    /**
     * Starts at the first row.
     *
     * @param blockBytes near which blocks are cut, in bytes of text
     * @param ahead how many blocks may be read before they are asked for
     */
    Cursor open(int blockBytes, int ahead) throws IOException;

    /** The format, for the user. */
    String format();

    /** Whether its writer may have used a decimal comma freely, as where semicolons separate. */
    default boolean suggestsDecimalComma() {
        return false;
    }

    /** Whether its day numbers start in 1904, and not in 1900. */
    default boolean countsDaysFrom1904() {
        return false;
    }

    /** What the user should know about how cells were decoded. */
    default List<String> warnings() {
        return List.of();
    }

    /** The table in a file, by its content. It is read on the engine's threads, into at most about this much memory. */
    static Table of(Source source, InputOptions options, Engine engine, long memory) throws IOException {
        Source.Format format = source.format();
        return switch (format) {
            case WORKBOOK -> new WorkbookTable(source, options);
            case PARQUET -> parquet(source, engine, memory);
            case OLD_WORKBOOK -> oldWorkbook(source, options);
            case ZIP -> throw new BadInputException("it is an archive inside an archive; unpack it first");
            case TEXT, GZIP -> TextTable.of(source, format == Source.Format.GZIP, options, engine);
        };
    }

    /** Adds all of a small file's rows that are not blank to a list, on this thread, and returns its {@link #warnings}. */
    static List<String> readWhole(Source source, InputOptions options, List<Row> rows) throws IOException {
        try (Engine engine = Engine.create(1, KernelMode.SCALAR)) {
            Table table = of(source, options, engine, Runtime.getRuntime().maxMemory() / 4);
            table.scan(row -> rows.add(row.copy()));
            return table.warnings();
        }
    }

    private static Table parquet(Source source, Engine engine, long memory) {
        if (!DuckDb.isPresent()) {
            throw new BadInputException(
                    "it is Parquet, and DuckDB is not there to read it; load it yourself, as with pandas.read_parquet, or save it as CSV");
        }
        return new ParquetTable(source, engine, memory);
    }

    private static Table oldWorkbook(Source source, InputOptions options) throws IOException {
        try {
            return new OldWorkbookTable(source, options);
        } catch (NoClassDefFoundError e) {
            // The jar for Spark leaves it out.
            throw new BadInputException(
                    "it is an .xls workbook, and Apache POI is not there to read it; save it as .xlsx or CSV");
        }
    }

    /** A table of rows that are already in memory. */
    static Table of(List<Row> rows) {
        return inMemory("a table", rows);
    }

    /** The same in blocks of a size that can be parsed at once. */
    static Table inMemory(String format, List<Row> rows) {
        List<Block> blocks = new ArrayList<>();
        int step = Math.max(
                1,
                (1 << 18) / Math.max(1, rows.stream().mapToInt(Row::size).max().orElse(1)));
        for (int from = 0; from < rows.size(); from += step) {
            blocks.add(requireNonNull(Block.of(rows.subList(from, Math.min(rows.size(), from + step)))));
        }
        return of(format, blocks);
    }

    /** A table of blocks that are already in memory. */
    static Table of(String format, List<Block> all) {
        return new Table() {
            @Override
            public Cursor open(int blockBytes, int ahead) {
                Iterator<Block> blocks = all.iterator();
                return () -> blocks.hasNext() ? blocks.next() : null;
            }

            @Override
            public String format() {
                return format;
            }
        };
    }

    /** Shows the rows that are not blank to the visitor, on this thread, until it returns false. */
    default void scan(Predicate<Row> visitor) throws IOException {
        try (Cursor cursor = open(1 << 16, 0)) {
            Block block = cursor.next();
            while (block != null && block.scan(row -> row.width() == 0 || visitor.test(row))) {
                block = cursor.next();
            }
        }
    }

    /** A position in the table. */
    interface Cursor extends Closeable {
        /** The next block, or null at the end. */
        @Nullable
        Block next() throws IOException;

        /** About what share of the table the blocks so far are; 0 if that is not known. */
        default double share() throws IOException {
            return 0;
        }

        @Override
        default void close() throws IOException {}
    }

    /** Some consecutive rows. */
    interface Block {
        /** At least the number of rows. */
        int capacity();

        /** Shows each row to the visitor while it returns true, and tells whether it always did. */
        boolean scan(Predicate<Row> visitor);

        /** The same rows, if the block keeps its cells by column. */
        default @Nullable ByColumns byColumns() {
            return null;
        }

        /** A block of rows that are already cells; null if there are none. */
        static @Nullable Block of(List<Row> rows) {
            return rows.isEmpty()
                    ? null
                    : new Block() {
                        @Override
                        public int capacity() {
                            return rows.size();
                        }

                        @Override
                        public boolean scan(Predicate<Row> visitor) {
                            return rows.stream().allMatch(visitor);
                        }
                    };
        }
    }

    /** A block's cells by column. It has a row for every unit of the block's capacity. */
    interface ByColumns {
        /** The number of columns. */
        int width();

        /** Copies a column, with NaN for an empty cell, and returns true; but only if it holds nothing but typed numbers. */
        boolean copyNumbers(int column, double[] target, int at);

        /** As {@link Block#scan}, with rows that have only their first so many cells. */
        boolean scan(int cells, Predicate<Row> visitor);
    }
}
