package org.trendsweep.batch.internal.folder;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.trendsweep.batch.internal.study.PanelTotals;
import org.trendsweep.batch.internal.table.OutputTable;
import org.trendsweep.batch.internal.table.PartFiles;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.internal.portfolio.FixedPointSums;
import org.trendsweep.sweep.internal.rank.Ranking;

/**
 * The state after a finished batch. The main file has the format version, the version of the arithmetic and the
 * fingerprint; once the study pass is under way, also each table's length and the totals. The ranks and the pooled sums are large and do not change after their passes, so each has its own file, which counts only beside the main one.
 */
public final class Checkpoint {
    private static final int FORMAT_VERSION = 3;

    /**
     * Raise this in any release that changes a figure or a word in the tables, or the totals, for the same input and options. Rows
     * from before are then computed again, and never joined to new ones.
     */
    public static final int ARITHMETIC_VERSION = 7;

    private final Path folder;
    private final CheckedFile main;

    /** The total of a pass before the study. */
    public static final class Total {
        private final String file;
        private final CheckedFile.Content content;
        private final Filler filler;

        private Total(String file, CheckedFile.Content content, Filler filler) {
            this.file = file;
            this.content = content;
            this.filler = filler;
        }

        public static Total of(Ranking ranking) {
            return new Total("ranked", ranking::write, ranking::read);
        }

        public static Total of(FixedPointSums sums) {
            return new Total("pooled", sums::write, sums::read);
        }
    }

    private interface Filler {
        void readFrom(DataInputStream in) throws IOException;
    }

    public Checkpoint(Path folder) {
        this.folder = folder;
        main = new CheckedFile(folder.resolve(OutputFolder.CHECKPOINT));
    }

    public boolean exists() {
        return main.exists();
    }

    /** Saves the study pass. */
    public void save(Fingerprint fingerprint, PartFiles parts, PanelTotals totals) throws IOException {
        Map<OutputTable, Long> lengths = parts.sync();
        main.replace(out -> {
            writeHead(fingerprint, lengths, out);
            totals.write(out);
        });
    }

    /** Saves the total of a pass's first so many steps. The folder must hold no other job's checkpoint. */
    public void save(Fingerprint fingerprint, int steps, Total total) throws IOException {
        new CheckedFile(folder.resolve(total.file)).replace(out -> {
            out.writeInt(steps);
            total.content.writeTo(out);
        });
        if (!exists()) {
            main.replace(out -> writeHead(fingerprint, Map.of(), out));
        }
    }

    private static void writeHead(Fingerprint fingerprint, Map<OutputTable, Long> lengths, DataOutput out)
            throws IOException {
        out.writeInt(FORMAT_VERSION);
        out.writeInt(ARITHMETIC_VERSION);
        fingerprint.write(out);
        out.writeInt(lengths.size());
        for (Map.Entry<OutputTable, Long> part : lengths.entrySet()) {
            out.writeUTF(part.getKey().name());
            out.writeLong(part.getValue());
        }
    }

    /** What the checkpoint was made from; empty if its work must be done again. Refuses one that it cannot read. */
    public Optional<Fingerprint> fingerprint() throws IOException {
        try (DataInputStream in = main.open()) {
            int version = in.readInt();
            if (version < 1 || version > FORMAT_VERSION) {
                throw refusal("the checkpoint has format version " + version + ", but this release reads up to version "
                        + FORMAT_VERSION);
            }
            require(main.isIntact());
            if (version < FORMAT_VERSION) {
                // The releases that wrote those formats all had older arithmetic.
                return Optional.empty();
            }
            int arithmetic = in.readInt();
            if (arithmetic > ARITHMETIC_VERSION) {
                throw refusal("a later release, with other figures, made the checkpoint");
            }
            return arithmetic < ARITHMETIC_VERSION ? Optional.empty() : Optional.of(Fingerprint.read(in));
        } catch (EOFException e) {
            throw damaged();
        }
    }

    /**
     * Fills the totals and returns each table's length, or nothing if the study pass had not begun. The job must be the one of
     * {@link #fingerprint}.
     */
    public Map<OutputTable, Long> restore(PanelTotals totals) throws IOException {
        try (DataInputStream in = main.open()) {
            // The two versions.
            in.skipNBytes(2L * Integer.BYTES);
            Fingerprint.read(in);
            Map<OutputTable, Long> lengths = new EnumMap<>(OutputTable.class);
            for (int left = in.readInt(); left > 0; left--) {
                OutputTable table = OutputTable.valueOf(in.readUTF());
                long length = in.readLong();
                require(PartFiles.length(table, folder) >= length);
                lengths.put(table, length);
            }
            if (!lengths.isEmpty()) {
                totals.read(in);
            }
            require(CheckedFile.isAtEnd(in));
            return lengths;
        } catch (EOFException e) {
            throw damaged();
        }
    }

    /** Fills an empty total with any saved one, and returns its number of steps. The job must be the one of {@link #fingerprint}. */
    public int restore(Total total) throws IOException {
        CheckedFile file = new CheckedFile(folder.resolve(total.file));
        if (!file.exists()) {
            return 0;
        }
        require(file.isIntact());
        try (DataInputStream in = file.open()) {
            int steps = in.readInt();
            total.filler.readFrom(in);
            require(CheckedFile.isAtEnd(in));
            return steps;
        } catch (EOFException e) {
            throw damaged();
        }
    }

    private static void require(boolean intact) {
        if (!intact) {
            throw damaged();
        }
    }

    private static BadInputException damaged() {
        return refusal("the checkpoint is damaged");
    }

    static BadInputException refusal(String cause) {
        return new BadInputException(
                "cannot resume: " + cause + "; leave out " + mention("resume") + " to start again");
    }
}
