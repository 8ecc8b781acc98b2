package org.trendsweep.batch.internal.folder;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PartFiles;
import org.trendsweep.sweep.BadInputException;

/**
 * The state after a finished batch, in one file that is replaced whole: the format version, the version of the arithmetic,
 * the fingerprint, each table's length, the totals, and a checksum of all that.
 */
public final class Checkpoint {
    private static final int FORMAT_VERSION = 2;

    /**
     * Raise this in any release that changes a figure or a word in the tables, or the totals, for the same input and options.
     * Rows from before are then computed again, and never joined to new ones.
     */
    public static final int ARITHMETIC_VERSION = 5;

    /** Work goes on for this many times as long as a save took before the next is due, so saving takes 0.5% of the time. */
    private static final int WORK_PER_SAVE = 200;

    private final Path folder;
    private final Path file;
    private long due = System.nanoTime();

    public Checkpoint(Path folder) {
        this.folder = folder;
        file = folder.resolve(OutputFolder.CHECKPOINT);
    }

    public boolean exists() {
        return Files.exists(file);
    }

    public boolean isDue() {
        return System.nanoTime() - due >= 0;
    }

    public void save(Fingerprint fingerprint, PartFiles parts, PanelTotals totals) {
        long start = System.nanoTime();
        try {
            write(fingerprint, parts.sync(), totals);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        long end = System.nanoTime();
        due = end + WORK_PER_SAVE * (end - start);
    }

    private void write(Fingerprint fingerprint, Map<OutputTable, Long> parts, PanelTotals totals) throws IOException {
        Path next = folder.resolve("checkpoint.next");
        try (FileOutputStream raw = new FileOutputStream(next.toFile())) {
            CheckedOutputStream checked = new CheckedOutputStream(raw, new CRC32C());
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, 1 << 16));
            out.writeInt(FORMAT_VERSION);
            out.writeInt(ARITHMETIC_VERSION);
            fingerprint.write(out);
            out.writeInt(parts.size());
            for (Map.Entry<OutputTable, Long> part : parts.entrySet()) {
                out.writeUTF(part.getKey().name());
                out.writeLong(part.getValue());
            }
            totals.write(out);
            out.flush();
            out.writeLong(checked.getChecksum().getValue());
            out.flush();
            raw.getChannel().force(false);
        }
        Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** What the checkpoint was made from; empty if its figures have been corrected since. Refuses one that it cannot read. */
    public Optional<Fingerprint> fingerprint() throws IOException {
        try (DataInputStream in = open()) {
            int version = in.readInt();
            if (version < 1 || version > FORMAT_VERSION) {
                throw refusal("the checkpoint has format version " + version + ", but this release reads up to version "
                        + FORMAT_VERSION);
            }
            requireChecksum();
            int arithmetic = arithmetic(version, in);
            if (arithmetic > ARITHMETIC_VERSION) {
                throw refusal("a later release, with other figures, made the checkpoint");
            } else if (arithmetic < ARITHMETIC_VERSION) {
                return Optional.empty();
            }
            return Optional.of(Fingerprint.read(in));
        } catch (EOFException e) {
            throw damaged();
        }
    }

    /** Format 1 does not say, and only the first arithmetic wrote it. */
    private static int arithmetic(int version, DataInput in) throws IOException {
        return version == 1 ? 1 : in.readInt();
    }

    /** Comes before all other reading, so that a damaged length or version is never acted on. */
    private void requireChecksum() throws IOException {
        try (DataInputStream in = open()) {
            CRC32C checksum = new CRC32C();
            byte[] buffer = new byte[1 << 16];
            for (long left = Files.size(file) - Long.BYTES; left > 0; left -= buffer.length) {
                int length = (int) Math.min(left, buffer.length);
                in.readFully(buffer, 0, length);
                checksum.update(buffer, 0, length);
            }
            if (checksum.getValue() != in.readLong()) {
                throw damaged();
            }
        }
    }

    /** Fills the totals and returns each table's length. The job must be the one of {@link #fingerprint}. */
    public Map<OutputTable, Long> restore(PanelTotals totals) throws IOException {
        try (DataInputStream in = open()) {
            arithmetic(in.readInt(), in);
            Fingerprint.read(in);
            Map<OutputTable, Long> lengths = new EnumMap<>(OutputTable.class);
            for (int left = in.readInt(); left > 0; left--) {
                OutputTable table = OutputTable.valueOf(in.readUTF());
                long length = in.readLong();
                if (PartFiles.length(table, folder) < length) {
                    throw damaged();
                }
                lengths.put(table, length);
            }
            totals.read(in);
            // Only the checksum is left, unless the totals had another size.
            in.readLong();
            if (in.read() >= 0) {
                throw damaged();
            }
            return lengths;
        } catch (EOFException e) {
            throw damaged();
        }
    }

    private DataInputStream open() throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
    }

    private static BadInputException damaged() {
        return refusal("the checkpoint is damaged");
    }

    static BadInputException refusal(String cause) {
        return new BadInputException(
                "cannot resume: " + cause + "; leave out " + mention("resume") + " to start again");
    }
}
