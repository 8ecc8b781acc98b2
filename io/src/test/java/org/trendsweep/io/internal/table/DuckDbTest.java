package org.trendsweep.io.internal.table;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class DuckDbTest {
    /** Only root can mount a folder as noexec, so this throws what loading a library from one does. */
    @Test
    void aLibraryThatMayNotRunIsBlamedOnTheTemporaryFolder() {
        assertThatThrownBy(() -> DuckDb.start(() -> {
                    throw new UnsatisfiedLinkError("failed to map segment from shared object");
                }))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("noexec", "-Djava.io.tmpdir");
    }
}
