package org.trendsweep.io.internal.table;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Concern;
import org.trendsweep.io.internal.Warnings;
import org.trendsweep.io.internal.source.OtherFormats;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.io.internal.text.Chunks;
import org.trendsweep.io.internal.text.Encodings;
import org.trendsweep.io.internal.text.LineBlocks;
import org.trendsweep.io.internal.text.Separators;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/** CSV and its relatives. */
final class TextTable implements Table {
    private static final Pattern JSON = Pattern.compile("\\s*(\\{|\\[\\s*[\\[{\"\\]])");

    private final boolean json;
    private final Source source;
    private final Optional<String> encoding;
    private final Optional<String> guessed;
    private final char separator;
    private final boolean gzipped;
    private final Engine engine;
    private volatile boolean readAsLatin;

    /** The table in a text, which may turn out to be JSON. */
    static Table of(Source source, boolean gzipped, InputOptions options, Engine engine) throws IOException {
        TextTable text = new TextTable(source, gzipped, options, engine);
        if (!text.json) {
            return text;
        }
        try (InputStream raw = source.unpack(gzipped, Files.newInputStream(source.path()))) {
            return JsonFrames.table(Encodings.narrow(raw, text.encoding));
        }
    }

    private TextTable(Source source, boolean gzipped, InputOptions options, Engine engine) throws IOException {
        this.gzipped = gzipped;
        this.engine = engine;
        this.source = source;
        Optional<String> named = options.get(InputOption.ENCODING);
        byte[] start = head(named);
        requireText(new String(start, StandardCharsets.ISO_8859_1));
        guessed = named.isPresent() ? Optional.empty() : Encodings.guess(start);
        encoding = named.isPresent() ? named : guessed;
        String head = new String(guessed.isPresent() ? head(guessed) : start, StandardCharsets.ISO_8859_1);
        json = JSON.matcher(head).lookingAt();
        separator = options.get(InputOption.SEPARATOR).map(Separators::named).orElseGet(() -> Separators.detect(head));
    }

    private static void requireText(String head) {
        OtherFormats.refuseMarkup(head);
        if (head.indexOf('\0') >= 0
                && head.indexOf('\0') < head.replace("\0", "").length()) {
            throw new BadInputException(
                    "it is not text, JSON, Excel or Parquet; if it is text in an unusual character set, give "
                            + mention(InputOption.ENCODING));
        }
    }

    private byte[] head(Optional<String> charset) throws IOException {
        try (InputStream raw = new BufferedInputStream(
                source.unpack(gzipped, Files.newInputStream(source.path())), OtherFormats.HEAD)) {
            // Before decoding, since a binary format can pass for UTF-16.
            raw.mark(OtherFormats.HEAD);
            OtherFormats.refuseBinary(new String(raw.readNBytes(OtherFormats.HEAD), StandardCharsets.ISO_8859_1));
            raw.reset();
            return Encodings.narrow(raw, charset).readNBytes(1 << 16);
        }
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
        return guessed.isPresent() || readAsLatin
                ? new Warnings()
                        .warn(
                                Concern.ENCODING,
                                "it is not UTF-8 and was read as " + guessed.orElse("windows-1252")
                                        + "; if names look wrong, give " + mention(InputOption.ENCODING))
                : List.of();
    }

    @Override
    public Cursor open(int blockBytes, int ahead) throws IOException {
        long fileBytes = Files.size(source.path());
        int size = (int) Math.min(blockBytes, (gzipped ? 4 : 1) * fileBytes + 1024);
        OptionalInt start = OptionalInt.empty();
        if (ahead > 0 && !gzipped && fileBytes > 2L * size) {
            try (InputStream raw = Files.newInputStream(source.path())) {
                start = Encodings.start(raw.readNBytes(Encodings.HEAD), encoding);
            }
        }
        if (start.isPresent()) {
            return new TextCursor(Chunks.of(source.path(), start.getAsInt(), size, ahead, engine), null, fileBytes);
        }
        SeekableByteChannel file = Files.newByteChannel(source.path());
        try {
            return new TextCursor(
                    Chunks.of(Encodings.narrow(source.unpack(gzipped, Channels.newInputStream(file)), encoding), size),
                    file,
                    fileBytes);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private final class TextCursor implements Cursor {
        private final LineBlocks blocks;

        /** The file, if it is read as a stream, whose bytes may not be the text's. */
        private final @Nullable SeekableByteChannel file;

        private final long fileBytes;
        private long textBytes;

        TextCursor(Chunks chunks, @Nullable SeekableByteChannel file, long fileBytes) {
            blocks = new LineBlocks(chunks, separator);
            this.file = file;
            this.fileBytes = fileBytes;
        }

        @Override
        public @Nullable Block next() throws IOException {
            LineBlocks.Text text = blocks.next();
            if (text == null) {
                return null;
            }
            textBytes += text.to - text.from;
            return new TextBlock(text);
        }

        @Override
        public double share() throws IOException {
            return Math.min(1, (double) (file == null ? textBytes : file.position()) / Math.max(1, fileBytes));
        }

        @Override
        public void close() throws IOException {
            blocks.close();
        }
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
            if (text.plain && PlainLines.suits(separator)) {
                return PlainLines.scan(text, separator, visitor);
            }
            String decoded = Encodings.utf8(text.bytes, text.from, text.to);
            if (decoded == null) {
                readAsLatin = true;
                decoded = new String(text.bytes, text.from, text.to - text.from, Charset.forName("windows-1252"));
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
