package org.trendsweep.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.trendsweep.io.internal.Limits;
import org.trendsweep.io.internal.TemporaryFolder;
import org.trendsweep.io.internal.Words;
import org.trendsweep.sweep.BadInputException;

/** The files that some paths stand for. Archives and pipes are copied to temporary files, which closing deletes. */
public final class Sources implements AutoCloseable {
    private static final Pattern DATA =
            Pattern.compile("(?is).*\\.(csv|tsv|txt|dat|prn|tab|xlsx|xlsm|xls|parquet|pq|gz|tgz|tar|zip)");
    /** JSON files are read only where there are no other data files. Beside those, they are more likely settings or notes. */
    private static final Pattern JSON = Pattern.compile("(?is).*\\.(json|jsonl|ndjson)");

    private static final Pattern HIDDEN = Pattern.compile("(?s)(.*/)?(\\.[^./]|~\\$|_SUCCESS|__MACOSX).*");

    private final List<Source> files = new ArrayList<>();
    private final TemporaryFolder temporary = new TemporaryFolder();
    private long entries;
    private final List<String> ignored = new ArrayList<>();

    private Sources() {}

    public static Sources of(List<Path> inputs) {
        return of(inputs, Map.of());
    }

    /** A file whose path is a key of {@code aliases} gets that key's value as its name. */
    public static Sources of(List<Path> inputs, Map<String, String> aliases) {
        Sources sources = new Sources();
        try {
            for (Path file : sources.list(inputs)) {
                sources.add(file, aliases.getOrDefault(file.toString(), file.toString()));
            }
            if (sources.files.isEmpty()) {
                throw sources.noData(inputs);
            }
            return sources;
        } catch (RuntimeException | Error e) {
            sources.close();
            throw e;
        }
    }

    /** The files on disk that {@link #of} reads, in its order. */
    public static List<Path> onDisk(List<Path> inputs) {
        return new Sources().list(inputs);
    }

    private BadInputException noData(List<Path> inputs) {
        return new BadInputException(
                Words.list(inputs.stream().map(Path::toString).toList(), 3)
                        + ": no CSV, TSV, JSON, Excel or Parquet file is there, apart from any results of trendsweep"
                        + (ignored.isEmpty()
                                ? ""
                                : "; give one of " + Words.list(ignored, 3)
                                        + " by name to have it read, or to learn how to convert it"));
    }

    private List<Path> list(List<Path> inputs) {
        Map<Path, Path> found = new LinkedHashMap<>();
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new BadInputException(input + ": no such file or folder");
            }
            try {
                Map<Path, Path> own = new LinkedHashMap<>();
                list(input, own, new HashSet<>());
                List<Path> listed = new ArrayList<>(own.values());
                dropJsonBesideOtherData(listed, file -> String.valueOf(file.getFileName()));
                listed.forEach(file -> found.putIfAbsent(file.toAbsolutePath().normalize(), file));
            } catch (IOException e) {
                throw new BadInputException("cannot list " + Words.cause(e));
            }
        }
        return List.copyOf(found.values());
    }

    private void list(Path path, Map<Path, Path> found, Set<Path> folders) throws IOException {
        if (!Files.isDirectory(path)) {
            found.putIfAbsent(path.toAbsolutePath().normalize(), path);
        } else if (folders.add(path.toRealPath())) {
            // The user may have named an output folder. Its results are skipped, but any other files in it are input.
            Set<String> results =
                    Manifest.in(path).map(run -> run.files().keySet()).orElse(Set.of());
            try (Stream<Path> children = Files.list(path)
                    .filter(child -> !results.contains(child.getFileName().toString()))) {
                for (Path child : children.sorted().toList()) {
                    if (Files.isDirectory(child)
                            ? !isHidden(child.getFileName().toString()) && !Manifest.holdsResults(child)
                            : wanted(child.getFileName().toString())) {
                        list(child, found, folders);
                    }
                }
            }
        }
    }

    private static boolean isHidden(String name) {
        return HIDDEN.matcher(name).matches();
    }

    private boolean wanted(String name) {
        boolean known = DATA.matcher(name).matches()
                || (JSON.matcher(name).matches() && !("/" + name).endsWith("/" + Manifest.FILE));
        if (!isHidden(name) && !known) {
            ignored.add(name);
        }
        return !isHidden(name) && known;
    }

    private <T> void dropJsonBesideOtherData(List<T> found, Function<T, String> name) {
        Predicate<T> isJson = file -> JSON.matcher(name.apply(file)).matches();
        if (!found.stream().allMatch(isJson)) {
            found.stream().filter(isJson).map(name).forEach(ignored::add);
            found.removeIf(isJson);
        }
    }

    private void add(Path file, String name) {
        Source source = new Source(name, file);
        int before = files.size();
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (InputStream pipe = Files.newInputStream(file)) {
                    source = copy(source.name(), pipe);
                }
            }
            source = unwrapped(source);
            if (source.format() == Source.Format.ZIP) {
                unzip(source);
            } else if (source.name().matches("(?is).*\\.(tar|tgz|tar\\.gz)")) {
                untar(source);
            } else {
                files.add(source);
            }
            dropJsonBesideOtherData(files.subList(before, files.size()), Source::name);
        } catch (IOException e) {
            if (source.name().matches("(?is).*\\.(zip|tar|tgz|tar\\.gz)") || files.size() > before) {
                throw new BadInputException(file + ": cannot be unpacked: " + Words.cause(e));
            }
            // Reading it fails again, and is then reported as this one file's problem.
            files.add(source);
        }
    }

    private void unzip(Source archive) throws IOException {
        UnpackLimit limit = new UnpackLimit(archive);
        try (ZipFile zip = Zips.open(archive)) {
            count(archive, zip.size());
            for (ZipEntry entry :
                    zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                if (!entry.isDirectory() && wanted(entry.getName())) {
                    files.add(unwrapped(
                            copy(archive.name() + "/" + entry.getName(), limit.guard(zip.getInputStream(entry)))));
                }
            }
        }
    }

    private void untar(Source archive) throws IOException {
        int first = files.size();
        try (TarArchiveInputStream tar = new TarArchiveInputStream(archive.open())) {
            InputStream content = new UnpackLimit(archive).guard(tar);
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                count(archive, 1);
                if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && wanted(entry.getName())) {
                    files.add(unwrapped(copy(archive.name() + "/" + entry.getName(), content)));
                }
            }
        }
        files.subList(first, files.size()).sort(Comparator.comparing(Source::name));
    }

    private Source unwrapped(Source file) {
        try {
            if (!file.isGzippedBinary()) {
                return file;
            }
            try (InputStream content = file.open()) {
                return copy(file.name(), content);
            }
        } catch (IOException e) {
            // Reading it fails again, and is then reported as this one file's problem.
            return file;
        }
    }

    private void count(Source archive, int more) {
        entries += more;
        Limits.requireFewEntries(archive.name(), entries);
    }

    /** The copy gets a name of ours, so that an entry such as ../x cannot be written outside the temporary folder. */
    private Source copy(String name, InputStream content) throws IOException {
        return new Source(name, temporary.copy(content));
    }

    public List<Source> files() {
        return files;
    }

    public List<String> warnings() {
        return ignored.isEmpty()
                ? List.of()
                : List.of("passed over " + Words.count(ignored.size(), "file") + " of another type: "
                        + Words.list(ignored, 3));
    }

    @Override
    public void close() {
        temporary.close();
    }
}
