package org.trendsweep.batch.internal.folder;

import static org.trendsweep.sweep.internal.Mentions.mention;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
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
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PartFiles;
import org.trendsweep.sweep.BadInputException;

/**
 * The state after a finished batch, in one file that is replaced whole: the format version, the fingerprint, each table's
 * length, the totals, and a checksum of all that.
 */
public final class Checkpoint {
    static final int FORMAT_VERSION = 1;

    /** Saving takes at most this share of the time, so a batch lasts at least this many times as long as saving it. */
    private static final int WORK_PER_SAVE = 50;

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

    /** Fills the totals and returns each table's length, or refuses and says why. */
    public Map<OutputTable, Long> restore(Fingerprint fingerprint, PanelTotals totals) throws IOException {
        try (CheckedInputStream checked =
                new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16), new CRC32C())) {
            DataInputStream in = new DataInputStream(checked);
            int version = in.readInt();
            if (version != FORMAT_VERSION) {
                throw refusal("the checkpoint has format version " + version + ", but this release reads version "
                        + FORMAT_VERSION);
            }
            Optional<String> difference = fingerprint.differenceFrom(Fingerprint.read(in));
            if (difference.isPresent()) {
                throw refusal(difference.get());
            }
            Map<OutputTable, Long> lengths = new EnumMap<>(OutputTable.class);
            for (int left = in.readInt(); left > 0; left--) {
                lengths.put(OutputTable.valueOf(in.readUTF()), in.readLong());
            }
            totals.read(in);
            boolean whole = checked.getChecksum().getValue() == in.readLong();
            if (!whole
                    || lengths.entrySet().stream()
                            .anyMatch(part -> PartFiles.length(part.getKey(), folder) < part.getValue())) {
                throw new EOFException();
            }
            return lengths;
        } catch (EOFException | java.io.UTFDataFormatException | IllegalArgumentException e) {
            throw e instanceof BadInputException known ? known : refusal("the checkpoint is damaged");
        }
    }

    private static BadInputException refusal(String cause) {
        return new BadInputException(
                "cannot resume: " + cause + "; leave out " + mention("resume") + " to start again");
    }
}
