package org.trendsweep.batch.internal.folder;

import static org.trendsweep.sweep.internal.support.Mentions.mention;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.source.Manifest;
import org.trendsweep.sweep.BadInputException;

/**
 * A locked output folder. Results are built in a hidden folder inside it and then renamed into place, {@code run.json}
 * last. If that is cut short, the next run completes it.
 */
public final class OutputFolder implements AutoCloseable {
    /** Where the results of another command or another input go, rather than being deleted. */
    private static final String EARLIER = "earlier-run";

    /** The checkpoint's name in {@link #work}. Without it, the unfinished files there cannot be resumed. */
    public static final String CHECKPOINT = "checkpoint";

    private static final String LOCK = "lock";

    /** The folders that this process has locked. It must not try a lock twice: closing the second channel would release it. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path work;
    private final Path ready;
    private final Path identity;
    private final boolean created;
    private final FileChannel lock;

    private OutputFolder(Path folder) throws IOException {
        this.folder = folder;
        work = folder.resolve(Manifest.WORK);
        ready = work.resolve("ready");
        created = !Files.exists(folder);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        identity = Files.createDirectories(work).toRealPath();
        if (!OPEN.add(identity)) {
            throw inUse();
        }
        try {
            lock = FileChannel.open(work.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null || !Files.exists(work.resolve(LOCK))) {
                lock.close();
                throw inUse();
            }
        } catch (IOException | RuntimeException e) {
            OPEN.remove(identity);
            throw e;
        }
    }

    public static OutputFolder open(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(mention("out") + ": " + folder + " is a file, not a folder");
        }
        try {
            return new OutputFolder(folder);
        } catch (IOException e) {
            throw new BadInputException(mention("out") + ": cannot write in " + folder + ": " + Words.cause(e));
        }
    }

    private BadInputException inUse() {
        return new BadInputException(
                folder + " is in use by another run; wait for it, or choose another " + mention("out"));
    }

    /** The hidden folder for unfinished files. */
    public Path work() {
        return work;
    }

    /** The bytes of the unfinished files. */
    public long workBytes() {
        long bytes = 0;
        for (File file : Objects.requireNonNullElse(work.toFile().listFiles(File::isFile), new File[0])) {
            bytes += file.length();
        }
        return bytes;
    }

    /** Completes the publication of a run that was stopped during it. Returns the same note as {@link #publish}. */
    public Optional<String> recover() throws IOException {
        return Files.exists(ready.resolve(Manifest.FILE)) ? moveIntoPlace(false) : Optional.empty();
    }

    /** Refuses to go on if any of these files would replace one that trendsweep did not write. */
    public void claim(List<String> names) throws IOException {
        List<String> all = new ArrayList<>(names);
        all.add(Manifest.FILE);
        List<String> taken = othersFiles(all);
        if (!taken.isEmpty()) {
            throw new BadInputException(folder.resolve(taken.get(0))
                    + " was not written by trendsweep and would be replaced; move it, or choose another "
                    + mention("out"));
        }
    }

