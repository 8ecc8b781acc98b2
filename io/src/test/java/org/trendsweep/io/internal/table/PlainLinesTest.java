package org.trendsweep.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.io.InputOption;
import org.trendsweep.io.InputOptions;
import org.trendsweep.io.internal.cell.NumberSpelling;
import org.trendsweep.io.internal.source.Source;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;

/** The quick way through plain text, held against the general one. */
class PlainLinesTest {
    private static final List<String> ODD = List.of(
            "",
            "-",
            ".",
            "-.",
            "+1.5",
            "1e5",
            "1.2.3",
            "--1",
            "1-",
            " 7.25",
            "7.25 ",
            "NA",
            "12%",
            "$3",
            "(4)",
            "1 000",
            "0x10",
            "2024-01-12");

    @TempDir
    Path folder;

    private static String cell(Random random) {
        if (random.nextInt(8) == 0) {
            return ODD.get(random.nextInt(ODD.size()));
        }
        StringBuilder digits = new StringBuilder();
        int kind = random.nextInt(6);
        for (int left = 1 + random.nextInt(21); left > 0; left--) {
            digits.append(kind == 0 ? 9 : kind == 1 && random.nextBoolean() ? 0 : random.nextInt(10));
        }
        if (random.nextInt(5) > 0) {
            digits.insert(random.nextInt(digits.length() + 1), '.');
        }
        return (random.nextInt(4) == 0 ? "-" : "") + digits;
    }

    /** For each row, its line and what each cell reads as; and in {@code plain} the number of cells that took the quick way. */
    private List<String> read(String text, int blockBytes, int[] plain) throws IOException {
        Path file = Files.writeString(folder.resolve("cells.csv"), text);
        List<String> rows = new ArrayList<>();
        try (Engine engine = Engine.create(3, KernelMode.SCALAR);
                Table.Cursor cursor = Table.of(
                                new Source("cells", file),
                                InputOptions.DETECT.with(InputOption.SEPARATOR, ","),
                                engine,
                                0)
                        .open(blockBytes, 4)) {
            for (Table.Block block = cursor.next(); block != null; block = cursor.next()) {
                block.scan(row -> row.width() == 0 || rows.add(describe(row, plain)));
            }
        }
        return rows;
    }

    private static String describe(Row row, int[] plain) {
        StringBuilder text = new StringBuilder("line " + row.line() + " of " + row.size() + ":");
        for (int cell = 0; cell < row.size(); cell++) {
            text.append(' ').append(row.text(cell));
            for (NumberSpelling spelling : NumberSpelling.values()) {
                text.append('=').append(Double.toHexString(spelling.read(row, cell)));
            }
            if (row.isPlain(cell)) {
                plain[0]++;
                assertThat(Double.toHexString(row.number(cell)))
                        .isEqualTo(Double.toHexString(Double.parseDouble(row.text(cell))));
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 64, 1000, 1 << 20})
    void plainNumbersEqualTheGeneralParsersToTheBitWhereverBlocksAreCut(int blockBytes) throws IOException {
        Random random = new Random(blockBytes);
        StringBuilder bare = new StringBuilder("a,b\n".repeat(100));
        StringBuilder quoted = new StringBuilder(bare);
        for (int line = 0; line < 40 * Math.min(blockBytes, 100); line++) {
            String end = List.of("\n", "\r\n", "\r", "\n\n", "\r\r\n").get(random.nextInt(5));
            List<String> cells = Stream.generate(() -> cell(random))
                    .limit(1 + random.nextInt(6))
                    .toList();
            bare.append(end).append("x,").append(String.join(",", cells));
            // A quote sends its whole block through the general parser.
            quoted.append(end).append("\"x\",").append(String.join(",", cells));
        }
        int[] quick = {0};
        int[] general = {0};
        assertThat(read(bare.toString(), blockBytes, quick)).isEqualTo(read(quoted.toString(), 1 << 20, general));
        assertThat(quick[0]).isGreaterThan(400);
        assertThat(general[0]).isZero();
    }
}
