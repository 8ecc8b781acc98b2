package org.trendsweep.io.internal.series;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Set;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.Words;
import org.trendsweep.io.internal.source.Manifest;
import org.trendsweep.sweep.BadInputException;
import org.trendsweep.sweep.Engine;

/**
 * What the input's files were at one time. It goes by their content, since a file can change and keep its size and time.
 *
 * @param listing the files in the input's folders; a warning names those that are not read
 */
record InputState(InputHashes hashes, Set<Path> listing) {
    static InputState of(Readables inputs, InputOptions options, Engine engine) {
        InputHashes hashes = new InputHashes(inputs, options, engine);
        Set<Path> listing = new HashSet<>();
        inputs.paths().stream().filter(Files::isDirectory).forEach(folder -> list(folder, listing));
        return new InputState(hashes, listing);
    }

    boolean isSameAs(InputState other) {
        return hashes.hasSameFilesAs(other.hashes) && listing.equals(other.listing);
    }

    private static void list(Path root, Set<Path> found) {
        try {
            Files.walkFileTree(
                    root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes unused)
                                throws IOException {
                            boolean skipped = !folder.equals(root)
                                    && (folder.toFile().getName().matches("\\.[^.].*")
                                            || Manifest.in(folder).isPresent());
                            return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes unused) {
                            found.add(file);
                            return FileVisitResult.CONTINUE;
                        }

                        /** As for a link to a folder above, which the reader passes over too. */
                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException unused) {
                            found.add(file);
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw new BadInputException("cannot list " + Words.cause(e));
        }
    }
}
