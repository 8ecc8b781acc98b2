package org.trendsweep.io.internal.table;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.BadInputException;

/** A Parquet file: its column names as line 1, then its rows. Queries name columns by position, never by their text. */
final class ParquetTable implements Table {

    private final String file;
    private final List<String> names = new ArrayList<>();
    private final List<Type> types = new ArrayList<>();
    private final ZoneId zone;

    private enum Type {
        NUMBER("CAST(#%d AS DOUBLE)"),
        INSTANT("epoch_ms(#%d)"),
        TEXT("CAST(#%d AS VARCHAR)");

        final String expression;

        Type(String expression) {
            this.expression = expression;
        }

        /** Whole numbers go as text, because they may be identifiers or nanoseconds that a double would round. */
        static Type of(String name) {
            return name.matches("DOUBLE|FLOAT|DECIMAL\\(.*\\)")
                    ? NUMBER
                    : name.matches("TIMESTAMP.*(WITH TIME ZONE|TZ.*)") ? INSTANT : TEXT;
        }
    }

    ParquetTable(Source source) {
        file = DuckDb.file(source.path());
        try (Connection database = DuckDb.connect();
                Statement query = database.createStatement()) {
            try (ResultSet columns = query.executeQuery("DESCRIBE SELECT * FROM read_parquet(" + file + ")")) {
                while (columns.next()) {
                    names.add(columns.getString(1));
                    types.add(Type.of(columns.getString(2)));
                }
            }
            zone = types.contains(Type.INSTANT) ? zone(query) : ZoneOffset.UTC;
        } catch (SQLException e) {
            throw damaged(e);
        }
    }

    private ZoneId zone(Statement query) throws SQLException {
        try (ResultSet notes = query.executeQuery(
                "SELECT decode(value) FROM parquet_kv_metadata(" + file + ") WHERE key = 'pandas'")) {
            return PandasMetadata.zone(notes.next() ? notes.getString(1) : "");
        }
    }

    private static BadInputException damaged(SQLException e) {
        return new BadInputException("it cannot be read as Parquet: " + DuckDb.cause(e));
    }

    @Override
    public String format() {
        return types.contains(Type.INSTANT)
                ? "Parquet, times in " + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone)
                : "Parquet";
    }

    @Override
    public Cursor open(int blockBytes, int ahead) {
        StringJoiner columns = new StringJoiner(", ");
        for (int column = 0; column < types.size(); column++) {
            columns.add(types.get(column).expression.replace("%d", Integer.toString(column + 1)));
        }
        try {
            Connection database = DuckDb.connect();
            try {
                return new Rows(
                        database,
                        database.createStatement()
                                .executeQuery("SELECT " + columns + " FROM read_parquet(" + file + ")"),
                        blockBytes);
            } catch (SQLException e) {
                database.close();
                throw e;
            }
        } catch (SQLException e) {
            throw damaged(e);
        }
    }

    private final class Rows implements Cursor {
        private final Connection database;
        private final ResultSet rows;
        private final int blockRows;
        private final Row row = new Row();
        private int line;
        private boolean ended;

        Rows(Connection database, ResultSet rows, int blockBytes) {
            this.database = database;
            this.rows = rows;
            blockRows = Math.max(8, blockBytes / (128 + 16 * types.size()));
        }

        @Override
        public @Nullable Block next() {
            List<Row> block = new ArrayList<>();
            if (line == 0) {
                block.add(Row.of(++line, names));
            }
            try {
                while (block.size() < blockRows && !ended) {
                    ended = !rows.next();
                    if (!ended) {
                        block.add(read());
                    }
                }
            } catch (SQLException e) {
                throw damaged(e);
            }
            return Block.of(block);
        }

        private Row read() throws SQLException {
            line = Math.incrementExact(line);
            row.start(line);
            for (int column = 1; column <= types.size(); column++) {
                Type type = types.get(column - 1);
                if (type == Type.TEXT) {
                    row.add(Objects.requireNonNullElse(rows.getString(column), ""));
                    continue;
                }
                double number = rows.getDouble(column);
                if (rows.wasNull() || type == Type.NUMBER) {
                    row.add(rows.wasNull() ? Double.NaN : number);
                } else {
                    row.add(LocalDateTime.ofInstant(Instant.ofEpochMilli((long) number), zone)
                            .toString());
                }
            }
            return row.copy();
        }

        @Override
        public void close() throws IOException {
            try {
                database.close();
            } catch (SQLException e) {
                throw new IOException(e);
            }
        }
    }
}
