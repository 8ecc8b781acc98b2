package org.trendsweep.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** Turns any text into bytes in which separators, quotes and line ends are ASCII, and those bytes into characters. */
public final class Encodings {
    /** The number of leading bytes by which a character set is recognised. */
    public static final int HEAD = 256;

    private Encodings() {}

    /**
     * The stream without its byte-order mark, converted to UTF-8 if it is UTF-16, UTF-32 or in a character set that the
     * user named.
     */
    public static InputStream narrow(InputStream raw, Optional<String> named) throws IOException {
        InputStream in = new BufferedInputStream(raw, 512);
        in.mark(512);
        byte[] head = in.readNBytes(HEAD);
        in.reset();
        in.skipNBytes(utf8Mark(head));
        String name = wideOrNamed(head, named);
        return name.isEmpty() ? in : Transcoder.toUtf8(in, charset(name));
    }

    /**
     * The offset of a file's text after any byte-order mark, given its first bytes. Empty if the file must be converted
     * before it is read.
     */
    public static OptionalInt start(byte[] head, Optional<String> named) {
        return wideOrNamed(head, named).isEmpty() ? OptionalInt.of(utf8Mark(head)) : OptionalInt.empty();
    }

    private static int utf8Mark(byte[] head) {
        return new String(head, 0, Math.min(3, head.length), StandardCharsets.ISO_8859_1).equals("\u00ef\u00bb\u00bf")
                ? 3
                : 0;
    }

    /** The character set to convert from, or the empty text for none. */
    private static String wideOrNamed(byte[] head, Optional<String> named) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (utf8Mark(head) > 0) {
            return "";
        } else if (start.startsWith("\u00ff\u00fe\0\0")) {
            return "UTF-32LE";
        } else if (start.startsWith("\0\0\u00fe\u00ff")) {
            return "UTF-32BE";
        } else if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return "UTF-16";
        }
        return named.orElse(zeros(head, 1) ? "UTF-16LE" : zeros(head, 0) ? "UTF-16BE" : "");
    }

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(mention(InputOption.ENCODING) + ": unknown character set " + Words.quote(name)
                    + "; try UTF-8, windows-1250 or Shift_JIS");
        }
    }

    /**
     * Whether most bytes at even (0) or odd (1) positions are zero, and few of the others, as in UTF-16 text without a
     * byte-order mark.
     */
    private static boolean zeros(byte[] head, int parity) {
        int balance = 0;
        for (int at = 0; at < head.length; at++) {
            balance += head[at] != 0 ? 0 : at % 2 == parity ? 1 : -1;
        }
        return balance > head.length / 4;
    }

    /** The character set of a text that starts like this, unless that is UTF-8 or seems to be a Latin one. */
    public static Optional<String> guess(byte[] head) {
        int end = head.length;
        // The last character may be cut off.
        while (end > 0 && head[end - 1] < 0) {
            end--;
        }
        return utf8(head, 0, end) != null ? Optional.empty() : LegacyCharsets.guess(Arrays.copyOf(head, end));
    }

    /** The text, or null if it is not UTF-8. */
    public static @Nullable String utf8(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        if (text.indexOf('\ufffd') >= 0 && !Arrays.equals(text.getBytes(UTF_8), Arrays.copyOfRange(bytes, from, to))) {
            return null;
        }
        return text;
    }

    /** A class of its own, so that reading an ordinary file does not load Commons IO. */
    private static final class Transcoder {
        static InputStream toUtf8(InputStream in, Charset charset) throws IOException {
            return ReaderInputStream.builder()
                    .setReader(new InputStreamReader(in, charset))
                    .setCharset(UTF_8)
                    .get();
        }
    }
}
