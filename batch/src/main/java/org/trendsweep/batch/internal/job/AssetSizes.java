package org.trendsweep.batch.internal.job;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trendsweep.io.Asset;
import org.trendsweep.sweep.Frequency;
import org.trendsweep.sweep.Study;
import org.trendsweep.sweep.internal.model.Sample;

/** What the size of the output depends on, for each asset that has a series. */
final class AssetSizes {
    /**
     * One asset.
     *
     * @param nameBytes its name's length in a file, and {@code dateBytes} that of a date
     * @param warmUp the bars before its scored ones
     */
    record Size(int nameBytes, int dateBytes, int warmUp, int scoredBars, long lastTime, Frequency frequency) {}

    private final Study study;
    private final @Nullable Size[] sizes;

    AssetSizes(Study study, int assets) {
        this.study = study;
        sizes = new Size[assets];
    }

    /** Notes an asset, and returns it. Different assets may be noted at the same time. */
    Asset noted(int index, Asset asset) {
        asset.series().ifPresent(series -> {
            int scored = Sample.scoredBars(study, series);
            if (scored > 0) {
                sizes[index] = new Size(
                        asset.name().getBytes(StandardCharsets.UTF_8).length,
                        series.date(0).length(),
                        series.size() - scored,
                        scored,
                        series.time(series.size() - 1),
                        series.frequency());
            }
        });
        return asset;
    }

    /** Those with a scored bar. */
    List<Size> scored() {
        return Arrays.stream(sizes).filter(Objects::nonNull).toList();
    }
}
