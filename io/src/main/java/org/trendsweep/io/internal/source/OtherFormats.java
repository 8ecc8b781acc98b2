package org.trendsweep.io.internal.source;

import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.trendsweep.sweep.BadInputException;

/** Names the formats that are recognised but not read, and says how to convert each. */
public final class OtherFormats {
    /** The number of leading bytes by which a binary format is recognised. */
    public static final int HEAD = 32;

    private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";
    private static final String SAVE = "open it in a spreadsheet and save it as .xlsx or CSV";
    private static final String UNPACK = "unpack it first, or pack it as .gz or .zip";

    /** A format that is not read. {@code start} is a pattern for its first bytes, decoded as ISO 8859-1. */
    private record Format(String start, String name, String remedy) {}

    private static final List<Format> BINARY = List.of(
            new Format("(ARROW1|FEA1)\\x00|\\xff{4}.{3}\\x00", "a Feather or Arrow file", pandas("feather")),
            new Format("\\x89HDF", "an HDF5 file", pandas("hdf")),
            new Format("\\x80[\\x02-\\x05]", "a Python pickle", pandas("pickle")),
            new Format("ORC[^ -~\\t\\r].*[\\x00-\\x08]", "an ORC file", pandas("orc")),
            new Format("<stata_dta>|[qrs][\\x01\\x02]\\x01\\x00", "a Stata file", pandas("stata")),
            new Format("\\x00{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}", "a SAS file", pandas("sas")),
            new Format("\\$FL[23]", "an SPSS file", pandas("spss")),
            new Format("\\x93NUMPY", "a NumPy array", "write it with its dates as CSV"),
            new Format("RD[AX][23]\\n|X\\n\\x00\\x00", "an R data file", "load it in R and save it with write.csv"),
            new Format("MATLAB \\d\\.\\d MAT", "a MATLAB file", "load it and save it with writetable"),
            new Format("Obj\\x01", "an Avro file", "convert it to Parquet, as Spark and DuckDB can"),
            new Format("SQLite format 3|.{8}DUCK[^ -~]", "a database", "export the table of prices as CSV or Parquet"),
            new Format("%PDF", "a PDF", "ask its source for a CSV"),
            new Format("BZh\\d1AY", "packed with bzip2", UNPACK),
            new Format("\\xfd7zXZ", "packed with xz", UNPACK),
            new Format("\\x28\\xb5\\x2f\\xfd", "packed with Zstandard", UNPACK),
            new Format("7z\\xbc\\xaf|Rar!\\x1a", "a 7z or RAR archive", UNPACK),
            new Format("\\x09[\\x00\\x02\\x04\\x08][\\x04-\\x10]\\x00", "a workbook from Excel 95 or earlier", SAVE));

    private static final List<Format> MARKUP = List.of(
            new Format(
                    "(?i)\\s*<(\\?xml|workbook).{0,4000}urn:schemas-microsoft-com:office:spreadsheet",
                    "Excel's XML (SpreadsheetML)",
                    SAVE),
            new Format(
                    "(?i)\\s*(<table|<(!doctype html|html|head|meta|style).*<table)",
                    "a web page",
                    "if it holds the prices, " + SAVE + "; if not, the download may have failed"),
            new Format("(?i)\\s*<(!doctype|html)", "a web page, not a table", "the download may have failed"),
            new Format("\\s*<\\?xml", "XML", pandas("xml")));

    private OtherFormats() {}

    private static String pandas(String reader) {
        return "convert it, as with pandas.read_" + reader + "(FILE).to_csv('prices.csv')";
    }

    /** Refuses a file in a known binary format, given its first bytes decoded as ISO 8859-1. */
    public static void refuseBinary(String head) {
        // Most files are plainly delimited text, and skipping the patterns for them saves time.
        if (head.chars().noneMatch(next -> ",;\t".indexOf(next) >= 0)
                || !head.chars().allMatch(next -> (next >= ' ' && next <= '~') || Character.isWhitespace(next))) {
            refuse(head, BINARY);
        }
    }

    public static void refuseMarkup(String head) {
        // Some exports put one byte-order mark before another.
        String text = head;
        while (text.startsWith(UTF8_MARK)) {
            text = text.substring(UTF8_MARK.length());
        }
        if (text.stripLeading().startsWith("<")) {
            refuse(text, MARKUP);
        }
    }

    private static void refuse(String head, List<Format> formats) {
        for (Format format : formats) {
            if (Pattern.compile(format.start, Pattern.DOTALL).matcher(head).lookingAt()) {
                throw new BadInputException("it is " + format.name + "; " + format.remedy);
            }
        }
    }

    /** Refuses the zipped workbooks that cannot be read: .xlsb and .ods. */
    public static void refuse(ZipFile workbook) {
        if (workbook.getEntry("xl/workbook.bin") != null) {
            throw new BadInputException("it is a binary Excel workbook (.xlsb); " + SAVE);
        } else if (isOpenDocument(workbook)) {
            throw new BadInputException("it is an OpenDocument file (.ods); " + SAVE);
        }
    }

    static boolean isOpenDocument(ZipFile zip) {
        return zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null;
    }
}
