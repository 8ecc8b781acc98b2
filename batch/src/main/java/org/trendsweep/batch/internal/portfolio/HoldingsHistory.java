package org.trendsweep.batch.internal.portfolio;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trendsweep.sweep.internal.model.Positions;

/** What each ranked portfolio held over time. To stay small, it keeps only the assets that were held most, and their mean positions over stretches of dates. */
public final class HoldingsHistory {
    /** The most assets that a path keeps. */
    public static final int ASSETS = 30;

    private static final int STRETCHES = 200;

    /** A row begins with the sum of its asset's absolute positions, which is 0 while the row is free, and that asset's index. */
    private static final int TOTAL = 0;

    private static final int ASSET = 1;
    private static final int FIRST_STRETCH = 2;

    /** In alphabetical order. */
    private final List<String> names;

    private final int firstDate;
    private final int datesEach;
    private final int stretches;

    /** For each path, {@link #ASSETS} rows. */
    final DoubleMatrix rows;

    /** An asset's mean position in each stretch. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Held(String asset, double[] positions) {}

    /** Covers the calendar's dates from {@code firstDate} to before {@code dates}. */
    HoldingsHistory(List<String> names, int paths, int firstDate, int dates, @Nullable Path folder) throws IOException {
        this.names = names;
        this.firstDate = firstDate;
        datesEach = Math.max(1, (dates - firstDate + STRETCHES - 1) / STRETCHES);
        stretches = (dates - firstDate + datesEach - 1) / datesEach;
        rows = new DoubleMatrix(paths * ASSETS, FIRST_STRETCH + stretches, folder);
    }

    /** The stretch of one of the calendar's dates. */
    public int stretch(int date) {
        return Math.max(0, date - firstDate) / datesEach;
    }

    /** Offers an asset's positions, which cover the last of its bars. Different paths may be added to at the same time. */
    void add(int path, String asset, Positions positions, int[] slots) {
        double[] own = new double[FIRST_STRETCH + stretches];
        own[ASSET] = Collections.binarySearch(names, asset);
        for (int bar = 0, first = slots.length - positions.bars(); bar < positions.bars(); ) {
            int from = bar;
            int stretch = stretch(slots[first + bar]);
            int end = firstDate + (stretch + 1) * datesEach;
            double sum = 0;
            for (; bar < positions.bars() && slots[first + bar] < end; bar++) {
                sum += positions.at(bar);
                own[TOTAL] += Math.abs(positions.at(bar));
            }
            own[FIRST_STRETCH + stretch] = sum / (bar - from);
        }
        DoubleBuffer least = of(path).min(HoldingsHistory::compare).orElseThrow();
        if (compare(DoubleBuffer.wrap(own), least) > 0) {
            least.put(0, own);
        }
    }

    private Stream<DoubleBuffer> of(int path) {
        return IntStream.range(path * ASSETS, (path + 1) * ASSETS).mapToObj(rows::row);
    }

    /** Orders by how much was held. A tie goes to the first name, so the order in which assets come does not matter. */
    private static int compare(DoubleBuffer one, DoubleBuffer other) {
        int order = Double.compare(one.get(TOTAL), other.get(TOTAL));
        return order != 0 ? order : Double.compare(other.get(ASSET), one.get(ASSET));
    }

    /** A path's assets, the most held first. */
    public List<Held> held(int path) {
        return of(path).filter(row -> row.get(TOTAL) > 0)
                .sorted(Collections.reverseOrder(HoldingsHistory::compare))
                .map(row -> {
                    double[] positions = new double[stretches];
                    row.get(FIRST_STRETCH, positions);
                    return new Held(names.get((int) row.get(ASSET)), positions);
                })
                .toList();
    }
}
