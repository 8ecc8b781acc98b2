package org.trendsweep.io.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.source.OtherFormats;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.io.internal.source.UnpackLimit;
import org.trendsweep.io.internal.source.Zips;
import org.trendsweep.sweep.BadInputException;

/** One sheet of an .xlsx file: the one named, or else the first visible one that holds a table of numbers. */
final class WorkbookTable implements Table {
    private final Source source;

    /** The workbook, if it cannot be read as it is on disk. */
    private final byte @Nullable [] retyped;

    private final String sheet;
    private final int sheets;
    private final boolean from1904;

    /** The first cell whose formula was never calculated, as where a script wrote the file. */
    private volatile @Nullable String uncalculated;

    WorkbookTable(Source source, InputOptions options) throws IOException {
        this.source = source;
        UnpackLimit limit = new UnpackLimit(source);
        boolean isoDates = false;
        try (ZipFile zip = Zips.open(source)) {
            OtherFormats.refuse(zip);
            for (ZipEntry entry : zip.stream().toList()) {
                isoDates |= IsoDateCells.retype(
                        entry.getName(), limit.guard(zip.getInputStream(entry)), OutputStream.nullOutputStream());
            }
        }
        retyped = isoDates ? IsoDateCells.retyped(source) : null;
        try (ReadableWorkbook book = book()) {
            List<Sheet> all = book.getSheets().toList();
            from1904 = book.isDate1904();
            sheet = requireNonNull(all.get(Sheets.choose(
                            all.stream().map(Sheet::getName).toList(), options, index -> contentOf(all.get(index))))
                    .getName());
            sheets = all.size();
        } catch (RuntimeException e) {
            throw damaged(e);
        }
        uncalculated = null;
    }

    private ReadableWorkbook book() throws IOException {
        ReadingOptions withFormats = new ReadingOptions(true, true);
        return retyped == null
                ? new ReadableWorkbook(source.path().toFile(), withFormats)
                : new ReadableWorkbook(new ByteArrayInputStream(retyped), withFormats);
    }

    /** The library reports a damaged file with whatever exception it runs into. */
    private static BadInputException damaged(Exception e) {
        return e instanceof BadInputException known
                ? known
                : new BadInputException("the workbook is damaged or is not .xlsx; save it again");
    }

    private Sheets.Content contentOf(Sheet candidate) {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = candidate.openStream()) {
            return candidate.getVisibility() == SheetVisibility.VISIBLE
                    ? Sheets.contentOf(rows.map(this::row))
                    : Sheets.Content.NO_DATA;
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    @Override
    public String format() {
        return Sheets.format(sheet, sheets);
    }

    @Override
    public boolean countsDaysFrom1904() {
        return from1904;
    }

    @Override
    public List<String> warnings() {
        return uncalculated == null
                ? List.of()
                : new Warnings()
                        .warn(
                                Concern.DROPPED,
                                "formulas with no stored value, the first in cell " + uncalculated
                                        + ", were read as empty; open the workbook in a spreadsheet and save it, which calculates them");
    }

    @Override
    public Cursor open(int blockBytes, int ahead) throws IOException {
        ReadableWorkbook book = book();
        try {
            return cursor(book, book.findSheet(sheet).orElseThrow().openStream().iterator(), blockBytes);
        } catch (IOException | RuntimeException e) {
            book.close();
            throw damaged(e);
        }
    }

    private Cursor cursor(ReadableWorkbook book, Iterator<org.dhatim.fastexcel.reader.Row> rows, int blockBytes) {
        return new Cursor() {
            private int widest;

            @Override
            public @Nullable Block next() {
                List<Row> block = new ArrayList<>();
                try {
                    for (int cells = 0; cells < blockBytes / 16 && rows.hasNext(); cells += widest + 8) {
                        Row row = row(rows.next());
                        widest = Sheets.pad(row, widest);
                        block.add(row);
                    }
                } catch (RuntimeException e) {
                    throw damaged(e);
                }
                return Block.of(block);
            }

            @Override
            public void close() throws IOException {
                book.close();
            }
        };
    }

    private Row row(org.dhatim.fastexcel.reader.Row cells) {
        Row row = new Row();
        row.start(cells.getRowNum());
        cells.forEach(cell -> add(row, cell));
        return row;
    }

    private void add(Row row, @Nullable Cell cell) {
        if (cell == null) {
            row.add(Double.NaN);
        } else if (cell.getValue() instanceof BigDecimal number) {
            Sheets.add(
                    row,
                    number.doubleValue(),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString(),
                    from1904);
        } else {
            row.add(
                    cell.getType() == CellType.ERROR
                            ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
                            : cell.getText());
            // A formula with "" in it may well have that as its value.
            if (uncalculated == null
                    && cell.getValue() == null
                    && cell.getFormula() != null
                    && !cell.getFormula().contains("\"\"")) {
                uncalculated = cell.getAddress().toString();
            }
        }
    }
}
