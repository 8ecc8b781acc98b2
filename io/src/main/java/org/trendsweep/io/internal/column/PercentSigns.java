package org.trendsweep.io.internal.column;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.trendsweep.io.internal.vendor.Vendors;

/**
 * Decides whether bare numbers are decimals or percents, in columns where other cells have a percent sign. Both occur:
 * a spreadsheet stores 5% as 0.05 and may format only some cells, while a person who omits the sign still writes 5.
 */
final class PercentSigns {
    /** Enough of each kind of cell to know its usual size. */
    private static final int ENOUGH = 200;

    private final SampleRows sample;
    private final Map<List<Integer>, OptionalDouble> known = new HashMap<>();

    PercentSigns(SampleRows sample) {
        this.sample = sample;
    }

    /** What to divide the bare numbers in these columns by. Empty unless there are both kinds of cell. */
    OptionalDouble divisor(List<Integer> columns) {
        return known.computeIfAbsent(columns, this::compare);
    }

    private OptionalDouble compare(List<Integer> columns) {
        if (columns.stream().noneMatch(sample::hasPercentSigns)) {
            return OptionalDouble.empty();
        }
        DoubleArrayList signed = new DoubleArrayList();
        DoubleArrayList bare = new DoubleArrayList();
        sample.scanWhole(row -> {
            for (int column : columns) {
                double value = sample.value(row, column);
                DoubleArrayList sizes = Column.hasPercentSign(row, column) ? signed : bare;
                if (Double.isFinite(value) && value != 0 && !Vendors.isMissingNumber(value) && sizes.size() < ENOUGH) {
                    sizes.add(Math.abs(value));
                }
            }
            return signed.size() < ENOUGH || bare.size() < ENOUGH;
        });
        // Cells with a sign are already decimals. Bare percents would be about 100 times their size and bare decimals
        // about equal, so the line is drawn at 10 times.
        return signed.isEmpty() || bare.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        SampleRows.median(bare.toArray()) > 10 * SampleRows.median(signed.toArray()) ? 100 : 1);
    }
}
