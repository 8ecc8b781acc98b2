package org.trendsweep.io.internal.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;
import org.trendsweep.io.InputOption;
import org.trendsweep.sweep.BadInputException;

/**
 * One file to read.
 *
 * @param name its name in messages; inside an archive, the archive's and then its own
 */
public record Source(String name, Path path) {
    private static final Pattern EXTENSIONS =
            Pattern.compile("(?i)(\\.(csv|tsv|txt|dat|prn|tab|json|jsonl|ndjson|xls|xlsx|xlsm|parquet|pq))?(\\.gz)?$");

    private static final Set<String> BINARY = Set.of("PAR1", "PK\3\4", "\u00d0\u00cf\u0011\u00e0");

    public enum Format {
        TEXT,
        GZIP,
        ZIP,
        WORKBOOK,
        OLD_WORKBOOK,
        PARQUET
    }

    /** The name without its extensions. */
    public String nameWithoutExtension() {
        return EXTENSIONS.matcher(name.replace(File.separatorChar, '/')).replaceFirst("");
    }

    /** The name without folders or extensions. */
    public String stem() {
        String bare = nameWithoutExtension();
        return bare.substring(bare.lastIndexOf('/') + 1);
    }

    /** The format, judged by the first bytes, since a file's extension may be wrong. */
    public Format format() throws IOException {
        String magic;
        try (InputStream in = Files.newInputStream(path)) {
            magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (magic.equals("PK\3\4") || magic.equals("PK\5\6")) {
            try (ZipFile zip = Zips.open(this)) {
                return zip.getEntry("[Content_Types].xml") != null || OtherFormats.isOpenDocument(zip)
                        ? Format.WORKBOOK
                        : Format.ZIP;
            }
        }
        return magic.startsWith("\u001f\u008b")
                ? Format.GZIP
                : magic.equals("PAR1")
                        ? Format.PARQUET
                        : magic.equals("\u00d0\u00cf\u0011\u00e0") ? Format.OLD_WORKBOOK : Format.TEXT;
    }

    /** The options that only a file of this format takes. */
    public Set<InputOption> formatOptions() throws IOException {
        return switch (format()) {
            case TEXT, GZIP -> Set.of(InputOption.SEPARATOR, InputOption.ENCODING);
            case WORKBOOK, OLD_WORKBOOK -> Set.of(InputOption.SHEET);
            case ZIP, PARQUET -> Set.of();
        };
    }

    /**
     * Whether several threads can read different parts of the file. False if it cannot be opened, which its reader then
     * reports.
     */
    public boolean splits() {
        try {
            Format format = format();
            return format == Format.TEXT || format == Format.PARQUET;
        } catch (IOException | BadInputException e) {
            return false;
        }
    }

    /**
     * Whether the file is a gzipped Parquet file, zip or workbook. Those cannot be read as a stream, and must be
     * unpacked first.
     */
    boolean isGzippedBinary() throws IOException {
        if (!name.regionMatches(true, name.length() - 3, ".gz", 0, 3) || format() != Format.GZIP) {
            return false;
        }
        try (InputStream in = open()) {
            return BINARY.contains(new String(in.readNBytes(4), StandardCharsets.ISO_8859_1));
        }
    }

    /** The content, unpacked if it is gzipped. */
    InputStream open() throws IOException {
        return unpack(format() == Format.GZIP, Files.newInputStream(path));
    }

    /** The content of a stream of this file's bytes, unpacked if {@code gzipped}. Closing the result closes {@code packed}. */
    public InputStream unpack(boolean gzipped, InputStream packed) throws IOException {
        if (!gzipped) {
            return packed;
        }
        try {
            return new UnpackLimit(this).guard(new GZIPInputStream(packed, 1 << 16));
        } catch (IOException e) {
            packed.close();
            throw e;
        }
    }
}
