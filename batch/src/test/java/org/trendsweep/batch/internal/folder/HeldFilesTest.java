package org.trendsweep.batch.internal.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldFilesTest {
    @Test
    void aHeldFileCanBeReplacedAndLeavesNothingBehind(@TempDir Path folder) throws IOException {
        Path old = Files.write(folder.resolve("grid.csv"), new byte[2 << 20]);
        Path fresh = Files.writeString(folder.resolve("fresh"), "new");
        HeldFiles held = new HeldFiles(folder, List.of("grid.csv", "absent.csv"));
        try (held) {
            Files.move(fresh, old, StandardCopyOption.ATOMIC_MOVE);
        }
        assertThat(old).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("grid.csv");
    }
}