    /** Those of the names under which the folder has a file that trendsweep did not write. */
    public List<String> othersFiles(List<String> names) throws IOException {
        Optional<Manifest> old = Manifest.in(folder);
        return names.stream()
                .filter(name -> old.isEmpty()
                        || !(name.equals(Manifest.FILE) || old.get().files().containsKey(name)))
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** An empty folder for the finished files. */
    public Path ready() throws IOException {
        clear(ready);
        return Files.createDirectories(ready);
    }

    /** Publishes the finished files with this manifest. Returns a note if earlier results were set aside, which they are not if they may be replaced. */
    public Optional<String> publish(String manifest, boolean replace) throws IOException {
        // After a power cut a rename may have reached the disk and the content not, unless that was synced first.
        try (Stream<Path> files = Files.list(ready)) {
            for (Path file : files.toList()) {
                Disk.syncFile(file);
            }
        }
        Path record = Files.writeString(work.resolve("manifest.part"), manifest);
        Disk.syncFile(record);
        move(record, ready.resolve(Manifest.FILE));
        Disk.syncFolder(ready);
        return moveIntoPlace(replace);
    }

    /** Every step may be repeated, since a run that is stopped here is completed by the next. */
    private Optional<String> moveIntoPlace(boolean replace) throws IOException {
        Optional<Manifest> written = Manifest.in(ready);
        if (written.isEmpty()) {
            clear(ready);
            return Optional.empty();
        }
        // A finished table is a hard link to its unfinished file. Resuming from the checkpoint would cut that file
        // back.
        Files.deleteIfExists(work.resolve(CHECKPOINT));
        Manifest fresh = written.get();
        Optional<String> note = retireEarlierResults(fresh, replace);
        HeldFiles replaced = new HeldFiles(folder, fresh.files().keySet());
        try (replaced) {
            for (String name : fresh.files().keySet()) {
                move(ready.resolve(name), folder.resolve(name));
            }
            move(ready.resolve(Manifest.FILE), folder.resolve(Manifest.FILE));
            Disk.syncFolder(folder);
            discardWork();
        }
        return note;
    }

    private Optional<String> retireEarlierResults(Manifest fresh, boolean replace) throws IOException {
        // The old record goes first, so that it never describes a mix of old and new files.
        Path retired = work.resolve("retired.json");
        if (Manifest.in(folder).isPresent()) {
            move(folder.resolve(Manifest.FILE), retired);
        }
        Optional<Manifest> old = Manifest.read(retired, folder);
        Path aside = work.resolve(EARLIER);
        if (old.isPresent() && (replace || supersedes(fresh, old.get()))) {
            deleteUnreplaced(old.get(), fresh);
            Files.delete(retired);
        } else if (old.isPresent()) {
            Files.createDirectories(aside);
            for (String name : old.get().files().keySet()) {
                move(folder.resolve(name), aside.resolve(name));
            }
            move(retired, aside.resolve(Manifest.FILE));
        }
        Optional<Manifest> gathered = Manifest.in(aside);
        if (gathered.isEmpty()) {
            return Optional.empty();
        }
        Path earlier = folder.resolve(EARLIER);
        for (int number = 2; Files.exists(earlier, LinkOption.NOFOLLOW_LINKS); number++) {
            earlier = folder.resolve(EARLIER + "-" + number);
        }
        move(aside, earlier);
        return Optional.of("the results of the earlier " + gathered.get().command()
                + (fresh.hasSameInputAs(gathered.get()) ? "" : ", on other input,") + " are now in " + earlier);
    }

    /** Whether the new results are the old ones done again. A demo, or a quick snoop, must not cost the study before it. */
    private static boolean supersedes(Manifest fresh, Manifest old) {
        return fresh.hasSameInputAs(old)
                && (old.command().equals(fresh.command())
                        || fresh.files().keySet().containsAll(old.files().keySet()));
    }

    private void deleteUnreplaced(Manifest old, Manifest fresh) throws IOException {
        for (Map.Entry<String, Long> file : old.files().entrySet()) {
            Path stale = folder.resolve(file.getKey());
            // A file whose size has changed was edited by the user, and stays.
            if (!fresh.files().containsKey(file.getKey())
                    && Files.isRegularFile(stale)
                    && Files.size(stale) == file.getValue()) {
                Files.delete(stale);
            }
        }
    }

    private static void move(Path from, Path to) throws IOException {
        if (Files.exists(from)) {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Deletes all unfinished files, unless they are a publication that the next run must complete. */
    public void abandon() throws IOException {
        if (!Files.exists(ready.resolve(Manifest.FILE))) {
            discardWork();
        }
    }

    /** Deletes all unfinished files. */
    public void discardWork() throws IOException {
        clear(ready);
        clear(work);
    }

    private static void clear(Path folder) throws IOException {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (!file.getName().equals(LOCK)) {
                Files.delete(file.toPath());
            }
        }
    }

    /** Unlocks the folder. Unfinished files stay, for a resumed run. */
    @Override
    public void close() throws IOException {
        try (lock) {
            work.resolve(LOCK).toFile().delete();
        } finally {
            OPEN.remove(identity);
        }
        // Either is deleted only if it is empty.
        if (work.toFile().delete() && created) {
            folder.toFile().delete();
        }
    }
}
