package org.trendsweep.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.io.internal.source.Zips;

/** Some writers store dates as ISO text in cells of the type "d", which the workbook library refuses. This retypes them as text. */
final class IsoDateCells {
    private static final byte[] DATE = " t=\"d\"".getBytes(UTF_8);
    private static final byte[] TEXT = " t=\"str\"".getBytes(UTF_8);

    private IsoDateCells() {}

    /** Copies a part of a workbook, and tells whether it had such cells. */
    static boolean retype(String part, InputStream in, OutputStream out) throws IOException {
        if (!part.contains("worksheets/")) {
            in.transferTo(out);
            return false;
        }
        boolean found = false;
        byte[] buffer = new byte[1 << 16];
        // The end of one piece is held back, since it may be the start of a match.
        for (int held = 0, read; (read = in.readNBytes(buffer, held, buffer.length - held)) > 0 || held > 0; ) {
            int end = held + read;
            int safe = end < buffer.length ? end : end - DATE.length;
            int written = 0;
            for (int at = 0; at < safe && at + DATE.length <= end; at++) {
                if (buffer[at + 1] == 't'
                        && buffer[at + 4] == 'd'
                        && Arrays.equals(buffer, at, at + DATE.length, DATE, 0, DATE.length)) {
                    out.write(buffer, written, at - written);
                    out.write(TEXT);
                    written = at + DATE.length;
                    found = true;
                }
            }
            int done = Math.max(written, safe);
            out.write(buffer, written, done - written);
            held = end - done;
            System.arraycopy(buffer, done, buffer, 0, held);
        }
        return found;
    }

    /** The whole workbook with its cells retyped. */
    static byte[] retyped(Source source) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = Zips.open(source);
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : zip.stream().toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                retype(entry.getName(), zip.getInputStream(entry), out);
                if (bytes.size() > Limits.bytesToHold()) {
                    throw Limits.tooLargeToHold("a workbook with ISO date cells");
                }
            }
        }
        return bytes.toByteArray();
    }
}
