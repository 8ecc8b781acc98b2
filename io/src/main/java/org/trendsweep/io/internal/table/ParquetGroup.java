package org.trendsweep.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.sweep.BadInputException;

/** Fetches small Parquet files together, since starting a query takes longer than reading one of them. */
public final class ParquetGroup {
    /** For each file, its path, its number of rows and all that its footer says about its columns. */
    private static final String SURVEY = """
            SELECT file_name, num_rows, layout FROM parquet_file_metadata(?) JOIN (
              SELECT file_name, CAST(list((name, type, type_length, repetition_type, num_children, converted_type,
                scale, precision, logical_type)) AS VARCHAR) AS layout
              FROM parquet_schema(?) GROUP BY file_name) USING (file_name)""";

    private final Map<String, Source> byPath = new LinkedHashMap<>();
    private final Map<String, Long> rows = new HashMap<>();
    private final Map<Source, Table> tables = new HashMap<>();
    private long memory;

    private ParquetGroup(long memory) {
        this.memory = memory;
    }

    /**
     * The tables of those of the files that are Parquet and fit in this much memory. The others are left to be opened singly,
     * which also puts any fault down to the right file.
     */
    public static Map<Source, Table> read(List<Source> files, long memory) {
        ParquetGroup group = new ParquetGroup(memory);
        try {
            for (Source file : files) {
                String path = file.path().toAbsolutePath().toString();
                if (files.size() > 1 && file.format() == Source.Format.PARQUET) {
                    group.byPath.put(path, file);
                }
            }
            if (group.byPath.size() > 1 && DuckDb.isPresent()) {
                group.fetchAll();
            }
        } catch (IOException | SQLException | BadInputException e) {
            // What is left is opened singly.
        }
        return group.tables;
    }

    private String literal(Collection<String> paths) {
        StringJoiner list = new StringJoiner(", ", "[", "]");
        paths.forEach(path -> list.add(DuckDb.file(Path.of(path))));
        return list.toString();
    }

    private void fetchAll() throws SQLException {
        try (Connection database = DuckDb.forReading();
                Statement query = database.createStatement()) {
            Map<String, List<String>> alike = new LinkedHashMap<>();
            try (ResultSet files = query.executeQuery(SURVEY.replace("?", literal(byPath.keySet())))) {
                while (files.next()) {
                    rows.put(files.getString(1), Math.max(0, Math.min(Integer.MAX_VALUE, files.getLong(2))));
                    alike.computeIfAbsent(files.getString(3), layout -> new ArrayList<>())
                            .add(files.getString(1));
                }
            }
            for (List<String> paths : alike.values()) {
                fetch(query, paths);
            }
        }
    }

    /** Takes files with the same columns. */
    private void fetch(Statement query, List<String> paths) throws SQLException {
        ParquetSchema schema = ParquetSchema.of(query, DuckDb.file(Path.of(paths.get(0))));
        long total =
                paths.stream().mapToLong(path -> requireNonNull(rows.get(path))).sum();
        if (total > Math.min(memory, Integer.MAX_VALUE) / schema.rowBytes() || schema.has("file_index")) {
            return;
        }
        memory -= total * schema.rowBytes();
        Map<String, ParquetNotes> notes = schema.notes(query, literal(paths));
        ParquetCells cells = new ParquetCells(schema, (int) total);
        int[] ends = new int[paths.size()];
        for (int file = 0, end = 0; file < ends.length; file++) {
            end += requireNonNull(rows.get(paths.get(file))).intValue();
            ends[file] = end;
        }
        cells.fetchFiles(literal(paths), ends);
        for (int file = 0; file < ends.length; file++) {
            ParquetNotes own = notes.getOrDefault(paths.get(file), ParquetNotes.NONE);
            Table.Block block = cells.block(file == 0 ? 0 : ends[file - 1], ends[file], 2, own);
            tables.put(
                    byPath.get(paths.get(file)),
                    Table.of(schema.format(own.zone()), List.of(ParquetCells.header(schema), block)));
        }
    }
}
