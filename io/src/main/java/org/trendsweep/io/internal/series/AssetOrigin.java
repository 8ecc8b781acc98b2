package org.trendsweep.io.internal.series;

import java.util.List;
import java.util.Optional;
import org.trendsweep.io.Asset;
import org.trendsweep.io.internal.cell.ValueKind;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Series;
import org.trendsweep.sweep.internal.support.Times;

/** Where an asset's values came from. It makes the {@link Asset}, whose many components are easy to mix up. */
record AssetOrigin(String name, String file, String column, ValueKind kind) {
    /** The rows with a value as they were read, before any resampling. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Values(long[] times, Frequency frequency, double first, double last, int gaps) {}

    Asset valid(Series series, Values values, List<String> warnings) {
        int count = values.times.length;
        return new Asset(
                name,
                file,
                column,
                kind.text(),
                Optional.of(series),
                /* problem= */ "",
                count,
                Times.format(values.times[0], values.frequency),
                Times.format(values.times[count - 1], values.frequency),
                values.first,
                values.last,
                values.gaps,
                warnings);
    }

    Asset invalid(String problem) {
        return new Asset(
                name,
                file,
                column,
                kind.text(),
                Optional.empty(),
                problem,
                /* values= */ 0,
                /* firstDate= */ "",
                /* lastDate= */ "",
                /* firstValue= */ Double.NaN,
                /* lastValue= */ Double.NaN,
                /* gaps= */ 0,
                List.of());
    }
}
