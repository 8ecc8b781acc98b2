package org.trendsweep.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.sweep.BadInputException;

/** One sheet of an .xls file, from Excel 97 to 2003. The library for it is large, so nothing else touches this class. */
final class OldWorkbookTable implements Table {
    private final Table rows;
    private final boolean from1904;

    OldWorkbookTable(Source source, InputOptions options) throws IOException {
        // A number takes as little as 6 bytes in the file, and some 200 in the library.
        if (Files.size(source.path()) > Limits.bytesToHold() / 8) {
            throw Limits.tooLargeToHold("an .xls workbook");
        }
        try (InputStream in = Files.newInputStream(source.path());
                HSSFWorkbook book = new HSSFWorkbook(in)) {
            from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
            List<String> names = IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(book::getSheetName)
                    .toList();
            int sheet = Sheets.choose(
                    names,
                    options,
                    index -> book.getSheetVisibility(index) == SheetVisibility.VISIBLE
                            ? Sheets.contentOf(rows(book.getSheetAt(index), Sheets.SEARCHED_ROWS).stream())
                            : Sheets.Content.NO_DATA);
            rows = Table.inMemory(
                    Sheets.format(names.get(sheet), names.size()), rows(book.getSheetAt(sheet), Integer.MAX_VALUE));
        } catch (BadInputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw new BadInputException("the workbook is locked; save it without a password");
        } catch (OldExcelFormatException e) {
            throw new BadInputException("it is a workbook from Excel 95 or earlier; save it as .xlsx or CSV");
        } catch (IOException | RuntimeException | AssertionError e) {
            // The library reports a damaged file with whatever it runs into.
            throw new BadInputException(
                    "the workbook is damaged or locked, or is not .xls; save it again as .xlsx or CSV");
        }
    }

    private List<Row> rows(HSSFSheet sheet, int most) {
        List<Row> all = new ArrayList<>();
        int widest = 0;
        for (org.apache.poi.ss.usermodel.Row cells : sheet) {
            if (all.size() == most) {
                break;
            }
            Row row = new Row();
            row.start(cells.getRowNum() + 1);
            for (int cell = 0; cell < cells.getLastCellNum(); cell++) {
                add(row, cells.getCell(cell));
            }
            widest = Sheets.pad(row, widest);
            all.add(row);
            Limits.requireFewCells("an .xls workbook", (long) all.size() * widest);
        }
        return all;
    }

    private void add(Row row, @Nullable Cell cell) {
        if (cell == null) {
            row.add(Double.NaN);
            return;
        }
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC ->
                Sheets.add(
                        row,
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case STRING -> row.add(cell.getStringCellValue());
            case BOOLEAN -> row.add(Boolean.toString(cell.getBooleanCellValue()));
            case ERROR -> row.add(FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> row.add(Double.NaN);
        }
    }

    @Override
    public Cursor open(int blockBytes, int ahead) throws IOException {
        return rows.open(blockBytes, ahead);
    }

    @Override
    public String format() {
        return rows.format();
    }

    @Override
    public boolean countsDaysFrom1904() {
        return from1904;
    }
}
