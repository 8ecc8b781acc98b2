package org.trendsweep.io.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.sweep.BadInputException;

/** Cuts text into blocks of whole records. This is the only serial step of reading, so it looks at few bytes singly. */
final class LineBlocks implements Closeable {
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f * ONES;

    private final InputStream in;
    private final int blockBytes;
    private final char separator;
    private byte[] rest = {};
    private int line = 1;

    /** Whole records: the first {@code length} bytes, which start at this line of the file. */
    static final class Text {
        final byte[] bytes;
        final int length;
        final int firstLine;
        final int lines;

        Text(byte[] bytes, int length, int firstLine, int lines) {
            this.bytes = bytes;
            this.length = length;
            this.firstLine = firstLine;
            this.lines = lines;
        }
    }

    LineBlocks(InputStream in, int blockBytes, char separator) {
        this.in = in;
        this.blockBytes = blockBytes;
        this.separator = separator;
    }

    @Nullable
    Text next() throws IOException {
        while (true) {
            int wanted = Math.max(Math.min(rest.length, Limits.LINE_BYTES + 2 - rest.length), blockBytes);
            byte[] bytes = Arrays.copyOf(rest, rest.length + wanted);
            int length = rest.length + in.readNBytes(bytes, rest.length, wanted);
            int end = length < bytes.length ? length : lastRecordEnd(bytes);
            rest = Arrays.copyOfRange(bytes, end, length);
            if (end > 0) {
                Text text = new Text(bytes, end, line, lineEnds(bytes, end));
                line = Math.addExact(line, text.lines);
                return text;
            } else if (length == 0) {
                return null;
            } else if (length > Limits.LINE_BYTES) {
                throw new BadInputException("line " + line + " is longer than the limit of " + (Limits.LINE_BYTES >> 20)
                        + " MB, or opens a quote that never closes");
            }
        }
    }

    /** Just after the last line end outside quotes. The final byte is left, since it may be half of a CR LF. */
    private int lastRecordEnd(byte[] bytes) {
        if (count(bytes, bytes.length, '"') == 0) {
            int end = bytes.length - 1;
            while (end > 0 && !endsLine(bytes, end - 1)) {
                end--;
            }
            return end;
        }
        int end = 0;
        boolean quoted = false;
        boolean mayOpen = true;
        for (int at = 0; at < bytes.length - 1; at++) {
            byte next = bytes[at];
            if (next == '"' && (quoted || mayOpen)) {
                quoted = !quoted;
                mayOpen = true;
            } else if (!quoted) {
                boolean lineEnd = endsLine(bytes, at);
                end = lineEnd ? at + 1 : end;
                mayOpen = lineEnd || next == separator || (mayOpen && next == ' ');
            }
        }
        return end;
    }

    private static boolean endsLine(byte[] bytes, int at) {
        return bytes[at] == '\n' || (bytes[at] == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n'));
    }

    private static int lineEnds(byte[] bytes, int length) {
        int feeds = count(bytes, length, '\n');
        if (count(bytes, length, '\r') == 0) {
            return feeds;
        }
        int ends = 0;
        for (int at = 0; at < length; at++) {
            ends += endsLine(bytes, at) ? 1 : 0;
        }
        return ends;
    }

    /** Counts a byte, eight at a time. */
    private static int count(byte[] bytes, int length, char wanted) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        int count = 0;
        int at = 0;
        for (; at + Long.BYTES <= length; at += Long.BYTES) {
            long word = buffer.getLong(at) ^ (wanted * ONES);
            count += Long.bitCount(~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS));
        }
        for (; at < length; at++) {
            count += bytes[at] == wanted ? 1 : 0;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
