package org.trendsweep.batch.internal.folder;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** A file that is replaced whole, in one rename, and ends with a checksum of its content. */
record CheckedFile(Path path) {
    private static final int BUFFER = 1 << 16;

    interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }

    boolean exists() {
        return Files.exists(path);
    }

    void replace(Content content) throws IOException {
        Path next = path.resolveSibling(path.getFileName() + ".next");
        try (FileOutputStream raw = new FileOutputStream(next.toFile())) {
            CheckedOutputStream checked = new CheckedOutputStream(raw, new CRC32C());
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, BUFFER));
            content.writeTo(out);
            out.flush();
            out.writeLong(checked.getChecksum().getValue());
            out.flush();
            raw.getChannel().force(false);
        }
        Files.move(next, path, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Ask this before acting on the content, so that a damaged length is never believed. */
    boolean isIntact() throws IOException {
        long length = Files.size(path) - Long.BYTES;
        try (DataInputStream in = open()) {
            CRC32C checksum = new CRC32C();
            byte[] buffer = new byte[BUFFER];
            for (long left = length; left > 0; left -= buffer.length) {
                int count = (int) Math.min(left, buffer.length);
                in.readFully(buffer, 0, count);
                checksum.update(buffer, 0, count);
            }
            return length >= 0 && checksum.getValue() == in.readLong();
        }
    }

    DataInputStream open() throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(path), BUFFER));
    }

    /** Whether only the checksum is left to read. Otherwise the content had another size than its reader expected. */
    static boolean isAtEnd(DataInputStream in) throws IOException {
        return in.readNBytes(Long.BYTES + 1).length == Long.BYTES;
    }
}
