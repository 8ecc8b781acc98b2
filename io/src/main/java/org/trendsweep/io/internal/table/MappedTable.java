package org.trendsweep.io.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table whose rows are made from another's. */
public final class MappedTable implements Table {
    /** Makes any number of rows from one. Any thread may call it. */
    public interface Mapping {
        /** Fills {@code out} and shows it to the visitor for each of them, and tells whether the visitor always returned true. */
        boolean apply(Row in, Row out, Predicate<Row> visitor);
    }

    /** The table whose way of writing cells this keeps. */
    private final Table source;

    private final Table rows;
    private final String remark;
    private final int mostRows;
    private final Mapping mapping;

    /** Takes what to tell the user, and the most rows that one row gives. */
    public MappedTable(Table source, String remark, int mostRows, Mapping mapping) {
        this(source, source, remark, mostRows, mapping);
    }

    /** A table of rows that were made from all of the source's at once. */
    public static Table replaced(Table source, String remark, List<Row> rows) {
        return new MappedTable(source, Table.of(rows), remark, 1, (in, out, visitor) -> visitor.test(in));
    }

    private MappedTable(Table source, Table rows, String remark, int mostRows, Mapping mapping) {
        this.source = source;
        this.rows = rows;
        this.remark = remark;
        this.mostRows = mostRows;
        this.mapping = mapping;
    }

    @Override
    public Cursor open(int blockBytes, int ahead) throws IOException {
        Cursor cursor = rows.open(blockBytes, ahead);
        return new Cursor() {
            @Override
            public @Nullable Block next() throws IOException {
                Block block = cursor.next();
                return block == null ? null : mapped(block);
            }

            @Override
            public double share() throws IOException {
                return cursor.share();
            }

            @Override
            public void close() throws IOException {
                cursor.close();
            }
        };
    }

    private Block mapped(Block block) {
        return new Block() {
            @Override
            public int capacity() {
                return mostRows * block.capacity();
            }

            @Override
            public boolean scan(Predicate<Row> visitor) {
                Row out = new Row();
                return block.scan(in -> in.width() == 0 || mapping.apply(in, out, visitor));
            }
        };
    }

    @Override
    public String format() {
        return source.format() + ", " + remark;
    }

    @Override
    public boolean suggestsDecimalComma() {
        return source.suggestsDecimalComma();
    }

    @Override
    public boolean countsDaysFrom1904() {
        return source.countsDaysFrom1904();
    }

    @Override
    public List<String> warnings() {
        return source.warnings();
    }
}
