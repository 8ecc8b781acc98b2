package org.trendsweep.io.internal.table;

import static org.trendsweep.sweep.internal.Mentions.mention;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.sweep.BadInputException;

/** CSV and its relatives. */
final class TextTable implements Table {
    private final Source source;
    private final Optional<String> encoding;
    private final char separator;
    private volatile boolean guessedEncoding;

    TextTable(Source source, InputOptions options) throws IOException {
        this.source = source;
        encoding = options.get(InputOption.ENCODING);
        String head;
        try (InputStream raw = source.open()) {
            head = new String(Encodings.narrow(raw, encoding).readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
        }
        if (head.indexOf('\0') >= 0
                && head.indexOf('\0') < head.replace("\0", "").length()) {
            throw new BadInputException(
                    "it is not text, .xlsx or Parquet; if it is text in an unusual character set, give "
                            + mention(InputOption.ENCODING));
        } else if (head.regionMatches(true, 0, "<!doctype", 0, 9)
                || head.regionMatches(true, 0, "<html", 0, 5)
                || head.startsWith("{")) {
            throw new BadInputException("it is a web page or JSON, not a table; the download may have failed");
        }
        separator = options.get(InputOption.SEPARATOR).map(Separators::named).orElseGet(() -> Separators.detect(head));
    }

    @Override
    public String format() {
        return switch (separator) {
            case ',' -> "CSV";
            case '\t' -> "tab-separated";
            case Separators.SPACES -> "space-separated";
            default -> "'" + separator + "'-separated";
        };
    }

    @Override
    public boolean suggestsDecimalComma() {
        return separator == ';';
    }

    @Override
    public List<String> warnings() {
        return guessedEncoding
                ? List.of("it is not UTF-8 and was read as windows-1252; if names look wrong, give "
                        + mention(InputOption.ENCODING))
                : List.of();
    }

    @Override
    public Cursor open(int blockBytes) throws IOException {
        int size = (int) Math.min(blockBytes, 4 * Files.size(source.path()) + 1024);
        LineBlocks blocks = new LineBlocks(Encodings.narrow(source.open(), encoding), size, separator);
        return new Cursor() {
            @Override
            public @Nullable Block next() throws IOException {
                LineBlocks.Text text = blocks.next();
                return text == null ? null : new TextBlock(text);
            }

            @Override
            public void close() throws IOException {
                blocks.close();
            }
        };
    }

    private final class TextBlock implements Block {
        private final LineBlocks.Text text;

        TextBlock(LineBlocks.Text text) {
            this.text = text;
        }

        @Override
        public int capacity() {
            return text.lines + 1;
        }

        @Override
        public boolean scan(Predicate<Row> visitor) {
            String decoded = Encodings.utf8(text.bytes, text.length);
            if (decoded == null) {
                guessedEncoding = true;
                decoded = new String(text.bytes, 0, text.length, Charset.forName("windows-1252"));
            }
            // Trimming takes a slower parser, so it is on only where a space meets a quote.
            boolean padded = separator != Separators.SPACES
                    && decoded.indexOf('"') >= 0
                    && (decoded.contains(" \"") || decoded.contains("\" "));
            Cells cells = new Cells(text.firstLine);
            try {
                for (Row row : CsvReader.builder()
                        .fieldSeparator(separator)
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .trimWhitespacesAroundQuotes(padded)
                        .allowUnclosedQuote(false)
                        .build(cells, separator == Separators.SPACES ? Separators.collapseSpaces(decoded) : decoded)) {
                    if (!visitor.test(row)) {
                        return false;
                    }
                }
                return true;
            } catch (CsvParseException e) {
                throw e.getCause() instanceof BadInputException known
                        ? known
                        : new BadInputException("line " + cells.row.line()
                                + " has a quote that never closes, or text after a closing quote");
            }
        }
    }

    /** Copies fields into one reused row, so that no string is made for a number. */
    private static final class Cells extends CsvCallbackHandler<Row> {
        private final Row row = new Row();
        private final int firstLine;

        Cells(int firstLine) {
            this.firstLine = firstLine;
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }

        @Override
        protected void beginRecord(long line) {
            row.start(firstLine + (int) line - 1);
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            row.add(buffer, offset, length);
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            row.add(buffer, offset, length);
        }

        @Override
        protected void setEmpty() {
            row.add(Double.NaN);
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
