package org.trendsweep.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Some bytes of a text, with their count of line ends and whether they hold quotes or non-ASCII bytes. None of that
 * depends on earlier chunks, so any thread may read one.
 */
final class Chunk {
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f * ONES;

    /** The most bytes in one read. Java copies a read through a buffer of the same size, which should fit in the cache. */
    private static final int PIECE = 1 << 17;

    /** There is room before {@link #from} for the unfinished line of the chunk before, and one spare byte after {@link #to}. */
    final byte[] bytes;

    final int from;
    final int to;

    /** Whether the text ends here. */
    final boolean last;

    /** The number of line ends. The final byte is not counted, since it may be half of a CR LF. */
    final int lineEnds;

    final boolean quotes;
    final boolean ascii;

    Chunk(byte[] bytes, int from, int to, boolean last) {
        this.bytes = bytes;
        this.from = from;
        this.to = to;
        this.last = last;
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long all = 0;
        long quoted = 0;
        int ends = 0;
        int at = from;
        for (; at + Long.BYTES < to; at += Long.BYTES) {
            long word = buffer.getLong(at);
            all |= word;
            quoted |= matches(word, '"');
            long returns = matches(word, '\r');
            ends += Long.bitCount(matches(word, '\n'));
            if (returns != 0) {
                ends += Long.bitCount(returns & ~matches(buffer.getLong(at + 1), '\n'));
            }
        }
        for (; at < to; at++) {
            all |= bytes[at];
            quoted |= bytes[at] == '"' ? 1 : 0;
            ends += at + 1 < to && endsLine(bytes, at) ? 1 : 0;
        }
        lineEnds = ends;
        quotes = quoted != 0;
        ascii = (all & ~LOW_BITS) == 0;
    }

    /** Compares eight bytes at once: sets the top bit of each byte that equals {@code wanted}, and clears all other bits. */
    private static long matches(long word, char wanted) {
        long difference = word ^ (wanted * ONES);
        return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
    }

    /** Whether a line ends with this byte. The next byte must exist, to tell a lone CR from a CR LF. */
    static boolean endsLine(byte[] bytes, int at) {
        return bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n');
    }

    /** Reads this many bytes, or all that are left. */
    static Chunk read(InputStream in, int size) throws IOException {
        int from = size / 32;
        byte[] bytes = new byte[from + size + 1];
        int to = from;
        for (int read; to < from + size && (read = in.read(bytes, to, Math.min(PIECE, from + size - to))) >= 0; ) {
            to += read;
        }
        return new Chunk(bytes, from, to, to < from + size);
    }
}
