package org.trendsweep.batch.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trendsweep.kernel.KernelMode;
import org.trendsweep.sweep.Engine;

class ColumnBlockTest {
    private static ColumnBlock awkward() {
        ColumnBlock block = new ColumnBlock(OutputTable.GRID);
        block.text("=日経,225")
                .blank()
                .whole(1)
                .blank()
                .real(1.0 / 3)
                .whole(5_000_000_000L)
                .end();
        block.text("b")
                .text("b")
                .whole(2)
                .whole(9)
                .real(Double.POSITIVE_INFINITY)
                .whole(0)
                .end();
        return block;
    }

    @Test
    void aBlockComesBackFromItsBytes() {
        ColumnBlock block = ColumnBlock.fromBytes(OutputTable.GRID, awkward().toBytes());
        CsvRows csv = new CsvRows(true);
        block.format(0, block.size(), csv);
        assertThat(csv.drain()).isEqualTo("\"'=日経,225\",,1,,0.333333333333333,5000000000\nb,b,2,9,,0\n");
    }

    @Test
    void columnsSpanBlocksAndHaveTheValuesOfTheFile() {
        ColumnBlock first = new ColumnBlock(OutputTable.GRID);
        first.text("b").text("mom").whole(3).whole(9).real(-0.0).whole(1).end();
        TableCells cells = new TableCells(OutputTable.GRID, List.of(first, awkward()));
        assertThat(cells.texts(0).distinct()).containsExactly("b", "=日経,225");
        assertThat(cells.texts(0).codes()).containsExactly(0, 1, 0);
        assertThat(cells.texts(1).distinct()).containsExactly("mom", "", "b");
        assertThat(cells.numbers(3)).containsExactly(9, Double.NaN, 9);
        assertThat(cells.numbers(4)).containsExactly(0, 0.333333333333333, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void blocksOfAnySizeAreWrittenInOrder(int threads) throws IOException {
        StringBuilder expected = new StringBuilder("asset,rule,lookback\n");
        List<ColumnBlock> blocks = new ArrayList<>();
        int row = 0;
        for (int size : new int[] {1, 16, 7 * Slices.ROWS, 0, Slices.ROWS, Slices.ROWS - 1, 2, 5}) {
            ColumnBlock block = new ColumnBlock(OutputTable.STEPM);
            for (int end = row + size; row < end; row++) {
                block.text("a" + row / 3).text("mom").whole(row).end();
                expected.append("a" + row / 3 + ",mom," + row + "\n");
            }
            blocks.add(block);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Engine engine = Engine.create(threads, KernelMode.SCALAR)) {
            new TableCells(OutputTable.STEPM, blocks).writeCsv(out, engine);
        }
        assertThat(out.toString(UTF_8)).isEqualTo(expected.toString());
    }
}
