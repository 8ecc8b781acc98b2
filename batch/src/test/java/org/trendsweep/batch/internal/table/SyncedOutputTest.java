package org.trendsweep.batch.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyncedOutputTest {
    @TempDir
    Path folder;

    @Test
    void everyByteArrivesInOrder() throws IOException {
        byte[] bytes = new byte[3 * SyncedOutput.STRETCH + 17];
        new Random(1).nextBytes(bytes);
        Path file = folder.resolve("table");
        try (SyncedOutput out =
                new SyncedOutput(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE))) {
            for (int at = 0; at < bytes.length; at += 1000) {
                out.write(bytes, at, Math.min(1000, bytes.length - at));
            }
            out.sync();
        }
        assertThat(Arrays.mismatch(Files.readAllBytes(file), bytes)).isEqualTo(-1);
    }

    @Test
    void aFailureInTheBackgroundFailsEveryLaterSync() throws IOException {
        // Linux reports a lost write to one sync only.
        AtomicBoolean reported = new AtomicBoolean();
        Flushable disk = () -> {
            if (!reported.getAndSet(true)) {
                throw new IOException("Input/output error");
            }
        };
        try (SyncedOutput out = new SyncedOutput(OutputStream.nullOutputStream(), disk)) {
            out.write(new byte[SyncedOutput.STRETCH]);
            assertThatThrownBy(out::sync).isInstanceOf(IOException.class).hasMessage("Input/output error");
            assertThatThrownBy(out::sync).isInstanceOf(IOException.class).hasMessage("Input/output error");
        }
    }
}
