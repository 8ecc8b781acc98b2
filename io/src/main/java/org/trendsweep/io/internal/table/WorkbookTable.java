package org.trendsweep.io.internal.table;

import static java.util.Objects.requireNonNull;
import static org.trendsweep.sweep.internal.Mentions.mention;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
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
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** One sheet of an .xlsx file: the one named, or else the first visible one that holds a table of numbers. */
final class WorkbookTable implements Table {
    /** Colours, conditions, quoted text and escapes in a number format, whose letters are not date codes. */
    private static final Pattern LITERALS = Pattern.compile("\\[[^]]*]|\"[^\"]*\"|[\\\\_*].");

    private final Source source;
    private final String sheet;
    private final int sheets;

    WorkbookTable(Source source, InputOptions options) throws IOException {
        this.source = source;
        UnpackLimit limit = new UnpackLimit(source);
        try (ZipFile zip = Zips.open(source)) {
            for (ZipEntry entry : zip.stream().toList()) {
                limit.guard(zip.getInputStream(entry)).transferTo(OutputStream.nullOutputStream());
            }
        }
        try (ReadableWorkbook book = book()) {
            List<Sheet> all = book.getSheets().toList();
            Optional<String> wanted = options.get(InputOption.SHEET);
            sheet = requireNonNull((wanted.isPresent() ? named(all, wanted.get()) : firstWithData(all)).getName());
            sheets = all.size();
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    private ReadableWorkbook book() throws IOException {
        return new ReadableWorkbook(source.path().toFile(), new ReadingOptions(true, true));
    }

    /** The library reports a damaged file with whatever exception it runs into. */
    private static BadInputException damaged(Exception e) {
        return e instanceof BadInputException known
                ? known
                : new BadInputException("the workbook is damaged or is not .xlsx; save it again");
    }

    private static Sheet named(List<Sheet> all, String name) {
        return all.stream()
                .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> all.stream()
                        .filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new BadInputException(
                        mention(InputOption.SHEET) + ": there is no sheet " + Words.quote(name) + "; there are "
                                + Words.list(all.stream().map(Sheet::getName).toList(), 20)));
    }

    private static Sheet firstWithData(List<Sheet> all) throws IOException {
        for (Sheet candidate : all) {
            try (Stream<org.dhatim.fastexcel.reader.Row> rows = candidate.openStream()) {
                long numeric = rows.limit(200)
                        .filter(row -> row.stream()
                                        .filter(cell ->
                                                cell != null && cell.getText().matches("(?s).*\\d.*"))
                                        .count()
                                >= 2)
                        .count();
                if (numeric >= 2 && candidate.getVisibility() == SheetVisibility.VISIBLE) {
                    return candidate;
                }
            }
        }
        return all.get(0);
    }

    @Override
    public String format() {
        return "sheet " + Words.quote(sheet)
                + (sheets > 1 ? " of " + sheets + " (see " + mention(InputOption.SHEET) + ")" : "");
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

    private static Cursor cursor(
            ReadableWorkbook book, Iterator<org.dhatim.fastexcel.reader.Row> rows, int blockBytes) {
        return new Cursor() {
            private int widest;

            @Override
            public @Nullable Block next() {
                List<Row> block = new ArrayList<>();
                try {
                    for (int cells = 0; cells < blockBytes / 16 && rows.hasNext(); ) {
                        org.dhatim.fastexcel.reader.Row next = rows.next();
                        Row row = new Row();
                        row.start(next.getRowNum());
                        next.forEach(cell -> add(row, cell));
                        // A sheet stores no cell after a row's last value, which is no sign of a file cut short.
                        widest = Math.max(widest, row.size());
                        while (row.size() < widest) {
                            row.add(Double.NaN);
                        }
                        block.add(row);
                        cells += row.size() + 8;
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

    private static void add(Row row, @Nullable Cell cell) {
        if (cell == null) {
            row.add(Double.NaN);
        } else if (!(cell.getValue() instanceof BigDecimal number)) {
            row.add(
                    cell.getType() == CellType.ERROR
                            ? Objects.requireNonNullElse(cell.getRawValue(), "#ERROR")
                            : cell.getText());
        } else if (!isDate(cell)) {
            row.add(number.doubleValue());
        } else if (number.doubleValue() < 1) {
            row.add(LocalTime.MIDNIGHT
                    .plusSeconds(Math.round(number.doubleValue() * 86_400))
                    .toString());
        } else {
            // Serial times are a hair off whole seconds.
            row.add(cell.asDate().plusNanos(500_000_000).withNano(0).toString());
        }
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)) {
            return true;
        }
        String format = cell.getDataFormatString();
        return format != null
                && id != 0
                && LITERALS.matcher(format).replaceAll("").matches("(?i).*[ymdh].*");
    }
}
