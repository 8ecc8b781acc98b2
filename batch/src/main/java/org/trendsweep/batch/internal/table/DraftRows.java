package org.trendsweep.batch.internal.table;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.io.OutputStream;
import org.trendsweep.batch.internal.text.Digits;

/**
 * Rows that wait for their q-values, as a block and also as CSV with a gap for each q-value. The thread that makes the rows
 * formats them, so that little is left to do after the last asset.
 */
final class DraftRows implements RowSink {
    /**
     * The CSV alone.
     *
     * @param gaps where in the bytes each q-value belongs, row after row
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Text(byte[] bytes, int[] gaps) {
        /** About how much heap it takes. */
        long heapBytes() {
            return 256L + bytes.length + (long) Integer.BYTES * gaps.length;
        }

        /** Writes the rows with the next q-values in their gaps. */
        void writeTo(OutputStream out, QValues qValues) throws IOException {
            byte[] whole = new byte[bytes.length + gaps.length * Digits.MAX_LENGTH];
            int from = 0;
            int end = 0;
            for (int gap : gaps) {
                System.arraycopy(bytes, from, whole, end, gap - from);
                end = Digits.writeReal(qValues.nextCell(), whole, end + gap - from);
                from = gap;
            }
            System.arraycopy(bytes, from, whole, end, bytes.length - from);
            out.write(whole, 0, end + bytes.length - from);
        }
    }

    private final OutputTable table;
    private final ColumnBlock block;
    private final CsvRows csv = new CsvRows(true);
    private final IntArrayList gaps = new IntArrayList();

    DraftRows(OutputTable table) {
        this.table = table;
        block = new ColumnBlock(table);
    }

    @Override
    public DraftRows text(String value) {
        block.text(value);
        return this;
    }

    @Override
    public DraftRows whole(long value) {
        block.whole(value);
        return this;
    }

    @Override
    public DraftRows real(double value) {
        block.real(value);
        return this;
    }

    @Override
    public DraftRows blank() {
        block.blank();
        return this;
    }

    @Override
    public void end() {
        for (int column = 0; column < table.columns().size(); column++) {
            if (table.isQValue(column)) {
                gaps.add(csv.size());
                csv.blank();
            } else {
                block.formatCell(block.size(), column, csv);
            }
        }
        csv.end();
        block.end();
    }

    ColumnBlock block() {
        return block;
    }

    Text toText() {
        return new Text(csv.toBytes(), gaps.toArray());
    }
}
