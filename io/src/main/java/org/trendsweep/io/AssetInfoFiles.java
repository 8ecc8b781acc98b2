package org.trendsweep.io;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.layout.AssetTable;
import org.trendsweep.io.internal.source.Sources;
import org.trendsweep.io.internal.table.ColumnTable;
import org.trendsweep.io.internal.table.Row;
import org.trendsweep.io.internal.table.Table;
import org.trendsweep.sweep.AssetInfo;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.support.Mentions;

/** Reads a table of facts about assets: a column {@code asset}, and any of {@code cost}, {@code group} and {@code weight}. */
public final class AssetInfoFiles {
    private AssetInfoFiles() {}

    /**
     * Takes any format that prices may come in. A cost is a decimal, unless its cell or its heading says {@code %} or {@code bp}.
     *
     * @param warnings is told if the character set had to be guessed, and of columns that may hold costs under another name
     */
    public static AssetInfo read(Path file, Consumer<String> warnings) {
        try (Sources sources = Sources.of(List.of(file))) {
            if (sources.files().size() > 1) {
                throw new BadInputException("it holds " + sources.files().size() + " tables; give one");
            }
            List<Row> rows = new ArrayList<>();
            List<String> decoding = Table.readWhole(sources.files().get(0), InputOptions.DETECT, rows);
            // Separators are detected by the lines with many digits, and in a table of words those may be only its
            // titles.
            for (String separator : AssetTable.hasHeader(rows) ? List.<String>of() : List.of(",", ";", "tab")) {
                List<Row> again = new ArrayList<>();
                Table.readWhole(
                        sources.files().get(0), InputOptions.DETECT.with(InputOption.SEPARATOR, separator), again);
                rows = AssetTable.hasHeader(again) ? again : rows;
            }
            if (Warnings.behind(decoding).stream().anyMatch(warning -> warning.concern() == Concern.ENCODING)) {
                warnings.accept(file
                        + ": it is not UTF-8, so its character set was guessed; if names look wrong, save it as UTF-8");
            }
            return AssetTable.read(rows, warning -> warnings.accept(file + ": " + warning));
        } catch (IOException e) {
            throw new BadInputException(mention("assetInfo") + ": " + file + ": it cannot be read: " + Words.cause(e));
        } catch (BadInputException e) {
            String cause = Mentions.marked(e);
            throw new BadInputException(
                    mention("assetInfo") + ": " + (cause.startsWith(file.toString()) ? "" : file + ": ") + cause);
        }
    }

    /** The same from a table in memory. */
    public static AssetInfo read(DataTable table) {
        return read(table, warning -> {});
    }

    /** The same from a table in memory, with its warnings. */
    public static AssetInfo read(DataTable table, Consumer<String> warnings) {
        List<Row> rows = new ArrayList<>();
        try {
            new ColumnTable(table).scan(row -> rows.add(row.copy()));
            return AssetTable.read(rows, warning -> warnings.accept(table.name() + ": " + warning));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (BadInputException e) {
            throw new BadInputException(mention("assetInfo") + ": " + Mentions.marked(e));
        }
    }
}
