package org.trendsweep.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.internal.source.Manifest;
import org.trendsweep.sweep.BadInputException;

/** The files and folders that a command's inputs stand for, with globs expanded and trendsweep's own results left out. */
final class ClusterFiles {
    private final Configuration hadoop;
    private final List<Path> paths = new ArrayList<>();
    private final Map<Path, Optional<Manifest>> manifests = new HashMap<>();
    private @Nullable Path parquet;

    /** Whether some path was found by a glob or inside a folder, and not named by the user. */
    private boolean expanded;

    ClusterFiles(List<String> inputs, Configuration hadoop) throws IOException {
        this.hadoop = hadoop;
        for (String input : inputs) {
            Path path = new Path(input);
            FileSystem files = path.getFileSystem(hadoop);
            int before = paths.size();
            if (files.exists(path)) {
                add(files.getFileStatus(path));
            } else {
                addMatches(input, files.globStatus(path));
            }
            if (paths.size() == before) {
                throw new BadInputException(input + ": no input is there, apart from any results of trendsweep");
            }
        }
    }

    private void addMatches(String glob, FileStatus @Nullable [] matches) throws IOException {
        if (matches == null || matches.length == 0) {
            throw new BadInputException(glob + ": no such file or folder");
        }
        expanded = true;
        for (FileStatus match : matches) {
            Path path = match.getPath();
            if (!isResult(path) && !isHidden(path)) {
                add(match);
            }
        }
    }

    /** Adds a file or folder, and returns whether all of it was added. Folders of results inside it are left out. */
    private boolean add(FileStatus status) throws IOException {
        Path path = status.getPath();
        if (status.isFile()) {
            parquet = parquet == null && path.getName().matches("(?is).*\\.(parquet|pq)") ? path : parquet;
            return paths.add(path);
        }
        FileStatus[] children = path.getFileSystem(hadoop).listStatus(path);
        Set<String> names =
                Arrays.stream(children).map(child -> child.getPath().getName()).collect(Collectors.toSet());
        if (names.contains(Manifest.WORK)
                || (names.contains(Manifest.FILE) && manifest(path).isPresent())) {
            expanded = true;
            return false;
        }
        int first = paths.size();
        boolean whole = true;
        for (FileStatus child : children) {
            whole &= isHidden(child.getPath()) || add(child);
        }
        if (whole && paths.size() > first) {
            paths.subList(first, paths.size()).clear();
            paths.add(path);
        }
        return whole;
    }

    /** Whether a path is one of a run's results, or a part of a table that is a folder. */
    private boolean isResult(Path path) throws IOException {
        return isListed(path) || (path.getParent().getName().endsWith(".parquet") && isListed(path.getParent()));
    }

    private boolean isListed(Path path) throws IOException {
        // A record from release 0.1.0 on Spark lists no files.
        return manifest(path.getParent())
                .filter(run -> path.getName().equals(Manifest.FILE)
                        || run.files().isEmpty()
                        || run.files().containsKey(path.getName()))
                .isPresent();
    }

    /** Spark ignores the same names. */
    private static boolean isHidden(Path path) {
        return path.getName().startsWith(".")
                || (path.getName().startsWith("_") && !path.getName().contains("="));
    }

    private Optional<Manifest> manifest(Path folder) throws IOException {
        if (!manifests.containsKey(folder)) {
            FileSystem files = folder.getFileSystem(hadoop);
            try (InputStream in = files.open(new Path(folder, Manifest.FILE))) {
                manifests.put(folder, Manifest.parse(in));
            } catch (FileNotFoundException e) {
                manifests.put(folder, Optional.empty());
            }
        }
        return manifests.get(folder);
    }

    /** The paths, escaped so that Spark does not take them for globs again. */
    String[] paths() {
        return paths.stream()
                .map(path -> path.toString().replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0"))
                .distinct()
                .toArray(String[]::new);
    }

    /** The first Parquet file, if there is one. */
    Optional<Path> parquet() {
        return Optional.ofNullable(parquet);
    }

    /** The folder above partitions such as {@code ticker=A}. Spark must be told of it when it is given only some of them. */
    Optional<String> partitionRoot() {
        Set<String> roots = paths.stream()
                .map(path -> path.toString().replaceFirst("/[^/]+=.*", ""))
                .collect(Collectors.toSet());
        return expanded && roots.size() == 1 && !roots.contains(paths.get(0).toString())
                ? roots.stream().findFirst()
                : Optional.empty();
    }
}
