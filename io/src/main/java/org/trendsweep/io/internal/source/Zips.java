package org.trendsweep.io.internal.source;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipFile;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.sweep.BadInputException;

/** Opens zip files, workbooks among them, that are within the limit on entries. */
public final class Zips {
    private static final int END = 0x06054b50;
    private static final int END_BYTES = 22;
    private static final int MAX_COMMENT_BYTES = 0xffff;
    private static final int ZIP64_LOCATOR = 0x07064b50;
    private static final int ZIP64_LOCATOR_BYTES = 20;
    private static final int ZIP64_END = 0x06064b50;
    private static final int ZIP64_END_BYTES = 56;

    private Zips() {}

    public static ZipFile open(Source source) throws IOException {
        requireSmallDirectory(source);
        ZipFile zip = new ZipFile(source.path().toFile(), StandardCharsets.ISO_8859_1);
        try {
            // Checks the real number of entries too, since the declared one may be false.
            Limits.requireFewEntries(source.name(), zip.size());
            return zip;
        } catch (BadInputException e) {
            zip.close();
            throw e;
        }
    }

    /** {@link ZipFile} loads the whole directory before it tells its size, so this reads the size from the zip's last record. */
    private static void requireSmallDirectory(Source source) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(source.path().toFile(), "r")) {
            int length = (int) Math.min(file.length(), ZIP64_LOCATOR_BYTES + END_BYTES + MAX_COMMENT_BYTES);
            ByteBuffer tail = read(file, file.length() - length, length);
            int end = length - END_BYTES;
            while (end >= 0 && tail.getInt(end) != END) {
                end--;
            }
            if (end < 0) {
                // ZipFile reports the damage.
                return;
            }
            long entries = Short.toUnsignedLong(tail.getShort(end + 10));
            long directoryBytes = Integer.toUnsignedLong(tail.getInt(end + 12));
            int locator = end - ZIP64_LOCATOR_BYTES;
            long position = locator >= 0 && tail.getInt(locator) == ZIP64_LOCATOR ? tail.getLong(locator + 8) : -1;
            if (position >= 0 && position <= file.length() - ZIP64_END_BYTES) {
                ByteBuffer end64 = read(file, position, ZIP64_END_BYTES);
                if (end64.getInt(0) == ZIP64_END) {
                    entries = end64.getLong(32);
                    directoryBytes = end64.getLong(40);
                }
            }
            Limits.requireFewEntries(source.name(), entries);
            if (directoryBytes <= file.length()
                    && directoryBytes > Runtime.getRuntime().maxMemory() / 2) {
                throw Limits.tooManyForTheHeap(source.name());
            }
        }
    }

    private static ByteBuffer read(RandomAccessFile file, long position, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(position);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
