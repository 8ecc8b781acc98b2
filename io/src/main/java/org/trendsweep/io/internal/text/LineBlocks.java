package org.trendsweep.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.sweep.BadInputException;

/**
 * Cuts text into blocks of whole records. This runs on one thread, so it uses each chunk's own counts and avoids
 * scanning byte by byte where it can.
 */
public final class LineBlocks implements Closeable {
    private final Chunks chunks;
    private final char separator;

    /** The unfinished record at the end of the chunks so far. */
    private byte[] rest = {};

    private boolean ended;
    private int line = 1;

    /** Whole records, which start at this line of the file. */
    public static final class Text {
        public final byte[] bytes;
        public final int from;
        public final int to;
        public final int firstLine;
        public final int lines;

        /** Whether they are ASCII with no quote, and end with a line end. */
        public final boolean plain;

        Text(byte[] bytes, int from, int to, int firstLine, int lines, boolean plain) {
            this.bytes = bytes;
            this.from = from;
            this.to = to;
            this.firstLine = firstLine;
            this.lines = lines;
            this.plain = plain;
        }
    }

    public LineBlocks(Chunks chunks, char separator) {
        this.chunks = chunks;
        this.separator = separator;
    }

    public @Nullable Text next() throws IOException {
        Text text = null;
        while (text == null && !ended) {
            text = cut(chunks.next());
        }
        return text;
    }

    /** The records that end in this chunk; null if none does. */
    private @Nullable Text cut(Chunk chunk) {
        ended = chunk.last;
        int length = chunk.to - chunk.from;
        byte[] bytes = chunk.bytes;
        int from = chunk.from - rest.length;
        if (from < 0) {
            bytes = new byte[rest.length + length + 1];
            from = 0;
            System.arraycopy(chunk.bytes, chunk.from, bytes, rest.length, length);
        }
        System.arraycopy(rest, 0, bytes, from, rest.length);
        int joint = from + rest.length;
        int to = joint + length;
        requireShortLine(bytes, from, joint, to);
        // The bytes carried over, and the chunk's first byte, which tells whether a CR just before it ends a line.
        Chunk head = new Chunk(bytes, from, Math.min(joint + 1, to), false);
        boolean quotes = head.quotes || chunk.quotes;
        int end = ended ? to : quotes ? lastRecordEnd(bytes, from, to) : lastLineEnd(bytes, from, to);
        rest = Arrays.copyOfRange(bytes, end, to);
        if (end == from) {
            return null;
        }
        int lines = head.lineEnds + chunk.lineEnds + (ended ? 1 : -new Chunk(bytes, end, to, false).lineEnds);
        boolean plain = !quotes && head.ascii && chunk.ascii;
        if (plain && ended && bytes[end - 1] != '\n') {
            bytes[end++] = '\n';
        }
        Text text = new Text(bytes, from, end, line, lines, plain);
        line = Math.addExact(line, lines);
        return text;
    }

    private void requireShortLine(byte[] bytes, int from, int joint, int to) {
        int end = Math.max(from, joint - 1);
        while (to - from > Limits.LINE_BYTES && end < to && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        if (end - from > Limits.LINE_BYTES) {
            throw new BadInputException("line " + line + " is longer than the limit of " + (Limits.LINE_BYTES >> 20)
                    + " MB, or opens a quote that never closes");
        }
    }

    /** Just after the last line end. The final byte is left, since it may be half of a CR LF. */
    private static int lastLineEnd(byte[] bytes, int from, int to) {
        int end = to - 1;
        while (end > from && !Chunk.endsLine(bytes, end - 1)) {
            end--;
        }
        return end;
    }

    /** Just after the last line end that is outside quotes. */
    private int lastRecordEnd(byte[] bytes, int from, int to) {
        int end = from;
        boolean quoted = false;
        boolean mayOpen = true;
        for (int at = from; at < to - 1; at++) {
            byte next = bytes[at];
            if (next == '"' && (quoted || mayOpen)) {
                quoted = !quoted;
                mayOpen = true;
            } else if (!quoted) {
                boolean lineEnd = Chunk.endsLine(bytes, at);
                end = lineEnd ? at + 1 : end;
                mayOpen = lineEnd || next == separator || (mayOpen && next == ' ');
            }
        }
        return end;
    }

    @Override
    public void close() throws IOException {
        chunks.close();
    }
}
