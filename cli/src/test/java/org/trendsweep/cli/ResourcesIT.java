package org.trendsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What happens when memory or the temporary folder runs out, or the user presses Ctrl-C. */
class ResourcesIT extends Commands {
    @Test
    void aRunRecordLargerThanTheHeapIsStillTheFoldersOwn() throws Exception {
        panel("p.csv", 1, 200);
        run("grid ~/p.csv --out ~/out").ok();
        Path record = folder.resolve("out/run.json");
        String warnings = ("\"" + "w".repeat(100) + "\",").repeat(400_000);
        Files.writeString(
                record, Files.readString(record).replace("\"warnings\": [", "\"warnings\": [" + warnings + "\"\""));
        assertThat(Files.size(record)).isGreaterThan(32 << 20);
        spawn(java("-Xmx32m", "grid ~/p.csv --top 1 --out ~/out")).ok();
        assertThat(table("out/grid.csv")).hasSize(1);
    }
}
